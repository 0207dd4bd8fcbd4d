package antrace.solver.catalog;

import antrace.core.space.Parameter;
import antrace.solver.colony.pheromone.RankUpdate;

/** Rank-based Ant System (Bullnheimer, Hartl and Strauss, 1997). */
final class RankBasedAntSystem {
    static final Parameter<Integer> RANKS = Parameter.integer("ranks", 6, 1, 1000)
            .tunedLog(2, 50)
            .describedAs("Tours that deposit, the best so far among them");

    static final Algorithm ALGORITHM = new Algorithm(
            "ras",
            "Rank-based Ant System",
            CommonParameters.ALL.with(CommonParameters.RHO.withDefault(0.1), RANKS),
            RankBasedAntSystem::colony);

    private RankBasedAntSystem() {}

    static ColonyBuilder colony(RunSetup run) {
        return run.colony(new RankUpdate(run.get(RANKS)));
    }
}
