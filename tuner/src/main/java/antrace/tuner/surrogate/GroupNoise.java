package antrace.tuner.surrogate;

import antrace.core.collect.Lists;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * Estimates how noisy each {@linkplain RunGroups group of runs} is. Instances differ in that: a SAT solver's effort on
 * a satisfiable formula is mostly luck, while its effort on an unsatisfiable one shows what its parameters do.
 */
final class GroupNoise {
    // A priori, all groups are equally noisy. That prior weighs at least as much as this many runs.
    private static final double LEAST_PRIOR_RUNS = 3;

    // An error counts as at most this many standard deviations, since an outlier is discounted by itself.
    private static final double LARGEST_ERROR = 5;

    // The bound on a quiet group's weight. An effect that only some instances show counts as their noise, so without a
    // bound, the instances that show nothing would drown it out.
    private static final double MOST_PRECISION = 2;

    /** The sum of a group's squared errors, and its degrees of freedom. */
    private record Scatter(double squares, int freedom) {}

    private GroupNoise() {}

    /**
     * For each group, the noise variance of all groups divided by its own.
     *
     * @param costs the runs' scaled costs. A group whose costs all tie says nothing about the noise, and gets a 1
     * @param errors for each run, its error in standard deviations of the noise; NaN if that is unknown
     */
    static double[] precisions(int[][] groups, double[] costs, double[] errors) {
        List<Scatter> scatters = Arrays.stream(groups)
                .map(members -> allTie(members, costs) ? new Scatter(0, 0) : scatter(members, errors))
                .toList();
        double pooled = Lists.sum(scatters, Scatter::squares)
                / Math.max(1, scatters.stream().mapToInt(Scatter::freedom).sum());
        double priorRuns = pooled > 0 ? priorRuns(scatters, pooled) : Double.POSITIVE_INFINITY;
        return Lists.doubles(
                scatters,
                own -> Double.isFinite(priorRuns)
                        ? Math.min(MOST_PRECISION, (priorRuns + own.freedom) / (priorRuns + own.squares / pooled))
                        : 1);
    }

    /**
     * How many runs the prior of equal noise is worth, by the method of moments. It is infinite if the groups'
     * variances differ no more than chance explains. By chance alone, the ratio of a group's variance to the pooled one
     * has a variance of 2 over the group's degrees of freedom.
     */
    private static double priorRuns(List<Scatter> scatters, double pooled) {
        double beyondChance = 0;
        int freedom = 0;
        for (Scatter own : scatters) {
            if (own.freedom > 0) {
                double deviation = own.squares / own.freedom / pooled - 1;
                beyondChance += own.freedom * deviation * deviation - 2;
                freedom += own.freedom;
            }
        }
        return beyondChance > 0 ? Math.max(LEAST_PRIOR_RUNS, 2 * freedom / beyondChance) : Double.POSITIVE_INFINITY;
    }

    private static boolean allTie(int[] members, double[] costs) {
        DoubleSummaryStatistics known = Arrays.stream(members)
                .mapToDouble(i -> costs[i])
                .filter(Double::isFinite)
                .summaryStatistics();
        return known.getMax() <= known.getMin();
    }

    private static Scatter scatter(int[] members, double[] errors) {
        double[] sizes = Arrays.stream(members)
                .filter(i -> !Double.isNaN(errors[i]))
                .mapToDouble(i -> Math.min(LARGEST_ERROR, Math.abs(errors[i])))
                .toArray();
        return new Scatter(Vectors.dot(sizes, sizes), Math.max(0, sizes.length - 1));
    }
}
