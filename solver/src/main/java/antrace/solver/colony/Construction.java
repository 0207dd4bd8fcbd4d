package antrace.solver.colony;

import java.util.Optional;

/** The component that builds an ant's solution. */
@FunctionalInterface
public interface Construction {
    /** Updates cached data from the colony's current state, before ants build their solutions. */
    default void prepare(Colony colony) {}

    /** Fills in the tour of the colony's ant with this index, and returns the tour's length. */
    long build(Colony colony, int ant);

    /**
     * A copy for another thread that builds the same tours as this construction. Empty if ants must build one after
     * another even when they make no local trail update.
     */
    default Optional<Construction> copyForThread() {
        return Optional.empty();
    }
}
