package antrace.solver.catalog;

import antrace.core.space.Parameter;
import antrace.solver.colony.construction.ExchangePair;
import antrace.solver.colony.construction.TourModification;
import antrace.solver.colony.pheromone.FantUpdate;
import antrace.solver.problem.ProblemKind;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Stützle and Linke's variants: ants that modify tours (HAS), whole-number trails (FANT), and both. */
final class HybridAntSystems {
    private static final Parameter<String> MOVE = Parameter.categorical(
                    "move", "2a", List.of("any", "1+2", "2", "2a", "random"))
            .describedAs("How the two 2-exchanges of a modification may lie, and whether trails guide them");
    private static final Parameter<Integer> MODIFICATIONS = Parameter.integer("modifications", 1, 1, 100)
            .tuned(1, 10)
            .describedAs("Modifications R of each tour in an iteration");
    private static final Parameter<Double> Q = Parameter.real("q", 1, 0, 1)
            .when("move != 'random'")
            .describedAs("Chance of drawing an exchange instead of taking the best; the opposite of q0");
    private static final Parameter<Integer> ITERATION_WEIGHT = Parameter.integer("iteration_weight", 1, 1, 1000)
            .tuned(1, 4)
            .describedAs(
                    "What the iteration's best tour deposits at first, ξ, which is also the level of fresh trails");
    private static final Parameter<Integer> BEST_WEIGHT = Parameter.integer("best_weight", 4, 0, 1000)
            .tunedLog(1, 20)
            .describedAs("What the best tour so far deposits, ξ*");
    private static final Parameter<Boolean> RESTART = Parameter.categorical("restart", false, List.of(true, false))
            .describedAs("Whether a stalled search starts afresh");
    private static final Parameter<Integer> RESTART_AFTER = Parameter.integer(
                    "restart_after", 200, 1, CommonParameters.MAX_ITERATIONS)
            .tunedLog(20, 1000)
            .when("restart")
            .describedAs("Iterations without a better tour before a restart");

    static final ParameterDeclarations FANT_UPDATE =
            ParameterDeclarations.of(ITERATION_WEIGHT, BEST_WEIGHT, RESTART, RESTART_AFTER);

    private static final ParameterDeclarations FANT_COLONY = CommonParameters.ALL
            .without(CommonParameters.RHO)
            .with(
                    CommonParameters.BETA.withDefault(0.0),
                    CommonParameters.LS_NEIGHBOURS.withDefault(40),
                    CommonParameters.INITIAL_TOUR.fixedAt("none"))
            .with(FANT_UPDATE);

    static final Algorithm FANT = new Algorithm("fant", "Fast Ant System", FANT_COLONY, HybridAntSystems::fantColony);
    static final Algorithm HAS =
            modifying("has", "MMAS-HAS, a Hybrid Ant System", MaxMinAntSystem.PARAMETERS, MaxMinAntSystem::colony);
    static final Algorithm HAS_FANT = modifying(
            "has-fant",
            "Hybrid Ant System with FANT's update",
            FANT_COLONY.with(BEST_WEIGHT.withDefault(2)),
            HybridAntSystems::fantColony);

    private HybridAntSystems() {}

    static ColonyBuilder fantColony(RunSetup run) {
        return run.colony(new FantUpdate(
                run.size(),
                run.get(ITERATION_WEIGHT),
                run.get(BEST_WEIGHT),
                run.get(RESTART) ? run.get(RESTART_AFTER) : 0));
    }

    /**
     * Declares an algorithm whose ants modify their own earlier tours. Such a tour is worth little once the distances
     * change, so the algorithm supports only the static TSP.
     */
    private static Algorithm modifying(
            String name, String title, ParameterDeclarations base, Function<RunSetup, ColonyBuilder> colony) {
        ParameterDeclarations parameters = base.without(
                        CommonParameters.ALPHA,
                        CommonParameters.BETA,
                        CommonParameters.Q0,
                        CommonParameters.INITIAL_TOUR,
                        CommonParameters.LS_ANTS,
                        CommonParameters.LS_START,
                        CommonParameters.ON_CHANGE,
                        CommonParameters.CHANGE_SMOOTHING,
                        CommonParameters.GREEDY_ITERATIONS)
                .with(
                        CommonParameters.CANDIDATES.describedAs("Nearest cities that an exchange may join a city to"),
                        MOVE,
                        MODIFICATIONS,
                        Q);
        return new Algorithm(name, title, Set.of(ProblemKind.TSP), parameters, run -> {
            ColonyBuilder builder = colony.apply(run);
            ExchangePair pair = new ExchangePair(
                    builder.trails(), ExchangePair.Kind.labelled(run.get(MOVE)), run.get(Q), run.rng());
            return builder.withConstruction(new TourModification(run.get(MODIFICATIONS), pair, run.rng()))
                    .with(pair)
                    .plan();
        });
    }
}
