package antrace.tuner.comparison;

import antrace.tuner.statistics.Samples;
import java.util.stream.IntStream;

/**
 * Two arms on one test set. The first has the lower mean gap.
 *
 * @param p corrected for all pairs of the comparison
 * @param decided whether the first is shown to be better
 */
public record PairComparison(
        ArmResults first, ArmResults second, DifferenceStatistics evidence, double p, boolean decided) {
    public int wins() {
        return evidence.instances().negatives();
    }

    public int losses() {
        return evidence.instances().positives();
    }

    public int ties() {
        return first.end().byInstance().length - wins() - losses();
    }

    /** From -1 to 1, and above 0 where the first is better. */
    public double rankBiserial() {
        return 0 - evidence.instances().rankBiserial();
    }

    /** Vargha and Delaney's A: the chance that a run of the first beats one of the second on the same instance. */
    public double chanceOfBeating() {
        return IntStream.range(0, first.end().byInstance().length)
                .mapToDouble(i -> Samples.chanceOfLower(
                        first.end().runGaps(i), second.end().runGaps(i)))
                .average()
                .orElseThrow();
    }
}
