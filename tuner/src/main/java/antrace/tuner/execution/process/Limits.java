package antrace.tuner.execution.process;

/**
 * What a run may use. Each is infinite for no limit.
 *
 * @param cpuSeconds of all its processes together, as is the resident memory
 * @param isSampled whether to follow its processes' CPU time and memory closely, which those two limits need
 */
public record Limits(double wallSeconds, double cpuSeconds, double bytes, boolean isSampled) {}
