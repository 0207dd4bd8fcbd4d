package antrace.solver.colony;

import antrace.solver.localsearch.LocalSearch;
import antrace.solver.problem.tsp.Graph;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Ants that share trails, with the state that their parts can see and change. */
public final class Colony {
    // HAACO's greedy start: no trail, and a strong pull to near cities.
    private static final double GREEDY_BETA = 10;

    public double rho;
    public double xi;
    /** Added to each ant's own value, so that a schedule can go with traits or castes. */
    public double betaShift;

    public double q0Shift;
    public boolean greedy;
    /** The edges of a local optimum under the present distances, if a part keeps one. */
    @Nullable
    public TourEdges settled;

    private final ColonyParts parts;
    private final Termination termination;
    private final Ant[] ants;
    private final Ant best;
    private final Ant restartBest;
    private final BitSet ranked = new BitSet();
    /** One for each thread, as are the constructions if they can have helpers. */
    private final List<LocalSearch> searches = new ArrayList<>();

    private final List<Construction> constructions = new ArrayList<>();
    private double unit;
    private int built;
    /** The ants whose tours are ready, though perhaps not yet counted. */
    private int ready;

    private long iteration;
    private long restartedAt;
    private long improvedAt;
    private long records;

    Colony(int size, ColonyParts parts, Termination termination) {
        this.parts = parts;
        this.termination = termination;
        this.ants = Stream.generate(() -> new Ant(size)).limit(parts.ants()).toArray(Ant[]::new);
        this.best = new Ant(size);
        this.restartBest = new Ant(size);
        searches.add(parts.localSearch().get());
        constructions.add(parts.construction());
    }

    void start() {
        behave(parts.parameters());
        resetTrails();
        if (parts.startsFromGreedyTour()) {
            startFromGreedyTour(LocalSearch.NONE);
        }
        parts.controls().forEach(control -> control.start(this));
    }

    /** Makes the nearest-neighbour tour the best so far, after a local search. */
    public Ant startFromGreedyTour(LocalSearch search) {
        Ant ant = new Ant(size());
        System.arraycopy(trails().graph.greedyTour(), 0, ant.tour, 0, size());

        ant.length = trails().unit() - search.improve(ant.tour);
        record(ant);
        termination.keep(ant);
        return ant;
    }

    public void beginIteration() {
        iteration++;
        built = 0;
        ready = 0;
    }

    public boolean restartsOnChange() {
        return parts.restartsOnChange();
    }

    boolean hasWaitingAnt() {
        return built < ants.length;
    }

    boolean hasReadyAnt() {
        return ready > built;
    }

    Ant buildNext() {
        if (ready == built) {
            parts.construction().prepare(this);
            construct(0, ready);
            finish(0, ready++);
        }
        Ant ant = ants[built++];
        record(ant);
        return ant;
    }

    /** Gets up to so many of the next ants ready on all threads. Ants that wear the trails still take turns to walk. */
    void buildAhead(AntThreads antThreads, int most) {
        if (hasReadyAnt()) {
            return;
        }
        int from = ready;
        ready += Math.min(most, ants.length - from);
        parts.construction().prepare(this);
        while (searches.size() < Math.min(antThreads.threads, ants.length)) {
            searches.add(parts.localSearch().get());
            parts.construction().helper().ifPresent(constructions::add);
        }
        boolean apart = xi == 0 && constructions.size() == searches.size();
        if (!apart) {
            IntStream.range(from, ready).forEach(ant -> construct(0, ant));
        }
        antThreads.spread(from, ready, (thread, ant) -> {
            if (apart) {
                construct(thread, ant);
            }
            finish(thread, ant);
        });
    }

    /** Local search for the best ants, where not all get it. */
    void improveBest() {
        startRanking();
        for (int rank = 0; rank < Math.min(parts.improved(), built); rank++) {
            int next = nextBest();
            ants[next].length -= improve(0, next);
            record(ants[next]);
            termination.offer(ants[next]);
        }
    }

    void update() {
        parts.update().apply(this);
        for (int i = 0; i < parts.controls().size(); i++) {
            parts.controls().get(i).afterIteration(this);
        }
    }

    /** Goes on under other distances. */
    void moveTo(Graph graph) {
        trails().moveTo(graph);
        settled = null;
        searches.set(0, parts.localSearch().get());
        best.measure(graph);
        restartBest.measure(graph);
        if (parts.restartsOnChange()) {
            best.forget();
            restart();
            resetTrails();
        }
        // These ants have yet to deposit.
        for (int i = 0; i < built; i++) {
            ants[i].measure(graph);
            record(ants[i]);
        }
    }

    public void record(Ant ant) {
        records += best.keepIfShorter(ant) ? 1 : 0;
        if (restartBest.keepIfShorter(ant)) {
            improvedAt = iteration;
        }
    }

    void describe(Map<String, Number> row) {
        parts.controls().forEach(control -> control.describe(this, row));
    }

    /** Gives all ants the same traits. */
    public void behave(ColonyParameters parameters) {
        rho = parameters.rho();
        xi = parameters.xi();
        for (Ant ant : ants) {
            ant.alpha = parameters.alpha();
            ant.beta = parameters.beta();
            ant.q0 = parameters.q0();
        }
    }

    /** As the first ant has it. */
    public ColonyParameters parameters() {
        return new ColonyParameters(ants[0].alpha, ants[0].beta, ants[0].q0, rho, xi);
    }

    public double alpha(Ant ant) {
        return greedy ? 0 : ant.alpha;
    }

    public double beta(Ant ant) {
        return greedy ? GREEDY_BETA : ColonyParameters.within(ant.beta + betaShift, 0, ColonyParameters.MAX_BETA);
    }

    public double q0(Ant ant) {
        return ant.q0 + q0Shift;
    }

    public Pheromone pheromone() {
        return parts.trails();
    }

    /** For the parts that only work on tours. */
    public Trails trails() {
        return (Trails) parts.trails();
    }

    public int size() {
        return best.tour.length;
    }

    /** The array is the colony's own, and must stay in its order. */
    public Ant[] ants() {
        return ants;
    }

    /** How many ants have a tour of this iteration. */
    public int built() {
        return built;
    }

    public void startRanking() {
        ranked.clear();
    }

    /** The number of this iteration's best ant that has not been named since {@link #startRanking}. */
    public int nextBest() {
        int next = ranked.nextClearBit(0);
        for (int i = next + 1; i < built; i++) {
            next = (ants[i].length < ants[next].length && !ranked.get(i)) ? i : next;
        }
        ranked.set(next);
        return next;
    }

    public Ant iterationBest() {
        startRanking();
        return ants[nextBest()];
    }

    public Ant iterationWorst() {
        Ant longest = ants[0];
        for (Ant ant : ants) {
            longest = ant.length > longest.length ? ant : longest;
        }
        return longest;
    }

    public Ant bestSoFar() {
        return best;
    }

    /** How often the best tour so far has been beaten. */
    public long records() {
        return records;
    }

    /** The best tour since the last restart. */
    public Ant restartBest() {
        return restartBest;
    }

    /** The papers' 1 / L for this ant's tour, in the unit of the trails. */
    public double quality(Ant ant) {
        return unit / (double) Math.max(1, ant.length);
    }

    /** A number for this iteration's tour of an ant, which no other tour of the colony has. */
    public long serial(int ant) {
        return iteration * ants.length + ant;
    }

    /** Counted from 1. */
    public long iteration() {
        return iteration;
    }

    /** The number of this iteration, counted from 1 after each restart. */
    public long sinceRestart() {
        return iteration - restartedAt;
    }

    /** Iterations since {@link #restartBest} last changed. */
    public long sinceImprovement() {
        return iteration - improvedAt;
    }

    /** The share of the run's limit that is used, from 0 to 1. */
    public double progress() {
        return termination.progress();
    }

    /** Begins a new search, after a part has reset the trails. The best tour so far is kept. */
    public void restart() {
        restartedAt = iteration;
        improvedAt = iteration;
        restartBest.forget();
    }

    private void construct(int thread, int number) {
        ants[number].built = constructions.get(thread).build(this, number);
    }

    private void finish(int thread, int number) {
        ants[number].length = ants[number].built - (parts.improved() == 0 ? improve(thread, number) : 0);
    }

    private long improve(int thread, int number) {
        LocalSearch search = searches.get(thread);
        Ant ant = ants[number];
        search.begin(serial(number));
        if (ant.changed != null) {
            return search.improveFrom(ant.tour, ant.changed);
        }
        return settled == null ? search.improve(ant.tour) : search.improveAgainst(ant.tour, settled.successors);
    }

    private void resetTrails() {
        unit = (double) Math.max(1, parts.trails().unit());
        parts.trails().reset(parts.update().start(this));
    }
}
