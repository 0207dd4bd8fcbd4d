package antrace.tuner.analysis.study;

import antrace.tuner.statistics.Samples;
import java.util.stream.IntStream;

/**
 * Compares two arms on one test set. The first arm has the lower mean gap.
 *
 * @param p the p-value, corrected for all pairs of the comparison
 * @param decided whether the first arm is shown to be better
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

    /** The effect size, from -1 to 1. It is positive if the first arm is better. */
    public double rankBiserial() {
        return 0 - evidence.instances().rankBiserial();
    }

    /**
     * Vargha and Delaney's A: the chance that a run of the first arm beats a run of the second on the same instance.
     */
    public double chanceOfBeating() {
        return IntStream.range(0, first.end().byInstance().length)
                .mapToDouble(i -> Samples.chanceOfLower(
                        first.end().runGaps(i), second.end().runGaps(i)))
                .average()
                .orElseThrow();
    }
}
