package antrace.solver.colony;

import antrace.solver.problem.dynamic.DynamicInstance;
import antrace.solver.problem.dynamic.DynamicPerformance;
import antrace.solver.problem.tsp.Graph;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Applies a dynamic problem's changes during one run. A change comes after an exact number of tours, even within an
 * iteration, so that a large colony cannot gain by delaying it.
 */
final class DynamicChanges {
    private final DynamicInstance instance;
    private final Termination termination;
    private final List<Colony> colonies;
    private final DynamicPerformance performance = new DynamicPerformance();
    private long made;

    DynamicChanges(DynamicInstance instance, Termination termination, List<Colony> colonies) {
        this.instance = instance;
        this.termination = termination;
        this.colonies = colonies;
    }

    boolean isDue() {
        return termination.tours() / instance.traffic().frequency() > made;
    }

    void makeIfDue() {
        if (isDue()) {
            performance.change(termination.best().length);
            termination.best().forget();
            Graph graph = instance.environment(++made);
            colonies.forEach(colony -> colony.moveTo(graph));
        }
    }

    void count(Ant ant) {
        if (termination.isCounting()) {
            performance.count(ant.length, termination.best().length);
        }
    }

    /** Credits the gain from local search on the iteration's best ants to the last tour that was built. */
    void countImprovement() {
        if (termination.isCounting()) {
            performance.reviseLast(termination.best().length);
        }
    }

    void endIteration() {
        performance.endIteration(termination.best().length);
    }

    double offlinePerformance() {
        return performance.offline() * instance.cost(1);
    }

    Map<String, Double> measures() {
        Map<String, Double> measures = new LinkedHashMap<>();
        measures.put("online_performance", performance.online() * instance.cost(1));
        performance.averagePeak().ifPresent(peak -> measures.put("average_peak", peak * instance.cost(1)));
        return measures;
    }
}
