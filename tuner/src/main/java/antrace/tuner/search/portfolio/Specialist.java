package antrace.tuner.search.portfolio;

import static java.util.Objects.requireNonNull;

import antrace.core.collect.Lists;
import antrace.core.space.Configuration;
import antrace.tuner.history.RaceRecord;
import antrace.tuner.run.Cap;
import antrace.tuner.run.Case;
import antrace.tuner.run.Outcome;
import antrace.tuner.search.Batch;
import antrace.tuner.search.BatchResult;
import antrace.tuner.search.BudgetTracker;
import antrace.tuner.search.CaseSeries;
import antrace.tuner.search.CostEvaluator;
import antrace.tuner.search.InheritedRuns;
import antrace.tuner.search.RunHistory;
import antrace.tuner.search.Search;
import antrace.tuner.search.SearchContext;
import antrace.tuner.search.SearchFactory;
import antrace.tuner.search.SearchListener;
import antrace.tuner.search.SearchProblem;
import antrace.tuner.search.Trial;
import antrace.tuner.spec.Budget;
import antrace.tuner.spec.Spending;
import antrace.tuner.spec.StopRules;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A search of any strategy on one group of the training instances, with a share of what is left of the budget. It starts from all
 * runs on those instances, and must beat a given configuration there. To that search, its group is the whole tuning.
 */
final class Specialist implements SearchListener {
    private final SearchContext whole;
    private final List<Integer> instances;
    private final Map<Integer, Integer> numbers = new HashMap<>();
    private final double share;
    private final Spending ofWholeAtStart;
    private final Spending inherited;
    private final RunHistory history;
    private final BudgetTracker budget;
    private final Search search;
    /** A deterministic target has one case for each instance, whose seed differs between the two searches. */
    private final Map<Case, Case> outward = new HashMap<>();

    private final Map<Case, Case> inward = new HashMap<>();
    private final Configuration toBeat;
    private Configuration favourite;
    private Configuration winner;
    private Optional<Batch> asked = Optional.empty();
    private boolean hasEnded;
    private int races;

    Specialist(
            SearchContext whole,
            List<Integer> instances,
            Configuration toBeat,
            double share,
            SearchFactory strategy,
            long seed) {
        this.whole = whole;
        this.instances = instances;
        this.share = share;
        this.toBeat = toBeat;
        this.favourite = toBeat;
        this.winner = toBeat;
        instances.forEach(instance -> numbers.put(instance, numbers.size() + 1));
        this.history = new RunHistory(whole.history().goal(), CostEvaluator.NONE, whole.history()::id);
        this.budget = new BudgetTracker(whole.budget().limit());
        SearchProblem problem = whole.problem().specialised(toBeat, instances.size(), seed);
        if (problem.deterministic()) {
            Map<Integer, Case> ofWhole = new HashMap<>();
            CaseSeries.firstPass(whole.problem()).forEach(on -> ofWhole.put(on.instance(), on));
            CaseSeries.firstPass(problem)
                    .forEach(on -> outward.put(on, requireNonNull(ofWhole.get(instances.get(on.instance() - 1)))));
            outward.forEach((own, other) -> inward.put(other, own));
        }
        List<Trial> known = Lists.concat(
                        whole.history().trials(), whole.history().shortTrials())
                .stream()
                .filter(trial -> numbers.containsKey(trial.on().instance()))
                .map(this::inside)
                .toList();
        known.forEach(this::take);
        this.ofWholeAtStart = spending(whole.budget());
        this.inherited = spending(budget);
        followWholeBudget();
        InheritedRuns runs = new InheritedRuns(known, known.isEmpty() ? List.of() : List.of(toBeat), false);
        this.search = strategy.create(new SearchContext(problem, history, budget, this, runs));
        this.hasEnded = budget.remainingRuns() < problem.minimumRuns();
    }

    /** They take turns in each batch, which keeps more workers busy. */
    static Search together(Collection<Specialist> all) {
        return new Search() {
            @Override
            public Optional<Batch> ask() {
                return all.stream().flatMap(own -> own.ask().stream()).reduce(Batch::and);
            }

            @Override
            public void tell(BatchResult result) {
                all.forEach(own -> own.tell(result.complete()));
            }
        };
    }

    /** The last configuration to lead, other than the given one. The {@link Comparison} has better evidence than this search's few last runs. */
    Configuration favourite() {
        return favourite;
    }

    /** The search's own result, which is the given configuration unless the runs support another. */
    Configuration winner() {
        return winner;
    }

    /** In the cases of the whole tuning. */
    Optional<Batch> ask() {
        asked = hasEnded ? Optional.empty() : search.ask();
        hasEnded = asked.isEmpty();
        return asked.map(batch -> {
            Map<Trial, Cap> caps = new HashMap<>();
            batch.caps().forEach((trial, cap) -> caps.put(outside(trial), cap));
            return new Batch(
                    Lists.map(batch.trials(), this::outside), caps, Lists.map(batch.upcoming(), this::outside));
        });
    }

    /** Takes its results from the whole tuning's history. */
    void tell(boolean complete) {
        asked.ifPresent(batch -> {
            Map<Trial, Outcome> outcomes = new LinkedHashMap<>();
            Lists.filter(batch.trials(), trial -> whole.history().has(outside(trial)))
                    .forEach(trial -> outcomes.put(trial, take(trial)));
            followWholeBudget();
            search.tell(new BatchResult(outcomes, complete));
        });
    }

    @Override
    public void incumbentIs(Configuration best) {
        winner = best;
        favourite = best.equals(toBeat) ? favourite : best;
    }

    @Override
    public int nextRaceNumber() {
        return races + 1;
    }

    @Override
    public void raceEnded(RaceRecord race) {
        races++;
    }

    private Outcome take(Trial trial) {
        Outcome outcome = whole.history().outcome(outside(trial));
        if (!history.has(trial)) {
            history.add(trial, outcome);
            budget.charge(trial, outcome.seconds());
        }
        return outcome;
    }

    /** The whole budget may change, and so may the runs that its deadline allows. */
    private void followWholeBudget() {
        BudgetTracker all = whole.budget();
        Map<Budget.Unit, Double> limits = new EnumMap<>(all.limit().limits());
        limits.replaceAll((unit, amount) -> inherited.in(unit) + share * Math.max(0, amount - ofWholeAtStart.in(unit)));
        limits.computeIfPresent(Budget.Unit.RUNS, (unit, runs) -> Math.floor(runs));
        budget.changeLimit(new Budget(limits, StopRules.NONE));
        if (all.limit().hasDeadline()) {
            double allowed = inherited.runs() + share * ((double) all.totalRuns() - ofWholeAtStart.runs());
            budget.deadlineAllows((long) Math.max(0, allowed - (double) budget.worth()));
        }
        if (all.isExhausted()) {
            budget.exhaust();
        }
    }

    private static Spending spending(BudgetTracker tracker) {
        return new Spending((double) tracker.worth(), tracker.seconds(), 0);
    }

    private Trial inside(Trial trial) {
        return translated(trial, inward, requireNonNull(numbers.get(trial.on().instance())));
    }

    private Trial outside(Trial trial) {
        return translated(trial, outward, instances.get(trial.on().instance() - 1));
    }

    private static Trial translated(Trial trial, Map<Case, Case> twins, int instance) {
        Case on = twins.getOrDefault(
                trial.on().at(Case.FULL_FIDELITY), new Case(instance, trial.on().seed()));
        return new Trial(trial.configuration(), on.at(trial.on().fidelity()));
    }
}
