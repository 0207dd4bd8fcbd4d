package antrace.tuner.execution;

import antrace.core.thread.Threads;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A queue of one caller's tasks. Tasks start in the order in which they are added, and their results are returned in
 * the order in which they finish.
 */
public final class CompletionQueue<T, R> {
    private final int maxInFlight;
    private final Function<List<T>, List<CompletableFuture<R>>> start;
    private final Deque<T> waiting = new ArrayDeque<>();
    private final BlockingQueue<Map.Entry<T, CompletableFuture<R>>> ended = new LinkedBlockingQueue<>();
    private int started;

    /** At most {@code maxInFlight} tasks have been started and not yet returned to the caller. */
    public CompletionQueue(int maxInFlight, Function<List<T>, List<CompletableFuture<R>>> start) {
        this.maxInFlight = maxInFlight;
        this.start = start;
    }

    /**
     * Runs the tasks, and passes each result to {@code finished} on the calling thread as soon as it is ready.
     *
     * @throws CancellationException if the calling thread is interrupted
     */
    public void each(List<T> tasks, BiConsumer<T, R> finished) {
        add(tasks);
        for (int received = 0; received < tasks.size(); received++) {
            Map.Entry<T, R> next = next();
            finished.accept(next.getKey(), next.getValue());
        }
    }

    public void add(List<T> tasks) {
        waiting.addAll(tasks);
        refill();
    }

    /** Waits until any one of the added tasks has ended. */
    public Map.Entry<T, R> next() {
        refill();
        started--;
        try {
            Map.Entry<T, CompletableFuture<R>> next = ended.take();
            return Map.entry(next.getKey(), Threads.await(next.getValue()));
        } catch (InterruptedException e) {
            throw new CancellationException();
        }
    }

    private void refill() {
        List<T> tasks = Stream.generate(waiting::remove)
                .limit(Math.min(waiting.size(), maxInFlight - started))
                .toList();
        started += tasks.size();
        List<CompletableFuture<R>> results = start.apply(tasks);
        for (int i = 0; i < tasks.size(); i++) {
            Map.Entry<T, CompletableFuture<R>> entry = Map.entry(tasks.get(i), results.get(i));
            Future<?> unused = entry.getValue().whenComplete((result, thrown) -> ended.add(entry));
        }
    }
}
