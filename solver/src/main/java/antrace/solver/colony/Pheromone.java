package antrace.solver.colony;

/** The operations that the trails of every kind of problem support. */
public sealed interface Pheromone permits Trails, DirectionalTrails {
    /** Sets every trail to a level, which becomes τ0. */
    void reset(double level);

    /** Applies τ ← keep·τ + add to the components of a solution. */
    void changeTour(int[] solution, double keep, double add);

    /** The reference length L. Trail levels are stored in units of 1 / L. */
    long unit();

    /**
     * The share of all pheromone in which these trails differ from those of another colony on the same problem: 0 for equal
     * trails, and near 1 if they lie on different components.
     */
    double difference(Pheromone other);

    static double difference(double[] own, double[] other) {
        double apart = 0;
        double all = 0;
        for (int i = 0; i < own.length; i++) {
            apart += Math.abs(own[i] - other[i]);
            all += own[i] + other[i];
        }
        return all == 0 ? 0 : apart / all;
    }
}
