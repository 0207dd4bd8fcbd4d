package antrace.solver.colony.construction;

import antrace.core.random.Rng;
import antrace.solver.colony.Ant;
import antrace.solver.colony.Colony;
import antrace.solver.colony.Construction;
import antrace.solver.colony.DirectionalTrails;
import antrace.solver.problem.placement.PlacementInstance;
import antrace.solver.problem.placement.Torus;
import antrace.solver.problem.placement.TrafficLinks;
import java.util.Arrays;

/**
 * Grows a placement outwards from a random node (Melo's thesis, section 3.3.2). The traffic decides which nodes go next
 * to a placed node, and the trails decide on which side. When no placed node has both a free adjacent slot and an
 * unplaced node that it has traffic with, construction continues from a random unplaced node in a random free slot.
 */
public final class PlacementConstruction implements Construction {
    private static final int FREE = -1;

    private final PlacementInstance instance;
    private final TrafficLinks links;
    private final DirectionalTrails trails;
    private final Rng rng;
    private final int[] neighbours;
    private final int[] slotOf;
    /**
     * The nodes in the order of their placement. The array is also the queue of nodes whose neighbours have yet to be
     * placed.
     */
    private final int[] placed;
    // Random orders of the nodes and of the slots, from which each new starting point is taken.
    private final int[] nodeOrder;
    private final int[] slotOrder;
    private final int[] options;
    private final double[] scores;
    private int count;

    public PlacementConstruction(PlacementInstance instance, DirectionalTrails trails, Rng rng) {
        int nodes = instance.size();
        this.instance = instance;
        this.links = instance.links();
        this.trails = trails;
        this.rng = rng;
        this.neighbours = instance.torus().neighbours();
        this.slotOf = new int[nodes];
        this.placed = new int[nodes];
        this.nodeOrder = new int[nodes];
        this.slotOrder = new int[nodes];
        this.options = new int[nodes];
        this.scores = new double[nodes];
    }

    @Override
    public long build(Colony colony, int number) {
        Ant ant = colony.ants()[number];
        int[] nodeAt = ant.tour;
        Arrays.fill(nodeAt, FREE);
        Arrays.fill(slotOf, FREE);
        rng.permutation(nodeOrder);
        rng.permutation(slotOrder);
        count = 0;
        int nextNode = 0;
        int nextSlot = 0;
        for (int connected = 0; connected < placed.length; connected++) {
            if (connected == count) {
                while (slotOf[nodeOrder[nextNode]] != FREE) {
                    nextNode++;
                }
                while (nodeAt[slotOrder[nextSlot]] != FREE) {
                    nextSlot++;
                }
                place(nodeAt, nodeOrder[nextNode], slotOrder[nextSlot]);
            }
            connect(nodeAt, placed[connected], colony.alpha(ant), colony.beta(ant), colony.q0(ant));
        }
        return instance.lengthOfSlots(slotOf);
    }

    private void connect(int[] nodeAt, int node, double alpha, double beta, double q0) {
        int around = Torus.DIRECTIONS * slotOf[node];
        for (int link = partner(node, beta, q0); link >= 0; link = partner(node, beta, q0)) {
            int free = 0;
            for (int direction = 0; direction < Torus.DIRECTIONS; direction++) {
                if (nodeAt[neighbours[around + direction]] == FREE) {
                    options[free] = direction;
                    scores[free++] = trails.level(link, direction);
                }
            }
            if (free == 0) {
                return;
            }
            place(nodeAt, links.target(link), neighbours[around + choose(free, alpha, q0)]);
        }
    }

    /** Chooses a link from this node to a node that is not yet placed. Returns -1 if there is no such link. */
    private int partner(int node, double beta, double q0) {
        int found = 0;
        for (int link = links.start(node); link < links.start(node + 1); link++) {
            if (slotOf[links.target(link)] == FREE) {
                options[found] = link;
                scores[found++] = links.weight(link);
            }
        }
        return found == 0 ? -1 : choose(found, beta, q0);
    }

    /**
     * Chooses among the first {@code available} options by the pseudo-random proportional rule, with weights
     * score^exponent.
     */
    private int choose(int available, double exponent, double q0) {
        if (available == 1) {
            return options[0];
        }
        boolean greedy = rng.nextDouble() < q0;
        double top = 0;
        for (int i = 0; i < available; i++) {
            top = Math.max(top, scores[i]);
        }
        double total = 0;
        for (int i = 0; i < available; i++) {
            // The greedy choice breaks ties at random, since many options tie for the top score early in a run.
            total += scores[i] == top ? 1 : greedy ? 0 : FastPowers.exp2(exponent * FastPowers.log2(scores[i] / top));
            scores[i] = total;
        }
        double point = rng.nextDouble() * total;
        int chosen = 0;
        while (chosen < available - 1 && scores[chosen] <= point) {
            chosen++;
        }
        return options[chosen];
    }

    private void place(int[] nodeAt, int node, int slot) {
        nodeAt[slot] = node;
        slotOf[node] = slot;
        placed[count++] = node;
    }
}
