package antrace.solver.colony;

import antrace.core.thread.Threads;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/**
 * The threads of one run. The thread that creates this object is thread 0, and the CPU time of the helper threads is
 * added to its clock.
 */
final class AntThreads implements AutoCloseable {
    /** The work to do for one ant, on the thread with the given index. */
    @FunctionalInterface
    interface Task {
        void run(int thread, int ant);
    }

    final int threads;

    private final CpuClock clock;
    private final ExecutorService helpers;

    AntThreads(int threads, CpuClock clock) {
        this.threads = threads;
        this.clock = clock;
        // The pool starts a thread only when there is work for one.
        this.helpers = Executors.newFixedThreadPool(Math.max(1, threads - 1), Threads.daemons("antrace-ants"));
    }

    /**
     * Runs the task for the ants from {@code from} to {@code to - 1}, and returns when all are done. Whichever thread
     * is free takes the next ant.
     */
    void spread(int from, int to, Task task) {
        AtomicInteger next = new AtomicInteger(from);
        List<Future<Double>> seconds = IntStream.range(1, Math.min(threads, to - from))
                .mapToObj(thread -> helpers.submit(() -> {
                    CpuClock own = new CpuClock();
                    work(thread, next, to, task);
                    return own.seconds();
                }))
                .toList();
        work(0, next, to, task);
        seconds.forEach(helper -> clock.add(Threads.await(helper)));
    }

    @Override
    public void close() {
        helpers.shutdownNow();
    }

    private static void work(int thread, AtomicInteger next, int to, Task task) {
        for (int ant = next.getAndIncrement(); ant < to; ant = next.getAndIncrement()) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            task.run(thread, ant);
        }
    }
}
