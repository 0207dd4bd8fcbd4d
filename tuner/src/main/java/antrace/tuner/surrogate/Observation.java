package antrace.tuner.surrogate;

/**
 * A run as the model sees it.
 *
 * @param configuration the number of the run's configuration
 * @param instance the number of the run's instance
 * @param on the number of the run's case. Cases are numbered in the order of their first use
 * @param cost less is better; infinite for a run that failed
 * @param capped whether the cost is only a lower bound
 * @param trust a factor on the run's weight: 1 for the tuning's own runs, and at most 1 for those of a warm start
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Observation(
        int configuration, double[] point, int instance, int on, double cost, boolean capped, double trust) {
    public Observation withTrust(double other) {
        return new Observation(configuration, point, instance, on, cost, capped, other);
    }

    public boolean failed() {
        return Double.isInfinite(cost);
    }
}
