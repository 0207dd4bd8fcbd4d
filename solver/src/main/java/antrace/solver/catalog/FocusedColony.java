package antrace.solver.catalog;

import antrace.core.space.Parameter;
import antrace.solver.colony.construction.FocusedSearch;

/** Skinderowicz's Focused ACO, on MAX-MIN Ant System. */
final class FocusedColony {
    static final Parameter<Integer> NEW_EDGES = Parameter.integer("new_edges", 8, 1, CommonParameters.MAX_ITERATIONS)
            .tunedLog(1, 64)
            .describedAs("Edges off the source tour that an ant takes before it copies the rest");
    private static final Parameter<Double> BEST_SOURCE = Parameter.real("best_source", 0.01, 0, 1)
            .describedAs("Chance that the next source is the best tour so far, and not the iteration's best");

    static final ParameterDeclarations FOCUS = ParameterDeclarations.of(NEW_EDGES, BEST_SOURCE);

    static final Algorithm ALGORITHM = new Algorithm(
            "focused",
            "Focused ACO",
            MaxMinAntSystem.PARAMETERS
                    .without(
                            CommonParameters.INITIAL_TOUR,
                            CommonParameters.LS_START,
                            CommonParameters.GREEDY_ITERATIONS)
                    .with(
                            CommonParameters.ANTS.withDefault(64).tunedLog(8, 512),
                            CommonParameters.BETA.withDefault(1.0),
                            CommonParameters.RHO.withDefault(0.5),
                            CommonParameters.CANDIDATES.withDefault(16),
                            CommonParameters.LS_NEIGHBOURS,
                            CommonParameters.DONT_LOOK_BITS.fixedAt(true),
                            CommonParameters.DEPOSIT.withDefault("iteration-best"),
                            MaxMinAntSystem.TRAIL_LIMITS.withDefault("p-best"),
                            MaxMinAntSystem.P_BEST.withDefault(0.1),
                            MaxMinAntSystem.ON_STAGNATION.withDefault("none"))
                    .with(FOCUS),
            run -> addFocus(MaxMinAntSystem.colony(run, true)));

    private FocusedColony() {}

    static ColonyBuilder addFocus(ColonyBuilder colony) {
        RunSetup run = colony.run();
        return colony.withFocus(new FocusedSearch(
                run.size(),
                run.get(NEW_EDGES),
                run.get(BEST_SOURCE),
                !run.get(CommonParameters.LOCAL_SEARCH).equals("none"),
                run.rng()));
    }
}
