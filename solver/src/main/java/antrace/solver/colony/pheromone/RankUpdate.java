package antrace.solver.colony.pheromone;

import antrace.solver.colony.Ant;
import antrace.solver.colony.Colony;
import antrace.solver.colony.TrailUpdate;
import antrace.solver.colony.Trails;

/**
 * Rank-based Ant System: with w ranks, the best tour so far deposits with weight w, and the r-th best ant with weight w
 * - r.
 */
public record RankUpdate(int ranks) implements TrailUpdate {
    @Override
    public double start(Colony colony) {
        return 0.5 * ranks * (ranks + 1) / colony.rho;
    }

    @Override
    public void apply(Colony colony) {
        Trails trails = colony.trails();
        trails.changeAll(1 - colony.rho, 0);
        trails.deposit(colony.bestSoFar().tour, ranks * colony.quality(colony.bestSoFar()));
        colony.startRanking();
        for (int rank = 1; rank < ranks && rank <= colony.built(); rank++) {
            Ant ant = colony.ants()[colony.nextBest()];
            trails.deposit(ant.tour, (ranks - rank) * colony.quality(ant));
        }
    }
}
