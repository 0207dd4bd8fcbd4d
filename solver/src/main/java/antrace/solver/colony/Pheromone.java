package antrace.solver.colony;

/** The operations that the trails of every kind of problem support. */
public sealed interface Pheromone permits Trails, DirectionalTrails {
    /** Sets every trail to a level, which becomes τ0. */
    void reset(double level);

    /** Applies τ ← keep·τ + add to the components of a solution. */
    void changeTour(int[] solution, double keep, double add);

    /** The reference length L. Trail levels are stored in units of 1 / L. */
    long unit();
}
