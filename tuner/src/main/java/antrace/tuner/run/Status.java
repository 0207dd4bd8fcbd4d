package antrace.tuner.run;

import java.util.Locale;

/** How a run ended. */
public enum Status {
    DONE,
    /** The run reached the cutoff or gave up, and its cost is the penalty. */
    TIMEOUT,
    /** Capping stopped the run early, since its configuration could no longer catch up with the elites. */
    CAPPED,
    /** The target answered Inf. */
    REJECTED,
    FAILED,
    /**
     * The run exceeded the memory limit. Its cost is the penalty if run time is tuned under a cutoff; otherwise it has
     * no cost.
     */
    MEMOUT;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
