package antrace.tuner.tuning;

import antrace.core.text.InputException;
import antrace.core.text.Words;
import antrace.tuner.execution.Assignment;
import antrace.tuner.history.History;
import antrace.tuner.history.Launch;
import antrace.tuner.output.Stopwatch;
import antrace.tuner.run.Outcome;
import antrace.tuner.run.Phase;
import antrace.tuner.run.Run;
import antrace.tuner.scenario.Scenario;
import antrace.tuner.session.ActiveTarget;
import antrace.tuner.session.ConfigurationIds;
import antrace.tuner.session.Deadline;
import antrace.tuner.session.Evaluation;
import antrace.tuner.session.Pace;
import antrace.tuner.session.ProgressListener;
import antrace.tuner.session.Session;
import antrace.tuner.session.SessionSpec;
import antrace.tuner.session.Work;
import antrace.tuner.spec.Budget;
import antrace.tuner.store.Store;
import antrace.tuner.targets.Job;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A tuning that is under way: first its search, and then the test of the winner. It also shows progress, and stops a tuning whose runs cannot be trusted.
 */
public final class ActiveTuning implements Work {
    private final Scenario scenario;
    private final Store store;
    private final TuningProgress progress;
    private final FailureMonitor failures;
    private final EarlyWarnings warnings;
    private final ActiveTarget target;
    private final ConfigurationIds ids;
    private final Deadline deadline;
    private final Session session;
    private @Nullable Evaluation test;
    private boolean finished;

    /** Starts the tuning, and replays any results that the store holds. {@code launch} times this launch, for a deadline. */
    public ActiveTuning(
            Scenario scenario,
            Store store,
            ActiveTarget target,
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
        this.target = target;
        this.ids = new ConfigurationIds(store, scenario.testbed());
        store.earlier()
                .flatMap(history -> Launch.solverChange(
                        history.launches(), scenario.target().solverRevision()))
                .ifPresent(listener::warn);
        this.deadline = new Deadline(
                clock,
                pace,
                new Deadline.TestSize(
                        scenario.info().heldOut().size(),
                        scenario.test().fewestRepetitions(),
                        scenario.testbed().repetitions(),
                        scenario.mostTested() - 1));
        // A resume keeps the stored families and features, even if the files have moved to other folders.
        SessionSpec spec = new SessionSpec(
                store.earlier()
                        .map(history -> scenario.problem().with(history.info().trainingTraits()))
                        .orElse(scenario.problem()),
                scenario.info().goal(),
                scenario.search(),
                scenario.budget(),
                target,
                ids,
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

    @Override
    public List<Assignment> ask() {
        if (test == null) {
            List<Job> jobs = searching(session::ask);
            if (session.isWaiting()) {
                return jobs.stream().map(target::assign).toList();
            }
            failures.checkEnd();
            List<Integer> tested =
                    scenario.test().configurations(session.incumbent(), session.front(), session.races());
            test = new Evaluation(
                    Phase.TEST,
                    Evaluation.tasks(target, ids, tested, scenario.testbed().testCases(repetitions())),
                    progress.ofTest(),
                    run -> {});
            // Readers are to see that the search has ended.
            store.commit();
        }
        List<Assignment> runs = test.ask();
        if (test.isFinished() && !finished) {
            // A long-lived program may yet turn out to have replied too often.
            scenario.target().finish();
            store.finish();
            finished = true;
        }
        return runs;
    }

    @Override
    public boolean isFinished() {
        return finished;
    }

    @Override
    public void tell(Assignment assignment, Outcome outcome) {
        if (test != null) {
            test.tell(assignment, outcome);
            progress.tested();
            return;
        }
        Run run = session.tell(assignment.job(), outcome);
        progress.trained(run, session.secondsSpentOf(scenario.budget()));
        failures.see(run);
        warnings.see(run);
    }

    /** The number of the best configuration so far. */
    int incumbent() {
        return session.incumbent();
    }

    ConfigurationIds ids() {
        return ids;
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
