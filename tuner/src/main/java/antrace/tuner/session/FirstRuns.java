package antrace.tuner.session;

import antrace.tuner.run.Outcome;
import antrace.tuner.run.RunFailure;
import java.util.Optional;

/** Notices a target that does not work at all, before an evaluation has spent its time on failures. */
public final class FirstRuns {
    private int failures;
    private boolean hasWorked;

    /** Takes a run. Returns its failure if that is the last of {@code enough} first runs that have all failed. */
    public Optional<RunFailure> see(Outcome run, long enough) {
        hasWorked |= run.failure().isEmpty();
        return run.failure().filter(unused -> !hasWorked && ++failures >= enough);
    }
}
