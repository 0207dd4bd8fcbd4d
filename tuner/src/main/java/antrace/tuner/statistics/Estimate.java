package antrace.tuner.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The mean of a table with a row for each tuning and a column for each instance. Both tunings and instances are random
 * samples: other instances would give another mean, and so would other tunings. The variance is that of a two-way
 * random-effects model, with Satterthwaite's degrees of freedom. With one row, the model reduces to Student's t.
 */
public record Estimate(double mean, double variance, double freedom) {
    /**
     * What the rows (tunings) add to the variance of a table's mean. {@code gross} includes the residual noise, which
     * the variance between the columns already counts, and {@code net} does not.
     */
    private record Rows(double net, double gross, int freedom) {
        static Rows of(double[][] table) {
            int count = table.length;
            int columns = table[0].length;
            if (count < 2) {
                return new Rows(0, 0, 1);
            }
            double[] rows = rowMeans(table);
            double[] across = columnMeans(table);
            double all = StatUtils.mean(rows);
            double squares = 0;
            for (int row = 0; row < count; row++) {
                for (int column = 0; column < columns; column++) {
                    double residual = table[row][column] - rows[row] - across[column] + all;
                    squares += residual * residual;
                }
            }
            double gross = StatUtils.variance(rows) / count;
            double noise = columns < 2 ? 0 : squares / ((count - 1.0) * (columns - 1)) / count / columns;
            return new Rows(Math.max(0, gross - noise), gross, count - 1);
        }
    }

    public static Estimate of(double[][] table) {
        return of(columnMeans(table), List.of(Rows.of(table)));
    }

    /** The difference between the means of two tables that have the same instances but independent tunings. */
    public static Estimate difference(double[][] table, double[][] minus) {
        double[] first = columnMeans(table);
        double[] second = columnMeans(minus);
        return of(
                IntStream.range(0, first.length)
                        .mapToDouble(i -> first[i] - second[i])
                        .toArray(),
                List.of(Rows.of(table), Rows.of(minus)));
    }

    private static Estimate of(double[] columns, List<Rows> rows) {
        if (columns.length < 2) {
            return new Estimate(columns[0], Double.NaN, 1);
        }
        double instances = StatUtils.variance(columns) / columns.length;
        double variance = instances + rows.stream().mapToDouble(Rows::net).sum();
        double spread = instances * instances / (columns.length - 1)
                + rows.stream()
                        .mapToDouble(part -> part.gross * part.gross / part.freedom)
                        .sum();
        return new Estimate(
                StatUtils.mean(columns),
                variance,
                spread == 0 ? columns.length - 1 : Math.max(1, variance * variance / spread));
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
        if (Double.isNaN(variance)) {
            return Optional.empty();
        }
        double half = new TDistribution(null, freedom).inverseCumulativeProbability((1 + confidence) / 2)
                * Math.sqrt(variance);
        return Optional.of(new Differences.Interval(mean - half, mean + half));
    }

    /** The two-sided p for the hypothesis that the mean is 0. */
    public double p() {
        if (mean == 0 || Double.isNaN(variance)) {
            return 1;
        }
        return variance == 0
                ? 0
                : 2 * new TDistribution(null, freedom).cumulativeProbability(-Math.abs(mean) / Math.sqrt(variance));
    }
}
