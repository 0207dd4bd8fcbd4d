package antrace.tuner.tuning;

import static java.util.Objects.requireNonNull;

import antrace.tuner.execution.LocalWorkers;
import antrace.tuner.execution.Pool;
import antrace.tuner.history.Front;
import antrace.tuner.history.History;
import antrace.tuner.history.Launch;
import antrace.tuner.output.AtomicFiles;
import antrace.tuner.output.Stopwatch;
import antrace.tuner.provenance.TargetCheck;
import antrace.tuner.report.TuningReport;
import antrace.tuner.scenario.Scenario;
import antrace.tuner.session.ActiveTarget;
import antrace.tuner.session.Dispatcher;
import antrace.tuner.session.Pace;
import antrace.tuner.session.ProgressListener;
import antrace.tuner.store.FolderLock;
import antrace.tuner.store.OutputFolder;
import antrace.tuner.store.Spoilage;
import antrace.tuner.store.Store;
import antrace.tuner.store.StoreProbe;
import antrace.tuner.store.StoreReader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One launch of a tuning whose runs the tuner makes itself. It starts or resumes the tuning, and writes the output files. */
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
        try (FolderLock lock = FolderLock.acquire(folder)) {
            return run(scenario, lock, new LocalWorkers(workerCount), restart, Stopwatch.start(), progress);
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
        new TuningReport(history, Optional.empty()).write(folder);
        return history;
    }

    /** Makes the runs, on a pool that stays open. The caller must hold the folder's lock, and call {@code finish} on the target. */
    static History tune(
            Scenario scenario,
            OutputFolder folder,
            boolean restart,
            Pool workers,
            Runnable beforeFirstRun,
            Stopwatch launch,
            ProgressListener progress) {
        OldResults.moveAsideIfNeeded(folder, () -> restart || StoreProbe.isFalseStart(folder.store()), progress);
        try (Store store = Store.open(folder.store(), scenario.info(), Launch.here(workers.count()))) {
            store.results()
                    .ifPresent(stored -> new TargetCheck(workers, progress::warn)
                            .refuseChange(
                                    scenario.testbed(), stored, store.programs().all(), folder));
            ActiveTarget target = ActiveTarget.of(scenario.target(), store, folder, beforeFirstRun, progress::warn);
            Pace pace = new Pace(workers.count(), workers.cores());
            Dispatcher.run(new ActiveTuning(scenario, store, target, launch, pace, progress), workers, store.runs());
        }
        History history = StoreReader.read(folder.store());
        writeConfigFiles(scenario, history, folder);
        return history;
    }

    /** Those of the winner and, in folders under their numbers, those of a front's or a portfolio's members. */
    private static void writeConfigFiles(Scenario scenario, History history, OutputFolder folder) {
        Map<Path, Integer> wanted = new HashMap<>(Map.of(folder.configFiles(), history.best()));
        List<Integer> members = history.front().map(Front::ids).orElse(history.members());
        members.stream()
                .filter(id -> members.size() > 1)
                .forEach(id -> wanted.put(folder.configFiles().resolve(id.toString()), id));
        wanted.forEach((path, id) -> scenario.target()
                .configFiles(scenario.problem().space().restore(history.values(id)))
                .forEach((name, text) -> {
                    AtomicFiles.createFolder(requireNonNull(path.resolve(name).getParent()));
                    AtomicFiles.write(path.resolve(name), text);
                }));
    }
}
