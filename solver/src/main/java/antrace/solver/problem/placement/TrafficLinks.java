package antrace.solver.problem.placement;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The pairs of nodes with traffic between them, in flat arrays: node i's links run from {@code start(i)} to
 * {@code start(i + 1)}. The number of hops is the same in both directions, so a link's weight is the sum of the traffic
 * in both directions.
 */
public final class TrafficLinks {
    private final int[] starts;
    private final int[] targets;
    private final int[] weights;

    TrafficLinks(int nodes, int[] traffic) {
        starts = new int[nodes + 1];
        int[] pairs = IntStream.range(0, traffic.length)
                .filter(at -> at / nodes != at % nodes && traffic[at] + traffic[at % nodes * nodes + at / nodes] > 0)
                .toArray();
        targets = Arrays.stream(pairs).map(at -> at % nodes).toArray();
        weights = Arrays.stream(pairs)
                .map(at -> traffic[at] + traffic[at % nodes * nodes + at / nodes])
                .toArray();
        Arrays.stream(pairs).forEach(at -> starts[at / nodes + 1]++);
        for (int node = 0; node < nodes; node++) {
            starts[node + 1] += starts[node];
        }
    }

    /** The number of links. Each pair of nodes counts twice, once from each end. */
    public int count() {
        return targets.length;
    }

    public int start(int node) {
        return starts[node];
    }

    public int target(int link) {
        return targets[link];
    }

    public int weight(int link) {
        return weights[link];
    }

    /** The link between two nodes, or a negative number if they have no link. */
    public int find(int from, int to) {
        return Arrays.binarySearch(targets, starts[from], starts[from + 1], to);
    }
}
