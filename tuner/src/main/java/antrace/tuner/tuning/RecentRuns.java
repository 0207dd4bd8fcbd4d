package antrace.tuner.tuning;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.TimeUnit;

/**
 * Counts the stored runs that a signal may have cut short. A scheduler signals the processes of a job one after the
 * other, so a solver can print its best cost so far and exit a moment before the tuner is told to stop.
 */
public final class RecentRuns {
    /** Why such runs are withdrawn. */
    public static final String REASON = "the signal that stopped the tuner may have cut the run short";

    private static final long DOUBTFUL_NANOSECONDS = TimeUnit.MILLISECONDS.toNanos(700);

    private final int workers;
    private final Deque<Long> arrivals = new ArrayDeque<>();

    public RecentRuns(int workers) {
        this.workers = workers;
    }

    /** Records that a run has just been stored. */
    public void add() {
        arrivals.add(System.nanoTime());
        // One signal cuts short at most one run of each worker.
        if (arrivals.size() > workers) {
            arrivals.remove();
        }
    }

    /**
     * The number of newest runs that a signal may have cut short, assuming that the signal has just stopped the tuner.
     */
    public int inDoubt() {
        return (int) arrivals.stream()
                .filter(time -> System.nanoTime() - time < DOUBTFUL_NANOSECONDS)
                .count();
    }
}
