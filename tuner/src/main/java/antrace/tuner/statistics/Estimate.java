package antrace.tuner.statistics;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The mean of a table with a row for each tuning and a column for each instance. Both tunings and instances are random
 * samples: other instances would give another mean, and so would other tunings. The variance is that of a two-way
 * random-effects model. With one row, the model reduces to Student's t.
 *
 * @param parts the variance, in parts that each get their own quantile of Student's t. Empty if there is only one instance
 */
public record Estimate(double mean, List<Part> parts) {
    private static final int BISECTIONS = 60;

    /** A share of the variance, with the degrees of freedom of its estimate. */
    public record Part(double variance, double freedom) {}

    public static Estimate of(double[][] table) {
        return VarianceSources.of(table).estimate();
    }

    /** The difference between the means of two tables that have the same instances but independent tunings. */
    public static Estimate difference(double[][] table, double[][] minus) {
        return VarianceSources.ofDifference(table, minus).estimate();
    }

    public static double[] rowMeans(double[][] table) {
        return Arrays.stream(table).mapToDouble(StatUtils::mean).toArray();
    }

    /**
     * Averages the offsets from the first row, so that the mean of equal values is exactly that value and ties stay
     * exact.
     */
    public static double[] columnMeans(double[][] table) {
        return IntStream.range(0, table[0].length)
                .mapToDouble(column -> table[0][column]
                        + Arrays.stream(table)
                                        .mapToDouble(row -> row[column] - table[0][column])
                                        .sum()
                                / table.length)
                .toArray();
    }

    /** The confidence interval of the mean. Empty if there is only one instance. */
    public Optional<Differences.Interval> interval(double confidence) {
        if (parts.isEmpty()) {
            return Optional.empty();
        }
        double half = margin((1 + confidence) / 2);
        return Optional.of(new Differences.Interval(mean - half, mean + half));
    }

    /** The distance from the mean to its bound at this one-sided level. With several parts, this is Banerjee's (1961). */
    public double margin(double level) {
        return Math.sqrt(parts.stream()
                .mapToDouble(part -> part.variance
                        * Math.pow(new TDistribution(null, part.freedom).inverseCumulativeProbability(level), 2))
                .sum());
    }

    /** The two-sided p for the hypothesis that the mean is 0: the level at which the interval reaches 0. */
    public double p() {
        double variance = parts.stream().mapToDouble(Part::variance).sum();
        if (mean == 0 || parts.isEmpty()) {
            return 1;
        } else if (variance == 0) {
            return 0;
        }
        // The p lies between those that the parts' degrees of freedom would each give.
        DoubleSummaryStatistics range = parts.stream()
                .mapToDouble(part -> 2
                        * new TDistribution(null, part.freedom)
                                .cumulativeProbability(-Math.abs(mean) / Math.sqrt(variance)))
                .summaryStatistics();
        double low = range.getMin();
        double high = range.getMax();
        for (int step = 0; step < BISECTIONS && high - low > 1e-6 * high; step++) {
            double middle = (low + high) / 2;
            if (margin(1 - middle / 2) > Math.abs(mean)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }
}
