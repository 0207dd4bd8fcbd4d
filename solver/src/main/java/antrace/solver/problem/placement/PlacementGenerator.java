package antrace.solver.problem.placement;

import antrace.core.random.Rng;
import java.util.OptionalDouble;

/**
 * Generates instances with a known optimum (Melo's thesis, section 3.4). The generator draws a hidden random placement,
 * and puts one unit of traffic on 30% of that placement's directed one-hop links, at most three out of each node. The
 * hidden placement costs 1 for each such link, and no placement can cost less.
 */
public final class PlacementGenerator {
    public static final String NAME = "placement";

    private static final int MOST_OUT_OF_A_NODE = 3;

    private PlacementGenerator() {}

    /** The instance with this number (from 1) in the seed's series. */
    public static PlacementInstance generate(Torus torus, long seed, int number) {
        Rng rng = Rng.stream(seed, (long) (torus.rows() << 16 | torus.columns()) << 32 | number);
        int nodes = torus.slots();
        int[] hidden = new int[nodes];
        rng.permutation(hidden);
        int[] neighbours = torus.neighbours();
        int[] order = new int[neighbours.length];
        rng.permutation(order);
        int[] traffic = new int[nodes * nodes];
        int[] outgoing = new int[nodes];
        int links = 12 * nodes / 10;
        for (int i = 0, placed = 0; placed < links; i++) {
            int from = hidden[order[i] / Torus.DIRECTIONS];
            if (outgoing[from] < MOST_OUT_OF_A_NODE) {
                outgoing[from]++;
                traffic[from * nodes + hidden[neighbours[order[i]]]] = 1;
                placed++;
            }
        }
        return new PlacementInstance(
                NAME + "-" + torus + "-" + seed + "-" + number, torus, traffic, 0, OptionalDouble.of(links));
    }
}
