package antrace.solver.colony;

import java.util.List;
import java.util.Map;

/**
 * The best solution of a run, with cities counted from 0, and the work and time that the run used. On a dynamic
 * problem, the tour is the best since the last change, and the cost is the offline performance.
 *
 * @param measures further figures by name, which depend on the problem and the algorithm
 */
public record Solution(
        List<Integer> tour, double cost, long tours, long iterations, double cpuSeconds, Map<String, Double> measures) {
    /** The CPU seconds until the best solution was found. A dynamic problem has no best solution that lasts, and lacks this measure. */
    public static final String SECONDS_TO_BEST = "seconds_to_best";

    /** How often the algorithm's rule changed a parameter. Only an algorithm with such a rule has this measure. */
    public static final String ADAPTATIONS = "adaptations";

    public int[] cities() {
        return tour.stream().mapToInt(Integer::intValue).toArray();
    }
}
