package antrace.solver.colony;

import antrace.solver.problem.tsp.Graph;
import org.jspecify.annotations.Nullable;

/** A solution with its length, and the traits by which the ant builds it. Ants are made once and reused. */
public final class Ant {
    /** A tour, or the node in each slot. */
    public final int[] tour;

    public long length = Long.MAX_VALUE;
    /** The length before local search. */
    public long built;

    /** If the tour is a local optimum but for some edges, the cities at those. Local search need not look elsewhere. */
    public int @Nullable [] changed;

    public double alpha;
    public double beta;
    public double q0;

    public Ant(int size) {
        tour = new int[size];
    }

    /** Takes the other's tour if that is shorter, and says whether it did. */
    public boolean keepIfShorter(Ant other) {
        if (other.length >= length) {
            return false;
        }
        System.arraycopy(other.tour, 0, tour, 0, tour.length);
        length = other.length;
        return true;
    }

    void forget() {
        length = Long.MAX_VALUE;
    }

    /** After the distances changed. */
    void measure(Graph graph) {
        if (length != Long.MAX_VALUE) {
            length = graph.length(tour);
        }
    }
}
