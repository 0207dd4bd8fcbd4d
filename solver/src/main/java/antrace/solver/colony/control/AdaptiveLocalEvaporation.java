package antrace.solver.colony.control;

import antrace.core.control.FeedbackBand;
import antrace.solver.colony.Colony;
import antrace.solver.colony.Control;
import antrace.solver.colony.Solution;
import antrace.solver.colony.TourEdges;
import java.util.Map;

/**
 * AACS's adaptation of the local evaporation rate ξ (Lee, section 3.3). When the search has stalled, ξ rises if the
 * ants nearly all follow the best tour, and falls if they stray far from it.
 */
public final class AdaptiveLocalEvaporation implements Control {
    // Without a lower bound, ξ would fall to zero.
    private static final double LOWEST = 0.05;
    private static final double HIGHEST = 0.95;

    private final int stall;
    private final double step;
    private final FeedbackBand similarities;
    private final TourEdges edges;
    private long adaptedAt;
    private long adaptations;

    public AdaptiveLocalEvaporation(int cities, int stall, double step, double lowSimilarity, double highSimilarity) {
        this.stall = stall;
        this.step = step;
        this.similarities = new FeedbackBand(lowSimilarity, highSimilarity);
        this.edges = new TourEdges(cities);
    }

    @Override
    public void afterIteration(Colony colony) {
        if (Math.min(colony.sinceImprovement(), colony.iteration() - adaptedAt) < stall) {
            return;
        }
        int direction = similarities.direction(edges.of(colony.bestSoFar().tour).similarity(colony.builtAnts()));
        if (direction != 0) {
            double xi = FeedbackBand.moved(colony.xi, direction * step, LOWEST, HIGHEST);
            adaptations += xi == colony.xi ? 0 : 1;
            colony.xi = xi;
            adaptedAt = colony.iteration();
        }
    }

    @Override
    public void describe(Colony colony, Map<String, Number> row) {
        row.put("xi", colony.xi);
    }

    @Override
    public void measure(Colony colony, Map<String, Double> measures) {
        measures.put(Solution.ADAPTATIONS, (double) adaptations);
    }
}
