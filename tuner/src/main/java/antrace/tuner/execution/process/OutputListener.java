package antrace.tuner.execution.process;

import java.util.concurrent.CompletableFuture;

/** Receives a run's output line by line. Each stream is read on a thread of its own. */
public interface OutputListener {
    void stdout(String line);

    void stderr(String line);

    /** Receives a long-lived program's reply, after the other lines of its run. */
    default void reply(String line) {}

    /** Completes if the output shows that the run should be stopped. */
    default CompletableFuture<?> stopRequest() {
        return new CompletableFuture<>();
    }
}
