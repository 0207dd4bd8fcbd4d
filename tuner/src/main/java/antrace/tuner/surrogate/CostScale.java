package antrace.tuner.surrogate;

import antrace.core.collect.Lists;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Makes the costs on different instances comparable. It takes the logarithm of each cost, and then rescales any
 * {@linkplain RunGroups group of runs} whose spread is much larger or smaller than the spreads of the groups just before
 * and after it.
 */
final class CostScale {
    private static final int NEIGHBOURS = 5;
    private static final int FEWEST_RUNS = 5;

    // The logarithm of a group's spread may be off by chance, by this much over the square root of the group's number
    // of runs. Only the deviation beyond that is corrected.
    private static final double CHANCE = 2;
    private static final int RECENT_RUNS = 120;

    final int[][] groups;

    /** The scaled cost of each run; NaN for a run that failed. */
    final double[] values;

    /** For each group, the number by which the logarithms of its costs were divided. */
    final double[] divisors;

    /** The typical spread of the scaled costs within one group, among the recent runs. */
    final double spread;

    CostScale(List<Observation> runs) {
        DoubleUnaryOperator logarithm = logarithm(runs);
        this.values = Lists.doubles(runs, run -> run.failed() ? Double.NaN : logarithm.applyAsDouble(run.cost()));
        this.groups = RunGroups.of(runs, values);
        double[] spreads = Arrays.stream(groups)
                .mapToDouble(members -> members.length < FEWEST_RUNS ? 0 : spread(Arrays.stream(members)))
                .toArray();
        this.divisors = new double[groups.length];
        for (int group = 0; group < groups.length; group++) {
            divisors[group] = spreads[group] > 0 ? divisor(spreads, group) : 1;
            for (int i : groups[group]) {
                values[i] /= divisors[group];
            }
        }
        double recent = spreadFrom(runs.size() - RECENT_RUNS);
        double ever = recent > 0 ? recent : spreadFrom(0);
        this.spread = ever > 0 ? ever : 1;
    }

    /** A quantile of the finite values; NaN if there are none. */
    static double quantile(DoubleStream values, double share) {
        double[] sorted = values.filter(Double::isFinite).toArray();
        if (sorted.length == 0) {
            return Double.NaN;
        }
        Arrays.sort(sorted);
        double at = share * (sorted.length - 1);
        return sorted[(int) at] + (at - Math.floor(at)) * (sorted[(int) Math.ceil(at)] - sorted[(int) at]);
    }

    private double divisor(double[] spreads, int group) {
        DoubleStream nearby = Arrays.stream(
                spreads, Math.max(0, group - NEIGHBOURS), Math.min(spreads.length, group + NEIGHBOURS + 1));
        double ratio = StrictMath.log(spreads[group] / quantile(nearby.filter(own -> own > 0), 0.5));
        return StrictMath.exp(Math.signum(ratio)
                * Math.max(0, Math.abs(ratio) - CHANCE / Math.sqrt(groups[group].length)));
    }

    private double spreadFrom(int first) {
        return quantile(
                Arrays.stream(groups)
                        .filter(members -> members.length > 1 && members[members.length - 1] >= first)
                        .mapToDouble(members -> spread(Arrays.stream(members).filter(i -> i >= first)))
                        .filter(own -> own > 0),
                0.5);
    }

    /**
     * The interquartile range of these runs' scaled costs, or half their full range if ties make the interquartile
     * range 0.
     */
    private double spread(IntStream members) {
        double[] own = members.mapToDouble(i -> values[i]).toArray();
        double middle = quantile(Arrays.stream(own), 0.75) - quantile(Arrays.stream(own), 0.25);
        return middle > 0 ? middle : (quantile(Arrays.stream(own), 1) - quantile(Arrays.stream(own), 0)) / 2;
    }

    /**
     * The logarithm to apply to the costs. If the costs reach zero or change sign, a variant that is linear near zero
     * is used.
     */
    private static DoubleUnaryOperator logarithm(List<Observation> runs) {
        double[] costs = runs.stream()
                .mapToDouble(Observation::cost)
                .filter(Double::isFinite)
                .toArray();
        if (Arrays.stream(costs).allMatch(cost -> cost > 0)
                || Arrays.stream(costs).allMatch(cost -> cost < 0)) {
            return cost -> Math.signum(cost) * StrictMath.log(Math.abs(cost));
        }
        // An error that sometimes reaches 0 may still span many orders of magnitude, and all of them must stay apart.
        boolean changesSign = Arrays.stream(costs).anyMatch(cost -> cost < 0);
        double small = quantile(Arrays.stream(costs).map(Math::abs).filter(size -> size > 0), changesSign ? 0.5 : 0);
        return cost ->
                cost == 0 ? 0 : Math.signum(cost) * (StrictMath.log(Math.abs(cost) + small) - StrictMath.log(small));
    }
}
