package antrace.tuner.surrogate;

import antrace.tuner.history.Goal;
import java.util.Arrays;
import java.util.List;

/** How much each case counts in a fit. */
final class CaseWeights {
    // The noise is Student's with so many degrees of freedom, so that an outlier weighs little.
    private static final double TAILS = 6;
    // A case is expected to be as noisy as the others, which counts as much as so many of its runs.
    private static final double EXPECTATION = 8;
    private static final int STEPS = 4;
    // Without a bound, a few hard cases would be all that the model sees.
    private static final double MOST_SIZE = 3;

    private CaseWeights() {}

    /** The variance of one case's noise over the usual one, from its runs' errors in usual deviations. */
    static double noise(double[] errors) {
        double noise = 1;
        for (int step = 0; step < STEPS; step++) {
            double squares = EXPECTATION;
            for (double error : errors) {
                squares += error * error * noise * precision(error, noise);
            }
            noise = squares / (EXPECTATION + errors.length);
        }
        return noise;
    }

    /** The weight of a run with this error, on a case with this noise. */
    static double precision(double error, double noise) {
        return (TAILS + 1) / (TAILS * noise + error * error);
    }

    /**
     * What a percent gained on each case is worth. Of run times the mean counts, so it is the case's usual time over that
     * of all. Other costs count alike.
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
