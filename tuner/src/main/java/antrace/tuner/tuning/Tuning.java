package antrace.tuner.tuning;

import antrace.solver.input.InputException;
import antrace.solver.input.Words;
import antrace.solver.random.Rng;
import antrace.solver.space.Configuration;
import antrace.tuner.evaluation.Evaluator;
import antrace.tuner.evaluation.Executor;
import antrace.tuner.evaluation.Pool;
import antrace.tuner.evaluation.PoolExecutor;
import antrace.tuner.evaluation.Request;
import antrace.tuner.evaluation.Workers;
import antrace.tuner.history.Budget;
import antrace.tuner.history.Case;
import antrace.tuner.history.Definition;
import antrace.tuner.history.History;
import antrace.tuner.history.Launch;
import antrace.tuner.history.Leader;
import antrace.tuner.history.Phase;
import antrace.tuner.history.RaceRecord;
import antrace.tuner.history.Run;
import antrace.tuner.output.Failure;
import antrace.tuner.provenance.ProgramWatch;
import antrace.tuner.provenance.TargetCheck;
import antrace.tuner.report.RaceTable;
import antrace.tuner.report.Reports;
import antrace.tuner.scenario.Scenario;
import antrace.tuner.scenario.TestPlan;
import antrace.tuner.search.CaseSeries;
import antrace.tuner.search.Journal;
import antrace.tuner.search.Problem;
import antrace.tuner.search.Search;
import antrace.tuner.store.FolderLock;
import antrace.tuner.store.OutputFolder;
import antrace.tuner.store.Store;
import antrace.tuner.store.StoreReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;

/** One launch of a tuning: it starts or resumes the search, tests the winner, and writes the output files. */
public final class Tuning {
    private final Scenario scenario;
    private final Store store;
    private final Progress progress;
    private final Evaluator evaluator;
    private final Watchdog watchdog;
    private final EarlyWarnings warnings;
    private final ComparableCosts comparable = new ComparableCosts();
    private final RecentRuns recent;
    private final ProgramWatch programs;
    private final Optional<History> earlier;
    private final List<RaceRecord> races = new ArrayList<>();
    private Configuration leader;
    private long trainingRuns;
    private double trainingSeconds;
    private long testRuns;
    private long testRunsWanted;
    private boolean replaying;

    private Tuning(Scenario scenario, Store store, Executor executor, int workers, Progress progress) {
        this.scenario = scenario;
        this.store = store;
        this.progress = progress;
        this.evaluator = new Evaluator(store, executor, scenario.definition().goal(), this::count);
        this.watchdog = new Watchdog(store);
        this.earlier = store.earlier();
        this.leader = scenario.problem().initial().get(0);
        this.trainingRuns =
                earlier.map(history -> history.runs(Phase.TRAIN).size()).orElse(0);
        this.trainingSeconds = earlier.map(History::trainingSeconds).orElse(0.0);
        this.replaying = trainingRuns > 0;
        this.warnings = new EarlyWarnings(
                scenario, earlier.map(history -> history.runs(Phase.TRAIN)).orElse(List.of()), progress);
        this.recent = new RecentRuns(workers);
        this.programs = new ProgramWatch(scenario.target(), store.programs(), progress::warn);
    }

    /**
     * Returns the finished tuning.
     *
     * @param restart whether to move earlier results aside instead of resuming them
     * @throws CancellationException if the thread is interrupted; the same call then resumes
     */
    public static History run(
            Scenario scenario, OutputFolder folder, int workerCount, boolean restart, Progress progress) {
        return run(scenario, folder, new Workers(workerCount), restart, progress);
    }

    /** The same on any pool, which it closes. */
    public static History run(
            Scenario scenario, OutputFolder folder, Pool workers, boolean restart, Progress progress) {
        try (FolderLock lock = FolderLock.acquire(folder)) {
            return run(scenario, lock, workers, restart, progress);
        }
    }

    /** The same in a folder that the caller has locked. */
    public static History run(Scenario scenario, FolderLock lock, Pool workers, boolean restart, Progress progress) {
        OutputFolder folder = lock.folder();
        try (workers) {
            tune(scenario, folder, restart, workers, () -> {}, progress);
        } finally {
            scenario.target().finish();
        }
        History history = StoreReader.read(folder.store());
        Reports.write(history, folder);
        return history;
    }

    /** The same on workers that others use too. It writes only the winner, and leaves it to the caller to finish the target. */
    public static History runAmongOthers(
            Scenario scenario, OutputFolder folder, Pool workers, Runnable beforeFirstRun, Progress progress) {
        FolderLock lock = FolderLock.acquire(folder);
        try (lock) {
            tune(scenario, folder, false, workers, beforeFirstRun, progress);
            History history = StoreReader.read(folder.store());
            Reports.writeWinner(history, folder);
            return history;
        }
    }

    private static void tune(
            Scenario scenario,
            OutputFolder folder,
            boolean restart,
            Pool workers,
            Runnable beforeFirstRun,
            Progress progress) {
        OldResults.moveAsideIfNeeded(
                folder, List.of(), () -> restart || StoreReader.isFalseStart(folder.store()), progress);
        try (Store store =
                Store.open(folder.store(), scenario.definition(), scenario.budget(), Launch.here(workers.count()))) {
            store.earlier()
                    .ifPresent(history -> new TargetCheck(workers, progress::warn)
                            .change(scenario, history, store.programs().all(), folder)
                            .ifPresent(change -> {
                                throw Store.refusal(
                                        folder.store(),
                                        "the results of another program",
                                        List.of(change
                                                + Definition.resumeHint(
                                                        history.definition().settings())));
                            }));
            Tuning tuning = new Tuning(
                    scenario,
                    store,
                    new PoolExecutor(scenario.target(), folder.path(), workers, beforeFirstRun),
                    workers.count(),
                    progress);
            tuning.toEnd();
        }
    }

    private void toEnd() {
        earlier.ifPresent(history -> history.runs().forEach(comparable::see));
        try {
            search();
            watchdog.checkEnd();
            test();
            store.finish();
        } catch (CancellationException e) {
            if (scenario.target().build().isPresent()) {
                store.forgetLast(recent.inDoubt());
            }
            throw e;
        }
    }

    private void search() {
        // A new tuning shows in its store at once, though sampling for a large budget takes a while.
        evaluator.id(leader);
        earlier.ifPresentOrElse(this::announceResume, store::commit);
        showTraining();
        Journal journal = new Journal() {
            @Override
            public void leads(Configuration best) {
                if (!best.equals(leader) || evaluator.ledger().runs() == 0) {
                    store.add(new Leader(
                            evaluator.ledger().runs(),
                            evaluator.id(best),
                            scenario.target().usage(best)));
                }
                leader = best;
            }

            @Override
            public void raced(RaceRecord race) {
                store.add(race);
                races.add(race);
                if (!replaying) {
                    progress.note(new RaceTable(race).text() + (race.canDrop() ? "\n" : ""));
                }
            }
        };
        Search search = scenario.strategy().search(scenario.problem(), evaluator, journal);
        // The only input that a search can still find wanting is a budget of too few seconds.
        scenario.budgetPlace().check(() -> {
            try {
                search.run();
            } catch (InputException e) {
                watchdog.checkEnd();
                throw e;
            }
        });
    }

    private void announceResume(History history) {
        progress.note("Resuming with " + Words.count(history.runs().size(), "stored run") + ".");
        Budget budget = scenario.budget();
        if (!budget.equals(history.budget())) {
            progress.note("The budget changes from " + history.budget() + " to " + budget + "."
                    + (budget.used(trainingRuns, trainingSeconds) > budget.amount()
                            ? " More than that is already spent, so no training run is added."
                            : ""));
        }
    }

    private void test() {
        Rng seeds = scenario.problem().rng(Problem.Draws.TEST);
        List<Case> cases = scenario.definition().instances(Phase.TEST).stream()
                .flatMap(instance -> Stream.generate(() -> CaseSeries.seeded(instance.id(), seeds))
                        .distinct()
                        .limit(scenario.test().repetitions()))
                .toList();
        List<Integer> ids = tested();
        List<Configuration> compared =
                ids.stream().map(evaluator::configuration).toList();
        testRunsWanted = (long) compared.size() * cases.size();
        testRuns = earlier.stream()
                .flatMap(history -> history.runs(Phase.TEST).stream())
                .filter(run -> ids.contains(run.configuration()))
                .count();
        if (testRuns < testRunsWanted) {
            progress.advanced(Phase.TEST, (double) testRuns, Budget.runs(testRunsWanted));
        }
        evaluator.test(Request.all(compared, cases));
    }

    /** The winner, the default, and any further elites that the scenario asks for. */
    private List<Integer> tested() {
        TestPlan plan = scenario.test();
        int winner = evaluator.id(leader);
        return Stream.of(
                        Stream.of(winner, History.DEFAULT),
                        RaceRecord.elites(winner, races).stream().limit(plan.elites()),
                        races.stream()
                                .filter(race -> plan.iterationElites())
                                .flatMap(race -> race.survivors().stream().limit(plan.elites())))
                .flatMap(ids -> ids)
                .distinct()
                .toList();
    }

    private void count(Run run) {
        replaying = false;
        try {
            programs.afterRun(run.configuration()).ifPresent(failure -> {
                throw failure;
            });
            comparable.see(run);
        } catch (Failure e) {
            // The run does not compare with those before it.
            store.forgetLast(1);
            throw e;
        }
        recent.add();
        if (scenario.definition().instance(run.on().instance()).phase() == Phase.TEST) {
            progress.advanced(Phase.TEST, (double) ++testRuns, Budget.runs(testRunsWanted));
        } else {
            trainingSeconds += run.seconds();
            trainingRuns++;
            showTraining();
            watchdog.see(run);
            warnings.see(run);
        }
    }

    private void showTraining() {
        Budget budget = scenario.budget();
        // Only the ledger knows the times that an evaluator has reported.
        double charged =
                evaluator.ledger().budget().equals(budget) ? evaluator.ledger().spent() : 0;
        progress.advanced(Phase.TRAIN, Math.max(charged, budget.used(trainingRuns, trainingSeconds)), budget);
    }
}
