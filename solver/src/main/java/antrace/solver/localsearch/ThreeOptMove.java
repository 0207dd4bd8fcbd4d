package antrace.solver.localsearch;

import antrace.solver.problem.tsp.Graph;
import antrace.solver.problem.tsp.Neighbours;

/**
 * Exchanges two or three edges in every way that gives a tour, including moving a segment without reversing it. The
 * variable names are Lin and Kernighan's: t1-t2, t3-t4 and t5-t6 leave the tour, t2-t3, t4-t5 and t6-t1 enter it, and
 * the gain must stay positive along the way. "Forward" is the direction from t1 to t2.
 *
 * <p>The first improving move is taken. Trying the best 2-opt move first would reach a local optimum a little sooner,
 * but the colonies then find longer tours in the same time, FANT and MMAS most of all.
 */
final class ThreeOptMove implements Move {
    private final Graph graph;
    private final int[] cities;
    private final int[] distances;
    private final int width;
    private final int reach;
    private final ArrayTour tour;
    private final int[] onLoop;

    ThreeOptMove(Graph graph, int neighbours, ArrayTour tour) {
        Neighbours near = graph.neighbours(neighbours);
        this.graph = graph;
        this.cities = near.cities();
        this.distances = near.distances();
        this.width = near.width();
        this.reach = Math.min(neighbours, width);
        this.tour = tour;
        this.onLoop = new int[reach];
    }

    @Override
    public long improve(int city) {
        long gain = improve(city, 1);
        return gain > 0 ? gain : improve(city, -1);
    }

    private long improve(int t2, int step) {
        int t1 = tour.next(t2, -step);
        long removed = graph.distance(t1, t2);
        long gain = 0;
        for (int at = t2 * width, end = at + reach; gain == 0 && at < end && distances[at] < removed; at++) {
            int t3 = cities[at];
            if (t3 != tour.next(t2, step)) {
                gain = reversing(t1, t2, t3, removed - distances[at], step);
                gain = gain > 0 ? gain : splitting(t1, t2, t3, removed - distances[at], step);
            }
        }
        return gain;
    }

    /**
     * The case in which t4 comes before t3: replacing the first two edges is a 2-opt move, and replacing the third edge
     * is a second 2-opt move.
     */
    private long reversing(int t1, int t2, int t3, long g1, int step) {
        int t4 = tour.next(t3, -step);
        long g2 = g1 + graph.distance(t3, t4);
        long closed = g2 - graph.distance(t1, t4);
        if (closed > 0) {
            tour.exchange(t1, t2, t4, t3);
            return closed;
        }
        int span = tour.steps(t2, t4, step);
        for (int at = t4 * width, end = at + reach; at < end && distances[at] < g2; at++) {
            int t5 = cities[at];
            // t6 comes after t5 if t5 lies between t2 and t4, and before t5 otherwise. The direction is computed from a
            // sign bit, since the processor could not predict a branch here.
            int t6 = tour.next(t5, step * ((span - tour.steps(t2, t5, step)) >> 31 | 1));
            long gain = g2 - distances[at] + graph.distance(t5, t6) - graph.distance(t1, t6);
            if (gain > 0 && t5 != t3 && t5 != t1) {
                tour.exchange(t1, t2, t4, t3);
                tour.exchange(t1, t4, t6, t5);
                return gain;
            }
        }
        return 0;
    }

    /**
     * The case in which t4 comes after t3: the segment from t2 to t3 closes into a subtour, which removing the third
     * edge must open again.
     */
    private long splitting(int t1, int t2, int t3, long g1, int step) {
        int t4 = tour.next(t3, step);
        long g2 = g1 + graph.distance(t3, t4);
        int span = tour.steps(t2, t3, step);
        // First collects the neighbours of t4 that lie on the subtour, without branching.
        int count = 0;
        for (int at = t4 * width, end = at + reach; at < end && distances[at] < g2; at++) {
            onLoop[count] = at;
            count += (tour.steps(t2, cities[at], step) - span) >>> 31;
        }
        for (int i = 0; i < count; i++) {
            int t5 = cities[onLoop[i]];
            long g3 = g2 - distances[onLoop[i]];
            int t6 = tour.next(t5, step);
            long gain = g3 + graph.distance(t5, t6) - graph.distance(t1, t6);
            if (gain > 0) {
                // t1 t2..t5 t6..t3 t4 becomes t1 t6..t3 t2..t5 t4.
                tour.exchange(t1, t2, t5, t6);
                tour.exchange(t2, t6, t3, t4);
                tour.exchange(t1, t5, t6, t4);
                return gain;
            }
            t6 = tour.next(t5, -step);
            gain = g3 + graph.distance(t5, t6) - graph.distance(t1, t6);
            if (gain > 0 && t5 != t2) {
                // t1 t2..t6 t5..t3 t4 becomes t1 t6..t2 t3..t5 t4.
                tour.exchange(t1, t2, t6, t5);
                tour.exchange(t2, t5, t3, t4);
                return gain;
            }
        }
        return 0;
    }
}
