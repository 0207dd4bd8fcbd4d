package antrace.solver.colony;

import antrace.solver.problem.tsp.Graph;
import antrace.solver.problem.tsp.Neighbours;
import java.util.Arrays;

/**
 * The pheromone on all edges, in memory that grows linearly with the number of cities.
 *
 * <p>Each city has a slot for each of its candidate edges. All other edges share one background level, except for a few
 * "detours" per city. A detour is an edge outside the candidate list that has received a deposit; each city keeps its
 * strongest ones. Good tours of clustered instances need such edges, and a colony that stores no trails for them does
 * not converge.
 */
public final class Trails implements Pheromone {
    public static final int DETOURS = 8;
    // Trails stay within these limits, so that τ^α can neither underflow nor overflow.
    public static final double FLOOR = 1e-20;
    public static final double CEILING = 1e20;

    public final int cities;
    public int width;
    /** The city at the far end of each slot. City c's slots start at {@code c * width}. */
    public int[] targets;

    public int[] lengths;
    public double[] levels;
    /**
     * For each slot, the slot of the same edge in the other city's candidate list, or -1 if that list lacks the edge.
     */
    public int[] mirrors;

    public final int[] detourCounts;
    public final int[] detourTargets;
    public final double[] detourLevels;
    public Graph graph;
    public double background;
    public double initial;

    /** No slot's level is lower than this, except by rounding in a local trail update. */
    public double lowest;

    /** The slots that have changed other than by a local trail update. */
    public final ChangedSlots changedSlots;
    /** Incremented when the levels change, so that a cache of derived values can tell that it is stale. */
    public long version;

    public Trails(Graph graph, int candidates) {
        cities = graph.size();
        detourCounts = new int[cities];
        detourTargets = new int[cities * DETOURS];
        detourLevels = new double[cities * DETOURS];
        changedSlots = new ChangedSlots(2 * cities);
        loadCandidates(graph, candidates);
    }

    public Graph graph() {
        return graph;
    }

    @Override
    public long unit() {
        return graph.length(graph.greedyTour());
    }

    /**
     * Switches to the candidate lists of a graph with new distances. Each edge keeps its level, as a detour if it is no
     * candidate any more.
     */
    void moveTo(Graph changed) {
        if (changed != graph) {
            reload(changed, width);
        }
    }

    /** Switches to candidate lists of another length, with the levels kept as in {@link #moveTo}. Returns whether it differs. */
    boolean resize(int candidates) {
        boolean differs = Math.min(candidates, cities - 1) != width;
        if (differs) {
            reload(graph, candidates);
        }
        return differs;
    }

    private void reload(Graph distances, int candidates) {
        int oldWidth = width;
        int[] oldTargets = targets;
        double[] oldLevels = levels;
        int[] oldDetours = detourTargets.clone();
        double[] oldDetourLevels = detourLevels.clone();
        loadCandidates(distances, candidates);
        Arrays.fill(levels, background);
        lowest = Math.min(lowest, background);
        changedSlots.markIncomplete();
        for (int city = 0; city < cities; city++) {
            int detours = detourCounts[city];
            detourCounts[city] = 0;
            carryOver(city, oldTargets, oldLevels, city * oldWidth, oldWidth);
            carryOver(city, oldDetours, oldDetourLevels, city * DETOURS, detours);
        }
        version++;
    }

    @Override
    public void reset(double level) {
        initial = level;
        background = level;
        lowest = level;
        changedSlots.markIncomplete();
        Arrays.fill(levels, level);
        Arrays.fill(detourCounts, 0);
        version++;
    }

    public double level(int from, int to) {
        int slot = slot(from, to);
        if (slot >= 0) {
            return levels[slot];
        }
        int detour = detour(from, to);
        return detour >= 0 ? detourLevels[detour] : background;
    }

    /** Moves every edge's level this share of the way back to τ0. */
    public void smooth(double share) {
        changeAll(1 - share, share * initial);
    }

    /** Applies τ ← keep·τ + add to every edge. */
    public void changeAll(double keep, double add) {
        changeAll(keep, add, FLOOR, CEILING);
    }

    /** Applies τ ← keep·τ + add to every edge, and then clamps τ between {@code min} and {@code max}. */
    public void changeAll(double keep, double add, double min, double max) {
        change(levels, keep, add, min, max);
        change(detourLevels, keep, add, min, max);
        background = Math.min(max, Math.max(min, keep * background + add));
        // Local trail updates move levels towards τ0 without lowering the bound, so τ0 counts as a level too.
        lowest = Math.min(max, Math.max(min, keep * Math.min(lowest, initial) + add));
        changedSlots.markIncomplete();
        version++;
    }

    public void deposit(int[] tour, double amount) {
        changeTour(tour, 1, amount);
    }

    @Override
    public void changeTour(int[] tour, double keep, double add) {
        int from = tour[tour.length - 1];
        for (int to : tour) {
            changeEdge(from, to, keep, add);
            from = to;
        }
    }

    /** Applies τ ← keep·τ + add to one edge, in both directions. */
    public void changeEdge(int a, int b, double keep, double add) {
        int slot = slot(a, b);
        changeEnd(slot, a, b, keep, add);
        changeEnd(slot >= 0 ? mirrors[slot] : slot(b, a), b, a, keep, add);
        version++;
    }

    /**
     * The mean λ-branching factor: the mean over cities of how many edges lie in the top 1 - λ of the city's range of
     * levels. It is 2 when the trails have converged to one tour.
     */
    public double branching(double lambda) {
        long count = 0;
        for (int city = 0; city < cities; city++) {
            int detourEnd = city * DETOURS + detourCounts[city];
            double low = width < cities - 1 ? background : Double.MAX_VALUE;
            double high = 0;
            for (int slot = city * width; slot < (city + 1) * width; slot++) {
                low = Math.min(low, levels[slot]);
                high = Math.max(high, levels[slot]);
            }
            for (int detour = city * DETOURS; detour < detourEnd; detour++) {
                high = Math.max(high, detourLevels[detour]);
            }
            double cut = low + lambda * (high - low);
            count += countFrom(cut, levels, city * width, (city + 1) * width)
                    + countFrom(cut, detourLevels, city * DETOURS, detourEnd);
        }
        return (double) count / cities;
    }

    /** Only candidate edges are compared. */
    @Override
    public double difference(Pheromone other) {
        return Pheromone.difference(levels, ((Trails) other).levels);
    }

    /** The slot of an edge among its first city's candidates, or -1. */
    public int slot(int from, int to) {
        return indexOf(to, targets, from * width, (from + 1) * width);
    }

    /** The index of an edge among its first city's detours, or -1. */
    public int detour(int from, int to) {
        return indexOf(to, detourTargets, from * DETOURS, from * DETOURS + detourCounts[from]);
    }

    private void loadCandidates(Graph distances, int candidates) {
        graph = distances;
        Neighbours near = graph.neighbours(candidates);
        width = Math.min(candidates, near.width());
        targets = new int[cities * width];
        lengths = new int[targets.length];
        mirrors = new int[targets.length];
        levels = new double[targets.length];
        for (int city = 0; city < cities; city++) {
            System.arraycopy(near.cities(), city * near.width(), targets, city * width, width);
            System.arraycopy(near.distances(), city * near.width(), lengths, city * width, width);
        }
        Arrays.setAll(mirrors, this::findMirror);
    }

    private void carryOver(int city, int[] oldTargets, double[] oldLevels, int first, int count) {
        for (int at = first; at < first + count; at++) {
            if (oldLevels[at] != background) {
                changeEnd(slot(city, oldTargets[at]), city, oldTargets[at], 0, oldLevels[at]);
            }
        }
    }

    private static double bounded(double level) {
        return level < FLOOR ? FLOOR : level > CEILING ? CEILING : level;
    }

    private void changeEnd(int slot, int from, int to, double keep, double add) {
        if (slot >= 0) {
            levels[slot] = bounded(keep * levels[slot] + add);
            lowest = levels[slot] < lowest ? levels[slot] : lowest;
            changedSlots.add(slot);
            return;
        }
        int detour = detour(from, to);
        double level = bounded(keep * (detour >= 0 ? detourLevels[detour] : background) + add);
        if (detour < 0 && level > background) {
            detour = detourToFill(from, level);
        }
        if (detour >= 0) {
            detourTargets[detour] = to;
            detourLevels[detour] = level;
        }
    }

    /**
     * The index at which the city can store a new detour: a free entry, or else the entry of its weakest detour if that
     * is below {@code level}, or else -1.
     */
    private int detourToFill(int city, double level) {
        int first = city * DETOURS;
        if (detourCounts[city] < DETOURS) {
            return first + detourCounts[city]++;
        }
        int weakest = first;
        for (int detour = first + 1; detour < first + DETOURS; detour++) {
            weakest = detourLevels[detour] < detourLevels[weakest] ? detour : weakest;
        }
        return detourLevels[weakest] < level ? weakest : -1;
    }

    /**
     * Finds the slot of the same edge in the other city's list. The lists are sorted by length, and bisection avoids
     * cubic total time when every city is a candidate.
     */
    private int findMirror(int slot) {
        int low = targets[slot] * width;
        int end = low + width;
        for (int high = end; high - low > 16; ) {
            int middle = (low + high) >>> 1;
            if (lengths[middle] < lengths[slot]) {
                low = middle;
            } else {
                high = middle;
            }
        }
        int from = slot / width;
        for (int at = low; at < end && lengths[at] <= lengths[slot]; at++) {
            if (targets[at] == from) {
                return at;
            }
        }
        return -1;
    }

    private static void change(double[] values, double keep, double add, double min, double max) {
        for (int i = 0; i < values.length; i++) {
            values[i] = Math.min(max, Math.max(min, keep * values[i] + add));
        }
    }

    private static int countFrom(double cut, double[] values, int from, int to) {
        int count = 0;
        for (int i = from; i < to; i++) {
            count += values[i] >= cut ? 1 : 0;
        }
        return count;
    }

    private static int indexOf(int value, int[] values, int from, int to) {
        for (int i = from; i < to; i++) {
            if (values[i] == value) {
                return i;
            }
        }
        return -1;
    }
}
