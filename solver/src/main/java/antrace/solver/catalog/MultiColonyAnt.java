package antrace.solver.catalog;

import antrace.core.space.Parameter;
import antrace.solver.colony.ColonyParts;
import antrace.solver.colony.DirectionalTrails;
import antrace.solver.colony.RunPlan;
import antrace.solver.colony.TrailUpdate;
import antrace.solver.colony.construction.PlacementConstruction;
import antrace.solver.colony.control.ColonyMigration;
import antrace.solver.colony.pheromone.ColonySystemUpdate;
import antrace.solver.colony.pheromone.DepositingTour;
import antrace.solver.localsearch.LocalSearch;
import antrace.solver.problem.ProblemKind;
import antrace.solver.problem.placement.PlacementInstance;
import antrace.solver.problem.placement.SwapSearch;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Melo's MC-Ant: several ACS colonies without the local trail update, which send solutions and parameter values to each
 * other.
 */
final class MultiColonyAnt {
    static final Parameter<Integer> COLONIES = Parameter.integer("colonies", 8, 1, 256)
            .tunedLog(1, 16)
            .describedAs("Colonies, each with its own trails and parameters");
    static final Parameter<Double> DISTURBANCE = Parameter.real("disturbance", 0.05, 0, 1)
            .tuned(0.0, 0.3)
            .describedAs("Greatest change γ to a migrating rho or q0; ten times as much for alpha and beta");

    static final Algorithm ALGORITHM = new Algorithm(
            "mc-ant",
            "MC-Ant, a multi-colony Ant Colony System",
            Set.of(ProblemKind.values()),
            AntColonySystem.PARAMETERS
                    .without(AntColonySystem.XI, CommonParameters.DEPOSIT)
                    .without(AntColonySystem.RESTARTS)
                    .with(
                            CommonParameters.ANTS
                                    .withDefault(8)
                                    .describedAs("Solutions that each colony builds in an iteration"),
                            CommonParameters.LOCAL_SEARCH.describedAs(
                                    "Local search on tours. On placements, any but none is 1-swap"),
                            CommonParameters.LS_ANTS.fixedAt(1),
                            CommonParameters.INITIAL_TOUR.fixedAt("none"),
                            COLONIES,
                            DISTURBANCE),
            run -> new RunPlan(
                    Stream.generate(() -> colony(run)).limit(run.get(COLONIES)).toList(),
                    new ColonyMigration(run.get(DISTURBANCE), run.rng()),
                    Optional.empty()));

    private MultiColonyAnt() {}

    private static ColonyParts colony(RunSetup run) {
        TrailUpdate update = new ColonySystemUpdate(DepositingTour.BEST_SO_FAR);
        if (!(run.instance() instanceof PlacementInstance placement)) {
            return run.colony(update).parts();
        }
        DirectionalTrails trails = new DirectionalTrails(placement);
        LocalSearch search = run.get(CommonParameters.LOCAL_SEARCH).equals("none")
                ? LocalSearch.NONE
                : new SwapSearch(placement, run.get(CommonParameters.DONT_LOOK_BITS), run.rng());
        return new ColonyParts(
                run.get(CommonParameters.ANTS),
                run.parameters(0),
                trails,
                new PlacementConstruction(placement, trails, run.rng()),
                () -> search,
                run.get(CommonParameters.LS_ANTS),
                update,
                List.of(),
                false,
                false);
    }
}
