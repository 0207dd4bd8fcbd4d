package antrace.tuner.execution.process;

/**
 * The limits on a run's resources. An infinite value means no limit.
 *
 * @param cpuSeconds the CPU time of all the run's processes together
 * @param bytes the resident memory of all the run's processes together
 * @param isSampled whether to sample the processes' CPU time and memory during the run, which those two limits need
 */
public record Limits(double wallSeconds, double cpuSeconds, double bytes, boolean isSampled) {}
