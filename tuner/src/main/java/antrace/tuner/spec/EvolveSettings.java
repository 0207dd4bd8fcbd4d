package antrace.tuner.spec;

import java.util.List;

/**
 * The options of the genetic search. docs/scenario.md explains each.
 *
 * @param population the size of the population; 0 to derive it from the budget
 * @param survivors the share of a generation that comes unchanged from the one before
 * @param blocks the number of blocks of cases on which each generation runs
 * @param finalShare the share of the budget that is reserved for the final race
 */
public record EvolveSettings(
        int population,
        double survivors,
        int blocks,
        double finalShare,
        Operator<Selection> offspringSelector,
        Operator<Selection> survivorsSelector,
        List<Operator<Alteration>> alterers) {
    public static final int SMALLEST_POPULATION = 4;
    public static final EvolveSettings DEFAULTS = new EvolveSettings(
            0,
            0.2,
            1,
            0.15,
            Operator.usual(Selection.TOURNAMENT),
            Operator.usual(Selection.TRUNCATION),
            List.of(Operator.usual(Alteration.UNIFORM), Operator.usual(Alteration.GAUSSIAN)));

    /** The defaults for these criteria. Trade-offs need a longer final race, and more survivors, whose repeated runs show the front and the borders. */
    public static EvolveSettings defaults(Criteria criteria) {
        EvolveSettings usual = DEFAULTS;
        return criteria.isTradeOff()
                ? new EvolveSettings(
                        0, 0.5, usual.blocks, 0.3, usual.offspringSelector, usual.survivorsSelector, usual.alterers)
                : usual;
    }
}
