package antrace.tuner.analysis.study;

import antrace.tuner.history.study.PlannedEffect;
import antrace.tuner.statistics.Differences;
import java.util.OptionalDouble;

/** What an effect's confidence interval shows. */
public enum Finding {
    /** The arm is better than its baseline. */
    HELPS,
    HARMS,
    /** The difference is smaller than the margin. */
    EQUAL,
    UNDECIDED;

    /**
     * The finding for an interval of the arm's gap minus the baseline's. An interval within the margin means equal even if
     * it excludes 0, since such a difference is real but does not matter.
     */
    static Finding of(Differences.Interval difference, OptionalDouble margin) {
        if (margin.isPresent() && Math.max(-difference.low(), difference.high()) < margin.getAsDouble()) {
            return EQUAL;
        }
        return difference.high() < 0 ? HELPS : difference.low() > 0 ? HARMS : UNDECIDED;
    }

    /** The finding's name in result.json and in tables. */
    public String label(PlannedEffect.Kind kind) {
        boolean namesWinner = kind == PlannedEffect.Kind.OFFLINE_AGAINST_ONLINE;
        return switch (this) {
            case HELPS -> namesWinner ? "offline" : "helps";
            case HARMS -> namesWinner ? "online" : "harms";
            case EQUAL -> "equal";
            case UNDECIDED -> "undecided";
        };
    }
}
