package antrace.solver.colony.construction;

import antrace.core.random.Rng;
import antrace.solver.colony.Colony;
import antrace.solver.colony.Control;
import antrace.solver.colony.Trails;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Two 2-exchanges, one after the other, that cut four different edges. An exchange is identified by the positions of
 * the edges that it cuts, and reverses what lies between them. An exchange that the trails guide joins a random city r
 * to one of its candidates s, chosen by the weight τ(r, s) + τ(r + 1, s + 1).
 */
public final class ExchangePair implements Control {
    static final int CUT_CITIES = 8;

    /**
     * How the second exchange may lie relative to the first. In the paper, type 1 is nested, 2 overlapping and 3 apart.
     */
    public enum Kind {
        ANY("any"),
        NESTED_OR_OVERLAPPING("1+2"),
        OVERLAPPING("2"),
        /** The second exchange overlaps the first, and is drawn without trails. */
        HALF_GUIDED("2a"),
        /** Like {@link #HALF_GUIDED}, but the first exchange is drawn without trails too. */
        RANDOM("random");

        private final String label;

        Kind(String label) {
            this.label = label;
        }

        public static Kind labelled(String label) {
            return Arrays.stream(values())
                    .filter(kind -> kind.label.equals(label))
                    .findFirst()
                    .orElseThrow();
        }

        /** Whether the exchange at positions c < d may follow the exchange at positions a < b. */
        boolean allows(int a, int b, int c, int d) {
            if (c == a || c == b || d == a || d == b) {
                return false;
            }
            return this == ANY || type(a, b, c, d) == 2 || (this == NESTED_OR_OVERLAPPING && type(a, b, c, d) == 1);
        }
    }

    private final Trails trails;
    private final Kind kind;
    private final double q;
    private final Rng rng;
    private final int size;
    private final int[] position;
    private final double[] weights;
    private final long[] typeCounts = new long[3];
    private int[] tour = new int[0];
    // The positions of the last exchange.
    private int low;
    private int high;

    /**
     * With probability q, the candidate s is drawn in proportion to its weight; otherwise the candidate of greatest
     * weight is taken.
     */
    public ExchangePair(Trails trails, Kind kind, double q, Rng rng) {
        this.trails = trails;
        this.kind = kind;
        this.q = q;
        this.rng = rng;
        this.size = trails.cities;
        this.position = new int[size];
        this.weights = new double[trails.width];
    }

    /** The paper's type (1, 2 or 3) of the pair of exchanges at a < b and c < d, which share no position. */
    static int type(int a, int b, int c, int d) {
        return (a < c && c < b) != (a < d && d < b) ? 2 : (c < b && a < d) ? 1 : 3;
    }

    /** Adds the number of pairs made so far of each type to a row of the trace. */
    @Override
    public void describe(Colony colony, Map<String, Number> row) {
        IntStream.range(0, typeCounts.length).forEach(i -> row.put("type_" + (i + 1), typeCounts[i]));
    }

    void load(int[] cities) {
        tour = cities;
        for (int i = 0; i < size; i++) {
            position[tour[i]] = i;
        }
    }

    /**
     * Applies a pair of exchanges to the loaded tour, and writes the cities at the cut edges into {@code cuts},
     * starting at {@code offset}. A tour of three cities is left unchanged.
     */
    void apply(int[] cuts, int offset) {
        if (size < 4) {
            return;
        }
        if (!guided(false)) {
            int from = rng.nextInt(size);
            select(from, (from + 2 + rng.nextInt(size - 3)) % size);
        }
        exchange(cuts, offset);
        int firstLow = low;
        int firstHigh = high;
        if (kind == Kind.HALF_GUIDED || kind == Kind.RANDOM || !guided(true)) {
            int inside = high - low - 1;
            select(low + 1 + rng.nextInt(inside), (high + 1 + rng.nextInt(size - inside - 2)) % size);
        }
        exchange(cuts, offset + CUT_CITIES / 2);
        typeCounts[type(firstLow, firstHigh, low, high) - 1]++;
    }

    /**
     * Selects an exchange from the candidate lists. Returns false if no try finds an allowed exchange, because there
     * are none or very few.
     */
    private boolean guided(boolean second) {
        for (int tries = 0; tries < size; tries++) {
            int r = rng.nextInt(size);
            int first = tour[r] * trails.width;
            int heaviest = 0;
            for (int i = 0; i < weights.length; i++) {
                int s = position[trails.targets[first + i]];
                weights[i] = fits(Math.min(r, s), Math.max(r, s), second) ? weight(first + i, r, s) : 0;
                heaviest = weights[i] > weights[heaviest] ? i : heaviest;
            }
            if (weights[heaviest] > 0) {
                int drawn = (kind == Kind.RANDOM || rng.nextDouble() < q) ? rng.nextWeighted(weights) : heaviest;
                select(r, position[trails.targets[first + (weights[drawn] > 0 ? drawn : heaviest)]]);
                return true;
            }
        }
        return false;
    }

    private boolean fits(int from, int to, boolean second) {
        return to - from > 1 && to - from < size - 1 && (!second || kind.allows(low, high, from, to));
    }

    private double weight(int slot, int r, int s) {
        return kind == Kind.RANDOM ? 1 : trails.levels[slot] + trails.level(tour[(r + 1) % size], tour[(s + 1) % size]);
    }

    private void select(int a, int b) {
        low = Math.min(a, b);
        high = Math.max(a, b);
    }

    private void exchange(int[] cuts, int offset) {
        cuts[offset] = tour[low];
        cuts[offset + 1] = tour[low + 1];
        cuts[offset + 2] = tour[high];
        cuts[offset + 3] = tour[(high + 1) % size];
        for (int i = low + 1, j = high; i < j; i++, j--) {
            int city = tour[i];
            tour[i] = tour[j];
            tour[j] = city;
            position[tour[i]] = i;
            position[city] = j;
        }
    }
}
