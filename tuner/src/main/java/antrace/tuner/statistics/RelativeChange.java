package antrace.tuner.statistics;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * By how many percent some costs differ from their baselines: the change of their weighted mean. A pair whose costs are
 * both 0 has no scale and shows no change, so it is left out.
 */
public final class RelativeChange {
    /** How much each pair counts. */
    public enum Weights {
        /** By its size, so that the change is that of the plain mean. */
        BY_SIZE,
        /**
         * All the same: each pair is divided by the larger of its two costs. The baseline alone would not do, since
         * it may be near 0, and noise would then favour one side.
         */
        EQUAL;

        /** The amount by which the pair's costs are divided. */
        public double scale(double cost, double baseline) {
            return this == BY_SIZE ? 1 : Math.max(Double.MIN_NORMAL, Math.max(Math.abs(cost), Math.abs(baseline)));
        }
    }

    private final int[] pairs;
    private final IntToDoubleFunction scale;
    private final double[] differences;
    private final double[] bases;
    private final double hundredPercent;
    private final Differences.Interval possible;

    public RelativeChange(double[] costs, double[] baselines, Weights weights) {
        this.pairs = IntStream.range(0, costs.length)
                .filter(i -> costs[i] != 0 || baselines[i] != 0)
                .toArray();
        this.scale = i -> weights.scale(costs[i], baselines[i]);
        this.differences = Arrays.stream(pairs)
                .mapToDouble(i -> (costs[i] - baselines[i]) / scale.applyAsDouble(i))
                .toArray();
        this.bases = Arrays.stream(pairs)
                .mapToDouble(i -> Math.abs(baselines[i]) / scale.applyAsDouble(i))
                .toArray();
        // If all baselines are 0, the costs themselves count as 100%.
        boolean hasBase = Arrays.stream(bases).anyMatch(base -> base > 0);
        this.hundredPercent = Arrays.stream(hasBase ? bases : differences)
                .map(Math::abs)
                .average()
                .orElse(1);
        DoubleSummaryStatistics all = DoubleStream.concat(Arrays.stream(costs), Arrays.stream(baselines))
                .summaryStatistics();
        this.possible = new Differences.Interval(
                all.getMin() >= 0 ? -100 : Double.NEGATIVE_INFINITY,
                all.getMax() <= 0 ? 100 : Double.POSITIVE_INFINITY);
    }

    /** The number of pairs that count. */
    public int count() {
        return differences.length;
    }

    public double percent() {
        return count() == 0 ? 0 : 100 * StatUtils.mean(differences) / hundredPercent;
    }

    /** Other costs of the same pairs, in the units in which {@link #percent} is the difference of the means. */
    public double[] inPercent(double[] others) {
        return Arrays.stream(pairs)
                .mapToDouble(i -> 100 * others[i] / scale.applyAsDouble(i) / hundredPercent)
                .toArray();
    }

    /** The weighted differences, for tests of whether there is a change. */
    public Differences differences() {
        return new Differences(differences);
    }

    /**
     * Fieller's interval, since the baselines' mean is an estimate too, or Student's where that is unbounded. Costs of
     * one sign can lose at most all of their size. Empty with fewer than two pairs.
     */
    public Optional<Differences.Interval> interval(double confidence) {
        if (count() < 2) {
            return Optional.empty();
        }
        Differences scaled = new Differences(Arrays.stream(differences)
                .map(own -> 100 * own / hundredPercent)
                .toArray());
        Differences.Interval interval = scaled.intervalOver(
                        Arrays.stream(bases).map(base -> base / hundredPercent).toArray(), confidence)
                .orElseGet(() -> scaled.interval(confidence));
        return Optional.of(new Differences.Interval(
                Math.max(possible.low(), interval.low()), Math.min(possible.high(), interval.high())));
    }
}
