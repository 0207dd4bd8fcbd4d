package antrace.tuner.study;

import static java.util.Objects.requireNonNull;

import antrace.core.space.Configuration;
import antrace.tuner.execution.Pool;
import antrace.tuner.history.ArmId;
import antrace.tuner.history.Change;
import antrace.tuner.history.Launch;
import antrace.tuner.history.StudyHistory;
import antrace.tuner.provenance.TargetCheck;
import antrace.tuner.report.study.StudyReports;
import antrace.tuner.scenario.Arm;
import antrace.tuner.scenario.Study;
import antrace.tuner.store.FolderLock;
import antrace.tuner.store.OutputFolder;
import antrace.tuner.store.Spoilage;
import antrace.tuner.store.Store;
import antrace.tuner.store.StoreReader;
import antrace.tuner.store.StudyStore;
import antrace.tuner.store.StudyStoreReader;
import antrace.tuner.tuning.OldResults;
import antrace.tuner.tuning.ProgressListener;
import java.util.List;
import java.util.Map;
import java.util.Optional;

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
            OldResults.moveAsideIfNeeded(folder, folder.studyFiles(), () -> restart, progress);
            StudyReports reports =
                    new StudyReports(Spoilage.noting(folder.store(), () -> makeRuns(study, folder, workers, progress)));
            reports.write(folder);
            return reports;
        }
    }

    /** Makes the missing runs, and returns all that is stored. Closes the worker pool. */
    static StudyHistory makeRuns(Study study, OutputFolder folder, Pool workers, ProgressListener progress) {
        try (StudyStore store = StudyStore.open(folder.store(), study.definition(), Launch.here(workers.count()))) {
            try (workers) {
                Launch.solverChange(store.launches(), study.solverRevision()).ifPresent(progress::warn);
                refuseChangedPrograms(study, store, folder, new TargetCheck(workers, progress::warn));
                StudyWarmUp warmUp = new StudyWarmUp(study, workers);
                Map<Integer, Configuration> configurations =
                        new StudyTunings(study, store, folder, workers, warmUp, progress).run();
                new StudyTestRuns(study, store, folder, configurations, progress).run(workers, warmUp);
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
    private static void refuseChangedPrograms(Study study, StudyStore store, OutputFolder folder, TargetCheck check) {

        List<Arm> commands = study.arms().stream()
                .filter(arm -> TargetCheck.appliesTo(
                        arm.testTarget(study.testSets(arm).get(0)).target()))
                .toList();
        if (commands.isEmpty()) {
            return;
        }
        StudyHistory stored = store.history();
        for (Arm arm : commands) {
            ArmId id = arm.info().id();
            OutputFolder first = folder.tuning(requireNonNull(stored.folders().get(id)), 1);
            TargetCheck.Finding finding = arm.info().isTuned()
                    ? StoreReader.find(first.store())
                            .filter(tuning -> !StoreReader.isFalseStart(first.store()))
                            .map(tuning ->
                                    check.of(arm.tunings().get(0), tuning, StoreReader.programs(first.store()), first))
                            .orElse(TargetCheck.Finding.SAME)
                    : check.of(
                            arm,
                            study.testSets(arm).get(0),
                            stored,
                            store.programs(id).all(),
                            folder);
            if (finding.equals(TargetCheck.Finding.UNKNOWN)) {
                check.warn().accept("arm " + id + ": " + TargetCheck.doubt(store.launches()));
            }
            Optional<String> change = finding.change();
            if (change.isPresent()) {
                throw Store.refusal(
                        folder.store(),
                        "the results of another program",
                        List.of(new Change.OfArm(
                                id, Change.ofProgram(change.get(), arm.info().settings()))));
            }
        }
    }
}
