package antrace.solver.problem.placement;

import antrace.core.random.Rng;
import antrace.solver.localsearch.CityQueue;
import antrace.solver.localsearch.LocalSearch;
import java.util.Arrays;

/**
 * First-improvement search over swaps of two nodes. A swap can only lower the cost if it shortens the links of at least
 * one of the two nodes, so each node tries just the slots where its own links would be shorter.
 */
public final class SwapSearch implements LocalSearch {
    private final Torus torus;
    private final TrafficLinks links;
    private final boolean dontLookBits;
    private final Rng rng;
    private final CityQueue queue;
    private final int[] slotOf;
    // Hops add up over the two axes, so a node's cost in every slot is the sum of a cost for the slot's row and a cost
    // for its column.
    private final long[] rowCosts;
    private final long[] columnCosts;

    public SwapSearch(PlacementInstance instance, boolean dontLookBits, Rng rng) {
        this.torus = instance.torus();
        this.links = instance.links();
        this.dontLookBits = dontLookBits;
        this.rng = rng;
        this.queue = new CityQueue(torus.slots());
        this.slotOf = new int[torus.slots()];
        this.rowCosts = new long[torus.rows()];
        this.columnCosts = new long[torus.columns()];
    }

    @Override
    public long improve(int[] nodeAt) {
        for (int slot = 0; slot < nodeAt.length; slot++) {
            slotOf[nodeAt[slot]] = slot;
        }
        long total = 0;
        long before;
        do {
            before = total;
            queue.fill(rng);
            while (!queue.isEmpty()) {
                total += improve(nodeAt, queue.take());
            }
        } while (total > before && !dontLookBits);
        return total;
    }

    private long improve(int[] nodeAt, int node) {
        int home = slotOf[node];
        long weight = tabulate(node);
        long here = rowCosts[home / torus.columns()] + columnCosts[home % torus.columns()];
        if (here == weight) {
            return 0;
        }
        for (int row = 0; row < rowCosts.length; row++) {
            for (int column = 0; rowCosts[row] < here && column < columnCosts.length; column++) {
                long gain = here - rowCosts[row] - columnCosts[column];
                int other = nodeAt[row * columnCosts.length + column];
                if (gain > 0) {
                    gain += gainOfMoving(other, home, node);
                    if (gain > 0) {
                        swap(nodeAt, node, other);
                        return gain;
                    }
                }
            }
        }
        return 0;
    }

    /** Fills in the node's cost for each row and column, and returns the total weight of the node's links. */
    private long tabulate(int node) {
        Arrays.fill(rowCosts, 0);
        Arrays.fill(columnCosts, 0);
        long total = 0;
        for (int link = links.start(node); link < links.start(node + 1); link++) {
            int slot = slotOf[links.target(link)];
            add(rowCosts, slot / columnCosts.length, links.weight(link));
            add(columnCosts, slot % columnCosts.length, links.weight(link));
            total += links.weight(link);
        }
        return total;
    }

    private static void add(long[] costs, int at, long weight) {
        for (int i = 0; i < costs.length; i++) {
            costs[i] += weight * Torus.around(i, at, costs.length);
        }
    }

    private long gainOfMoving(int node, int to, int partner) {
        long gain = 0;
        for (int link = links.start(node); link < links.start(node + 1); link++) {
            int slot = slotOf[links.target(link)];
            int hops = torus.hops(slotOf[node], slot);
            // The link between the two swapped nodes keeps its length, so the gain that the partner's row and column
            // costs counted for it is subtracted.
            gain += (long) links.weight(link) * (links.target(link) == partner ? -hops : hops - torus.hops(to, slot));
        }
        return gain;
    }

    private void swap(int[] nodeAt, int a, int b) {
        int slot = slotOf[a];
        put(nodeAt, a, slotOf[b]);
        put(nodeAt, b, slot);
    }

    private void put(int[] nodeAt, int node, int slot) {
        nodeAt[slot] = node;
        slotOf[node] = slot;
        queue.add(node);
        for (int link = links.start(node); link < links.start(node + 1); link++) {
            queue.add(links.target(link));
        }
    }
}
