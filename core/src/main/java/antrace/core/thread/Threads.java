package antrace.core.thread;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;

/** Helpers to start, stop and wait for threads. */
public final class Threads {
    private static final int SECONDS_TO_STOP = 2;

    private Threads() {}

    /** A factory for threads that do not keep the JVM alive. */
    public static ThreadFactory daemons(String name) {
        return work -> {
            Thread thread = new Thread(work, name);
            thread.setDaemon(true);
            return thread;
        };
    }

    /** Starts a daemon thread. */
    public static void start(String name, Runnable work) {
        daemons(name).newThread(work).start();
    }

    /**
     * Interrupts the executor's tasks and waits briefly for them to end, even if the calling thread is interrupted too.
     */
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
     * Waits for the result, and throws what the task threw as if it had run on the calling thread.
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

    /** Unwraps a task's exception for the caller to throw. If the cause is an {@link Error}, it is thrown at once. */
    public static RuntimeException causeOf(ExecutionException wrapped) {
        if (wrapped.getCause() instanceof Error error) {
            throw error;
        }
        return wrapped.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(wrapped);
    }
}
