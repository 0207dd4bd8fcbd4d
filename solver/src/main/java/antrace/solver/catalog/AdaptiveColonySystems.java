package antrace.solver.catalog;

import antrace.core.space.Parameter;
import antrace.solver.colony.RunPlan;
import antrace.solver.colony.TrailUpdate;
import antrace.solver.colony.Trails;
import antrace.solver.colony.construction.NearestNeighbourConstruction;
import antrace.solver.colony.control.AdaptiveLocalEvaporation;
import antrace.solver.colony.pheromone.ColonySystemUpdate;
import antrace.solver.colony.pheromone.DepositingTour;
import antrace.solver.localsearch.Neighbourhood;
import java.util.List;

/** Lee's randomized 2-opt, adaptive ACS, and HAACS, which runs randomized 2-opt and then adaptive ACS. */
final class AdaptiveColonySystems {
    // The 2-opt phase uses the paper's number of neighbours, whatever local search the ants use.
    private static final int OPENING_NEIGHBOURS = 20;

    static final Parameter<Integer> STALL = Parameter.integer("stall", 50, 1, CommonParameters.MAX_ITERATIONS)
            .tunedLog(5, 200)
            .describedAs("Iterations z without a better tour after which xi adapts");
    private static final Parameter<Double> XI_STEP =
            Parameter.real("xi_step", 0.05, 0, 1).tunedLog(0.01, 0.3).describedAs("By how much xi rises or falls");
    private static final Parameter<Double> NATS_LOW = Parameter.real("nats_low", 0.9, 0, 1)
            .tuned(0.5, 0.95)
            .describedAs("xi falls if the ants share less than this of their edges with the best tour");
    private static final Parameter<Double> NATS_HIGH = Parameter.real("nats_high", 0.95, 0, 1)
            .tuned(0.7, 1.0)
            .describedAs("xi rises if they share more than this");
    static final Parameter<Integer> TWO_OPT_ITERATIONS = Parameter.integer("two_opt_iterations", 50, 0, 1_000_000)
            .tuned(0, 100)
            .describedAs("Iterations t of randomized 2-opt that lay the first trails");
    static final Parameter<Boolean> COUNT_TWO_OPT = Parameter.categorical("count_two_opt", false, List.of(true, false))
            .fixedAt(false)
            .describedAs("Whether the 2-opt phase counts against the limit");

    static final ParameterDeclarations ADAPTATION =
            ParameterDeclarations.of(STALL, XI_STEP, NATS_LOW, NATS_HIGH).forbidding("nats_low > nats_high");

    private static final ParameterDeclarations ADAPTIVE =
            AntColonySystem.PARAMETERS.with(CommonParameters.CONSTRUCTION_ONLY).with(ADAPTATION);

    static final Algorithm TWO_OPT = new Algorithm(
            "two-opt",
            "Randomized 2-opt",
            ParameterDeclarations.of(
                    CommonParameters.LOCAL_SEARCH.fixedAt("2-opt"),
                    CommonParameters.LS_NEIGHBOURS,
                    CommonParameters.DONT_LOOK_BITS),
            run -> randomized(run.colony(TrailUpdate.NONE)));
    static final Algorithm AACS = new Algorithm(
            "aacs", "Adaptive Ant Colony System", ADAPTIVE, run -> addAdaptation(AntColonySystem.colony(run)));
    static final Algorithm HAACS = new Algorithm(
            "haacs",
            "Hybrid Adaptive Ant Colony System",
            ADAPTIVE.with(TWO_OPT_ITERATIONS, COUNT_TWO_OPT),
            run -> addOpening(addAdaptation(AntColonySystem.colony(run))));

    private AdaptiveColonySystems() {}

    static ColonyBuilder addAdaptation(ColonyBuilder colony) {
        RunSetup run = colony.run();
        return colony.with(new AdaptiveLocalEvaporation(
                run.size(), run.get(STALL), run.get(XI_STEP), run.get(NATS_LOW), run.get(NATS_HIGH)));
    }

    /**
     * Adds HAACS's opening phase of randomized 2-opt. Each of its tours makes a global update on the colony's trails.
     */
    static ColonyBuilder addOpening(ColonyBuilder colony) {
        RunSetup run = colony.run();
        if (run.get(TWO_OPT_ITERATIONS) == 0) {
            return colony;
        }
        Trails trails = colony.trails();
        long seed = run.rng().nextLong();
        ColonyBuilder opening = randomized(
                        new ColonyBuilder(run, trails, new ColonySystemUpdate(DepositingTour.ITERATION_BEST)))
                .withLocalSearch(() -> Neighbourhood.TWO_OPT.search(trails.graph(), OPENING_NEIGHBOURS, true, seed));
        return colony.withOpening(
                new RunPlan.Opening(opening.parts(), run.get(TWO_OPT_ITERATIONS), run.get(COUNT_TWO_OPT)));
    }

    private static ColonyBuilder randomized(ColonyBuilder colony) {
        return colony.ants(1)
                .withConstruction(new NearestNeighbourConstruction(colony.run().rng()));
    }
}
