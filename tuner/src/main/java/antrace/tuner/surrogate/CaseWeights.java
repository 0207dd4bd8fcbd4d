package antrace.tuner.surrogate;

import antrace.tuner.history.Goal;
import java.util.Arrays;
import java.util.List;

/** How much each case counts in a fit. */
final class CaseWeights {
    // The noise follows Student's t distribution with this many degrees of freedom, so that an outlier weighs little.
    private static final double DEGREES_OF_FREEDOM = 6;
    // A priori, a case is as noisy as the others. That prior weighs as much as this many of the case's runs.
    private static final double PRIOR_RUNS = 8;
    private static final int STEPS = 4;
    // The bound on a case's weight relative to the median case. Without it, a few hard cases would dominate the fit.
    private static final double MOST_SIZE = 3;

    private CaseWeights() {}

    /**
     * Estimates one case's noise variance as a multiple of the overall noise variance. The errors are those of the
     * case's runs, in units of the overall standard deviation.
     */
    static double noise(double[] errors) {
        double noise = 1;
        for (int step = 0; step < STEPS; step++) {
            double squares = PRIOR_RUNS;
            for (double error : errors) {
                squares += error * error * noise * precision(error, noise);
            }
            noise = squares / (PRIOR_RUNS + errors.length);
        }
        return noise;
    }

    /** The weight of a run with this error, on a case with this noise. */
    static double precision(double error, double noise) {
        return (DEGREES_OF_FREEDOM + 1) / (DEGREES_OF_FREEDOM * noise + error * error);
    }

    /**
     * The weight of each case: what an improvement of one percent on it is worth. When run time is tuned, the mean time
     * counts, so the weight is the case's median time relative to that of the median case. With other goals, all cases
     * weigh the same.
     */
    static double[] sizes(List<Observation> runs, int[][] byCase, Goal goal) {
        if (goal != Goal.RUN_TIME) {
            return Arrays.stream(byCase).mapToDouble(members -> 1).toArray();
        }
        double[] costs = Arrays.stream(byCase)
                .mapToDouble(members -> CostScale.quantile(
                        Arrays.stream(members).mapToDouble(i -> runs.get(i).cost()), 0.5))
                .toArray();
        double usual = CostScale.quantile(Arrays.stream(costs), 0.5);
        double[] sizes = Arrays.stream(costs)
                .map(cost -> usual > 0 && !Double.isNaN(cost) ? cost / usual : 1)
                .map(size -> Math.max(1 / MOST_SIZE, Math.min(MOST_SIZE, size)))
                .toArray();
        double mean = Arrays.stream(sizes).average().orElse(1);
        return Arrays.stream(sizes).map(size -> size / mean).toArray();
    }
}
