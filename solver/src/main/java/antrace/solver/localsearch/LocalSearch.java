package antrace.solver.localsearch;

/** Improves solutions. One belongs to one run, since it keeps its work arrays between calls. */
@FunctionalInterface
public interface LocalSearch {
    LocalSearch NONE = tour -> 0;

    /** Names the next solution. A search that draws random numbers by this name alone gives the same on any thread. */
    default void begin(long serial) {}

    /** Changes the solution in place, and returns by how much it got shorter. */
    long improve(int[] tour);

    /** The same, where it need not begin at the edges of a local optimum, which is given as each city's successor. */
    default long improveAgainst(int[] tour, int[] successors) {
        return improve(tour);
    }

    /** The same for a local optimum that was changed only at these cities, where a search may begin. */
    default long improveFrom(int[] tour, int[] changed) {
        return improve(tour);
    }
}
