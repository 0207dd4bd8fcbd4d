package antrace.solver.colony.construction;

import antrace.core.random.Rng;
import antrace.solver.colony.Ant;
import antrace.solver.colony.Colony;
import antrace.solver.colony.Trails;
import antrace.solver.problem.tsp.Graph;
import antrace.solver.problem.tsp.Unvisited;

/**
 * One ant on its way, choosing each next city by the pseudo-random proportional rule, of which Ant System's rule is the
 * case q0 = 0. When all candidates are visited, it takes the unvisited city of greatest weight.
 *
 * <p>A step weighs the city's two {@link ChoiceInformation favourites} against a bound on all the others, and looks at those only
 * if the draw falls to them. The chances are exactly those of weighing all.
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

    private double stretch;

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

    /** Returns the first city. Each tour has its own random numbers, so it is the same on any thread. */
    int begin(Colony colony, int number, long seed) {
        Ant ant = colony.ants()[number];
        rng = Rng.stream(seed, colony.serial(number));
        alpha = colony.alpha(ant);
        beta = colony.beta(ant);
        q0 = Math.max(0, colony.q0(ant));
        stretch = q0 < 1 ? 1 / (1 - q0) : 0;
        xi = colony.xi;
        totals = shared ? totals : weights.totals(number, beta);
        length = 0;
        unvisited.reset();
        int city = rng.nextInt(open.length);
        open[city] = 0;
        previous = city;
        return city;
    }

    /** Goes on from a city with so many left to visit, and returns the next. It is short enough for the JIT to inline. */
    int step(int city, int left) {
        // An ant that came by one favourite mostly leaves by the other. Asking for that one first makes a branch
        // which the processor predicts, so that it can work on several steps at once.
        int likely = 4 * city + 2 * (((favourites[4 * city + 1] ^ previous) - 1) >>> 31);
        previous = city;
        double draw = rng.nextDouble();
        int slot = favourites[likely];
        int next = favourites[likely + 1];
        if (shared ? !beatsTheRest(city, draw, weight(likely), weight(likely ^ 2)) : !isSure(city, likely, draw)) {
            slot = choose(city, likely, draw);
            next = slot >= 0 ? targets[slot] : beyondCandidates(city, left);
        }
        cross(city, slot, next);
        return next;
    }

    /** Returns to the first city, and gives the length of all the steps. */
    long close(int last, int first) {
        cross(last, trails.slot(last, first), first);
        return length;
    }

    /** Of the favourite at this index; 0 if it is visited. */
    private double weight(int at) {
        int slot = favourites[at];
        return open[favourites[at + 1]]
                * (shared
                        ? values[slot]
                        : FastPowers.exp2(alpha * weights.logLevels[at >> 1] + beta * weights.closeness[slot]));
    }

    /** At least the sum of the weights of all but the favourites. */
    private double sum(int city) {
        return shared ? others[2 * city] : ownSum(city);
    }

    /** At least the greatest of those. */
    private double most(int city) {
        return shared ? others[2 * city + 1] : ownSum(city);
    }

    private double ownSum(int city) {
        double heuristics = totals[city]
                - FastPowers.exp2(beta * weights.closeness[favourites[4 * city]])
                - FastPowers.exp2(beta * weights.closeness[favourites[4 * city + 2]]);
        return Math.abs(heuristics) * FastPowers.exp2(alpha * others[2 * city + 1]);
    }

    /** The draws above q0 serve again, stretched over the total weight. */
    private double point(double draw, double total) {
        return (draw - q0) * stretch * total;
    }

    /** Whether the draw falls to a favourite of weight a, when the other has b. */
    private boolean beatsTheRest(int city, double draw, double a, double b) {
        return draw < q0 ? a > most(city) && a >= b : point(draw, a + b + sum(city)) < a;
    }

    /** The same for an ant with its own exponents, from a looser bound that takes one power in place of five. */
    private boolean isSure(int city, int likely, double draw) {
        double exponent = alpha * (others[2 * city + 1] - weights.logLevels[likely >> 1])
                - beta * weights.closeness[favourites[likely]];
        double rest = totals[city] * FastPowers.exp2(exponent);
        return Math.abs(exponent) < LARGEST_EXPONENT
                && open[favourites[likely + 1]] > open[favourites[(likely ^ 2) + 1]]
                && (draw < q0 ? rest < 1 : point(draw, 1 + rest) < 1);
    }

    /** The slot that the draw falls to, or -1 if all candidates are visited. */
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

    /** The bound counted visited cities too. If the point fell on their share, it is drawn again among all that are open. */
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

    /** Powers are dear, so the open candidates are picked out first. The others' entries are multiplied by 0 anyway. */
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

    /** Edges without a slot share one level, so the best of them is a detour or leads to the nearest city. */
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
        // No other city is nearer than the last candidate, which often saves the search.
        if (best >= 0 && most > logWeight(trails.background, trails.lengths[(city + 1) * width - 1])) {
            return best;
        }
        int nearest = unvisited.nearest(city, left);
        return (best >= 0 && most > logWeight(trails.background, graph.distance(city, nearest))) ? best : nearest;
    }

    private double logWeight(double level, int distance) {
        return alpha * FastPowers.log2(level) - beta * ChoiceInformation.distance(distance);
    }

    /** With the local trail update. */
    private void cross(int from, int slot, int to) {
        open[to] = 0;
        length += slot >= 0 ? trails.lengths[slot] : graph.distance(from, to);
        if (xi > 0) {
            wear(from, to, slot);
            wear(to, from, slot >= 0 ? trails.mirrors[slot] : trails.slot(to, from));
        }
    }

    private void wear(int from, int to, int slot) {
        if (slot >= 0) {
            weights.set(from, slot, worn(trails.levels[slot]));
            return;
        }
        int detour = trails.detour(from, to);
        if (detour >= 0) {
            trails.detourLevels[detour] = worn(trails.detourLevels[detour]);
        }
    }

    private double worn(double level) {
        return (1 - xi) * level + xi * trails.initial;
    }
}
