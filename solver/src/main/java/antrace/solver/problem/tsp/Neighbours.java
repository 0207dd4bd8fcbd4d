package antrace.solver.problem.tsp;

import java.util.Arrays;

/**
 * Each city's nearest neighbours, nearest first, in flat arrays. The list of city c starts at {@code c * width}.
 * Read-only.
 */
public final class Neighbours {
    private final int width;
    private final int[] cities;
    private final int[] distances;

    private Neighbours(int size, int width) {
        this.width = width;
        this.cities = new int[size * width];
        this.distances = new int[size * width];
    }

    static Neighbours of(Graph graph, int width) {
        Neighbours lists = new Neighbours(graph.size(), width);
        KdTree tree = graph.tree().orElse(null);
        NearestHeap nearest = new NearestHeap(width);
        long[] sorted = new long[width];
        for (int city = 0; city < graph.size(); city++) {
            nearest.clear();
            if (tree != null) {
                tree.search(city, nearest);
            } else {
                for (int other = 0; other < graph.size(); other++) {
                    if (other != city) {
                        nearest.offer(other, graph.distance(city, other));
                    }
                }
            }
            for (int i = 0; i < width; i++) {
                sorted[i] = (long) graph.distance(city, nearest.city(i)) << 32 | nearest.city(i);
            }
            Arrays.sort(sorted);
            for (int i = 0; i < width; i++) {
                lists.cities[city * width + i] = (int) sorted[i];
                lists.distances[city * width + i] = (int) (sorted[i] >>> 32);
            }
        }
        return lists;
    }

    public int width() {
        return width;
    }

    public int[] cities() {
        return cities;
    }

    public int[] distances() {
        return distances;
    }
}
