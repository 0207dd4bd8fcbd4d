package antrace.tuner.target.command;

import antrace.tuner.execution.process.Exit;
import antrace.tuner.execution.process.Limits;

/**
 * How a program's runs are timed, and what they may use.
 *
 * @param timeout seconds of wall-clock time; infinite for none
 * @param bytes of resident memory; infinite for no limit
 */
public record ResourceLimits(Clock clock, double timeout, double bytes) {
    // A run that waits for ever uses no CPU time. Even on a crowded machine, any other reaches its cutoff within this.
    private static final double WALL_SECONDS_FOR_A_CPU_SECOND = 20;
    private static final double LEAST_WALL_SECONDS = 30;

    /** Whether the tuner must follow each run's processes, which only Linux allows. */
    public boolean needsSampling() {
        return clock == Clock.CPU || Double.isFinite(bytes);
    }

    /** For a run that may take so long on the clock, which is infinite if the tuner need not stop it. */
    Limits limits(double bound) {
        if (clock == Clock.WALL) {
            return new Limits(Math.min(timeout, bound), Double.POSITIVE_INFINITY, bytes, needsSampling());
        }
        double wall = Double.isFinite(timeout) ? timeout : LEAST_WALL_SECONDS + WALL_SECONDS_FOR_A_CPU_SECOND * bound;
        return new Limits(wall, bound, bytes, true);
    }

    double seconds(Exit exit) {
        return clock == Clock.CPU
                ? exit.usage().cpuSeconds().orElseThrow()
                : exit.usage().wallSeconds();
    }
}
