package antrace.solver.colony.control;

import antrace.solver.colony.Colony;
import antrace.solver.colony.Control;
import antrace.solver.colony.TourEdges;

/**
 * Carries the don't-look bits over from one iteration to the next. Local search has found nothing to mend at the edges of
 * the iteration's best tour, so in the next tours it starts only from the edges that this one lacks.
 */
public final class DontLookBitCarryOver implements Control {
    private final TourEdges edges;

    public DontLookBitCarryOver(int cities) {
        edges = new TourEdges(cities);
    }

    @Override
    public void afterIteration(Colony colony) {
        colony.settled = edges.of(colony.iterationBest().tour);
    }
}
