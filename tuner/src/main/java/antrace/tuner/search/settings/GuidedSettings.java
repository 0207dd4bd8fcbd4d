package antrace.tuner.search.settings;

/**
 * The options of a guided race. docs/guided.md explains each.
 *
 * @param batch the configurations that are planned at once; 0 to derive it from the budget
 * @param uniformShare of the new configurations
 * @param finalShare of the budget, for the final race
 */
public record GuidedSettings(int batch, double uniformShare, double finalShare, WarmStart warmStart) {
    public static final int SMALLEST_BATCH = 4;
    public static final GuidedSettings DEFAULTS = new GuidedSettings(0, 0.1, 0.12, WarmStart.NONE);
}
