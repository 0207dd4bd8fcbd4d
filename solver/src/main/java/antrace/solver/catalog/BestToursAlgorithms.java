package antrace.solver.catalog;

import antrace.core.space.Parameter;
import antrace.solver.colony.pheromone.BestTours;
import java.util.function.Function;

/**
 * Uğur and Aydın's best-tours table, added to each of AS, EAS, RAS and ACS. The defaults are from the paper's Table 1.
 */
final class BestToursAlgorithms {
    private static final Parameter<Double> TABLE_RHO = Parameter.real("table_rho", 0.71, 0, 1)
            .tuned(0.05, 0.95)
            .describedAs("Share ρ_BT of the table that evaporates with each new best tour");
    private static final Parameter<Double> TABLE_WEIGHT = Parameter.real("table_weight", 5, 0, 1000)
            .tunedLog(0.1, 10.0)
            .describedAs("Weight k_b of the table in a trail's growth");
    private static final Parameter<Integer> FEED_AFTER_BEST = Parameter.integer(
                    "feed_after_best", 64, 0, CommonParameters.MAX_ITERATIONS)
            .tunedLog(1, 100)
            .describedAs("Iterations RL1 for which the table feeds the trails after a new best tour");
    private static final Parameter<Integer> RESET_AFTER = Parameter.integer(
                    "reset_after", 292, 1, CommonParameters.MAX_ITERATIONS)
            .tunedLog(20, 500)
            .describedAs("Iterations S_thr without a new best tour after which the trails are reset");
    private static final Parameter<Integer> FEED_AFTER_RESET = Parameter.integer(
                    "feed_after_reset", 57, 0, CommonParameters.MAX_ITERATIONS)
            .tunedLog(1, 100)
            .describedAs("Iterations RL2 for which the table feeds the trails after a reset");

    static final ParameterDeclarations TABLE = table(292, 0.71, 64, 57, 5);

    static final Algorithm AS = over(
            AntSystem.ALGORITHM,
            AntSystem::colony,
            colony(CommonParameters.ALL, 100, 0.661, 3.862, 0.9292).with(TABLE));

    static final Algorithm EAS = over(
            ElitistAntSystem.ALGORITHM,
            ElitistAntSystem::colony,
            colony(CommonParameters.ALL, 32, 0.5399, 6.218, 0.4615)
                    .with(ElitistAntSystem.ELITISTS.withDefault(10))
                    .with(table(163, 0.78, 18, 66, 7)));

    static final Algorithm RAS = over(
            RankBasedAntSystem.ALGORITHM,
            RankBasedAntSystem::colony,
            colony(CommonParameters.ALL, 75, 0.4135, 5.314, 0.4607)
                    .with(RankBasedAntSystem.RANKS.withDefault(8))
                    .with(table(280, 0.69, 63, 37, 6)));

    static final Algorithm ACS = over(
            AntColonySystem.ALGORITHM,
            AntColonySystem::colony,
            // The table has its own reset.
            colony(AntColonySystem.PARAMETERS.without(AntColonySystem.RESTARTS), 21, 0.925, 8.293, 0.3831)
                    .with(table(226, 0.74, 55, 78, 5)));

    private BestToursAlgorithms() {}

    static ColonyBuilder addTable(ColonyBuilder colony) {
        RunSetup run = colony.run();
        return colony.with(new BestTours(
                run.get(TABLE_RHO),
                run.get(TABLE_WEIGHT),
                run.get(FEED_AFTER_BEST),
                run.get(RESET_AFTER),
                run.get(FEED_AFTER_RESET)));
    }

    private static Algorithm over(
            Algorithm base, Function<RunSetup, ColonyBuilder> colony, ParameterDeclarations parameters) {
        return new Algorithm(
                base.name() + "-bt",
                base.title() + " with a best-tours table",
                parameters,
                colony.andThen(BestToursAlgorithms::addTable));
    }

    private static ParameterDeclarations colony(
            ParameterDeclarations base, int ants, double alpha, double beta, double rho) {
        return base.with(CommonParameters.CONSTRUCTION_ONLY)
                .with(
                        CommonParameters.ANTS.withDefault(ants),
                        CommonParameters.ALPHA.withDefault(alpha),
                        CommonParameters.BETA.withDefault(beta),
                        CommonParameters.RHO.withDefault(rho));
    }

    private static ParameterDeclarations table(
            int resetAfter, double rho, int afterBest, int afterReset, double weight) {
        return ParameterDeclarations.of(
                TABLE_RHO.withDefault(rho),
                TABLE_WEIGHT.withDefault(weight),
                FEED_AFTER_BEST.withDefault(afterBest),
                RESET_AFTER.withDefault(resetAfter),
                FEED_AFTER_RESET.withDefault(afterReset));
    }
}
