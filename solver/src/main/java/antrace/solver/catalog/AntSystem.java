package antrace.solver.catalog;

import antrace.solver.colony.pheromone.AllAntsUpdate;

/** Ant System (Dorigo, Maniezzo and Colorni, 1996). */
final class AntSystem {
    static final Algorithm ALGORITHM = new Algorithm("as", "Ant System", CommonParameters.ALL, AntSystem::colony);

    private AntSystem() {}

    static ColonyBuilder colony(RunSetup run) {
        return run.colony(new AllAntsUpdate(0));
    }
}
