package antrace.tuner.session;

import antrace.tuner.execution.Assignment;
import antrace.tuner.run.Outcome;
import java.util.List;

/** Runs to be made: those of a tuning or of an evaluation. Work never blocks, and takes its results in any order. */
public interface Work {
    /** Advances as far as the known results allow, and returns the runs that no earlier call has returned. */
    List<Assignment> ask();

    /** Stores the result of a run that {@link #ask} has returned. */
    void tell(Assignment run, Outcome outcome);

    /** Whether the last {@link #ask} has found nothing left to do. */
    boolean isFinished();
}
