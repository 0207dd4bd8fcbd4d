package antrace.solver.localsearch;

/** Looks for an improvement that removes one of a city's two edges. */
@FunctionalInterface
interface Move {
    /** Applies an improving move and returns its gain, or returns 0 if there is none. */
    long improve(int city);
}
