package antrace.solver.colony.pheromone;

import antrace.solver.colony.Ant;
import antrace.solver.colony.Colony;
import antrace.solver.colony.TourEdges;
import antrace.solver.colony.TrailUpdate;
import antrace.solver.colony.Trails;

/**
 * Taillard's Fast Ant System, as Stützle and Linke describe it in section 3.2. Trails are whole numbers and never
 * evaporate. A new best tour resets the trails, to intensify the search around that tour. If the iteration's best tour
 * repeats the best tour so far, the trails are reset too and the weight ξ of the iteration's best tour is raised, to
 * diversify the search.
 */
public final class FantUpdate implements TrailUpdate {
    private final int firstWeight;
    private final int bestWeight;
    private final int restartAfter;
    private final TourEdges edges;
    private long weight;

    /** The weights are the paper's ξ and ξ*. With 0 for {@code restartAfter}, the search never restarts. */
    public FantUpdate(int cities, int firstWeight, int bestWeight, int restartAfter) {
        this.firstWeight = firstWeight;
        this.bestWeight = bestWeight;
        this.restartAfter = restartAfter;
        this.edges = new TourEdges(cities);
    }

    @Override
    public double start(Colony colony) {
        weight = firstWeight;
        return firstWeight;
    }

    @Override
    public void apply(Colony colony) {
        Trails trails = colony.trails();
        Ant best = colony.restartBest();
        Ant latest = colony.iterationBest();
        if (colony.sinceImprovement() == 0) {
            trails.reset(start(colony));
        } else if (restartAfter > 0 && colony.sinceImprovement() >= restartAfter) {
            trails.reset(start(colony));
            colony.restart();
            return;
        } else if (latest.length == best.length && edges.of(best.tour).sharedWith(latest.tour) == colony.size()) {
            trails.reset((double) ++weight);
            return;
        }
        trails.deposit(latest.tour, (double) weight);
        trails.deposit(best.tour, bestWeight);
    }
}
