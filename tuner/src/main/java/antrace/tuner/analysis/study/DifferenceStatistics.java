package antrace.tuner.analysis.study;

import antrace.tuner.statistics.Differences;
import antrace.tuner.statistics.Estimate;
import java.util.stream.IntStream;

/**
 * How one sample differs from another, before any correction for the number of comparisons.
 *
 * @param instances the first sample's mean gap minus the second's, on each instance
 * @param tuned whether either sample has several tunings, whose variance the test must then include
 */
public record DifferenceStatistics(Differences instances, Estimate difference, boolean tuned) {
    static DifferenceStatistics of(ArmSample first, ArmSample second) {
        double[] own = first.byInstance();
        double[] other = second.byInstance();
        return new DifferenceStatistics(
                new Differences(IntStream.range(0, own.length)
                        .mapToDouble(i -> own[i] - other[i])
                        .toArray()),
                Estimate.difference(first.table(), second.table()),
                first.table().length > 1 || second.table().length > 1);
    }

    /**
     * The uncorrected p. The signed-rank test treats the configurations as fixed, so it would find even two tunings of
     * the same arm different. With repeated tunings, the t-test that includes their variance must therefore be
     * significant too. The p is 1 if the ranks and the mean disagree on which sample is better.
     */
    public double p() {
        if (instances.rankBiserial() * difference.mean() <= 0) {
            return 1;
        }
        return Math.max(instances.signedRankP(), tuned ? difference.p() : 0);
    }

    boolean showsLower(double level) {
        return difference.mean() < 0 && p() < level;
    }
}
