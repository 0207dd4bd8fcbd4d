package antrace.solver.colony.construction;

import antrace.core.random.Rng;
import antrace.solver.colony.Ant;
import antrace.solver.colony.Colony;
import antrace.solver.colony.Trails;
import antrace.solver.problem.tsp.Graph;
import antrace.solver.problem.tsp.Unvisited;

/**
 * Builds one ant's tour step by step, choosing each next city by the pseudo-random proportional rule, of which Ant
 * System's rule is the case q0 = 0. When all candidates are visited, the ant takes the unvisited city of greatest
 * weight.
 *
 * <p>A step weighs the city's two {@link ChoiceInformation favourites} against an upper bound on the other candidates'
 * weights, and examines the other candidates only if the random draw does not select a favourite. The probabilities are
 * exactly the same as if every candidate were weighed.
 */
final class TourBuilder {
    private static final double LARGEST_EXPONENT = 1000;

    final Unvisited unvisited;

    private final Trails trails;
    private final ChoiceInformation weights;
    private final Graph graph;

    private final int width;
    private final int[] targets;
    private final int[] favourites;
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

    private double xi;
    private int previous;
    private long length;

    TourBuilder(Trails trails, ChoiceInformation weights) {
        this.trails = trails;
        this.weights = weights;
        this.graph = trails.graph;

        this.width = trails.width;
        this.targets = trails.targets;
        this.favourites = weights.favourites;
        this.shared = weights.shared;
        this.values = weights.values;
        this.others = weights.others;
        this.unvisited = new Unvisited(graph);
        this.open = unvisited.flags();
        this.sums = new double[width];
        this.row = new double[width];
        this.picked = new int[width];
    }

    /**
     * Starts a tour and returns its first city. Each tour has its own random stream, so the tour is the same on any
     * thread.
     */
    int begin(Colony colony, int number, long seed) {
        Ant ant = colony.ants()[number];
        rng = Rng.stream(seed, colony.serial(number));
        alpha = colony.alpha(ant);
        beta = colony.beta(ant);
        q0 = Math.max(0, colony.q0(ant));
        drawScale = q0 < 1 ? 1 / (1 - q0) : 0;
        xi = colony.xi;
        totals = shared ? totals : weights.totals(number, beta);
        length = 0;
        unvisited.reset();
        int city = rng.nextInt(open.length);
        open[city] = 0;
        previous = city;
        return city;
    }

    /**
     * Moves from {@code city} to the next city and returns it; {@code left} is the number of unvisited cities. This
     * method is kept short enough for the JIT to inline.
     */
    int step(int city, int left) {
        return step(city, left, rng.nextDouble());
    }

    /** A random number with the standard exponential distribution, to compare with a sum of {@link DeviationRates}. */
    double exponential() {
        return -StrictMath.log(1 - rng.nextDouble());
    }

    /** Like {@link #step}, for a step that has not followed the source tour outright at this rate. The ant came from {@code behind}. */
    int stepAfterDeviation(int behind, int city, int left, double rate) {
        double followed = StrictMath.exp(-rate);
        previous = behind;
        return step(city, left, Math.min(Math.nextDown(1.0), followed + (1 - followed) * rng.nextDouble()));
    }

    private int step(int city, int left, double draw) {
        // An ant that arrived from one favourite usually leaves for the other. Testing the other favourite first gives
        // a branch that the processor predicts well, so that it can work on several steps at once.
        int likely = 4 * city + 2 * (((favourites[4 * city + 1] ^ previous) - 1) >>> 31);
        previous = city;
        int slot = favourites[likely];
        int next = favourites[likely + 1];
        if (shared
                ? !selectsFavourite(city, draw, weight(likely), weight(likely ^ 2))
                : !surelySelectsFavourite(city, likely, draw)) {
            slot = choose(city, likely, draw);
            next = slot >= 0 ? targets[slot] : beyondCandidates(city, left);
            cross(city, slot, next);
            return next;
        }
        open[next] = 0;
        length += weights.favouriteEdges[likely];
        if (xi > 0) {
            // The edge's slot at its other end is read first, since the update may change the city's favourites.
            int mirror = weights.favouriteEdges[likely + 1];
            updateLocally(city, next, slot);
            updateLocally(next, city, mirror);
        }
        return next;
    }

    /** Closes the tour with the edge back to the first city, and returns the total length of the steps taken. */
    long close(int last, int first) {
        cross(last, trails.slot(last, first), first);
        return length;
    }

    /** The weight of the favourite at this index; 0 if it is visited. */
    private double weight(int at) {
        int slot = favourites[at];
        return open[favourites[at + 1]]
                * (shared
                        ? values[slot]
                        : FastPowers.exp2(alpha * weights.logLevels[at >> 1] + beta * weights.closeness[slot]));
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
                - FastPowers.exp2(beta * weights.closeness[favourites[4 * city]])
                - FastPowers.exp2(beta * weights.closeness[favourites[4 * city + 2]]);
        return Math.abs(heuristics) * FastPowers.exp2(alpha * others[2 * city + 1]);
    }

    /**
     * Rescales a draw from [q0, 1) to [0, total), so that one random number serves both for the q0 test and for the
     * proportional choice.
     */
    private double point(double draw, double total) {
        return (draw - q0) * drawScale * total;
    }

    /** Whether the draw selects the favourite of weight a, when the other favourite has weight b. */
    private boolean selectsFavourite(int city, double draw, double a, double b) {
        // A greedy draw has a point below 0. Comparing the draw with q0 comes last, since the processor cannot predict
        // that.
        return point(draw, a + b + sum(city)) < a && (q0 == 0 || (a > most(city) && a >= b) || draw >= q0);
    }

    /**
     * Like {@link #selectsFavourite}, for an ant with its own exponents. It uses a looser bound, which needs one power
     * in place of five.
     */
    private boolean surelySelectsFavourite(int city, int likely, double draw) {
        double exponent = alpha * (others[2 * city + 1] - weights.logLevels[likely >> 1])
                - beta * weights.closeness[favourites[likely]];
        double rest = totals[city] * FastPowers.exp2(exponent);
        return Math.abs(exponent) < LARGEST_EXPONENT
                && open[favourites[likely + 1]] > open[favourites[(likely ^ 2) + 1]]
                && point(draw, 1 + rest) < 1
                && (q0 == 0 || rest < 1 || draw >= q0);
    }

    /** The slot that the draw selects, or -1 if all candidates are visited. */
    private int choose(int city, int likely, double draw) {
        double a = weight(likely);
        double b = weight(likely ^ 2);
        if (draw < q0) {
            return Math.max(a, b) > most(city) ? favourites[a >= b ? likely : likely ^ 2] : heaviest(city);
        }
        double point = point(draw, a + b + sum(city));
        return point < a + b
                ? favourites[point < a ? likely : likely ^ 2]
                : drawOther(city, likely, a, b, point - (a + b));
    }

    /**
     * Draws among the candidates other than the favourites. The upper bound on their weight includes visited cities, so
     * if the point lies beyond the weight of the unvisited ones, it is drawn again among all unvisited candidates.
     */
    private int drawOther(int city, int likely, double a, double b, double point) {
        int one = favourites[4 * city + 1];
        int two = favourites[4 * city + 3];
        double oneOpen = open[one];
        double twoOpen = open[two];
        open[one] = 0;
        open[two] = 0;
        int first = city * width;
        double[] known = shared ? values : ownRow(first);
        int offset = shared ? first : 0;
        double total = 0;
        for (int i = 0; i < sums.length; i++) {
            total += known[offset + i] * open[targets[first + i]];
            sums[i] = total;
        }
        open[one] = oneOpen;
        open[two] = twoOpen;
        if (total + a + b == 0) {
            return -1;
        }
        double at = point < total ? point : rng.nextDouble() * (total + a + b);
        if (at >= total && a + b > 0) {
            return favourites[(at - total < a || b == 0) ? likely : likely ^ 2];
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
    private int beyondCandidates(int city, int left) {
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

    /** Moves the ant along an edge, and applies the local trail update if ξ is above 0. */
    private void cross(int from, int slot, int to) {
        open[to] = 0;
        length += slot >= 0 ? trails.lengths[slot] : graph.distance(from, to);
        if (xi > 0) {
            updateLocally(from, to, slot);
            updateLocally(to, from, slot >= 0 ? trails.mirrors[slot] : trails.slot(to, from));
        }
    }

    private void updateLocally(int from, int to, int slot) {
        if (slot >= 0) {
            weights.set(from, slot, afterLocalUpdate(trails.levels[slot]));
            return;
        }
        int detour = trails.detour(from, to);
        if (detour >= 0) {
            trails.detourLevels[detour] = afterLocalUpdate(trails.detourLevels[detour]);
        }
    }

    private double afterLocalUpdate(double level) {
        return (1 - xi) * level + xi * trails.initial;
    }
}
