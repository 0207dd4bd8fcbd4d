package antrace.tuner.spec;

/**
 * The options of a guided race. docs/scenario.md explains each.
 *
 * @param batch the number of configurations that are planned at once; 0 to derive it from the budget
 * @param uniformShare the share of the proposed configurations that are drawn uniformly at random
 * @param finalShare the share of the budget that is reserved for the final race
 */
public record GuidedSettings(int batch, double uniformShare, double finalShare) {
    public static final int SMALLEST_BATCH = 4;
    public static final GuidedSettings DEFAULTS = new GuidedSettings(0, 0.1, 0.12);

    /** The defaults for these criteria. A front has many finalists, and constraints need runs as evidence. */
    public static GuidedSettings defaults(Criteria criteria) {
        return criteria.isTradeOff() ? new GuidedSettings(0, DEFAULTS.uniformShare, 0.3) : DEFAULTS;
    }
}
