package antrace.solver.colony;

import antrace.solver.localsearch.LocalSearch;
import antrace.solver.problem.tsp.Graph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Ants that share trails, together with the state that the colony's components read and change. */
public final class Colony {
    // HAACO's greedy start ignores the trails and strongly prefers near cities.
    private static final double GREEDY_BETA = 10;

    public double rho;
    public double xi;
    /**
     * The shifts are added to each ant's own β and q0, so that a schedule can be combined with heterogeneous ants or
     * castes.
     */
    public double betaShift;

    public double q0Shift;
    public boolean greedy;
    /** The edges of a local optimum under the present distances, or null if no control records one. */
    @Nullable
    public TourEdges localOptimum;

    private final ColonyParts parts;
    private final Termination termination;
    private final Ant[] ants;
    private final Ant best;
    private final Ant restartBest;
    private final BitSet ranked = new BitSet();
    /** One local search for each thread. There is also one construction for each thread, if it can be copied. */
    private final List<LocalSearch> searches = new ArrayList<>();

    private final List<Construction> constructions = new ArrayList<>();
    private double unit;
    private int built;

    /** The number of ants that build in this iteration, and in the next. The first ants of the array build. */
    private int active;

    private int nextActive;
    /** The number of ants whose tours are finished, including tours that were built ahead and are not yet counted. */
    private int ready;

    private long iteration;
    private long restartedAt;
    private long improvedAt;
    private long improvements;

    Colony(int size, ColonyParts parts, Termination termination) {
        this.parts = parts;
        this.termination = termination;
        this.ants = Stream.generate(() -> new Ant(size)).limit(parts.ants()).toArray(Ant[]::new);
        this.nextActive = ants.length;
        this.active = ants.length;
        this.best = new Ant(size);
        this.restartBest = new Ant(size);
        searches.add(parts.localSearch().get());
        constructions.add(parts.construction());
    }

    void start() {
        setParameters(parts.parameters());
        resetTrails();
        if (parts.startsFromGreedyTour()) {
            startFromGreedyTour(LocalSearch.NONE);
        }
        parts.controls().forEach(control -> control.start(this));
    }

    /** Improves the nearest-neighbour tour with the given local search, and records it as the best tour so far. */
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
        active = nextActive;
        built = 0;
        ready = 0;
    }

    public boolean restartsOnChange() {
        return parts.restartsOnChange();
    }

    boolean hasWaitingAnt() {
        return built < active;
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

    /**
     * Builds the tours of up to {@code most} further ants, using all threads. Ants that make local trail updates must
     * construct their tours one after another, so only their local search runs in parallel.
     */
    void buildAhead(AntThreads antThreads, int most) {
        if (hasReadyAnt()) {
            return;
        }
        int from = ready;
        ready += Math.min(most, active - from);
        parts.construction().prepare(this);
        while (searches.size() < Math.min(antThreads.threads, ants.length)) {
            searches.add(parts.localSearch().get());
            parts.construction().copyForThread().ifPresent(constructions::add);
        }
        boolean buildsInParallel = xi == 0 && constructions.size() == searches.size();
        if (!buildsInParallel) {
            IntStream.range(from, ready).forEach(ant -> construct(0, ant));
        }
        antThreads.spread(from, ready, (thread, ant) -> {
            if (buildsInParallel) {
                construct(thread, ant);
            }
            finish(thread, ant);
        });
    }

    /** Applies local search to the iteration's best ants, if the colony does not apply it to all ants. */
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

    /** Switches to the new distances after a change of a dynamic problem. */
    void moveTo(Graph graph) {
        trails().moveTo(graph);
        localOptimum = null;
        searches.set(0, parts.localSearch().get());
        best.measure(graph);
        restartBest.measure(graph);
        if (parts.restartsOnChange()) {
            best.forget();
            restart();
            resetTrails();
        }
        // The ants already built in this iteration have yet to deposit, so they need their lengths under the new
        // distances.
        for (int i = 0; i < built; i++) {
            ants[i].measure(graph);
            record(ants[i]);
        }
        parts.controls().forEach(control -> control.afterChange(this));
    }

    /** Lets only the first {@code count} ants build, from the next iteration on. */
    public void useAnts(int count) {
        nextActive = Math.min(count, ants.length);
    }

    /** Gives each city this many candidates. Must be called between iterations. */
    public void useCandidates(int count) {
        if (trails().resize(count)) {
            // The other threads' constructions hold tables of the old size, and are made again when needed.
            constructions.subList(1, constructions.size()).clear();
            searches.subList(1, searches.size()).clear();
        }
    }

    public void record(Ant ant) {
        improvements += best.keepIfShorter(ant) ? 1 : 0;
        if (restartBest.keepIfShorter(ant)) {
            improvedAt = iteration;
        }
    }

    void describe(Map<String, Number> row) {
        parts.controls().forEach(control -> control.describe(this, row));
    }

    void measure(Map<String, Double> measures) {
        parts.controls().forEach(control -> control.measure(this, measures));
    }

    /** Sets the colony's ρ and ξ, and gives all ants the same α, β and q0. */
    public void setParameters(ColonyParameters parameters) {
        rho = parameters.rho();
        xi = parameters.xi();
        for (Ant ant : ants) {
            ant.alpha = parameters.alpha();
            ant.beta = parameters.beta();
            ant.q0 = parameters.q0();
        }
    }

    /** The colony's ρ and ξ, with the first ant's α, β and q0. */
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

    /** The trails on edges. Only components that work on tours may call this, since a placement has other trails. */
    public Trails trails() {
        return (Trails) parts.trails();
    }

    public int size() {
        return best.tour.length;
    }

    /** The colony's own array of ants, idle ones included. Callers must not reorder it. */
    public Ant[] ants() {
        return ants;
    }

    /** The number of ants that have built their tour in this iteration. */
    public int built() {
        return built;
    }

    /** The ants that have built their tour in this iteration. */
    public List<Ant> builtAnts() {
        return Arrays.asList(ants).subList(0, built);
    }

    /** Whether every ant has built a tour in this iteration, so that all can be compared. A schedule may leave some idle. */
    public boolean allAntsBuilt() {
        return built == ants.length;
    }

    public void startRanking() {
        ranked.clear();
    }

    /** The index of this iteration's best ant among the ants not yet returned since {@link #startRanking}. */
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
        for (Ant ant : builtAnts()) {
            longest = ant.length > longest.length ? ant : longest;
        }
        return longest;
    }

    public Ant bestSoFar() {
        return best;
    }

    /** How often the best tour so far has been beaten. */
    public long improvements() {
        return improvements;
    }

    /** The best tour since the last restart. */
    public Ant restartBest() {
        return restartBest;
    }

    /** The papers' 1 / L for this ant's tour, in the unit of the trails. */
    public double quality(Ant ant) {
        return unit / (double) Math.max(1, ant.length);
    }

    /** A serial number for the tour that this ant builds in this iteration. It is unique within the colony. */
    public long serial(int ant) {
        return iteration * ants.length + ant;
    }

    /** The number of this iteration, counted from 1. */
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

    /** Begins a new search, after a component has reset the trails. The best tour so far is kept. */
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
        return localOptimum == null
                ? search.improve(ant.tour)
                : search.improveAgainst(ant.tour, localOptimum.successors);
    }

    private void resetTrails() {
        unit = (double) Math.max(1, parts.trails().unit());
        parts.trails().reset(parts.update().start(this));
    }
}
