package antrace.tuner.comparison;

import antrace.tuner.statistics.Differences;
import antrace.tuner.statistics.Estimate;
import java.util.stream.IntStream;

/**
 * How one sample differs from another, before any correction for the number of comparisons.
 *
 * @param instances the first's mean gap minus the second's, on each instance
 * @param tuned whether the variance between tunings must be overcome too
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
     * The signed-rank test takes the configurations as given, so it would tell two runs of one tuner apart. Where tunings
     * are repeated, the test over them must agree. So must the ranks and the mean, on the direction.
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
