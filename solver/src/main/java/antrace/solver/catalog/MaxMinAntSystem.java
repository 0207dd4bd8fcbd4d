package antrace.solver.catalog;

import antrace.core.space.Parameter;
import antrace.solver.colony.pheromone.DepositingTour;
import antrace.solver.colony.pheromone.MaxMinUpdate;
import antrace.solver.colony.pheromone.TrailSmoothing;
import java.util.List;

/** MAX-MIN Ant System (Stützle and Hoos, 2000). The defaults are those of Stützle and Linke, section 4.1. */
final class MaxMinAntSystem {
    private static final String DETECTS_STAGNATION = "on_stagnation != 'none'";

    static final Parameter<String> TRAIL_LIMITS = Parameter.categorical("trail_limits", "2n", List.of("2n", "p-best"))
            .describedAs("τmin is τmax / 2n, or follows from p_best");
    static final Parameter<Double> P_BEST = Parameter.real("p_best", 0.05, 1e-12, 1)
            .tunedLog(0.0005, 0.5)
            .when("trail_limits == 'p-best'")
            .describedAs(
                    "Chance that a converged ant builds the best tour or, if focused and with local search, one edge of it for each candidate");
    static final Parameter<String> ON_STAGNATION = Parameter.categorical(
                    "on_stagnation", "restart", List.of("none", "smooth", "restart"))
            .describedAs("What happens to the trails when the search stagnates");
    private static final Parameter<Double> SMOOTHING = Parameter.real("smoothing", 0.5, 0, 1)
            .tuned(0.05, 0.95)
            .when("on_stagnation == 'smooth'")
            .describedAs("Share δ of the way to τmax that each trail moves");
    private static final Parameter<Integer> PATIENCE = Parameter.integer(
                    "patience", 250, 1, CommonParameters.MAX_ITERATIONS)
            .tunedLog(10, 500)
            .when(DETECTS_STAGNATION)
            .describedAs("Iterations without a better tour before stagnation is looked for");
    private static final Parameter<Double> BRANCHING = Parameter.real("branching", 2.1, 0, 100_000)
            .fixedAt(2.1)
            .when(DETECTS_STAGNATION)
            .describedAs("Stagnation is a mean λ-branching factor below this; 2 is a single tour");
    private static final Parameter<Double> LAMBDA = Parameter.real("lambda", 0.05, 0, 1)
            .fixedAt(0.05)
            .when(DETECTS_STAGNATION)
            .describedAs("λ of the branching factor");

    static final ParameterDeclarations UPDATE =
            ParameterDeclarations.of(TRAIL_LIMITS, P_BEST, ON_STAGNATION, SMOOTHING, PATIENCE, BRANCHING, LAMBDA);
    static final ParameterDeclarations PARAMETERS = CommonParameters.ALL
            .with(
                    CommonParameters.RHO.withDefault(0.2),
                    CommonParameters.LS_NEIGHBOURS.withDefault(40),
                    // This setting halves MMAS's run time, at equal tour lengths. In ACS, whose ants stay near one
                    // tour, it gives longer tours.
                    CommonParameters.LS_START.fixedAt("new-edges"),
                    CommonParameters.GREEDY_ITERATIONS.fixedAt(0),
                    CommonParameters.DEPOSIT)
            .with(UPDATE);

    static final Algorithm ALGORITHM = new Algorithm(
            "mmas", "MAX-MIN Ant System", PARAMETERS, run -> CommonParameters.addGreedyStart(colony(run)));

    private MaxMinAntSystem() {}

    static ColonyBuilder colony(RunSetup run) {
        return colony(run, false);
    }

    /** A colony whose ants will be focused has other trail limits. The caller adds the focus itself. */
    static ColonyBuilder colony(RunSetup run, boolean isFocused) {
        MaxMinUpdate update =
                new MaxMinUpdate(spread(run, isFocused), run.get(CommonParameters.DEPOSIT, DepositingTour.class));
        ColonyBuilder colony = run.colony(update);
        if (run.get(ON_STAGNATION).equals("none")) {
            return colony;
        }
        double delta = run.get(ON_STAGNATION).equals("restart") ? 1 : run.get(SMOOTHING);
        return colony.with(new TrailSmoothing(update, delta, run.get(PATIENCE), run.get(LAMBDA), run.get(BRANCHING)));
    }

    private static double spread(RunSetup run, boolean isFocused) {
        if (run.get(TRAIL_LIMITS).equals("2n")) {
            return MaxMinUpdate.spreadBySize(run.size());
        }
        int candidates = run.get(CommonParameters.CANDIDATES);
        return (isFocused && !run.get(CommonParameters.LOCAL_SEARCH).equals("none"))
                ? MaxMinUpdate.spreadForFocus(run.get(P_BEST), run.size(), candidates)
                : MaxMinUpdate.spreadByChance(run.get(P_BEST), run.size(), candidates);
    }
}
