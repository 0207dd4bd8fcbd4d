package antrace.solver.colony.pheromone;

import antrace.solver.colony.Colony;
import antrace.solver.colony.Control;

/**
 * MAX-MIN Ant System's response to stagnation. Once the search has stalled and the branching factor is low, each trail
 * moves a share δ of the way to τmax. With δ = 1 that is a restart.
 *
 * @param patience the iterations without a better tour that count as stalled
 * @param branching the mean λ-branching factor below which the trails count as converged
 */
public record TrailSmoothing(MaxMinUpdate update, double delta, int patience, double lambda, double branching)
        implements Control {
    // Computing the branching factor costs about as much as a few tours.
    private static final int INTERVAL = 10;

    @Override
    public void afterIteration(Colony colony) {
        long overdue = colony.sinceImprovement() - patience;
        if (overdue >= 0 && overdue % INTERVAL == 0 && colony.trails().branching(lambda) < branching) {
            colony.trails().changeAll(1 - delta, delta * update.max(colony));
            colony.restart();
        }
    }
}
