package antrace.solver.problem.tsp;

import antrace.core.text.InputException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The fast distance look-up and the neighbour lists of an instance. Runs on many threads share one graph. */
public final class Graph {
    // Up to this many cities, a distance table is quicker than a square root, because the table stays in the
    // processor's cache.
    private static final int MAX_TABLED = 1000;
    private static final int MAX_TABLED_GEO = 2500;
    private static final int NARROWEST_LISTS = 20;
    private static final int BACKUPS = 80;
    private static final int MAX_BACKED_UP = 10_000;
    // The memory for a city's coordinates and its entries in the k-d tree and the greedy tour.
    private static final int BYTES_PER_CITY = 56;
    private static final long MAX_LIST_ENTRIES = 50_000_000;

    private final Metric metric;
    private final int size;

    /** Takes the place of {@link #table} if the coordinates guarantee that each distance fits in 16 bits. More of it stays in the cache. */
    private final char @Nullable [] smallTable;

    private final int @Nullable [] table;
    /** x and y of each city, for the two commonest distance types, EUC_2D and CEIL_2D; otherwise null. */
    private final double @Nullable [] plane;

    private final boolean roundsUp;

    private final Map<Integer, Neighbours> lists = new HashMap<>();
    private int @Nullable [] greedyTour;
    private @Nullable KdTree tree;

    public Graph(Metric metric) {
        this.metric = metric;
        this.size = metric.size();
        this.smallTable = metric instanceof Points points && fitsSmallTable(points) ? tabulateSmall(points) : null;
        this.table = smallTable != null
                ? null
                : metric instanceof DistanceMatrix matrix ? matrix.weights() : tabulate((Points) metric);
        this.roundsUp = metric instanceof Points points && points.type() == WeightType.CEIL_2D;
        this.plane = (metric instanceof Points points && (roundsUp || points.type() == WeightType.EUC_2D))
                ? IntStream.range(0, 2 * size)
                        .mapToDouble(i -> points.coordinate(i / 2, i % 2))
                        .toArray()
                : null;
    }

    public int size() {
        return size;
    }

    public int distance(int a, int b) {
        // Kept this short so that the JIT inlines it into local search.
        char[] known = smallTable;
        return known != null ? known[a * size + b] : distanceWithoutSmallTable(a, b);
    }

    private int distanceWithoutSmallTable(int a, int b) {
        int[] known = table;
        return known != null ? known[a * size + b] : computed(a, b);
    }

    private int computed(int a, int b) {
        double[] xy = plane;
        if (xy == null) {
            return metric.distance(a, b);
        }
        double dx = xy[2 * a] - xy[2 * b];
        double dy = xy[2 * a + 1] - xy[2 * b + 1];
        double exact = Math.sqrt(dx * dx + dy * dy);
        return (int) (roundsUp ? Math.ceil(exact) : exact + 0.5);
    }

    public long length(int[] tour) {
        long length = distance(tour[size - 1], tour[0]);
        for (int i = 1; i < size; i++) {
            length += distance(tour[i - 1], tour[i]);
        }
        return length;
    }

    /**
     * Lists of at least this many neighbours, or of all other cities. The width depends on the request alone, not on
     * what is cached, because the width affects how ties between equally distant cities are broken, and a run must not
     * depend on the runs before it.
     */
    public synchronized Neighbours neighbours(int atLeast) {
        return lists.computeIfAbsent(listWidth(atLeast, size), width -> Neighbours.of(this, width));
    }

    /**
     * The width of the lists that {@link #neighbours} builds for a request. Refuses lists that would fill the memory.
     */
    public static int listWidth(int atLeast, int size) {
        int width = NARROWEST_LISTS;
        while (width < atLeast) {
            width *= 2;
        }
        width = Math.min(width, size - 1);
        if ((long) width * size > MAX_LIST_ENTRIES) {
            throw new InputException(atLeast + " neighbours for each of " + size + " cities pass the limit of "
                    + MAX_LIST_ENTRIES + " list entries. Lower candidates and ls_neighbours.");
        }
        return width;
    }

    /** The nearest-neighbour tour from the first city. Read-only. */
    public synchronized int[] greedyTour() {
        if (greedyTour == null) {
            int[] tour = new int[size];
            greedyTour(0, tour, new Unvisited(this));
            greedyTour = tour;
        }
        return greedyTour;
    }

    /** Fills the array with the nearest-neighbour tour from a city. */
    public void greedyTour(int start, int[] tour, Unvisited unvisited) {
        unvisited.reset();
        tour[0] = start;
        for (int step = 1; step < size; step++) {
            unvisited.remove(tour[step - 1]);
            tour[step] = unvisited.nearest(tour[step - 1], size - step);
        }
    }

    /**
     * The lists in which to look first for the nearest unvisited city. Longer lists are used when they are cheap to
     * build and store, since they then save time.
     */
    Neighbours backups() {
        return neighbours((metric instanceof Points && size <= MAX_BACKED_UP) ? BACKUPS : 1);
    }

    /**
     * The k-d tree of the cities. Empty for a distance matrix and for crystallographic distances, which a k-d tree
     * cannot search.
     */
    synchronized Optional<KdTree> tree() {
        if (tree == null && metric instanceof Points points && !points.type().isCrystallographic()) {
            tree = new KdTree(points);
        }
        return Optional.ofNullable(tree);
    }

    /** Roughly how much memory this graph holds, including the neighbour lists that any run will build. */
    synchronized long bytes() {
        long listed = Math.max(
                NARROWEST_LISTS + (size <= MAX_BACKED_UP ? BACKUPS : 0),
                lists.keySet().stream().mapToLong(width -> width).sum());
        long tabled = (table == null ? 0 : 4L * table.length) + (smallTable == null ? 0 : 2L * smallTable.length);
        return tabled + size * (8 * listed + BYTES_PER_CITY);
    }

    private static boolean isTabled(Points points) {
        return points.size() <= (points.type().isGeographical() ? MAX_TABLED_GEO : MAX_TABLED);
    }

    /** Rounding adds up to 1 to a distance. */
    private static boolean fitsSmallTable(Points points) {
        return isTabled(points) && points.longestPossible() + 1 < Character.MAX_VALUE;
    }

    private static char[] tabulateSmall(Points points) {
        int n = points.size();
        char[] table = new char[n * n];
        for (int a = 0; a < n; a++) {
            for (int b = 0; b < a; b++) {
                table[a * n + b] = (char) points.distance(a, b);
                table[b * n + a] = table[a * n + b];
            }
        }
        return table;
    }

    private static int @Nullable [] tabulate(Points points) {
        int n = points.size();
        if (!isTabled(points)) {
            return null;
        }
        int[] table = new int[n * n];
        for (int a = 0; a < n; a++) {
            for (int b = 0; b < a; b++) {
                table[a * n + b] = points.distance(a, b);
                table[b * n + a] = table[a * n + b];
            }
        }
        return table;
    }
}
