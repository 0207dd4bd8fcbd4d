package antrace.tuner.execution;

import antrace.core.collect.Lists;
import antrace.core.thread.Threads;
import antrace.tuner.run.Outcome;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** A pool of threads on this machine. */
public final class LocalWorkers implements Pool {
    // Enough that no worker waits for a task, and no more, so that few outcomes are still unstored if the tuner is
    // killed.
    private static final int TASKS_IN_FLIGHT_PER_WORKER = 2;

    private final ExecutorService threads;
    private final int count;

    public LocalWorkers(int count) {
        this.count = count;
        this.threads = Executors.newFixedThreadPool(count, Threads.daemons("antrace-worker"));
    }

    /** The given number of workers, or else one for each core. */
    public static int orAllCores(OptionalInt given) {
        return given.orElse(Runtime.getRuntime().availableProcessors());
    }

    @Override
    public int count() {
        return count;
    }

    @Override
    public int cores() {
        return Runtime.getRuntime().availableProcessors();
    }

    @Override
    public <T> CompletionQueue<T, Outcome> runs(Function<T, Assignment> assignment) {
        return queue(assignment.andThen(run -> run.target().run(run.job())));
    }

    /** Like {@link CompletionQueue#each}, for tasks of any kind and not only a target's runs. */
    public <T, R> void each(List<T> tasks, Function<T, R> work, BiConsumer<T, R> finished) {
        queue(work).each(tasks, finished);
    }

    /** Interrupts the tasks that are still going, and gives them a moment to end their processes. */
    @Override
    public void close() {
        Threads.stop(threads);
    }

    private <T, R> CompletionQueue<T, R> queue(Function<T, R> work) {
        return new CompletionQueue<>(
                TASKS_IN_FLIGHT_PER_WORKER * count,
                tasks -> Lists.map(tasks, task -> CompletableFuture.supplyAsync(() -> work.apply(task), threads)));
    }
}
