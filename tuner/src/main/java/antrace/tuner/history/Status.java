package antrace.tuner.history;

import java.util.Locale;

/** How a run ended. */
public enum Status {
    DONE,
    /** It reached the cutoff or gave up, and its cost is the penalty. */
    TIMEOUT,
    /** It was cut short before the cutoff, since it could no longer catch up. */
    CAPPED,
    /** The target answered Inf. */
    REJECTED,
    FAILED,
    /** It passed the memory limit. Its cost is the penalty where run time is tuned under a cutoff, and else it has none. */
    MEMOUT;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
