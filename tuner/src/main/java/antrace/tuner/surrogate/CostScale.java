package antrace.tuner.surrogate;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Makes the costs on different cases comparable. It takes the logarithm of each cost, and then rescales any case whose
 * spread is much larger or smaller than the spreads of the cases just before and after it.
 */
final class CostScale {
    private static final int NEIGHBOURS = 5;
    private static final int FEWEST_RUNS = 5;
    // The logarithm of a case's spread may be off by chance, by this much over the square root of the case's number of
    // runs. Only the deviation beyond that is corrected.
    private static final double CHANCE = 2;
    private static final int RECENT_RUNS = 120;

    /** The scaled cost of each run; NaN for a run that failed. */
    final double[] values;

    /** The typical spread of the scaled costs within one case, among the recent runs. */
    final double spread;

    CostScale(List<Observation> runs, int[][] byCase) {
        DoubleUnaryOperator logarithm = logarithm(runs);
        this.values = runs.stream()
                .mapToDouble(run -> run.failed() ? Double.NaN : logarithm.applyAsDouble(run.cost()))
                .toArray();
        double[] spreads = Arrays.stream(byCase)
                .mapToDouble(members -> members.length < FEWEST_RUNS ? 0 : spread(Arrays.stream(members)))
                .toArray();
        for (int on = 0; on < byCase.length; on++) {
            if (spreads[on] > 0) {
                double usual = quantile(
                        Arrays.stream(
                                        spreads,
                                        Math.max(0, on - NEIGHBOURS),
                                        Math.min(spreads.length, on + NEIGHBOURS + 1))
                                .filter(s -> s > 0),
                        0.5);
                double ratio = StrictMath.log(spreads[on] / usual);
                double factor = StrictMath.exp(Math.signum(ratio)
                        * Math.max(0, Math.abs(ratio) - CHANCE / Math.sqrt(byCase[on].length)));
                for (int i : byCase[on]) {
                    values[i] /= factor;
                }
            }
        }
        double recent = spreadFrom(byCase, runs.size() - RECENT_RUNS);
        double ever = recent > 0 ? recent : spreadFrom(byCase, 0);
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

    private double spreadFrom(int[][] byCase, int first) {
        return quantile(
                Arrays.stream(byCase)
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
        double small = quantile(Arrays.stream(costs).map(Math::abs).filter(size -> size > 0), 0.5);
        return cost -> cost == 0 ? 0 : Math.signum(cost) * StrictMath.log1p(Math.abs(cost) / small);
    }
}
