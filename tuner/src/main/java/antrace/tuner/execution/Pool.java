package antrace.tuner.execution;

import antrace.tuner.run.Outcome;
import java.util.function.Function;

/** Where runs are made: on this machine's threads, or on a cluster. Several tunings may share one pool. */
public interface Pool extends AutoCloseable {
    /** How many runs the pool can make at the same time. */
    int count();

    /** How many of those runs can compute at the same time. */
    default int cores() {
        return count();
    }

    /** Creates a queue for the runs of one caller. The function gives each task's target and job. */
    <T> CompletionQueue<T, Outcome> runs(Function<T, Assignment> assignment);

    /** Cancels the runs that are still in progress. Calling this method twice is harmless. */
    @Override
    void close();
}
