package antrace.core.thread;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;

/** What every pool of threads needs. */
public final class Threads {
    private static final int SECONDS_TO_STOP = 2;

    private Threads() {}

    /** Threads that do not keep the JVM alive. */
    public static ThreadFactory daemons(String name) {
        return work -> {
            Thread thread = new Thread(work, name);
            thread.setDaemon(true);
            return thread;
        };
    }

    /** Starts one. */
    public static void start(String name, Runnable work) {
        daemons(name).newThread(work).start();
    }

    /** Interrupts their tasks, and gives them a moment to end, even if the calling thread is interrupted too. */
    public static void stop(ExecutorService threads) {
        threads.shutdownNow();
        boolean interrupted = Thread.interrupted();
        try {
            boolean unused = threads.awaitTermination(SECONDS_TO_STOP, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            interrupted = true;
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /**
     * Waits for the result, and throws what the task threw as if it had run here.
     *
     * @throws CancellationException if the calling thread is interrupted
     */
    public static <T> T await(Future<T> task) {
        try {
            return task.get();
        } catch (InterruptedException e) {
            throw new CancellationException();
        } catch (ExecutionException e) {
            throw causeOf(e);
        }
    }

    /** For the caller to throw. An error is thrown at once. */
    public static RuntimeException causeOf(ExecutionException wrapped) {
        if (wrapped.getCause() instanceof Error error) {
            throw error;
        }
        return wrapped.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(wrapped);
    }
}
