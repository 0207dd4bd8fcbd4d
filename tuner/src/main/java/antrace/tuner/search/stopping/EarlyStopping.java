package antrace.tuner.search.stopping;

import antrace.core.collect.Lists;
import antrace.core.space.Configuration;
import antrace.tuner.history.RaceRecord;
import antrace.tuner.history.StopReason;
import antrace.tuner.search.Batch;
import antrace.tuner.search.BatchResult;
import antrace.tuner.search.BudgetTracker;
import antrace.tuner.search.ForwardingListener;
import antrace.tuner.search.Search;
import antrace.tuner.search.SearchContext;
import antrace.tuner.search.SearchFactory;
import antrace.tuner.search.SearchListener;
import antrace.tuner.search.Trial;
import antrace.tuner.search.racing.WinnerEvidence;
import antrace.tuner.spec.Budget;
import antrace.tuner.spec.StopRules;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Wraps a search, and applies the budget's {@link StopRules} between its batches. At a cost that is good enough, the
 * search ends at once, since new runs have confirmed its incumbent. On stagnation, the search still gets a final race.
 * However the search ends, its winner stands only on {@linkplain WinnerEvidence evidence}.
 */
public final class EarlyStopping implements Search, ForwardingListener {
    // After stagnation, the final race gets this share of the runs so far, and at least this many blocks.
    private static final double FINAL_SHARE = 0.12;
    private static final int FEWEST_FINAL_BLOCKS = 30;

    // A check takes at most this share of the runs that are left.
    private static final double MOST_CHECK_SHARE = 0.33;

    private final SearchContext context;
    private final BudgetTracker budget;
    private final CostRule cost;
    private final StagnationRule stagnation;
    private final Search search;

    /** The trials that the search has let start early, and that have no result yet. */
    private final Set<Trial> started = new LinkedHashSet<>();

    private final List<Configuration> incumbents = new ArrayList<>();
    private Configuration incumbent;
    private Budget appliesTo;
    private boolean raceHasEnded;
    private List<Trial> newTrials = List.of();
    private Optional<StopReason> reason = Optional.empty();

    /** The search's next batch, while a check or the started runs go before it. */
    private Optional<Batch> held = Optional.empty();

    /** The check that the last batch was for, if any. */
    private Optional<Check> running = Optional.empty();

    public EarlyStopping(SearchContext context, SearchFactory strategy) {
        FreshCases cases = new FreshCases(context);
        this.context = context;
        this.budget = context.budget();
        this.cost = new CostRule(context, cases);
        this.stagnation = new StagnationRule(context, cases);
        this.incumbent = context.problem().initial().get(0);
        this.appliesTo = budget.limit();
        context.inherited().incumbent().ifPresent(stagnation::beginPeriod);
        this.search = strategy.create(
                new SearchContext(context.problem(), context.history(), budget, this, context.inherited()));
    }

    /** The rule that has ended the search, if one has. */
    public Optional<StopReason> reason() {
        return reason;
    }

    /** Must be called when the search has ended. Returns its favourite if that lacks evidence, and another has been reported. */
    public Optional<Configuration> settleWinner() {
        WinnerEvidence evidence = new WinnerEvidence(context);
        Configuration winner = evidence.winnerAmong(incumbents);
        if (winner.equals(incumbent)) {
            return Optional.empty();
        }
        evidence.declare(winner);
        return Optional.of(incumbent);
    }

    @Override
    public Optional<Batch> ask() {
        running = Optional.empty();
        if (reason.isPresent() && !started.isEmpty()) {
            // These runs are awaited, since otherwise the number of workers would decide which of them are stored.
            List<Trial> rest = List.copyOf(started);
            started.clear();
            return asked(Batch.of(rest));
        }
        if (reason.equals(Optional.of(StopReason.COST))) {
            return Optional.empty();
        }
        if (held.isPresent() && reason.isPresent()) {
            cancelHeld();
        }
        held = held.or(search::ask);
        if (held.isEmpty()) {
            return held;
        }
        Batch next = held.get();
        running = reason.isPresent() ? Optional.empty() : dueCheck(next);
        if (running.isPresent()) {
            return asked(Batch.of(running.get().trials()));
        }
        held = Optional.empty();
        started.addAll(next.upcoming());
        return asked(next);
    }

    @Override
    public void tell(BatchResult result) {
        newTrials.stream()
                .filter(trial -> !trial.on().isShort() && result.outcomes().containsKey(trial))
                .forEach(trial -> cost.note(trial, context.history().outcome(trial)));
        started.removeIf(context.history()::has);
        if (held.isEmpty()) {
            search.tell(result);
        }
        running.filter(check -> result.complete() && check.isMet().getAsBoolean())
                .ifPresent(check -> {
                    reason = Optional.of(check.rule());
                    if (check.rule() == StopReason.COST
                            && context.problem().criteria().isTradeOff()) {
                        frontIs(List.of(incumbent), Lists.distinct(Lists.map(check.trials(), Trial::on)), true);
                    }
                    if (check.rule() == StopReason.STAGNATION && appliesTo.equals(budget.limit())) {
                        budget.endWithin(started.size() + finalRuns());
                    }
                });
        if (!appliesTo.equals(budget.limit())) {
            followChangedBudget();
        }
    }

    /** Another budget or other rules make the search go on, unless the cost that they ask for has been reached. */
    private void followChangedBudget() {
        boolean asksForSameCost =
                appliesTo.stop().cost().equals(budget.limit().stop().cost());
        reason = reason.filter(rule -> rule == StopReason.COST && asksForSameCost);
        appliesTo = budget.limit();
        started.clear();
        stagnation.beginPeriod(incumbent);
        if (held.isPresent() && reason.isEmpty()) {
            cancelHeld();
        }
    }

    @Override
    public void incumbentIs(Configuration best) {
        if (!best.equals(incumbent)) {
            incumbents.add(best);
        }
        incumbent = best;
        context.listener().incumbentIs(best);
    }

    @Override
    public SearchListener outer() {
        return context.listener();
    }

    @Override
    public void raceEnded(RaceRecord race) {
        raceHasEnded = true;
        context.listener().raceEnded(race);
    }

    /** The held batch was planned for a budget that no longer holds, so the search is told that it was not run. */
    private void cancelHeld() {
        held = Optional.empty();
        search.tell(new BatchResult(Map.of(), false));
    }

    private Optional<Batch> asked(Batch batch) {
        newTrials = batch.trials().stream()
                .distinct()
                .filter(trial -> !context.history().has(trial))
                .toList();
        return Optional.of(batch);
    }

    private Optional<Check> dueCheck(Batch next) {
        StopRules rules = budget.limit().stop();
        long spare = budget.remainingRuns()
                - next.trials().size()
                - Math.max(started.size(), next.upcoming().size());
        // Within a race, the incumbent does not yet show what the race's new configurations are worth.
        boolean isBetweenRaces = raceHasEnded;
        raceHasEnded = false;
        long mostRuns = (long) (MOST_CHECK_SHARE * (double) spare);
        Optional<Check> check = rules.cost().isEmpty()
                ? Optional.empty()
                : cost.check(incumbent, rules.cost().getAsDouble(), mostRuns);
        if (check.isPresent()) {
            raceHasEnded = isBetweenRaces;
            return check;
        }
        boolean wouldSaveRuns = budget.remainingRuns() - started.size() > 2 * finalRuns();
        return (isBetweenRaces && wouldSaveRuns && rules.stagnation().isPresent())
                ? stagnation.check(incumbent, rules.stagnation().getAsLong(), mostRuns)
                : Optional.empty();
    }

    private long finalRuns() {
        return Math.max(
                (long) FEWEST_FINAL_BLOCKS * context.problem().blockSize(),
                Math.round(FINAL_SHARE * (double) budget.worth()));
    }
}
