package antrace.solver.colony.control;

import antrace.solver.colony.Colony;
import antrace.solver.colony.Control;
import antrace.solver.colony.TourEdges;

/**
 * Carries the don't-look bits over from one iteration to the next. Local search found no improvement at the edges of
 * the iteration's best tour, so in the next iteration it starts only from edges that are not in that tour.
 */
public final class DontLookBitCarryOver implements Control {
    private final TourEdges edges;

    public DontLookBitCarryOver(int cities) {
        edges = new TourEdges(cities);
    }

    @Override
    public void afterIteration(Colony colony) {
        colony.localOptimum = edges.of(colony.iterationBest().tour);
    }
}
