package antrace.tuner.execution.local;

import antrace.core.thread.Threads;
import antrace.tuner.execution.Assignment;
import antrace.tuner.execution.CompletionQueue;
import antrace.tuner.execution.Pool;
import antrace.tuner.history.Outcome;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** A pool of threads on this machine. */
public final class LocalWorkers implements Pool {
    // Enough that no worker waits, and no more, so that a kill finds few outcomes not yet stored.
    private static final int AHEAD = 2;

    private final ExecutorService threads;
    private final int count;

    public LocalWorkers(int count) {
        this.count = count;
        this.threads = Executors.newFixedThreadPool(count, Threads.daemons("antrace-worker"));
    }

    /** As many as are asked for, or else one for each core. */
    public static int orAllCores(OptionalInt given) {
        return given.orElse(Runtime.getRuntime().availableProcessors());
    }

    @Override
    public int count() {
        return count;
    }

    @Override
    public <T> CompletionQueue<T, Outcome> runs(Function<T, Assignment> assignment) {
        return line(assignment.andThen(run -> run.target().run(run.job())));
    }

    /** As {@link CompletionQueue#each}, for any work. */
    public <T, R> void each(List<T> tasks, Function<T, R> work, BiConsumer<T, R> finished) {
        line(work).each(tasks, finished);
    }

    /** Interrupts the tasks that are still going, and gives them a moment to end their processes. */
    @Override
    public void close() {
        Threads.stop(threads);
    }

    private <T, R> CompletionQueue<T, R> line(Function<T, R> work) {
        return new CompletionQueue<>(
                AHEAD * count,
                tasks -> tasks.stream()
                        .map(task -> CompletableFuture.supplyAsync(() -> work.apply(task), threads))
                        .toList());
    }
}
