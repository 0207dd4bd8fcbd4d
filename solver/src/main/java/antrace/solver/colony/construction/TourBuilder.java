package antrace.solver.colony.construction;

import antrace.core.random.Rng;
import antrace.solver.colony.Colony;
import antrace.solver.colony.Trails;
import antrace.solver.problem.tsp.Unvisited;

/** Builds one ant's tour step by step, by the {@link TransitionRule} and with the {@link LocalTrailUpdate}. */
final class TourBuilder {
    final Unvisited unvisited;

    private final Trails trails;
    private final ChoiceInformation weights;
    private final TransitionRule rule;
    private final LocalTrailUpdate localUpdate;
    private final Favourites favourites;
    private final double[] open;

    private Rng rng = new Rng(0);
    private int previous;
    private long length;

    /** The random number for the next step of {@link #complete}. */
    private double pendingDraw;

    TourBuilder(Trails trails, ChoiceInformation weights) {
        this.trails = trails;
        this.weights = weights;
        this.unvisited = new Unvisited(trails.graph);
        this.rule = new TransitionRule(trails, weights, unvisited);
        this.localUpdate = new LocalTrailUpdate(trails, weights);
        this.favourites = weights.favourites;
        this.open = unvisited.flags();
    }

    /**
     * Starts a tour and returns its first city. Each tour has its own random stream, so the tour is the same on any
     * thread.
     */
    int begin(Colony colony, int number, long seed) {
        rng = Rng.stream(seed, colony.serial(number));
        rule.begin(colony, number, rng);
        localUpdate.begin(colony.xi);
        length = 0;
        unvisited.reset();
        int city = rng.nextInt(open.length);
        open[city] = 0;
        previous = city;
        return city;
    }

    /** Fills in the tour after its first city, and returns its length. */
    long complete(int[] tour) {
        boolean canFollow = weights.shared && localUpdate.keepsFavourites();
        int count = 1;
        while (count < tour.length) {
            pendingDraw = rng.nextDouble();
            if (canFollow) {
                count = followFavourites(tour, count);
            }
            if (count < tour.length) {
                tour[count] = step(tour[count - 1], tour.length - count, pendingDraw);
                count++;
            }
        }
        return close(tour[tour.length - 1], tour[0]);
    }

    /** Moves from {@code city} to the next city and returns it; {@code left} is the number of unvisited cities. */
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

    /** Closes the tour with the edge back to the first city, and returns the total length of the steps taken. */
    long close(int last, int first) {
        cross(last, trails.slot(last, first), first);
        return length;
    }

    /**
     * Makes steps for as long as they are of the commonest kind, and returns the number of cities then in the tour. In
     * such a step, one favourite of the city is visited, the draw selects the other, and its edge is a favourite at both
     * ends. {@link #step} would make the same steps, but this loop needs no search and no call.
     */
    private int followFavourites(int[] tour, int filled) {
        int city = tour[filled - 1];
        int ahead = favourites.likely(city, previous);
        if (open[favourites.target(Favourites.other(ahead))] != 0) {
            return filled;
        }
        int count = filled;
        double draw = pendingDraw;
        long walked = 0;
        while (true) {
            int slot = favourites.slot(ahead);
            int next = favourites.target(ahead);
            int back = favourites.mirror(ahead);
            if (back < 0 || open[next] == 0 || !rule.selectsOnlyFavourite(city, slot, draw)) {
                break;
            }
            walked += favourites.length(ahead);
            localUpdate.applyToFavourites(slot, favourites.slot(back));
            open[next] = 0;
            tour[count++] = next;
            city = next;
            ahead = Favourites.other(back);
            draw = rng.nextDouble();
        }
        length += walked;
        previous = count > filled ? tour[count - 2] : previous;
        pendingDraw = draw;
        return count;
    }

    private int step(int city, int left, double draw) {
        int slot = rule.choose(city, favourites.likely(city, previous), draw);
        int next = slot >= 0 ? trails.targets[slot] : rule.beyondCandidates(city, left);
        previous = city;
        cross(city, slot, next);
        return next;
    }

    private void cross(int from, int slot, int to) {
        open[to] = 0;
        length += slot >= 0 ? trails.lengths[slot] : trails.graph.distance(from, to);
        localUpdate.apply(from, slot, to);
    }
}
