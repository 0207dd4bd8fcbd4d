package antrace.tuner.tuning;

import antrace.core.text.InputException;
import antrace.core.text.Words;
import antrace.tuner.history.Budget;
import antrace.tuner.history.Case;
import antrace.tuner.history.History;
import antrace.tuner.history.Launch;
import antrace.tuner.history.Outcome;
import antrace.tuner.history.Phase;
import antrace.tuner.history.Run;
import antrace.tuner.output.Failure;
import antrace.tuner.output.Stopwatch;
import antrace.tuner.provenance.ProgramChangeDetector;
import antrace.tuner.scenario.Scenario;
import antrace.tuner.session.Deadline;
import antrace.tuner.session.Pace;
import antrace.tuner.session.Session;
import antrace.tuner.session.SessionSpec;
import antrace.tuner.store.Store;
import antrace.tuner.target.Job;
import antrace.tuner.target.TargetEvaluator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;

/**
 * A tuning that is under way: first its search, and then the test of the winner. It hands out jobs and takes their
 * results, as its {@link Session} does. It also shows progress, and stops a tuning whose runs cannot be trusted.
 */
public final class ActiveTuning {
    private final Scenario scenario;
    private final Store store;
    private final TuningProgress progress;
    private final FailureMonitor failures;
    private final EarlyWarnings warnings;
    private final ComparableCosts comparable = new ComparableCosts();
    private final ProgramChangeDetector programs;
    private final Deadline deadline;
    private final Session session;
    private Phase phase = Phase.TRAIN;
    private boolean finished;

    /** Starts the tuning, and replays any results that the store holds. {@code launch} times this launch, for a deadline. */
    public ActiveTuning(
            Scenario scenario,
            Store store,
            Optional<TargetEvaluator> evaluator,
            Stopwatch launch,
            Pace pace,
            ProgressListener listener) {
        List<Run> earlier =
                store.earlier().map(history -> history.runs(Phase.TRAIN)).orElse(List.of());
        this.scenario = scenario;
        this.store = store;
        double earlierSeconds = store.earlier().map(History::wallSeconds).orElse(0.0);
        DoubleSupplier clock = () -> earlierSeconds + launch.seconds();
        this.progress = new TuningProgress(scenario, store.earlier(), clock, listener);
        this.failures = new FailureMonitor(store);
        this.warnings = new EarlyWarnings(scenario, earlier, listener);
        this.programs = new ProgramChangeDetector(scenario.target(), store.programs(), listener::warn);
        store.earlier().ifPresent(history -> history.runs().forEach(comparable::see));
        Launch.solverChange(store.launches(), scenario.target().solverRevision())
                .ifPresent(listener::warn);
        this.deadline = new Deadline(
                clock,
                pace,
                new Deadline.TestSize(
                        scenario.definition().heldOut().size(),
                        scenario.test().fewestRepetitions(),
                        scenario.test().repetitions(),
                        scenario.mostTested() - 1));
        SessionSpec spec = new SessionSpec(
                scenario.problem(),
                scenario.definition().goal(),
                scenario.search(),
                evaluator,
                scenario.target()::commandLine,
                progress::raceEnded,
                progress::incumbentIs,
                deadline);
        this.session = searching(() -> Session.open(store, spec));
        if (session.hasTakenOver()) {
            listener.warn("another version of the " + scenario.strategy()
                    + " search began this tuning. This one, revision "
                    + scenario.strategy().revision() + ", learns from the " + Words.count(earlier.size(), "stored run")
                    + " and goes on, so its result may differ from that of an unbroken tuning.");
        }
    }

    /**
     * Advances the tuning as far as the known results allow, and returns the jobs that no earlier call has returned.
     */
    public List<Job> ask() {
        if (phase == Phase.TRAIN) {
            List<Job> jobs = searching(session::ask);
            if (session.isWaiting()) {
                return jobs;
            }
            failures.checkEnd();
            startTest();
        }
        List<Job> jobs = session.ask();
        if (!session.isWaiting() && !finished) {
            // A long-lived program may yet turn out to have replied too often.
            scenario.target().finish();
            store.finish();
            finished = true;
        }
        return jobs;
    }

    /** Whether the last {@link #ask} has found nothing left to do. */
    public boolean isFinished() {
        return finished;
    }

    /** Stores the result of a job that {@link #ask} has returned. */
    public void tell(Job job, Outcome outcome) {
        Run run = session.tell(job, outcome);

        try {
            programs.afterRun(run.configuration()).ifPresent(failure -> {
                throw failure;
            });
            comparable.see(run);
        } catch (Failure e) {
            store.withdrawNewest(1, "the run does not compare with those before it");
            throw e;
        }
        if (phase == Phase.TEST) {
            progress.tested();
        } else {
            progress.trained(run, session.secondsSpentOf(scenario.budget()));
            failures.see(run);
            warnings.see(run);
        }
    }

    /**
     * Runs a step of the search, and makes any input error point at the budget in the scenario. A budget of too few
     * seconds is the only bad input that a search can still detect.
     */
    private <T> T searching(Supplier<T> step) {
        return scenario.budgetPlace().locate(() -> {
            try {
                return step.get();
            } catch (InputException e) {
                // If no run has succeeded, the run times are meaningless, so report the failed runs instead of the
                // budget.
                failures.checkEnd();
                throw e;
            }
        });
    }

    private void startTest() {
        phase = Phase.TEST;
        List<Integer> tested = scenario.definition().isComparison()
                ? List.copyOf(scenario.definition().compared().keySet())
                : scenario.test().configurations(session.incumbent(), session.front(), session.races());
        List<Case> cases = scenario.testCases(repetitions());
        Set<Case> wanted = Set.copyOf(cases);
        long stored = store.earlier().stream()
                .flatMap(history -> history.runs(Phase.TEST).stream())
                .filter(run -> tested.contains(run.configuration()) && wanted.contains(run.on()))
                .count();
        progress.testBegins(stored, (long) tested.size() * cases.size());
        session.test(tested, cases);
    }

    /** A deadline may lower the repetitions, but not below those that an earlier launch has begun. A finished test stays as it is. */
    private int repetitions() {
        int begun = store.earlier().map(History::testRepetitions).orElse(0);
        boolean hasFinished = store.earlier()
                .filter(history -> history.finished() && history.budget().equals(scenario.budget()))
                .isPresent();
        return (hasFinished && begun > 0)
                ? begun
                : Math.max(begun, deadline.testRepetitions(scenario.budget().limit(Budget.Unit.WALL_SECONDS)));
    }
}
