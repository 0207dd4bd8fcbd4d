package antrace.solver.colony.construction;

import antrace.core.random.Rng;
import antrace.solver.colony.Ant;
import antrace.solver.colony.Colony;
import antrace.solver.colony.Control;
import antrace.solver.localsearch.LocalSearch;
import antrace.solver.localsearch.Neighbourhood;
import antrace.solver.problem.tsp.Graph;
import antrace.solver.problem.tsp.Unvisited;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Focused ACO (Skinderowicz, Applied Soft Computing 120, 2022), written from the method's description. An ant chooses
 * cities by the trails until it has taken a few edges that a source tour lacks, and from then on copies that tour
 * wherever it can. Local search starts from the new edges alone. The first source is the nearest-neighbour tour after
 * 3-opt.
 */
public final class FocusedSearch implements Control {
    private static final int FIRST_NEIGHBOURS = 20;

    private final int newEdges;
    private final double bestChance;
    private final boolean searches;
    private final Rng rng;
    private final int[] source;
    private final int[] position;
    /**
     * The length of the source tour from its first city to each position. The last entry is the length of the closed
     * tour.
     */
    private final long[] lengths;

    private final DeviationRates rates;
    /** The weights that the rates were computed from, and their count of refreshes at that time. */
    private @Nullable ChoiceInformation ratedBy;

    private long ratedAt;
    private @Nullable Graph searchedOn;
    private @Nullable Graph measuredOn;

    /**
     * The next source tour is the iteration's best tour or, with probability {@code bestChance}, the best so far. If
     * {@code searches} is false, the first source tour is not improved by 3-opt.
     */
    public FocusedSearch(int cities, int newEdges, double bestChance, boolean searches, Rng rng) {
        this.searches = searches;
        this.newEdges = newEdges;
        this.bestChance = bestChance;
        this.rng = rng;
        this.source = new int[cities];
        this.position = new int[cities];
        this.lengths = new long[cities + 1];
        this.rates = new DeviationRates(cities);
    }

    @Override
    public void start(Colony colony) {
        searchedOn = colony.trails().graph;
        take(colony.startFromGreedyTour(threeOpt(searchedOn)));
    }

    @Override
    public void afterIteration(Colony colony) {
        take(rng.nextDouble() < bestChance ? colony.bestSoFar() : colony.iterationBest());
    }

    void follow(Colony colony, ChoiceInformation weights) {
        Graph graph = colony.trails().graph;
        if (searchedOn != graph) {
            // Under new distances the source tour is no longer a local optimum, and ants would repair it only where
            // they happen to deviate from it.
            searchedOn = graph;
            if (colony.restartsOnChange()) {
                System.arraycopy(graph.greedyTour(), 0, source, 0, source.length);
            }
            threeOpt(graph).improve(source);
        }
        if (measuredOn != graph || ratedBy != weights || ratedAt != weights.refreshes) {
            ratedBy = weights;
            ratedAt = weights.refreshes;
            rates.update(source, weights, colony.xi == 0);
        }
        if (measuredOn != graph) {
            measuredOn = graph;
            for (int at = 0; at < source.length; at++) {
                position[source[at]] = at;
                lengths[at + 1] =
                        lengths[at] + graph.distance(source[at], source[at + 1 == source.length ? 0 : at + 1]);
            }
        }
    }

    /**
     * Fills in the tour after its first city, and returns its length. The ant alternates between copying a stretch of the
     * source and making one step of its own. Until it has its new edges, a draw against the {@link DeviationRates} ends the
     * stretch; afterwards only a visited city does.
     */
    long complete(Ant ant, TourBuilder builder) {
        int[] tour = ant.tour;
        IntStream.Builder ends = IntStream.builder();
        long copied = 0;
        int taken = 0;
        int count = 1;
        while (count < tour.length) {
            int from = tour[count - 1];
            int start = position[from];
            boolean isOpenAhead = builder.unvisited.contains(source[wrap(start + 1)]);
            int direction = isOpenAhead ? 1 : -1;
            // The rates hold for an ant that has visited exactly one of its city's two neighbours in the source.
            boolean isOnSource = isOpenAhead != builder.unvisited.contains(source[wrap(start - 1)]);
            int run = 0;
            if (taken >= newEdges || isOnSource) {
                run = copy(
                        start,
                        direction,
                        taken >= newEdges ? Double.NaN : builder.exponential(),
                        tour,
                        count,
                        builder.unvisited);
                copied += direction > 0 ? between(start, wrap(start + run)) : between(wrap(start - run), start);
                count += run;
            }
            if (count == tour.length) {
                break;
            }
            int at = wrap(start + direction * run);
            from = source[at];
            int to = (isOnSource && builder.unvisited.contains(source[wrap(at + direction)]))
                    ? builder.stepAfterDeviation(
                            source[wrap(at - direction)], from, tour.length - count, rates.along(direction)[at])
                    : builder.step(from, tour.length - count);
            tour[count++] = to;
            if (isNew(from, to)) {
                taken++;
                ends.add(from).add(to);
            }
        }
        if (isNew(tour[count - 1], tour[0])) {
            ends.add(tour[count - 1]).add(tour[0]);
        }
        ant.changed = ends.build().toArray();
        return copied + builder.close(tour[count - 1], tour[0]);
    }

    /**
     * Copies cities from the source tour until it reaches a visited city, or until the rates of its steps add up to the
     * {@code allowance}. An allowance of NaN never runs out. Returns the number of cities copied.
     */
    private int copy(int start, int direction, double allowance, int[] tour, int count, Unvisited unvisited) {
        double[] open = unvisited.flags();
        double[] rate = rates.along(direction);
        double left = allowance - rate[start];
        int end = count;
        for (int at = wrap(start + direction); open[source[at]] != 0 && !(left <= 0); at = wrap(at + direction)) {
            open[source[at]] = 0;
            tour[end++] = source[at];
            left -= rate[at];
        }
        return end - count;
    }

    private LocalSearch threeOpt(Graph graph) {
        return (searches ? Neighbourhood.THREE_OPT : Neighbourhood.NONE)
                .search(graph, FIRST_NEIGHBOURS, true, rng.nextLong());
    }

    private boolean isNew(int from, int to) {
        int apart = Math.abs(position[from] - position[to]);
        return apart != 1 && apart != source.length - 1;
    }

    /** The length of the source tour between two positions, going forwards. */
    private long between(int from, int to) {
        return lengths[to] - lengths[from] + (to < from ? lengths[source.length] : 0);
    }

    private int wrap(int at) {
        return at < 0 ? at + source.length : at >= source.length ? at - source.length : at;
    }

    private void take(Ant ant) {
        System.arraycopy(ant.tour, 0, source, 0, source.length);
        measuredOn = null;
    }
}
