package antrace.solver.localsearch;

import antrace.solver.problem.tsp.Graph;
import antrace.solver.problem.tsp.Neighbours;

/** Exchanges two edges. Of all such moves that remove one of a city's edges, it makes the best. */
final class BestTwoOptMove implements Move {
    private final Graph graph;
    private final Neighbours near;
    private final int reach;
    private final ArrayTour tour;

    BestTwoOptMove(Graph graph, int neighbours, ArrayTour tour) {
        this.graph = graph;
        this.near = graph.neighbours(neighbours);
        this.reach = Math.min(neighbours, near.width());
        this.tour = tour;
    }

    @Override
    public long improve(int a) {
        int[] cities = near.cities();
        int[] distances = near.distances();
        long best = 0;
        int bestC = 0;
        int bestStep = 0;
        for (int step = 1; step >= -1; step -= 2) {
            int b = tour.next(a, step);
            long removed = graph.distance(a, b);
            for (int at = a * near.width(), end = at + reach; at < end && distances[at] < removed; at++) {
                int d = tour.next(cities[at], step);
                long gain = removed - distances[at] + graph.distance(cities[at], d) - graph.distance(b, d);
                if (gain > best) {
                    best = gain;
                    bestC = cities[at];
                    bestStep = step;
                }
            }
        }
        if (best > 0) {
            tour.exchange(a, tour.next(a, bestStep), bestC, tour.next(bestC, bestStep));
        }
        return best;
    }
}
