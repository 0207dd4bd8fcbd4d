package antrace.solver.localsearch;

import antrace.solver.problem.tsp.Graph;
import antrace.solver.problem.tsp.Neighbours;

/** Exchanges two edges. With insertion it is Bentley's 2.5-opt, which also moves a single city between two others. */
final class TwoOptMove implements Move {
    private final Graph graph;
    private final Neighbours near;
    private final int reach;
    private final ArrayTour tour;
    private final boolean insertion;

    TwoOptMove(Graph graph, int neighbours, ArrayTour tour, boolean insertion) {
        this.graph = graph;
        this.near = graph.neighbours(neighbours);
        this.reach = Math.min(neighbours, near.width());
        this.tour = tour;
        this.insertion = insertion;
    }

    @Override
    public long improve(int city) {
        long gain = improve(city, 1);
        return gain > 0 ? gain : improve(city, -1);
    }

    private long improve(int a, int step) {
        int[] cities = near.cities();
        int[] distances = near.distances();
        int b = tour.next(a, step);
        long removed = graph.distance(a, b);
        // In every improving move, at least one city gets a new edge that is shorter than its removed edge, so more
        // distant neighbours can be skipped.
        for (int at = a * near.width(), end = at + reach; at < end && distances[at] < removed; at++) {
            int c = cities[at];
            int d = tour.next(c, step);
            long open = removed - distances[at] + graph.distance(c, d);
            long gain = open - graph.distance(b, d);
            if (gain > 0) {
                tour.exchange(a, b, c, d);
                return gain;
            }
            if (insertion && d != a) {
                gain = insert(a, b, c, d, open, step);
                if (gain > 0) {
                    return gain;
                }
            }
        }
        return 0;
    }

    /** The two other ways to make a and c neighbours: c goes between a and b, or a between c and d. */
    private long insert(int a, int b, int c, int d, long open, int step) {
        int beforeC = tour.next(c, -step);
        long gain = open + graph.distance(beforeC, c) - graph.distance(c, b) - graph.distance(beforeC, d);
        if (gain > 0) {
            tour.exchange(a, b, c, d);
            tour.exchange(c, beforeC, b, d);
            return gain;
        }
        int beforeA = tour.next(a, -step);
        gain = open + graph.distance(beforeA, a) - graph.distance(a, d) - graph.distance(beforeA, b);
        if (gain > 0) {
            tour.exchange(c, d, a, b);
            tour.exchange(a, beforeA, d, b);
            return gain;
        }
        return 0;
    }
}
