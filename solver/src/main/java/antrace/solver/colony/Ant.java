package antrace.solver.colony;

import antrace.solver.problem.tsp.Graph;
import org.jspecify.annotations.Nullable;

/** A solution with its length, and the α, β and q0 with which the ant builds it. Ants are allocated once and reused. */
public final class Ant {
    /** The cities in the order visited or, for a placement problem, the node in each slot. */
    public final int[] tour;

    public long length = Long.MAX_VALUE;
    /** The length before local search. */
    public long built;

    /**
     * If the tour differs from a local optimum in only some edges, the cities at the ends of those edges; otherwise
     * null. Local search needs to start only from these cities.
     */
    public int @Nullable [] changed;

    public double alpha;
    public double beta;

    /** NaN for a tour that no ant has built. */
    public double q0 = Double.NaN;

    public Ant(int size) {
        tour = new int[size];
    }

    /** Copies the other ant's tour, and the q0 that built it, if the tour is shorter. Returns whether it was copied. */
    public boolean keepIfShorter(Ant other) {
        if (other.length >= length) {
            return false;
        }
        System.arraycopy(other.tour, 0, tour, 0, tour.length);
        length = other.length;
        q0 = other.q0;
        return true;
    }

    void forget() {
        length = Long.MAX_VALUE;
    }

    /** Recomputes the tour's length after the distances have changed. */
    void measure(Graph graph) {
        if (length != Long.MAX_VALUE) {
            length = graph.length(tour);
        }
    }
}
