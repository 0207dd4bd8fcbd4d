package antrace.tuner.statistics;

import java.util.Arrays;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.ranking.NaturalRanking;

/** The Friedman test, corrected for ties, with Conover's comparisons between columns. */
public final class Friedman {
    private static final NaturalRanking RANKING = new NaturalRanking();

    private final int rows;
    private final int columns;
    private final double[] rankSums;
    private final double squaredRanks;

    public Friedman(double[][] costs) {
        rows = costs.length;
        columns = costs[0].length;
        rankSums = new double[columns];
        double squares = 0;
        for (double[] row : costs) {
            double[] ranks = RANKING.rank(row);
            for (int column = 0; column < columns; column++) {
                rankSums[column] += ranks[column];
                squares += ranks[column] * ranks[column];
            }
        }
        squaredRanks = squares;
    }

    public double[] meanRanks() {
        return Arrays.stream(rankSums).map(sum -> sum / rows).toArray();
    }

    /** The test statistic, which is 0 if all columns tie in every row. */
    public double statistic() {
        double expected = rows * (columns + 1) / 2.0;
        double between = Arrays.stream(rankSums)
                .map(sum -> (sum - expected) * (sum - expected))
                .sum();
        double total = squaredRanks - columns * expected * expected / rows;
        return between == 0 ? 0 : (columns - 1) * between / total;
    }

    public double p() {
        return Gamma.regularizedGammaQ((columns - 1) / 2.0, statistic() / 2);
    }

    /**
     * The uncorrected p for the difference between two columns' mean ranks, by the normal approximation (Demšar 2006).
     */
    public double rankDifferenceP(int column, int other) {
        return Erf.erfc(Math.abs(rankSums[column] - rankSums[other]) / rows / rankError() / Math.sqrt(2));
    }

    /**
     * The Bonferroni-Dunn critical difference: a column differs significantly from the control if their mean ranks are
     * this far apart.
     */
    public double dunnDifference(double alpha) {
        return Math.sqrt(2) * Erf.erfcInv(alpha / (columns - 1)) * rankError();
    }

    private double rankError() {
        return Math.sqrt(columns * (columns + 1.0) / (6.0 * rows));
    }

    /**
     * Conover's critical difference: two columns differ significantly if their mean ranks are further apart than this.
     * Needs at least two rows.
     */
    double criticalDifference(double alpha) {
        double freedom = (rows - 1.0) * (columns - 1);
        double residual = rows * squaredRanks
                - Arrays.stream(rankSums).map(sum -> sum * sum).sum();
        double t = new TDistribution(null, freedom).inverseCumulativeProbability(1 - alpha / 2);
        return t * Math.sqrt(2 * residual / freedom) / rows;
    }
}
