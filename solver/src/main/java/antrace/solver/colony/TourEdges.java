package antrace.solver.colony;

import java.util.List;

/** The edges of one tour, stored so that testing whether the tour contains an edge takes constant time. */
public final class TourEdges {
    final int[] successors;

    public TourEdges(int cities) {
        successors = new int[cities];
    }

    /** Replaces the stored edges with the edges of this tour. */
    public TourEdges of(int[] tour) {
        int from = tour[tour.length - 1];
        for (int to : tour) {
            successors[from] = to;
            from = to;
        }
        return this;
    }

    public boolean has(int a, int b) {
        return successors[a] == b || successors[b] == a;
    }

    public int sharedWith(int[] tour) {
        int shared = 0;
        int from = tour[tour.length - 1];
        int afterFrom = successors[from];
        for (int to : tour) {
            int afterTo = successors[to];
            // The same test as has(from, to), with one read for each city and no branch.
            shared += (((afterFrom ^ to) - 1) | ((afterTo ^ from) - 1)) >>> 31;
            from = to;
            afterFrom = afterTo;
        }
        return shared;
    }

    /** Lee's normalized average tour similarity, nATS: the share of the ants' edges that this tour has. */
    public double similarity(List<Ant> ants) {
        return (double) ants.stream().mapToLong(ant -> sharedWith(ant.tour)).sum() / ants.size() / successors.length;
    }
}
