package antrace.solver.colony.construction;

import antrace.core.random.Rng;
import antrace.solver.colony.Ant;
import antrace.solver.colony.Colony;
import antrace.solver.colony.Trails;
import antrace.solver.problem.tsp.Graph;
import antrace.solver.problem.tsp.Unvisited;

/**
 * The pseudo-random proportional rule, by which an ant chooses its next city. Ant System's rule is the case q0 = 0. When
 * all candidates are visited, the ant takes the unvisited city of greatest weight.
 *
 * <p>The rule weighs the city's two {@link Favourites} against an upper bound on the other candidates'
 * weights, and examines the other candidates only if the random draw does not select a favourite. The probabilities are
 * exactly the same as if every candidate were weighed.
 */
final class TransitionRule {
    private static final double LARGEST_EXPONENT = 1000;

    private final Trails trails;
    private final ChoiceInformation weights;
    private final Unvisited unvisited;
    private final Graph graph;
    private final int width;
    private final int[] targets;
    private final Favourites favourites;
    private final boolean shared;
    private final double[] values;
    private final double[] others;
    private final double[] open;
    private final double[] sums;

    /** The weights of the current city's candidates, if the ant has its own exponents. */
    private final double[] row;

    private final int[] picked;
    private Rng rng = new Rng(0);
    private double[] totals = new double[0];
    private double alpha;
    private double beta;
    private double q0;
    private double drawScale;

    TransitionRule(Trails trails, ChoiceInformation weights, Unvisited unvisited) {
        this.trails = trails;
        this.weights = weights;
        this.unvisited = unvisited;
        this.graph = trails.graph;
        this.width = trails.width;
        this.targets = trails.targets;
        this.favourites = weights.favourites;
        this.shared = weights.shared;
        this.values = weights.values;
        this.others = weights.others;
        this.open = unvisited.flags();
        this.sums = new double[width];
        this.row = new double[width];
        this.picked = new int[width];
    }

    /** Takes the parameters of the ant with this number, and the random stream of its tour. */
    void begin(Colony colony, int number, Rng stream) {
        Ant ant = colony.ants()[number];
        rng = stream;
        alpha = colony.alpha(ant);
        beta = colony.beta(ant);
        q0 = Math.max(0, colony.q0(ant));
        drawScale = q0 < 1 ? 1 / (1 - q0) : 0;
        totals = shared ? totals : weights.totals(number, beta);
    }

    /** The weight of a favourite; 0 if it is visited. */
    private double weight(int favourite) {
        int slot = favourites.slot(favourite);
        return open[favourites.target(favourite)]
                * (shared
                        ? values[slot]
                        : FastPowers.exp2(alpha * weights.logLevels[Favourites.number(favourite)]
                                + beta * weights.closeness[slot]));
    }

    /** An upper bound on the total weight of the city's candidates other than the favourites. */
    private double sum(int city) {
        return shared ? others[2 * city] : ownSum(city);
    }

    /** An upper bound on the greatest weight among the city's candidates other than the favourites. */
    private double most(int city) {
        return shared ? others[2 * city + 1] : ownSum(city);
    }

    private double ownSum(int city) {
        double heuristics = totals[city]
                - FastPowers.exp2(beta * weights.closeness[favourites.slot(Favourites.first(city))])
                - FastPowers.exp2(beta * weights.closeness[favourites.slot(Favourites.second(city))]);
        return Math.abs(heuristics) * FastPowers.exp2(alpha * others[2 * city + 1]);
    }

    /**
     * Rescales a draw from [q0, 1) to [0, total), so that one random number serves both for the q0 test and for the
     * proportional choice.
     */
    private double point(double draw, double total) {
        return (draw - q0) * drawScale * total;
    }

    /** Whether the draw surely selects this unvisited favourite. Requires shared exponents, and that the other favourite is visited. */
    boolean selectsOnlyFavourite(int city, int slot, double draw) {
        double weight = values[slot];
        // A greedy draw has a point below 0, so no branch needs to compare the draw with q0.
        return point(draw, weight + others[2 * city]) < weight && weight > others[2 * city + 1];
    }

    /**
     * Like {@link #selectsOnlyFavourite}, for an ant with its own exponents. It uses a looser bound, which needs one power
     * in place of five.
     */
    private boolean surelySelectsFavourite(int city, int likely, double draw) {
        double exponent = alpha * (others[2 * city + 1] - weights.logLevels[Favourites.number(likely)])
                - beta * weights.closeness[favourites.slot(likely)];
        double rest = totals[city] * FastPowers.exp2(exponent);
        return Math.abs(exponent) < LARGEST_EXPONENT
                && open[favourites.target(likely)] > open[favourites.target(Favourites.other(likely))]
                && point(draw, 1 + rest) < 1
                && (q0 == 0 || rest < 1 || draw >= q0);
    }

    /** The slot that the draw selects, or -1 if all candidates are visited.  The favourite {@code likely} is tried first. */
    int choose(int city, int likely, double draw) {
        if (!shared && surelySelectsFavourite(city, likely, draw)) {
            return favourites.slot(likely);
        }
        double a = weight(likely);
        double b = weight(Favourites.other(likely));
        if (draw < q0) {
            return Math.max(a, b) > most(city)
                    ? favourites.slot(a >= b ? likely : Favourites.other(likely))
                    : heaviest(city);
        }
        double point = point(draw, a + b + sum(city));
        return point < a + b
                ? favourites.slot(point < a ? likely : Favourites.other(likely))
                : drawOther(city, likely, a, b, point - (a + b));
    }

    /**
     * Draws among the candidates other than the favourites. The upper bound on their weight includes visited cities, so
     * if the point lies beyond the weight of the unvisited ones, it is drawn again among all unvisited candidates.
     */
    private int drawOther(int city, int likely, double a, double b, double point) {
        int one = favourites.target(Favourites.first(city));
        int two = favourites.target(Favourites.second(city));
        double oneOpen = open[one];
        double twoOpen = open[two];
        open[one] = 0;
        open[two] = 0;
        int first = city * width;
        double[] known = shared ? values : ownRow(first);
        int offset = shared ? first : 0;
        double total = 0;
        int reached = 0;
        for (; reached < sums.length; reached++) {
            total += known[offset + reached] * open[targets[first + reached]];
            if (total > point) {
                break;
            }
            sums[reached] = total;
        }
        open[one] = oneOpen;
        open[two] = twoOpen;
        if (reached < sums.length) {
            return first + reached;
        }
        if (total + a + b == 0) {
            return -1;
        }
        double at = rng.nextDouble() * (total + a + b);
        if (at >= total && a + b > 0) {
            return favourites.slot((at - total < a || b == 0) ? likely : Favourites.other(likely));
        }
        int chosen = 0;
        while (sums[chosen] <= at && sums[chosen] < total) {
            chosen++;
        }
        return first + chosen;
    }

    private int heaviest(int city) {
        int first = city * width;
        double[] known = shared ? values : ownRow(first);
        int offset = shared ? first : 0;
        int best = -1;
        double most = 0;
        for (int i = 0; i < width; i++) {
            double weight = known[offset + i] * open[targets[first + i]];
            if (weight > most) {
                most = weight;
                best = first + i;
            }
        }
        return best;
    }

    /**
     * Computes the candidates' weights under the ant's own exponents. Powers are expensive, so visited candidates are
     * skipped; the callers multiply their stale entries by 0.
     */
    private double[] ownRow(int first) {
        int count = 0;
        for (int i = 0; i < width; i++) {
            picked[count] = i;
            count += Unvisited.bit(open[targets[first + i]]);
        }
        for (int k = 0; k < count; k++) {
            int slot = first + picked[k];
            row[picked[k]] =
                    FastPowers.exp2(alpha * FastPowers.log2(trails.levels[slot]) + beta * weights.closeness[slot]);
        }
        return row;
    }

    /**
     * Chooses the next city when all candidates are visited. All other edges except the detours share one trail level,
     * so the edge of greatest weight is either a detour or the edge to the nearest unvisited city.
     */
    int beyondCandidates(int city, int left) {
        int best = -1;
        double most = Double.NEGATIVE_INFINITY;
        for (int at = city * Trails.DETOURS, end = at + trails.detourCounts[city]; at < end; at++) {
            int target = trails.detourTargets[at];
            if (unvisited.contains(target)) {
                double weight = logWeight(trails.detourLevels[at], graph.distance(city, target));
                if (weight > most) {
                    most = weight;
                    best = target;
                }
            }
        }
        // No unvisited city is nearer than the last candidate. That bound often makes the search for the nearest city
        // unnecessary.
        if (best >= 0 && most > logWeight(trails.background, trails.lengths[(city + 1) * width - 1])) {
            return best;
        }
        int nearest = unvisited.nearest(city, left);
        return (best >= 0 && most > logWeight(trails.background, graph.distance(city, nearest))) ? best : nearest;
    }

    private double logWeight(double level, int distance) {
        return alpha * FastPowers.log2(level) - beta * ChoiceInformation.distance(distance);
    }
}
