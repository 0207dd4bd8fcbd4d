package antrace.tuner.session;

import antrace.tuner.run.Phase;
import antrace.tuner.spec.Budget;

/** Receives a tuning's progress, notes and warnings. */
public interface ProgressListener {
    ProgressListener SILENT = warning -> {};

    default void note(String text) {}

    /** Receives a warning, which the user should see even when progress is not shown. */
    void warn(String text);

    /**
     * Called when a phase begins, and after each new run. {@code done} is in the unit of {@code total}, and includes
     * the work of earlier launches.
     */
    default void advanced(Phase phase, double done, Budget total) {}
}
