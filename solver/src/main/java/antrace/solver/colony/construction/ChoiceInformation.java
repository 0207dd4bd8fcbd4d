package antrace.solver.colony.construction;

import antrace.solver.colony.Ant;
import antrace.solver.colony.ChangedSlots;
import antrace.solver.colony.Colony;
import antrace.solver.colony.Trails;
import java.util.Arrays;

/**
 * The weight τ^α·η^β of each candidate edge, and each city's two {@link Favourites}.
 * Once the trails have begun to converge, the favourites hold nearly all of a city's weight, so most construction steps
 * need not look at the other candidates.
 *
 * <p>Only ratios among one city's candidates matter, so η is taken relative to a typical distance from that city to its
 * candidates. With doubles and the limits on τ, no weight then underflows or overflows, for any valid α and β and any
 * distances.
 */
public final class ChoiceInformation {

    // Keeps η finite between cities at the same place.
    private static final double NEAR = 0.1;
    // A safety factor, so that rounding errors in a sum cannot make an upper bound too low.
    private static final double SLACK = 1 + 1e-9;

    /**
     * Whether all ants have the same α and β. If not, {@link #values} serve only to select the favourites, and each ant
     * computes its own weights.
     */
    final boolean shared;

    public final double[] values;
    /** log η for each slot. */
    final double[] closeness;

    final Favourites favourites;
    /**
     * Two entries for each city, about its candidates other than the favourites: upper bounds on the sum of their
     * weights and on their greatest weight. If the exponents are not shared, only the second entry is used, and it
     * bounds their greatest log τ.
     */
    final double[] others;

    /** log τ of each favourite. Used only if the exponents are not shared. */
    final double[] logLevels;

    /** How often the weights have been brought up to date with the trails. */
    long refreshes;

    private final Trails trails;
    private final int width;
    /** η^β for each slot. */
    private final double[] heuristics;

    /** For each city, whether a candidate other than its favourites has changed since the city was last ranked. */
    private final boolean[] othersChanged;

    private double alpha = Double.NaN;
    private double beta = Double.NaN;
    private long version = -1;
    /**
     * For each ant, its last known β and each city's sum of η^β under that β. Used only if the exponents are not
     * shared.
     */
    private double[] antBetas = new double[0];

    private double[][] antTotals = new double[0][];

    public ChoiceInformation(Trails trails, boolean shared) {
        this.trails = trails;
        this.shared = shared;
        this.width = trails.width;
        closeness = new double[trails.levels.length];
        heuristics = new double[closeness.length];
        values = new double[closeness.length];
        favourites = new Favourites(trails);
        othersChanged = new boolean[trails.cities];
        others = new double[2 * trails.cities];
        logLevels = new double[shared ? 0 : 2 * trails.cities];
        for (int city = 0; city < trails.cities; city++) {
            int first = city * width;
            double typical = (distance(trails.lengths[first]) + distance(trails.lengths[first + width - 1])) / 2;
            for (int slot = first; slot < first + width; slot++) {
                closeness[slot] = typical - distance(trails.lengths[slot]);
            }
        }
    }

    /** Whether a trail rises by more than a rounding error. */
    static boolean isRise(double from, double to) {
        return to > from * SLACK;
    }

    /** Recomputes the weights if the trails or the ants' exponents have changed. */
    public void prepare(Colony colony) {
        Ant first = colony.ants()[0];
        double newAlpha = shared ? colony.alpha(first) : 1;
        double newBeta = shared ? colony.beta(first) : Double.isNaN(beta) ? first.beta : beta;
        if (newBeta != beta) {
            for (int slot = 0; slot < values.length; slot++) {
                heuristics[slot] = FastPowers.exp2(newBeta * closeness[slot]);
            }
        }
        if (version != trails.version || newAlpha != alpha || newBeta != beta) {
            boolean onlyListedChanged =
                    shared && newAlpha == alpha && newBeta == beta && trails.changedSlots.isCompleteSince(version);
            alpha = newAlpha;
            beta = newBeta;
            version = trails.version;
            refreshes++;
            if (onlyListedChanged) {
                refreshChanged();
            } else {
                refreshAll();
            }
            trails.changedSlots.restart(version);
        }
        if (!shared && antTotals.length == 0) {
            antBetas = new double[colony.ants().length];
            Arrays.fill(antBetas, Double.NaN);
            antTotals = new double[antBetas.length][trails.cities];
        }
    }

    /** Each city's sum of η^β, for an ant with its own β. The sums are cached, since an ant's β seldom changes. */
    double[] totals(int ant, double antBeta) {
        double[] totals = antTotals[ant];
        if (antBetas[ant] != antBeta) {
            antBetas[ant] = antBeta;
            for (int city = 0; city < totals.length; city++) {
                double total = 0;
                for (int slot = city * width; slot < (city + 1) * width; slot++) {
                    total += FastPowers.exp2(antBeta * closeness[slot]);
                }
                totals[city] = total * SLACK;
            }
        }
        return totals;
    }

    /**
     * Changes one slot's trail and its weight together. The upper bounds remain valid if the level falls, as it usually
     * does in a local trail update.
     */
    void set(int city, int slot, double level) {
        boolean rises = isRise(trails.levels[slot], level);
        trails.levels[slot] = level;
        weigh(city, slot);
        if (rises || !shared) {
            rank(city);
        }
    }

    /** Like {@link #set}, for shared exponents, the slot of a favourite, and a level that does not rise. */
    void lowerFavourite(int slot, double level) {
        trails.levels[slot] = level;
        values[slot] = power(level) * heuristics[slot];
    }

    /** log(length), for comparing edges that have no slot. */
    static double distance(int length) {
        return FastPowers.log2(length + NEAR);
    }

    private void weigh(int city, int slot) {
        values[slot] = power(trails.levels[slot]) * heuristics[slot];
        if (!favourites.includes(city, slot)) {
            othersChanged[city] = true;
        }
    }

    private double power(double level) {
        return alpha == 1 ? level : FastPowers.exp2(alpha * FastPowers.log2(level));
    }

    /** Gives the same weights, favourites and bounds as {@link #refreshAll}, when the trails list their changed slots. */
    private void refreshChanged() {
        ChangedSlots changed = trails.changedSlots;
        for (int i = 0; i < changed.count(); i++) {
            int slot = changed.get(i);
            weigh(slot / width, slot);
        }
        for (int city = 0; city < trails.cities; city++) {
            double most = others[2 * city + 1];
            if (othersChanged[city]
                    || values[favourites.slot(Favourites.first(city))] < most
                    || values[favourites.slot(Favourites.second(city))] < most) {
                rank(city);
            }
        }
    }

    private void refreshAll() {
        double[] levels = trails.levels;
        if (alpha == 1) {
            // A separate loop for α = 1, which the JIT turns into vector instructions.
            for (int slot = 0; slot < values.length; slot++) {
                values[slot] = levels[slot] * heuristics[slot];
            }
        } else {
            for (int slot = 0; slot < values.length; slot++) {
                values[slot] = power(levels[slot]) * heuristics[slot];
            }
        }
        for (int city = 0; city < trails.cities; city++) {
            rank(city);
        }
    }

    /**
     * Updates a city's favourites and bounds. The favourites are usually still right, which one pass without branches
     * confirms.
     */
    private void rank(int city) {
        int first = city * width;
        othersChanged[city] = false;
        int one = favourites.slot(Favourites.first(city));
        int two = favourites.slot(Favourites.second(city));
        double a = values[one];
        double b = values[two];
        values[one] = 0;
        values[two] = 0;
        double sum = 0;
        int most = 0;
        for (int slot = first; slot < first + width; slot++) {
            sum += values[slot];
            most = Math.max(most, upperBits(values[slot]));
        }
        int rival = -1;
        if (most > Math.min(upperBits(a), upperBits(b))) {
            rival = first;
            while (upperBits(values[rival]) != most) {
                rival++;
            }
        }
        values[one] = a;
        values[two] = b;
        if (rival >= 0) {
            favourites.replace(a < b ? Favourites.first(city) : Favourites.second(city), rival);
            rank(city);
        } else if (shared) {
            others[2 * city] = sum * SLACK;
            others[2 * city + 1] = above(most);
        } else {
            logLevels(city, one, two);
        }
    }

    private void logLevels(int city, int one, int two) {
        double[] levels = trails.levels;
        double a = levels[one];
        double b = levels[two];
        levels[one] = Trails.FLOOR;
        levels[two] = Trails.FLOOR;
        int most = 0;
        for (int slot = city * width; slot < (city + 1) * width; slot++) {
            most = Math.max(most, upperBits(levels[slot]));
        }
        levels[one] = a;
        levels[two] = b;
        logLevels[2 * city] = FastPowers.log2(a);
        logLevels[2 * city + 1] = FastPowers.log2(b);
        others[2 * city + 1] = FastPowers.log2(above(most));
    }

    /**
     * The upper 32 bits of a positive double. These ints are ordered as the doubles are, and the maximum of two ints
     * takes one instruction.
     */
    private static int upperBits(double value) {
        return (int) (Double.doubleToRawLongBits(value) >>> 32);
    }

    /** An upper bound on every double with these upper 32 bits. */
    private static double above(int upperBits) {
        return Double.longBitsToDouble((upperBits + 1L) << 32);
    }
}
