package antrace.tuner.tuning;

import antrace.tuner.execution.Executor;
import antrace.tuner.execution.Pool;
import antrace.tuner.execution.PoolExecutor;
import antrace.tuner.execution.local.LocalWorkers;
import antrace.tuner.history.Change;
import antrace.tuner.history.History;
import antrace.tuner.history.Launch;
import antrace.tuner.history.Outcome;
import antrace.tuner.output.Stopwatch;
import antrace.tuner.provenance.TargetCheck;
import antrace.tuner.report.Reports;
import antrace.tuner.scenario.Scenario;
import antrace.tuner.session.Pace;
import antrace.tuner.store.FolderLock;
import antrace.tuner.store.OutputFolder;
import antrace.tuner.store.Spoilage;
import antrace.tuner.store.Store;
import antrace.tuner.store.StoreReader;
import antrace.tuner.target.Job;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;

/**
 * One launch of a tuning whose runs the tuner makes itself. It starts or resumes the tuning, and writes the output
 * files.
 */
public final class TuningLaunch {
    private TuningLaunch() {}

    /**
     * Runs the tuning on local workers, and returns its history once it has finished.
     *
     * @param restart whether to move earlier results aside instead of resuming them
     * @throws CancellationException if the thread is interrupted; the same call then resumes
     */
    public static History run(
            Scenario scenario, OutputFolder folder, int workerCount, boolean restart, ProgressListener progress) {
        return run(scenario, folder, new LocalWorkers(workerCount), restart, progress);
    }

    /** Runs the tuning on the given pool of workers, and closes the pool. */
    public static History run(
            Scenario scenario, OutputFolder folder, Pool workers, boolean restart, ProgressListener progress) {
        try (FolderLock lock = FolderLock.acquire(folder)) {
            return run(scenario, lock, workers, restart, Stopwatch.start(), progress);
        }
    }

    /** Runs the tuning in a folder that the caller has locked, and closes the pool of workers. {@code launch} has run since the user started this launch. */
    public static History run(
            Scenario scenario,
            FolderLock lock,
            Pool workers,
            boolean restart,
            Stopwatch launch,
            ProgressListener progress) {
        OutputFolder folder = lock.folder();
        History history = Spoilage.noting(folder.store(), () -> {
            try (workers) {
                return tune(scenario, folder, restart, workers, () -> {}, launch, progress);
            } finally {
                scenario.target().finish();
            }
        });
        Reports.write(history, folder);
        return history;
    }

    /**
     * Runs the tuning on a pool of workers that other tunings share, and leaves the pool open. Of the output files,
     * only the winner is written. The caller must call {@code finish} on the target.
     */
    public static History runAmongOthers(
            Scenario scenario, OutputFolder folder, Pool workers, Runnable beforeFirstRun, ProgressListener progress) {
        FolderLock lock = FolderLock.acquire(folder);
        try (lock) {
            History history = Spoilage.noting(
                    folder.store(),
                    () -> tune(scenario, folder, false, workers, beforeFirstRun, Stopwatch.start(), progress));
            Reports.writeWinner(history, folder);
            return history;
        }
    }

    private static History tune(
            Scenario scenario,
            OutputFolder folder,
            boolean restart,
            Pool workers,
            Runnable beforeFirstRun,
            Stopwatch launch,
            ProgressListener progress) {
        OldResults.moveAsideIfNeeded(
                folder, List.of(), () -> restart || StoreReader.isFalseStart(folder.store()), progress);
        boolean isUpToDate;
        try (Store store =
                Store.open(folder.store(), scenario.definition(), scenario.budget(), Launch.here(workers.count()))) {
            isUpToDate = acceptsStoredRuns(scenario, store, folder, workers, progress);
            if (isUpToDate) {
                makeRuns(
                        scenario,
                        store,
                        new PoolExecutor(scenario.target(), folder.path(), workers, beforeFirstRun),
                        workers,
                        launch,
                        progress);
            }
        }
        return isUpToDate
                ? StoreReader.read(folder.store())
                : tune(scenario, folder, true, workers, beforeFirstRun, launch, progress);
    }

    /**
     * Whether the stored runs are to be used. A finished comparison is made anew unless its program is shown to be the
     * same. Anything else is refused if the program has changed.
     */
    private static boolean acceptsStoredRuns(
            Scenario scenario, Store store, OutputFolder folder, Pool workers, ProgressListener progress) {
        if (store.earlier().isEmpty()) {
            return true;
        }
        History stored = store.earlier().get();
        TargetCheck.Finding finding = new TargetCheck(workers, progress::warn)
                .of(scenario, stored, store.programs().all(), folder);
        if (stored.definition().isComparison() && stored.finished()) {
            return finding.equals(TargetCheck.Finding.SAME);
        }
        finding.change().ifPresent(evidence -> {
            throw Store.refusal(
                    folder.store(),
                    "the results of another program",
                    List.of(Change.ofProgram(evidence, stored.definition().settings())));
        });
        if (finding.equals(TargetCheck.Finding.UNKNOWN)) {
            progress.warn(TargetCheck.doubt(stored.launches()));
        }
        return true;
    }

    private static void makeRuns(
            Scenario scenario,
            Store store,
            Executor executor,
            Pool workers,
            Stopwatch launch,
            ProgressListener progress) {
        RecentRuns recent = new RecentRuns(workers.count());
        try {
            ActiveTuning tuning = new ActiveTuning(
                    scenario,
                    store,
                    executor.evaluator(),
                    launch,
                    new Pace(workers.count(), workers.cores()),
                    progress);
            for (executor.start(tuning.ask()); !tuning.isFinished(); executor.start(tuning.ask())) {
                Map.Entry<Job, Outcome> ended = executor.next();
                tuning.tell(ended.getKey(), ended.getValue());
                recent.add();
            }
        } catch (CancellationException e) {
            int inDoubt = scenario.target().programFiles().isPresent() ? recent.inDoubt() : 0;
            if (inDoubt > 0) {
                store.withdrawNewest(inDoubt, RecentRuns.REASON);
            }
            throw e;
        }
    }
}
