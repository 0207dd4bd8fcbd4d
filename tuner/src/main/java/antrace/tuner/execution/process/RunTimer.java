package antrace.tuner.execution.process;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** The wall-clock time of one run. It also notices if the tuner is suspended meanwhile, as by Ctrl-Z. */
final class RunTimer {
    static final double LONGEST_WAIT_SECONDS = 0.25;

    // A wait that ends this much too late means that the tuner was suspended.
    private static final double SUSPENSION_SECONDS = 1;

    private final long start;
    private double awakeAt;
    private boolean wasSuspended;

    /** {@code start} is the {@link System#nanoTime} at which the run began. */
    RunTimer(long start) {
        this.start = start;
    }

    double elapsed() {
        return secondsAt(System.nanoTime());
    }

    double secondsAt(long nanoTime) {
        return (double) (nanoTime - start) / 1e9;
    }

    boolean wasSuspended() {
        return wasSuspended;
    }

    /** Waits for the task for at most the given seconds. Each wait is short, so that a suspension shows as a late wake-up. */
    boolean hasEnded(Future<?> task, double seconds) throws InterruptedException, ExecutionException {
        double wait = Math.max(0, Math.min(seconds, LONGEST_WAIT_SECONDS));
        double due = awakeAt + wait;
        try {
            task.get((long) (wait * 1e9), TimeUnit.NANOSECONDS);
            return true;
        } catch (TimeoutException e) {
            return false;
        } finally {
            awakeAt = elapsed();
            wasSuspended |= awakeAt > due + SUSPENSION_SECONDS;
        }
    }
}
