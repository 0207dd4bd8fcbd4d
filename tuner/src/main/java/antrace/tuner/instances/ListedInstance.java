package antrace.tuner.instances;

import java.util.OptionalDouble;

/**
 * An instance that a scenario lists.
 *
 * @param identity test instances with the same identity are repeats of each other
 * @param value the instance in the form that the target takes
 */
public record ListedInstance<T>(
        InstanceLocation location, String fingerprint, String identity, OptionalDouble bestKnown, T value) {
    /** The most instances that one scenario may list. */
    public static final int MAX_INSTANCES = 100_000;

    public String name() {
        return location.name();
    }

    /** With this best known cost, if there is one. */
    public ListedInstance<T> with(OptionalDouble cost) {
        return cost.isPresent() ? new ListedInstance<>(location, fingerprint, identity, cost, value) : this;
    }
}
