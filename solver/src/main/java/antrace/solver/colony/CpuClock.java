package antrace.solver.colony;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;

/**
 * Measures the CPU time of the thread that created the clock, so that other workers and programs do not affect the
 * measurement.
 */
public final class CpuClock {
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    private final long start = now();
    private double helperSeconds;
    private long nextCheck = System.nanoTime();

    public double seconds() {
        return (double) (now() - start) / 1e9 + helperSeconds;
    }

    /** Adds the CPU time of a helper thread. */
    void add(double seconds) {
        helperSeconds += seconds;
        nextCheck = System.nanoTime();
    }

    /**
     * Whether the CPU time has reached the limit. Reading CPU time costs a system call, and a thread's CPU time cannot
     * advance faster than the wall clock, so it is read only once enough wall time has passed.
     */
    boolean reached(double limit) {
        if (System.nanoTime() - nextCheck < 0) {
            return false;
        }
        double left = limit - seconds();
        nextCheck = System.nanoTime() + (long) (Math.min(left, 60) * 1e9);
        return left <= 0;
    }

    private static long now() {
        return THREADS.isCurrentThreadCpuTimeSupported() ? THREADS.getCurrentThreadCpuTime() : System.nanoTime();
    }
}
