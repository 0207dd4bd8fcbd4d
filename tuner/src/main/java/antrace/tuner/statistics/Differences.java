package antrace.tuner.statistics;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.apache.commons.statistics.inference.ContinuityCorrection;
import org.apache.commons.statistics.inference.PValueMethod;
import org.apache.commons.statistics.inference.WilcoxonSignedRankTest;

/** Paired differences, and the two-sided tests of whether they centre on zero. The results match R's. */
public final class Differences {
    private static final int LARGEST_EXACT = 49;

    /** A confidence interval. */
    public record Interval(double low, double high) {}

    private final double[] values;

    public Differences(double[] values) {
        this.values = values.clone();
    }

    /** One column minus another. */
    public static Differences of(double[][] costs, int column, int minus) {
        return new Differences(Arrays.stream(costs)
                .mapToDouble(row -> row[column] - row[minus])
                .toArray());
    }

    /**
     * The fewest differences with which the exact signed-rank test can be significant at this level, which it is if all
     * have the same sign.
     */
    public static int fewestForSignedRank(double level) {
        int count = 2;
        while (Math.scalb(1.0, 1 - count) >= level) {
            count++;
        }
        return count;
    }

    public int count() {
        return values.length;
    }

    public double mean() {
        return StatUtils.mean(values);
    }

    public int negatives() {
        return (int) Arrays.stream(values).filter(value -> value < 0).count();
    }

    public int positives() {
        return (int) Arrays.stream(values).filter(value -> value > 0).count();
    }

    /** Student's confidence interval for the mean. Needs at least two values. */
    public Interval interval(double confidence) {
        double half = student().inverseCumulativeProbability((1 + confidence) / 2) * standardError();
        return new Interval(mean() - half, mean() + half);
    }

    /**
     * Fieller's confidence interval for the ratio of the differences' mean to the mean of the paired {@code bases}. The
     * interval contains zero exactly if Student's does. Empty if the interval is unbounded, which happens when the
     * bases' mean does not differ significantly from zero. Needs at least two values.
     */
    public Optional<Interval> intervalOver(double[] bases, double confidence) {
        double t = student().inverseCumulativeProbability((1 + confidence) / 2);
        double varianceFactor = t * t / values.length;
        double base = StatUtils.mean(bases);
        double a = base * base - varianceFactor * StatUtils.variance(bases);
        double b = mean() * base - varianceFactor * new Covariance().covariance(values, bases);
        double c = mean() * mean() - varianceFactor * StatUtils.variance(values);
        double root = Math.sqrt(Math.max(0, b * b - a * c));
        return a > 0 ? Optional.of(new Interval((b - root) / a, (b + root) / a)) : Optional.empty();
    }

    /** The p of the paired t-test. Needs at least two values. */
    public double tTestP() {
        if (standardError() == 0) {
            return mean() == 0 ? 1 : 0;
        }
        return 2 * student().cumulativeProbability(-Math.abs(mean()) / standardError());
    }

    public double signedRankP() {
        return nonZero().length == 0 ? 1 : signedRank().getPValue();
    }

    /** By how much the positive differences outrank the negative ones, from -1 to 1. */
    public double rankBiserial() {
        double count = nonZero().length;
        return count == 0 ? 0 : 4 * signedRank().getStatistic() / (count * (count + 1)) - 1;
    }

    /**
     * Follows R, which drops zeros and uses the exact test only without zeros or ties. The defaults of Commons
     * Statistics differ.
     */
    private WilcoxonSignedRankTest.Result signedRank() {
        double[] nonZero = nonZero();
        boolean exact = values.length <= LARGEST_EXACT
                && Arrays.stream(nonZero).map(Math::abs).distinct().count() == values.length;
        return WilcoxonSignedRankTest.withDefaults()
                .with(exact ? PValueMethod.EXACT : PValueMethod.ASYMPTOTIC)
                .with(ContinuityCorrection.ENABLED)
                .test(nonZero);
    }

    private double[] nonZero() {
        return Arrays.stream(values).filter(value -> value != 0).toArray();
    }

    private double standardError() {
        return Math.sqrt(StatUtils.variance(values) / values.length);
    }

    private TDistribution student() {
        return new TDistribution(null, values.length - 1);
    }
}
