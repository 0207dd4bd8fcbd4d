package antrace.tuner.study;

import antrace.core.space.Configuration;
import antrace.tuner.execution.Pool;
import antrace.tuner.history.Launch;
import antrace.tuner.history.study.ArmId;
import antrace.tuner.history.study.InstanceSet;
import antrace.tuner.history.study.StudyHistory;
import antrace.tuner.provenance.TargetCheck;
import antrace.tuner.report.study.StudyReports;
import antrace.tuner.scenario.Arm;
import antrace.tuner.scenario.Study;
import antrace.tuner.session.Dispatcher;
import antrace.tuner.session.ProgressListener;
import antrace.tuner.store.FolderLock;
import antrace.tuner.store.OutputFolder;
import antrace.tuner.store.Spoilage;
import antrace.tuner.store.StoreProbe;
import antrace.tuner.store.StoreReader;
import antrace.tuner.store.StudyStore;
import antrace.tuner.store.StudyStoreReader;
import antrace.tuner.tuning.OldResults;
import java.util.Map;

/** One launch of a study, which makes only the runs that are not stored yet. */
public final class StudyLaunch {
    private StudyLaunch() {}

    /**
     * Runs the study to its end, and writes and returns its reports. Closes the worker pool.
     *
     * @throws CancellationException if the thread is interrupted; calling this method again resumes the study
     */
    public static StudyReports run(
            Study study, OutputFolder folder, Pool workers, boolean restart, ProgressListener progress) {
        FolderLock lock = FolderLock.acquire(folder);
        try (lock) {
            OldResults.moveAsideIfNeeded(folder, () -> restart, progress);
            StudyReports reports = new StudyReports(
                    Spoilage.noting(folder.store(), () -> makeRuns(study, folder, workers, progress)), folder);
            reports.write(folder);
            return reports;
        }
    }

    /** Makes the missing runs, and returns all that is stored. Closes the worker pool. */
    static StudyHistory makeRuns(Study study, OutputFolder folder, Pool workers, ProgressListener progress) {
        try (StudyStore store = StudyStore.open(folder.store(), study.info(), Launch.here(workers.count()))) {
            try (workers) {
                StudyHistory stored = store.history();
                Launch.solverChange(stored.launches(), study.solverRevision()).ifPresent(progress::warn);
                TargetCheck check = new TargetCheck(workers, progress::warn);
                for (Arm arm : study.arms()) {
                    refuseChangedProgram(arm, study.testSets(arm).get(0), stored, store, folder, check);
                }
                StudyWarmUp warmUp = new StudyWarmUp(study, workers);
                Map<Integer, Configuration> configurations =
                        new StudyTunings(study, store, folder).run(workers, warmUp, progress);
                Dispatcher.run(
                        StudyEvaluation.of(study, store, folder, configurations, warmUp, progress),
                        workers,
                        store.runs());
                StudyTraces.record(study, store);
            } finally {
                study.finish();
            }
            store.finish();
        }
        return StudyStoreReader.read(folder.store());
    }

    /**
     * Refuses to resume if an arm's program has changed, so that no arm mixes runs of two builds. Must precede any new
     * run. Of a tuned arm, only the first tuning is checked.
     */
    private static void refuseChangedProgram(
            Arm arm, InstanceSet set, StudyHistory stored, StudyStore store, OutputFolder folder, TargetCheck check) {
        if (arm.info().isBuiltIn()) {
            return;
        }
        ArmId id = arm.info().id();
        OutputFolder first = OutputFolder.numbered(folder.tunings().resolve(stored.folder(id)), 1);
        TargetCheck.Finding finding = arm.info().isTuned()
                ? StoreReader.find(first.store())
                        .filter(tuning -> !StoreProbe.isFalseStart(first.store()))
                        .map(tuning -> check.of(
                                arm.tunings().get(0).testbed(), tuning, StoreReader.programs(first.store()), first))
                        .orElse(TargetCheck.Finding.SAME)
                : check.of(arm, set, stored, store.programs(id).all(), folder);
        check.enforce(finding, folder, arm.info().spec(), stored.launches(), id::own);
    }
}
