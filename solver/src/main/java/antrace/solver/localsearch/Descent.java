package antrace.solver.localsearch;

import antrace.core.random.Rng;

/**
 * Applies improving moves until none is left. A city's don't-look bit counts as set while the city is not in the tour's
 * queue, so the city is examined again only after one of its edges has changed. Without don't-look bits, passes over
 * all cities repeat until a pass finds no improvement.
 */
final class Descent implements LocalSearch {
    private final ArrayTour tour;
    private final Move move;
    private final boolean dontLookBits;
    private final long seed;
    private Rng rng;

    Descent(ArrayTour tour, Move move, boolean dontLookBits, long seed) {
        this.tour = tour;
        this.move = move;
        this.dontLookBits = dontLookBits;
        this.seed = seed;
        this.rng = new Rng(seed);
    }

    @Override
    public void begin(long serial) {
        rng = Rng.stream(seed, serial);
    }

    @Override
    public long improve(int[] cities) {
        tour.load(cities);
        long total = 0;
        long gained;
        do {
            tour.changed().fill(rng);
            gained = drain();
            total += gained;
        } while (gained > 0 && !dontLookBits);
        return total;
    }

    @Override
    public long improveFrom(int[] cities, int[] changed) {
        if (!dontLookBits) {
            return improve(cities);
        }
        tour.load(cities);
        for (int city : changed) {
            tour.changed().add(city);
        }
        return drain();
    }

    @Override
    public long improveAgainst(int[] cities, int[] successors) {
        tour.load(cities);
        int from = cities[cities.length - 1];
        for (int to : cities) {
            // True if the local optimum has this edge in neither direction. One product replaces two branches that the
            // processor could not predict.
            if ((long) (successors[from] ^ to) * (successors[to] ^ from) != 0) {
                tour.changed().add(from);
                tour.changed().add(to);
            }
            from = to;
        }
        tour.changed().shuffle(rng);
        return drain();
    }

    private long drain() {
        CityQueue queue = tour.changed();
        long total = 0;
        while (!queue.isEmpty()) {
            total += move.improve(queue.take());
        }
        return total;
    }
}
