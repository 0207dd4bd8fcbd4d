package antrace.tuner.analysis.study;

import java.util.Optional;
import java.util.function.Predicate;

/**
 * The training budget at which a tuned arm overtakes an untuned arm.
 *
 * @param overtakes the first checkpoint from which the tuned arm stays significantly better
 * @param leads the first checkpoint from which the tuned arm's mean gap stays lower
 */
public record Crossover(ArmResults tuned, ArmResults rival, Optional<ArmSample> overtakes, Optional<ArmSample> leads) {
    /**
     * Tests the checkpoints from the full budget downwards and stops at the first that is not significant, so the tests
     * need no further correction for multiple comparisons.
     */
    static Crossover of(ArmResults tuned, ArmResults rival, boolean betterAtEnd, double level) {
        Predicate<ArmSample> beats = at -> betterAtEnd
                && !(tuned.needsEqualTime() && at.isClearlySlowerThan(rival.end()))
                && DifferenceStatistics.of(at, rival.end()).showsLower(level);
        Predicate<ArmSample> leads = at -> at.gap().mean() < rival.end().gap().mean();
        return new Crossover(tuned, rival, earliest(tuned, beats), earliest(tuned, leads));
    }

    /** Whether any checkpoint before the full budget was tested. */
    public boolean hasEarlierCheckpoints() {
        return tuned.samples().size() > 1;
    }

    public Optional<BreakEven> breakEven() {
        return BreakEven.of(tuned.end(), rival.end());
    }

    private static Optional<ArmSample> earliest(ArmResults tuned, Predicate<ArmSample> ahead) {
        int from = tuned.samples().size();
        while (from > 0 && ahead.test(tuned.samples().get(from - 1))) {
            from--;
        }
        return tuned.samples().stream().skip(from).findFirst();
    }
}
