package antrace.solver.colony;

import antrace.core.text.InputException;
import antrace.solver.problem.Instance;
import antrace.solver.problem.ProblemKind;
import antrace.solver.problem.dynamic.DynamicInstance;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One run: the iteration loop that all algorithms share. */
public final class IterationLoop {
    private static final long MAX_TOUR_ENTRIES = 100_000_000;

    private final Instance instance;
    private final RunPlan plan;
    private final Termination termination;
    private final List<Colony> colonies;
    private final List<Colony> openingColonies;
    private final @Nullable DynamicChanges changes;
    private final CpuClock clock;
    private @Nullable Tracer tracer;
    private @Nullable ShorterLimits shorter;
    private @Nullable AntThreads antThreads;

    /** The clock is the caller's, so that making the parts counts towards the run's time. */
    public IterationLoop(Instance instance, RunPlan plan, Limit limit, CpuClock clock) {
        checkSize(plan.colonies().stream().mapToLong(ColonyParts::ants).sum(), instance.size());
        this.instance = instance;
        this.plan = plan;
        this.clock = clock;
        this.termination = new Termination(instance, limit, clock);
        this.colonies = plan.colonies().stream()
                .map(parts -> new Colony(instance.size(), parts, termination))
                .toList();
        this.openingColonies = plan.opening().stream()
                .map(opening -> new Colony(instance.size(), opening.parts(), termination))
                .toList();
        this.changes = instance instanceof DynamicInstance dynamic
                ? new DynamicChanges(
                        dynamic,
                        termination,
                        Stream.concat(openingColonies.stream(), colonies.stream())
                                .toList())
                : null;
    }

    public static void checkSize(long ants, int cities) {
        if (ants * cities > MAX_TOUR_ENTRIES) {
            throw new InputException(ants + " ants on " + cities + " cities pass the limit of " + MAX_TOUR_ENTRIES
                    + " for their product. Use fewer ants.");
        }
    }

    /** Hands over a row after each iteration. Tracing changes no result, and costs nothing unless it is asked for. */
    public void trace(Consumer<Map<String, Number>> rows) {
        tracer = new Tracer(instance, termination, colonies, plan.exchange(), rows);
    }

    /** Reports each better solution. A dynamic problem has no best solution that lasts, so its runs report none. */
    public void onImprovement(ImprovementListener improvements) {
        termination.onImprovement(improvements);
    }

    /** Reports the best cost as the effort grows. A dynamic problem has no best solution that lasts, so its runs report none. */
    public void onEffort(EffortListener efforts) {
        if (changes == null) {
            termination.onEffort(efforts);
        }
    }

    /** Notes the results under shorter limits on the way. A dynamic problem's runs note none. */
    public void recordResultsUnder(ShorterLimits limits) {
        if (changes == null) {
            shorter = limits;
            limits.measureWith(this::measures);
            termination.recordResultsUnder(limits);
        }
    }

    public void reportTo(RunObserver observer) {
        termination.reportTo(observer);
    }

    /** Spreads each iteration's ants over this many threads, which changes no result under a limit of work. Only a static TSP uses more than one. */
    public Solution run(int threads) {
        if (threads == 1 || instance.kind() != ProblemKind.TSP) {
            return run();
        }
        try (AntThreads started = new AntThreads(threads, clock)) {
            antThreads = started;
            return run();
        }
    }

    public Solution run() {
        openingColonies.forEach(Colony::start);
        colonies.forEach(Colony::start);
        plan.opening().ifPresent(this::open);
        while (termination.allowsIteration()) {
            iterate(colonies, plan.exchange());
        }
        if (shorter != null) {
            shorter.beforeImprovement(termination);
        }
        return termination.solution(
                changes == null ? termination.bestCost() : changes.offlinePerformance(), measures());
    }

    private Map<String, Double> measures() {
        Map<String, Double> measures = new LinkedHashMap<>(
                changes == null ? Map.of(Solution.SECONDS_TO_BEST, termination.secondsToBest()) : changes.measures());
        colonies.get(0).measure(measures);
        plan.exchange().measure(measures);
        return measures;
    }

    private void open(RunPlan.Opening opening) {
        if (!opening.counted()) {
            termination.stopCounting();
        }
        for (int i = 0; i < opening.iterations() && termination.allowsIteration(); i++) {
            iterate(openingColonies, ColonyExchange.NONE);
        }
        termination.startCounting();
        colonies.forEach(colony -> colony.record(termination.best()));
    }

    private void iterate(List<Colony> active, ColonyExchange exchange) {
        termination.countIteration();
        active.forEach(Colony::beginIteration);
        for (Colony colony : active) {
            buildTours(colony, active.get(0));
        }
        if (shorter != null) {
            shorter.afterTours(termination);
        }
        if (!termination.isSpent() && !active.get(active.size() - 1).hasWaitingAnt()) {
            exchange.apply(active);
            active.forEach(Colony::update);
        }
        if (changes != null) {
            changes.endIteration();
        }
        if (shorter != null) {
            shorter.afterIteration(termination);
        }
        if (tracer != null) {
            tracer.row(active);
        }
    }

    private void buildTours(Colony colony, Colony first) {
        while (colony.hasWaitingAnt() && !termination.isSpent() && !isCutShort(first)) {
            if (changes != null) {
                changes.makeIfDue();
            }
            if (antThreads != null) {
                colony.buildAhead(antThreads, termination.allowance(antThreads.threads));
            }
            Ant ant = colony.buildNext();
            termination.countTour(ant, colony.hasReadyAnt());
            if (changes != null) {
                changes.count(ant);
            }
        }
        colony.improveBest();
        if (changes != null) {
            changes.countImprovement();
        }
    }

    /** A restart ends the iteration under way, or tours from the old trails would deposit on the new ones. */
    private boolean isCutShort(Colony first) {
        return changes != null && changes.isDue() && first.restartsOnChange() && first.built() > 0;
    }
}
