package antrace.tuner.session;

import antrace.core.collect.Lists;
import antrace.core.space.Configuration;
import antrace.tuner.history.BudgetChange;
import antrace.tuner.history.Decision;
import antrace.tuner.history.RaceRecord;
import antrace.tuner.history.StopReason;
import antrace.tuner.run.Outcome;
import antrace.tuner.run.Phase;
import antrace.tuner.run.Run;
import antrace.tuner.run.RunKey;
import antrace.tuner.search.Batch;
import antrace.tuner.search.BatchResult;
import antrace.tuner.search.BudgetTracker;
import antrace.tuner.search.InheritedRuns;
import antrace.tuner.search.RunHistory;
import antrace.tuner.search.SearchContext;
import antrace.tuner.search.Trial;
import antrace.tuner.search.stopping.EarlyStopping;
import antrace.tuner.spec.Budget;
import antrace.tuner.spec.StopRules;
import antrace.tuner.store.Store;
import antrace.tuner.targets.Job;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The main loop of a tuning. A session asks the search for trials, answers them from the store where it can, and turns
 * the other trials into jobs. It keeps the run history, the budget and the incumbent, and logs the search's decisions.
 * The search cannot tell a stored result from a new one, so a resume repeats the search up to the first result that is
 * missing.
 *
 * <p>The session makes no runs and never blocks. Its caller runs the jobs, and may report their results in any order.
 */
public final class Session {
    private final Store store;
    private final SessionSpec spec;
    private final Resumption resumption;
    private final ConfigurationIds ids;
    private final TrialQueue queue;
    private final BudgetSchedule budgets;
    private final SearchLedger ledger;
    private final BudgetTracker budget;
    private final RunHistory history;
    private final DecisionLog log;

    /** For each training run of the earlier launches, how many were stored before it. */
    private final Map<RunKey, Integer> arrivals = new HashMap<>();

    private final DecisionRecorder decisions;

    /** What the session does once the queue has the results that it waits for. Null if nothing is left to do. */
    private @Nullable Runnable next;

    private Session(Store store, SessionSpec spec) {
        List<BudgetChange> changes = store.budgetsUpTo(spec.budget());
        store.runs().of(Phase.TRAIN).forEach(run -> arrivals.put(run.key(), arrivals.size()));
        store.earlier()
                .ifPresent(
                        earlier -> earlier.runs().forEach(run -> spec.target().see(run.outcome())));
        this.store = store;
        this.spec = spec;
        this.ids = spec.ids();
        // Only a replay restores the checks of the stopping rules, and the pace that a deadline goes by.
        boolean skipsReplay = spec.strategy().isSlowToReplay(spec.problem())
                && changes.stream()
                        .map(BudgetChange::budget)
                        .noneMatch(own -> own.hasDeadline() || !own.stop().equals(StopRules.NONE));
        this.resumption = Resumption.plan(
                store.log().inForce(),
                spec.strategy().revision(),
                skipsReplay,
                arrivals.size(),
                changes.get(changes.size() - 1));
        this.budgets = new BudgetSchedule(changes, resumption.inheritedRuns());
        this.ledger = new SearchLedger(spec, budgets.current().budget());
        this.budget = ledger.budget;
        this.history = ledger.history;
        this.queue = new TrialQueue(store.runs(), ids, trial -> history.hasWorked(trial.configuration()));
        this.log = new DecisionLog(store.log(), resumption);
        this.decisions = new DecisionRecorder(spec, resumption, log, ids, budget, ledger.gains);
    }

    /** Starts the search, or resumes it. A resume that departs from the log is refused. */
    public static Session open(Store store, SessionSpec spec) {
        try {
            return new Session(store, spec).start();
        } catch (ReplayMismatch mismatch) {
            throw mismatch.refusal(store.file());
        }
    }

    /**
     * Advances the search as far as the known results allow, and returns the jobs that no earlier call has returned.
     */
    public List<Job> ask() {
        advance();
        List<Job> jobs = queue.takeJobs();
        log.write();
        if (!jobs.isEmpty()) {
            store.commit();
        }
        return jobs;
    }

    /** Stores the result of a job that {@link #ask} has returned. */
    public Run tell(Job job, Outcome outcome) {
        Run run = queue.finish(job, outcome);
        spec.target().keep(run);
        return run;
    }

    /** After {@link #ask}: whether the session waits for results. If not, the search has ended. */
    public boolean isWaiting() {
        return next != null;
    }

    /** The number of the best configuration so far. */
    public int incumbent() {
        return decisions.incumbent();
    }

    /** The numbers of the configurations on the front or in the portfolio, if there is one. */
    public List<Integer> front() {
        return decisions.front();
    }

    /** All races that have ended, those of earlier launches included. */
    public List<RaceRecord> races() {
        return decisions.races();
    }

    /** The runs' seconds that are charged to the budget {@code limit}. 0 if it does not count seconds, or while the search is still replayed under an earlier budget. */
    public double secondsSpentOf(Budget limit) {
        return (limit.countsSeconds() && budget.limit().equals(limit)) ? budget.spent() : 0;
    }

    /**
     * Whether the current revision of the search has taken over the tuning in this launch, and has inherited stored
     * runs without a replay.
     */
    public boolean hasTakenOver() {
        return resumption.changesRevision();
    }

    private Session start() {

        if (resumption.mode() == Resumption.Mode.KEEP_WINNER) {
            resumption
                    .inheritedIncumbentEntry()
                    .ifPresent(entry ->
                            store.log().updateCommand(entry, spec.commandOf().apply(ids.configuration(incumbent()))));
            return this;
        }
        if (store.earlier().isEmpty()) {
            // Commit now, so that readers of the store see a new tuning at once. Sampling for a large budget takes a
            // while.
            log.write();
            store.commit();
        }
        log.budgetIs(budgets.current());
        InheritedRuns inherited = inherit();
        readClock();
        EarlyStopping search = new EarlyStopping(
                new SearchContext(spec.problem(), history, budget, decisions, inherited), spec.strategy());
        next = () -> askSearch(search);
        advance();

        return this;
    }

    private InheritedRuns inherit() {
        List<Trial> trials = store.earlier().stream()
                .flatMap(earlier -> earlier.runs(Phase.TRAIN).stream())
                .filter(run -> isAmongFirst(resumption.inheritedRuns(), run.key()))
                .map(run -> new Trial(ids.configuration(run.configuration()), run.on()))
                .toList();
        if (trials.isEmpty()) {
            return InheritedRuns.NONE;
        }
        addResults(trials);
        history.evaluateByCase(trials);
        List<Configuration> elites =
                RaceRecord.elites(resumption.inheritedIncumbent(), resumption.inheritedRaces()).stream()
                        .map(ids::configuration)
                        .filter(elite ->
                                spec.strategy().capsGoodConfigurations(spec.problem()) || !history.isCappedOut(elite))
                        .toList();
        return new InheritedRuns(
                trials, elites.isEmpty() ? spec.problem().initial().subList(0, 1) : elites, resumption.inheritsAnEnd());
    }

    private void advance() {
        while (next != null && !queue.isWaiting()) {
            Runnable step = next;
            next = null;
            step.run();
        }
    }

    private void askSearch(EarlyStopping search) {
        search.ask().ifPresentOrElse(batch -> accept(search, batch), () -> {
            Optional<Integer> withheld = search.settleWinner().map(ids::of);
            log.add(budget.runs(), new Decision.SearchEnded(search.reason().or(this::deadlineAsReason), withheld));
        });
    }

    private void accept(EarlyStopping search, Batch batch) {
        // Upcoming trials are queued only under the newest budget. During the replay of an earlier budget, the next
        // change of budget may still cancel them.
        if (budgets.isAtNewest() && hasRoomFor(batch.upcoming())) {
            queue.add(Lists.filter(batch.upcoming(), trial -> !history.has(trial)), Map.of(), budget.runs());
        }
        List<Trial> fresh = batch.trials().stream()
                .distinct()
                .filter(trial -> !history.has(trial))
                .toList();
        decisions.asked(fresh, batch.caps());
        long change = budgets.nextChange();
        if (budget.runs() + fresh.size() > change) {
            // An earlier launch was stopped in this batch. The search gets the results that had been stored when the
            // budget changed.
            addResults(Lists.filter(fresh, trial -> isAmongFirst(change, ids.of(trial))));
            changeBudget();
            tellSearch(search, batch, false);
        } else if (queue.worthOfNew(fresh) > 0 && !hasRoomFor(fresh)) {
            budget.exhaust();
            tellSearch(search, batch, false);
        } else {
            run(search, batch, fresh);
        }
    }

    /** Queues these open trials of the batch, in as many parts as a budget of seconds calls for. */
    private void run(EarlyStopping search, Batch batch, List<Trial> open) {
        int count = queue.worthOfNew(open) == 0 ? open.size() : ledger.guard.admits(open, batch.caps());
        if (count == 0 && !open.isEmpty()) {
            budget.exhaust();
            tellSearch(search, batch, false);
            return;
        }
        List<Trial> part = open.subList(0, count);
        queue.add(part, batch.caps(), budget.runs());
        queue.await(part);
        next = () -> {
            addResults(part);
            if (count < open.size()) {
                run(search, batch, open.subList(count, open.size()));
                return;
            }
            if (budget.runs() == budgets.nextChange()) {
                changeBudget();
            } else if (count > 0) {
                readClock();
            }
            tellSearch(search, batch, true);
        };
    }

    private void readClock() {
        if (budget.limit().hasDeadline()) {
            budget.deadlineAllows(log.clock(
                            budget.runs(),
                            () -> spec.deadline().read(budget.limit().limit(Budget.Unit.WALL_SECONDS), budget.worth()))
                    .runsLeft());
        }
    }

    /** The deadline, if it has left the search no room for another race. */
    private Optional<StopReason> deadlineAsReason() {
        long room = Math.max(spec.problem().minimumRuns(), budget.worth() / 10);
        return Optional.of(StopReason.WALL_SECONDS)
                .filter(unused -> budget.isBoundByDeadline() && budget.remainingRuns() < room);
    }

    private boolean hasRoomFor(List<Trial> trials) {
        return !budget.isExhausted() && budgets.allows(queue.committedRuns() + queue.worthOfNew(trials));
    }

    private void addResults(List<Trial> trials) {
        ledger.add(trials);
        trials.forEach(queue::remove);
    }

    private void tellSearch(EarlyStopping search, Batch batch, boolean complete) {
        Map<Trial, Outcome> outcomes = new LinkedHashMap<>();
        batch.trials().stream().filter(history::has).forEach(trial -> outcomes.put(trial, history.outcome(trial)));
        search.tell(new BatchResult(outcomes, complete));
        next = () -> askSearch(search);
    }

    private void changeBudget() {
        BudgetChange change = budgets.advance();
        budget.changeLimit(change.budget());
        log.budgetIs(change);
        readClock();
    }

    private boolean isAmongFirst(long count, RunKey key) {
        return arrivals.getOrDefault(key, Integer.MAX_VALUE) < count;
    }
}
