package antrace.solver.catalog;

import antrace.core.space.Parameter;
import antrace.solver.colony.pheromone.AllAntsUpdate;

/** Elitist Ant System (Dorigo, Maniezzo and Colorni, 1996). */
final class ElitistAntSystem {
    static final Parameter<Integer> ELITISTS = Parameter.integer("elitists", 100, 0, 1_000_000)
            .tunedLog(1, 750)
            .describedAs("How many ants' worth the best tour so far deposits");

    static final Algorithm ALGORITHM =
            new Algorithm("eas", "Elitist Ant System", CommonParameters.ALL.with(ELITISTS), ElitistAntSystem::colony);

    private ElitistAntSystem() {}

    static ColonyBuilder colony(RunSetup run) {
        return run.colony(new AllAntsUpdate(run.get(ELITISTS)));
    }
}
