package antrace.solver.colony;

import java.util.List;
import java.util.Map;

/**
 * The best solution of a run, with cities counted from 0, and the work and time that the run used. On a dynamic
 * problem, the tour is the best since the last change, and the cost is the offline performance.
 *
 * @param measures further performance measures by name; only dynamic problems have any
 */
public record Solution(
        List<Integer> tour, double cost, long tours, long iterations, double cpuSeconds, Map<String, Double> measures) {
    public int[] cities() {
        return tour.stream().mapToInt(Integer::intValue).toArray();
    }
}
