package antrace.tuner.surrogate;

/**
 * A run as the model sees it.
 *
 * @param configuration runs of one configuration have the same number
 * @param on runs on one case have the same number.  They grow in the order of first use
 * @param cost less is better; infinite for a run that failed
 * @param capped whether the cost is only a lower bound
 * @param trust 1 for the tuning's own runs
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Observation(int configuration, double[] point, int on, double cost, boolean capped, double trust) {
    boolean failed() {
        return Double.isInfinite(cost);
    }
}
