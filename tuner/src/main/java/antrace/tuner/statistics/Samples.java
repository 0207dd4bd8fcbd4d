package antrace.tuner.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.apache.commons.statistics.inference.ContinuityCorrection;
import org.apache.commons.statistics.inference.MannWhitneyUTest;
import org.apache.commons.statistics.inference.PValueMethod;

/** Two-sided tests of independent samples. The results match R's, except that p is 1 if all values tie. */
public final class Samples {
    private static final int LARGEST_EXACT = 49;

    private Samples() {}

    /** The Kruskal-Wallis test, corrected for ties. */
    public static double kruskalP(List<double[]> samples) {
        double[] ranks = new NaturalRanking()
                .rank(samples.stream().flatMapToDouble(Arrays::stream).toArray());
        double middle = (ranks.length + 1) / 2.0;
        double total = Arrays.stream(ranks)
                .map(rank -> (rank - middle) * (rank - middle))
                .sum();
        double between = 0;
        int from = 0;
        for (double[] sample : samples) {
            double offset = StatUtils.mean(ranks, from, sample.length) - middle;
            between += sample.length * offset * offset;
            from += sample.length;
        }
        return total == 0
                ? 1
                : Gamma.regularizedGammaQ((samples.size() - 1) / 2.0, (ranks.length - 1) * between / total / 2);
    }

    /** The Wilcoxon rank-sum test. As in R, the p is exact only for small samples without ties. */
    public static double rankSumP(double[] first, double[] second) {
        long distinct = DoubleStream.concat(Arrays.stream(first), Arrays.stream(second))
                .map(value -> value + 0.0)
                .distinct()
                .count();
        boolean exact =
                Math.max(first.length, second.length) <= LARGEST_EXACT && distinct == first.length + second.length;
        MannWhitneyUTest test = MannWhitneyUTest.withDefaults()
                .with(exact ? PValueMethod.EXACT : PValueMethod.ASYMPTOTIC)
                .with(ContinuityCorrection.ENABLED);
        return distinct == 1 ? 1 : Math.min(1, test.test(first, second).getPValue());
    }

    /**
     * Vargha and Delaney's A: the chance that a value of the first sample is below a value of the second. A tie counts
     * half.
     */
    public static double chanceOfLower(double[] first, double[] second) {
        double[] ranks = new NaturalRanking()
                .rank(DoubleStream.concat(Arrays.stream(first), Arrays.stream(second))
                        .toArray());
        return (StatUtils.mean(ranks, first.length, second.length) - (second.length + 1) / 2.0) / first.length;
    }
}
