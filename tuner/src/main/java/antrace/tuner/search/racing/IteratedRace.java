package antrace.tuner.search.racing;

import antrace.core.collect.Lists;
import antrace.core.random.Rng;
import antrace.core.space.Configuration;
import antrace.core.text.Words;
import antrace.tuner.history.RaceKind;
import antrace.tuner.search.BudgetTracker;
import antrace.tuner.search.Sampler;
import antrace.tuner.search.SearchContext;
import antrace.tuner.search.SearchProblem;
import antrace.tuner.search.StagedSearch;
import antrace.tuner.search.Trial;
import antrace.tuner.spec.Budget;
import antrace.tuner.spec.RaceSettings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Iterated racing: sample configurations, race them, and sample the next ones ever closer to the survivors. Written from
 * López-Ibáñez, Dubois-Lacoste, Pérez Cáceres, Birattari and Stützle, Operations Research Perspectives 3 (2016).
 */
public final class IteratedRace extends StagedSearch {
    // After a change of budget, the iteration that is under way may spend only this share of the remaining budget.
    private static final double SHARE_AFTER_BUDGET_CHANGE = 1 / 3.0;

    // However few configurations are left, a race makes about this share of the budget between two tests. A large
    // tuning is likely to have many workers, and they all wait at each test.
    private static final double SHARE_BETWEEN_TESTS = 1 / 50.0;

    // The final race saves no runs for later, so it loses little by testing seldom.
    private static final int FEWEST_FINAL_RUNS_BETWEEN_TESTS = 16;

    private final SearchContext context;
    private final SearchProblem problem;
    private final BudgetTracker budget;
    private final RaceSettings settings;
    private final Sampler sampler;
    private final InstanceOrders orders;
    private final FailurePolicy failures;
    private final Elites elites;
    private Budget plannedFor;
    private IterationSchedule schedule;
    private int iterationsBegun;
    private Optional<Configuration> runnerUp = Optional.empty();

    /** The runs before the current pass. A pass is some iterations and a final race. */
    private long runsBeforePass;

    public IteratedRace(SearchContext context) {
        Rng rng = context.problem().rng(SearchProblem.RandomStream.ORDER);
        this.context = context;
        this.problem = context.problem();
        this.budget = context.budget();
        this.settings = problem.settings();
        this.sampler = context.newSampler();
        this.orders = new InstanceOrders(context, rng);
        this.failures = new FailurePolicy(context);
        this.elites = new Elites(settings, sampler, failures, rng);
        this.plannedFor = budget.limit();
        this.schedule = IterationSchedule.of(problem, budget.remainingRuns(), 0);
    }

    /** How the search would begin to spend this many runs, in a sentence. */
    public static String describe(SearchProblem problem, long runs) {
        return IterationSchedule.of(problem, runs, 0).describe(runs);
    }

    @Override
    protected void start() {
        PilotRuns pilot = new PilotRuns(context, orders, sampler::sobol);
        await(pilot, () -> {
            if (context.inherited().isEmpty()) {
                firstIteration(pilot.configurations());
            } else {
                elites.keep(context.inherited().elites(), schedule.survivors());
                startPass();
            }
        });
    }

    private void firstIteration(List<Configuration> entrants) {
        long total = budget.totalRuns();
        plannedFor = budget.limit();
        schedule = IterationSchedule.of(problem, total, 0);
        InstanceOrder order = orders.fromStart();
        long runs = schedule.runsOf(1, total);
        Sampler.fill(entrants, schedule.entrants(1, runs, 0, order), sampler::sobol);
        iterate(new RaceSpec(RaceKind.ITERATION, entrants, 0, order, runs, iterationRules()), this::startPass);
    }

    private void startPass() {
        runsBeforePass = budget.runs();
        nextIteration();
    }

    private void nextIteration() {
        long before = budget.runs();
        // An iteration makes no run if its instances take longer than was estimated when it was planned.
        Runnable then = () -> {
            if (budget.runs() > before) {
                nextIteration();
            } else {
                finalRace();
            }
        };
        planIteration().ifPresentOrElse(spec -> iterate(spec, then), this::finalRace);
    }

    private void iterate(RaceSpec spec, Runnable then) {
        iterationsBegun++;
        Race race = new Race(context, failures, spec);
        await(race, () -> {
            elites.keep(race.survivors(), schedule.survivors());
            if (settings.capping().isPresent()) {
                expectTimesOfElites();
            }
            runnerUp = race.survivors().stream().skip(1).findFirst().or(race::lastDropped);
            then.run();
        });
    }

    /**
     * Spends the remaining runs on telling the best elites apart, as many of them as can run on a further block. A single
     * elite meets the runner-up again, since one test in twenty is wrong.
     */
    private void finalRace() {
        long remaining = budget.remainingRuns();
        List<Configuration> finalists = Stream.of(
                        elites.members().stream().limit(1),
                        defaultToMeet(),
                        elites.members().stream(),
                        runnerUp.stream())
                .flatMap(some -> some)
                .distinct()
                .filter(finalist -> !failures.rulesOut(finalist))
                .limit(remaining / problem.blockSize())
                .toList();
        if (!settings.finalRace() || finalists.size() < failures.fewestFinalists()) {
            endPass();
            return;
        }
        InstanceOrder order = orders.riskyFirst(orders.forFinalists(finalists), Integer.MAX_VALUE);
        long needed = context.history()
                .missing(finalists, order.cases(0, order.extendTo(order.planned() + 1)))
                .size();
        if (needed == 0 || needed > remaining) {
            endPass();
            return;
        }
        RaceRules rules = RaceRules.finalRace(Math.max(FEWEST_FINAL_RUNS_BETWEEN_TESTS, runsBetweenTests()));
        RaceSpec spec = new RaceSpec(RaceKind.FINAL, finalists, finalists.size(), order, remaining, rules);
        Race race = new Race(context, failures, spec);
        await(race, () -> {
            elites.putFirst(race.survivors());
            endPass();
        });
    }

    /** A further pass has runs to spend if the budget was raised during the final race, or if runs were quicker than estimated. */
    private void endPass() {
        if (budget.runs() > runsBeforePass) {
            startPass();
        }
    }

    /** Empty when the budget has no room for a new configuration, or the space has none left. */
    private Optional<RaceSpec> planIteration() {
        long remaining = budget.remainingRuns();
        replanIfNeeded(remaining);
        if (budget.isEnding() || (settings.sizes().iterations() > 0 && iterationsBegun >= schedule.iterations())) {
            return Optional.empty();
        }
        int iteration = iterationsBegun + 1;
        List<Configuration> kept = elites.members();
        List<Configuration> returning =
                defaultToMeet().filter(byDefault -> !kept.contains(byDefault)).toList();
        InstanceOrder order = orders.riskyFirst(
                settings.elitist() ? orders.elitist(kept, settings.newInstances()) : orders.fresh(),
                settings.firstTest());
        // If an iteration's own share is too small for a new configuration, it also takes the shares of the following
        // ones.
        for (int through = iteration; through <= Math.max(schedule.iterations(), iteration); through++) {
            long runs = schedule.runsOf(through, remaining);
            int children =
                    (int) (schedule.entrants(iteration, runs, kept.size(), order) - kept.size() - returning.size());
            if (children > 0) {
                Offspring offspring = elites.sampleOffspring(children, schedule.progress(iteration));
                List<Configuration> entrants =
                        Lists.concat(kept, returning, offspring.parents().keySet());
                return offspring.parents().isEmpty()
                        ? Optional.empty()
                        : Optional.of(new RaceSpec(
                                RaceKind.ITERATION, entrants, kept.size(), order, runs, iterationRules(), offspring));
            }
        }
        return Optional.empty();
    }

    /** Elites that another search has handed over may never have met the default. Those of earlier races descend from some that have. */
    private Stream<Configuration> defaultToMeet() {
        return elites.members().stream()
                .limit(1)
                .filter(best -> !context.inherited().isEmpty() && iterationsBegun == 0)
                .flatMap(best -> new WinnerEvidence(context).defaultToMeet(best));
    }

    private void replanIfNeeded(long remaining) {
        // With capping, an iteration spends much less than its share, and seconds can buy many more runs than the first
        // estimate said.
        boolean budgetOutlastsSchedule = iterationsBegun >= schedule.iterations()
                && settings.sizes().iterations() == 0
                && (settings.capping().isPresent() || plannedFor.isTimed());
        if (budgetOutlastsSchedule || !plannedFor.equals(budget.limit())) {
            plannedFor = budget.limit();
            IterationSchedule fresh = IterationSchedule.of(problem, remaining, iterationsBegun);
            schedule = new IterationSchedule(
                    problem, fresh.iterations(), Math.max(fresh.survivors(), schedule.survivors()));
        }
    }

    /** An iteration ends early, to leave runs for the next one. */
    private RaceRules iterationRules() {
        int survivors = schedule.survivors();
        RaceRules.StopRule stop = state -> {
            if (!state.comparable()) {
                return Optional.empty();
            }
            if (state.alive() <= survivors) {
                return Optional.of("few enough are left");
            }
            return (settings.elitist()
                            && settings.elitistLimit() > 0
                            && state.testsWithoutDrop() >= settings.elitistLimit())
                    ? Optional.of(Words.count(state.testsWithoutDrop(), "test") + " in a row dropped none")
                    : Optional.empty();
        };
        return new RaceRules(
                survivors,
                1,
                stop,
                settings.capping(),
                SHARE_AFTER_BUDGET_CHANGE,
                runsBetweenTests(),
                Optional.empty());
    }

    private int runsBetweenTests() {
        return (int) Math.max(1, SHARE_BETWEEN_TESTS * (double) budget.totalRuns());
    }

    /** With capping, a newcomer can take no longer than the elites do, however slow the configurations before them were. */
    private void expectTimesOfElites() {
        Map<Trial, Double> seconds = new LinkedHashMap<>();
        Trial.all(elites.members(), orders.usedCases()).stream()
                .filter(context.history()::has)
                .forEach(trial ->
                        seconds.put(trial, context.history().outcome(trial).seconds()));
        budget.expect(seconds);
    }
}
