package antrace.solver.localsearch;

/** Improves solutions. An object must not be shared between runs, since it keeps its work arrays between calls. */
@FunctionalInterface
public interface LocalSearch {
    LocalSearch NONE = tour -> 0;

    /**
     * Announces the serial number of the next solution. A search that seeds its random numbers from this number gives
     * the same result on any thread.
     */
    default void begin(long serial) {}

    /** Changes the solution in place, and returns by how much its cost fell. */
    long improve(int[] tour);

    /**
     * Like {@link #improve}, but the search need not start from edges that the tour shares with a known local optimum.
     * That optimum is given as each city's successor.
     */
    default long improveAgainst(int[] tour, int[] successors) {
        return improve(tour);
    }

    /**
     * Like {@link #improve}, for a local optimum that was changed only at the given cities. The search needs to start
     * only from these cities.
     */
    default long improveFrom(int[] tour, int[] changed) {
        return improve(tour);
    }
}
