package antrace.tuner.tuning;

import antrace.tuner.history.Budget;
import antrace.tuner.history.Phase;

/** Hears how a tuning is getting on. */
public interface ProgressListener {
    ProgressListener SILENT = new ProgressListener() {
        @Override
        public void note(String text) {}

        @Override
        public void advanced(Phase phase, double done, Budget total) {}
    };

    void note(String text);

    /** Something that the user should hear even without progress. */
    default void warn(String text) {}

    /** As a phase begins, and after each new run. What is done counts in the total's unit, earlier launches included. */
    void advanced(Phase phase, double done, Budget total);
}
