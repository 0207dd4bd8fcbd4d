package antrace.tuner.targets.command;

import antrace.tuner.execution.process.Exit;
import antrace.tuner.execution.process.Limits;
import antrace.tuner.spec.Clock;

/**
 * How a program's runs are timed, and what they may use.
 *
 * @param timeout seconds of wall-clock time; infinite for none
 * @param bytes the limit on resident memory; infinite for no limit
 */
public record ResourceLimits(Clock clock, double timeout, double bytes) {
    // A run that blocks for ever uses no CPU time, so it needs a wall-clock limit too. Even on a busy machine, a run
    // that computes reaches its CPU cutoff within this limit.
    private static final double WALL_SECONDS_PER_CPU_SECOND = 20;
    private static final double LEAST_WALL_SECONDS = 30;

    /** Whether the tuner must sample each run's processes, which only Linux allows. */
    public boolean needsSampling() {
        return clock == Clock.CPU || Double.isFinite(bytes);
    }

    /**
     * The limits of a run that may take {@code bound} seconds on this clock. The bound is infinite if the tuner need
     * not stop the run.
     */
    Limits limits(double bound) {
        if (clock == Clock.WALL) {
            return new Limits(Math.min(timeout, bound), Double.POSITIVE_INFINITY, bytes, needsSampling());
        }
        double wall = Double.isFinite(timeout) ? timeout : LEAST_WALL_SECONDS + WALL_SECONDS_PER_CPU_SECOND * bound;
        return new Limits(wall, bound, bytes, true);
    }

    double seconds(Exit exit) {
        return clock == Clock.CPU
                ? exit.usage().cpuSeconds().orElseThrow()
                : exit.usage().wallSeconds();
    }
}
