package antrace.solver.problem.tsp;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The cities that a tour under construction still lacks. A visit only clears a flag. The list or k-d tree that finds
 * the nearest unvisited city is brought up to date only when it is queried, and most steps never query it.
 */
public final class Unvisited {
    // From this instance size on, a k-d tree is quicker than scanning all unvisited cities.
    private static final int TREE_FROM = 1500;
    // With at most this many cities left, a scan is quicker: they lie far apart, and the tree would first have to find
    // out that all the ranges between them are empty.
    private static final int FEW = 200;

    private final Graph graph;
    private final Neighbours near;
    private final double[] open;
    private final KdTree.@Nullable Remaining tree;
    /** The unvisited cities are among the first {@link #count} of these. */
    private final int[] cities;

    private int count;

    public Unvisited(Graph graph) {
        this.graph = graph;
        this.open = new double[graph.size()];
        this.tree = graph.size() < TREE_FROM
                ? null
                : graph.tree().map(all -> all.new Remaining(open)).orElse(null);
        this.near = graph.backups();
        this.cities = new int[graph.size()];
        reset();
    }

    public void reset() {
        Arrays.fill(open, 1);
        count = -1;
        if (tree != null) {
            tree.reset();
        }
    }

    /**
     * 1 for an unvisited city, else 0. Multiplying by the flag avoids a branch that the processor could not predict.
     */
    public double[] flags() {
        return open;
    }

    public boolean contains(int city) {
        return open[city] != 0;
    }

    public void remove(int city) {
        open[city] = 0;
    }

    /** A flag as 1 or 0, without a branch: the exponent of 1.0 has all bits set but the highest. */
    public static int bit(double flag) {
        return (int) (Double.doubleToRawLongBits(flag) >>> 61);
    }

    /** The unvisited city nearest to {@code from}. {@code left} is the number of unvisited cities. */
    public int nearest(int from, int left) {
        int[] listed = near.cities();
        for (int at = from * near.width(), end = at + near.width(); at < end; at++) {
            if (contains(listed[at])) {
                return listed[at];
            }
        }
        return (tree != null && left > FEW) ? tree.nearest(from) : scan(from);
    }

    private int scan(int from) {
        int kept = 0;
        for (int i = 0, end = count < 0 ? cities.length : count; i < end; i++) {
            int city = count < 0 ? i : cities[i];
            cities[kept] = city;
            kept += bit(open[city]);
        }
        count = kept;
        // Distance and city are packed into one long, so that a tie goes to the city with the lowest index.
        long best = Long.MAX_VALUE;
        for (int i = 0; i < kept; i++) {
            best = Math.min(best, (long) graph.distance(from, cities[i]) << 32 | cities[i]);
        }
        return (int) best;
    }
}
