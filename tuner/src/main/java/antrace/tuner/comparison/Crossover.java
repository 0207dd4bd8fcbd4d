package antrace.tuner.comparison;

import java.util.Optional;
import java.util.function.Predicate;

/**
 * When a tuned arm overtakes one that is not tuned.
 *
 * @param overtakes the checkpoint from which on it is shown to be better
 * @param leads the checkpoint from which on its mean gap is lower
 */
public record Crossover(ArmResults tuned, ArmResults rival, Optional<ArmSample> overtakes, Optional<ArmSample> leads) {
    /** Walks down from the whole budget and stops at the first failure, so the checkpoints need no further correction. */
    static Crossover of(ArmResults tuned, ArmResults rival, boolean betterAtEnd, double level) {
        return new Crossover(
                tuned,
                rival,
                betterAtEnd
                        ? earliest(
                                tuned,
                                sample -> DifferenceStatistics.of(sample, rival.end())
                                        .showsLower(level))
                        : Optional.empty(),
                earliest(
                        tuned, sample -> sample.gap().mean() < rival.end().gap().mean()));
    }

    /** Whether budgets below the whole were tested. */
    public boolean hasCourse() {
        return tuned.course().size() > 1;
    }

    public Optional<BreakEven> breakEven() {
        return BreakEven.of(tuned.end(), rival.end());
    }

    private static Optional<ArmSample> earliest(ArmResults tuned, Predicate<ArmSample> ahead) {
        int from = tuned.course().size();
        while (from > 0 && ahead.test(tuned.course().get(from - 1))) {
            from--;
        }
        return tuned.course().stream().skip(from).findFirst();
    }
}
