package antrace.tuner.run;

import java.util.OptionalDouble;

/** The point at which a run may be stopped, because its configuration can no longer catch up with the elites. */
public sealed interface Cap {
    /** The run's time limit, if the cap is one. It is 0 or less for a configuration that has used up its time. */
    default OptionalDouble timeLimit() {
        return this instanceof Time time ? OptionalDouble.of(time.seconds) : OptionalDouble.empty();
    }

    record Time(double seconds) implements Cap {}

    /**
     * Stops a run whose curve falls behind an envelope. Both curves have costs for which less is better.
     *
     * @param elites the elites' curve on the run's case
     * @param envelope the worst cost that a run may have at each effort
     * @param start the share of a run's effort before which no run is stopped
     */
    record Quality(Curve elites, Curve envelope, double start) implements Cap {}
}
