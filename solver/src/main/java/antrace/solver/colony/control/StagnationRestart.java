package antrace.solver.colony.control;

import antrace.solver.colony.Colony;
import antrace.solver.colony.Control;
import java.util.Map;

/**
 * Restarts a search that has stalled: a new tour may deposit even if it is worse than the best so far, and the trails
 * move back towards τ0.
 */
public final class StagnationRestart implements Control {
    private final double patience;
    private final double smoothing;
    private long stalledTours;
    private long stagnations;

    /**
     * @param patience the tours per city without a better tour after which the search counts as stagnant
     * @param smoothing the share of the way back to τ0 that each trail then moves
     */
    public StagnationRestart(double patience, double smoothing) {
        this.patience = patience;
        this.smoothing = smoothing;
    }

    @Override
    public void afterIteration(Colony colony) {
        stalledTours = colony.sinceImprovement() == 0 ? 0 : stalledTours + colony.built();
        if (stalledTours > 0 && (double) stalledTours >= patience * colony.size()) {
            stagnations++;
            stalledTours = 0;
            colony.restart();
            colony.trails().smooth(smoothing);
        }
    }

    @Override
    public void afterChange(Colony colony) {
        stalledTours = 0;
    }

    @Override
    public void describe(Colony colony, Map<String, Number> row) {
        row.put("stagnations", stagnations);
    }
}
