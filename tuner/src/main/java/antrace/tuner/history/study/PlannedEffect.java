package antrace.tuner.history.study;

import java.util.OptionalDouble;

/**
 * A difference between two arms that a study sets out to measure, on each of their test sets.
 *
 * @param algorithm the algorithm that both arms run, or for a program the name of its first arm
 * @param margin the least difference that matters, in points of gap
 * @param twin what the algorithm adapts and what its twin does, in words; empty if neither arm is a twin
 */
public record PlannedEffect(
        Kind kind, String algorithm, ArmId arm, ArmId baseline, OptionalDouble margin, String twin) {
    /** What the arm has, and its baseline lacks. */
    public enum Kind {
        /** The arm is tuned, and the baseline is not. If the algorithm has a twin, both are that twin. */
        TUNING("tuning"),
        /** The arm adapts, and the baseline is its twin. Neither is tuned. */
        ADAPTATION("adaptation"),
        /** The arm adapts, and the baseline is its twin. Both are tuned. */
        ADAPTATION_AFTER_TUNING("adaptation after tuning"),
        /** The arm is the tuned twin, and the baseline adapts and is not tuned. */
        OFFLINE_AGAINST_ONLINE("offline against online"),
        /** The arm adapts, and the baseline is its twin. Both start from poor settings. */
        ROBUSTNESS("robustness"),
        /** The arm's tunings make portfolios, and the baseline's make one configuration each. */
        PORTFOLIO("portfolio");

        private final String label;

        Kind(String label) {
            this.label = label;
        }

        /** Whether the arm differs from the baseline in being tuned, or in how it is tuned, and not in adaptation. */
        public boolean isOfTuning() {
            return this == TUNING || this == PORTFOLIO;
        }

        /** Whether the arm adapts, the baseline is its twin, and neither is tuned. */
        public boolean isOfUntunedTwins() {
            return this == ADAPTATION || this == ROBUSTNESS;
        }

        @Override
        public String toString() {
            return label;
        }
    }
}
