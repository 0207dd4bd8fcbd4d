package antrace.tuner.surrogate;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The runs' costs on the scale to which the Gaussian process is fitted. The best configurations lie near 0 on it, and poor ones near 1.
 *
 * @param groups the runs whose responses can be compared directly
 * @param weights for each run, the number by which its noise variance is divided
 * @param deviation the standard deviation of the responses within a group
 * @param worths for each group, what one unit of its responses adds to the cost that the tuning minimises, up to a common factor
 * @param toLogRatio converts a response to the logarithm of its cost over the best cost
 * @param longRuns what rare long runs add to the response of a typical run
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Responses(
        int[][] groups,
        double[] values,
        double[] weights,
        double deviation,
        double[] worths,
        DoubleUnaryOperator toLogRatio,
        Surface longRuns) {
    /** The weight of a run that should have no influence. */
    static final double NO_WEIGHT = 1e-6;

    /** Responses whose unit is worth the same in all groups. */
    static Responses ofEqualWorth(int[][] groups, double[] values, double[] weights, DoubleUnaryOperator toLogRatio) {
        double variance = RunGroups.pooledVariance(groups, values, i -> 1);
        double[] worths = new double[groups.length];
        Arrays.fill(worths, 1);
        return new Responses(
                groups, values, weights, variance > 0 ? Math.sqrt(variance) : 1, worths, toLogRatio, Surface.FLAT);
    }

    /** For each training instance that has run, its share in the cost that the tuning minimises. */
    Map<Integer, Double> shares(List<Observation> runs, int instances) {
        Map<Integer, Double> shares = IntStream.range(0, groups.length)
                .boxed()
                .collect(Collectors.groupingBy(
                        group -> runs.get(groups[group][0]).instance(),
                        TreeMap::new,
                        Collectors.averagingDouble(group -> worths[group])));
        shares.keySet().removeIf(instance -> instance > instances);
        double mean = shares.values().stream().mapToDouble(own -> own).average().orElse(0);
        shares.replaceAll((instance, own) -> (mean > 0 ? own / mean : 1) / instances);
        return shares;
    }
}
