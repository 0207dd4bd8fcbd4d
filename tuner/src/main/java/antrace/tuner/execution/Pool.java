package antrace.tuner.execution;

import antrace.tuner.history.Outcome;
import java.util.function.Function;

/** Where runs are made: on this machine's threads, or on a cluster. Several tunings may share it. */
public interface Pool extends AutoCloseable {
    /** Runs at a time. */
    int count();

    /** For one caller. */
    <T> CompletionQueue<T, Outcome> runs(Function<T, Assignment> assignment);

    /** Gives up the runs that are still going. It may be called twice. */
    @Override
    void close();
}
