package antrace.tuner.statistics;

import antrace.core.collect.Lists;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Where the variance of a mean comes from, in a two-way random-effects model of tables with a row for each tuning and a
 * column for each instance. It gives the mean's {@link Estimate}, and predicts the estimate of a larger study.
 *
 * @param instances the variance of the mean over the instances, which includes the runs' noise
 * @param count the number of instances
 * @param tunings what the tunings of each table add
 */
public record VarianceSources(double mean, double instances, int count, List<Tunings> tunings) {
    private static final int FEWEST_TO_POOL = 5;

    /**
     * What a table's rows add to the variance of its mean. {@code gross} includes the residual noise, which the variance
     * between the columns already counts, and {@code net} does not.
     */
    record Tunings(double net, double gross, int count) {
        static Tunings of(double[][] table) {
            int count = table.length;
            int columns = table[0].length;
            if (count < 2) {
                return new Tunings(0, 0, 1);
            }
            double[] rows = Estimate.rowMeans(table);
            double[] across = Estimate.columnMeans(table);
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
            return new Tunings(Math.max(0, gross - noise), gross, count);
        }

        double noise() {
            return gross - net;
        }
    }

    public static VarianceSources of(double[][] table) {
        return of(Estimate.columnMeans(table), List.of(Tunings.of(table)));
    }

    /** For the difference between the means of two tables that have the same instances but independent tunings. */
    public static VarianceSources ofDifference(double[][] table, double[][] minus) {
        double[] first = Estimate.columnMeans(table);
        double[] second = Estimate.columnMeans(minus);
        return of(
                IntStream.range(0, first.length)
                        .mapToDouble(i -> first[i] - second[i])
                        .toArray(),
                List.of(Tunings.of(table), Tunings.of(minus)));
    }

    private static VarianceSources of(double[] columns, List<Tunings> tunings) {
        return columns.length < 2
                ? new VarianceSources(columns[0], Double.NaN, 1, tunings)
                : new VarianceSources(
                        StatUtils.mean(columns), StatUtils.variance(columns) / columns.length, columns.length, tunings);
    }

    /**
     * The mean with its variance. That has Satterthwaite's degrees of freedom, unless the tunings are so few that they
     * often agree by chance, which would then pass for certainty.
     */
    public Estimate estimate() {
        if (count < 2) {
            return new Estimate(mean, List.of());
        }
        if (tuningCount() > 1 && tuningCount() < FEWEST_TO_POOL) {
            double noise = Lists.sum(tunings, Tunings::noise);
            return new Estimate(
                    mean,
                    Stream.concat(
                                    Stream.of(new Estimate.Part(Math.max(0, instances - noise), count - 1)),
                                    tunings.stream()
                                            .filter(part -> part.count > 1)
                                            .map(part -> new Estimate.Part(part.gross, part.count - 1)))
                            .toList());
        }
        double variance = instances + Lists.sum(tunings, Tunings::net);
        double spread = instances * instances / (count - 1)
                + Lists.sum(tunings, part -> part.gross * part.gross / Math.max(1, part.count - 1));
        return new Estimate(
                mean,
                List.of(new Estimate.Part(
                        variance, spread == 0 ? count - 1 : Math.max(1, variance * variance / spread))));
    }

    /** The greatest number of tunings in a table. */
    public int tuningCount() {
        return tunings.stream().mapToInt(Tunings::count).max().orElseThrow();
    }

    /** The variances to expect with this many instances, and this many tunings of each arm that has several. */
    public VarianceSources with(int instanceCount, int tuningCount) {
        double byInstances = (double) count / instanceCount;
        double byTunings = (double) tuningCount() / tuningCount;
        // The noise of tuned arms averages out over their tunings too.
        double noise = Math.min(instances, Lists.sum(tunings, Tunings::noise));
        UnaryOperator<Tunings> scaled = part -> part.count < 2
                ? part
                : new Tunings(part.net * byTunings, (part.net + part.noise() * byInstances) * byTunings, tuningCount);
        double ofInstances = (instances - noise + noise * byTunings) * byInstances;
        return new VarianceSources(mean, ofInstances, instanceCount, Lists.map(tunings, scaled));
    }
}
