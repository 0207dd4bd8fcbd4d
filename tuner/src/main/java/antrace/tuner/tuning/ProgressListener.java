package antrace.tuner.tuning;

import antrace.tuner.history.Budget;
import antrace.tuner.history.Phase;
import java.util.function.Consumer;

/** Receives a tuning's progress, notes and warnings. */
public interface ProgressListener {
    ProgressListener SILENT = ofWarnings(warning -> {});

    /** A listener that takes only the warnings. */
    static ProgressListener ofWarnings(Consumer<String> warn) {
        return new ProgressListener() {
            @Override
            public void warn(String text) {
                warn.accept(text);
            }

            @Override
            public void note(String text) {}

            @Override
            public void advanced(Phase phase, double done, Budget total) {}
        };
    }

    void note(String text);

    /** Receives a warning, which the user should see even when progress is not shown. */
    default void warn(String text) {}

    /**
     * Called when a phase begins, and after each new run. {@code done} is in the unit of {@code total}, and includes
     * the work of earlier launches.
     */
    void advanced(Phase phase, double done, Budget total);
}
