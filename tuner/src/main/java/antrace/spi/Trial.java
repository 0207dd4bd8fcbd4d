package antrace.spi;

/** One run: a configuration, an instance and a seed. */
public interface Trial extends Values {
    /** The instance's text, or the absolute path of its file. Empty if the tuning has no instances. */
    String instance();

    /** The run's seed, from 1 to 2^31 - 1. All configurations that are compared get the same seeds. */
    long seed();

    /**
     * Reports a cost that the run has reached, at the seconds since the run began. The reports make the run's anytime curve.
     * Report each improvement and, for capping, also report now and then while nothing improves.
     *
     * @return false if capping has stopped the run. It should then return soon, and its result is ignored
     */
    default boolean progress(double cost) {
        return true;
    }

    /**
     * Like {@link #progress(double)}, with the run's own count of its work so far, such as evaluations, in place of seconds.
     * The anytime cost is then exactly reproducible. A run must keep to one of the two methods.
     */
    default boolean progress(double work, double cost) {
        return true;
    }

    /**
     * Reports an objective or a measure that the scenario lists under this name. A run fails if it leaves one out. A later
     * report replaces an earlier one, and names that the scenario does not list are ignored.
     */
    default void report(String name, double value) {}

    /** The effort that this run is to spend, within the range of {@code target.fidelity}. 1 if the target has no fidelity. */
    default double fidelity() {
        return 1;
    }

    /**
     * Under {@code cost: time}, the time after which this run may give up: {@code target.cutoff}, or less under capping. The run's cost is the
     * time that it took, and one that has given up returns at least this. Infinite if there is no such limit.
     */
    default double cutoff() {
        return Double.POSITIVE_INFINITY;
    }
}
