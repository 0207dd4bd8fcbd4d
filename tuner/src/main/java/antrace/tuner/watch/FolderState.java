package antrace.tuner.watch;

import antrace.tuner.history.ComparisonHistory;
import antrace.tuner.history.History;
import antrace.tuner.history.Results;
import antrace.tuner.history.Stored;
import antrace.tuner.history.study.StudyHistory;
import antrace.tuner.page.Page;
import antrace.tuner.report.ComparisonReport;
import antrace.tuner.report.Report;
import antrace.tuner.run.Phase;
import antrace.tuner.spec.Budget;
import antrace.tuner.store.OutputFolder;
import antrace.tuner.store.StoreProbe;
import antrace.tuner.store.StoreReader;
import antrace.tuner.store.StudyStoreReader;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** What an output folder holds at one moment. Reading it changes nothing in the folder. */
public sealed interface FolderState permits TuningState, ComparisonState, StudyState {
    /** How far a phase has come: {@code done} of {@code total}. */
    record Progress(Phase phase, double done, Budget total) {
        /** Of several tunings that each have this budget. */
        static Progress ofTunings(Stream<History> begun, Budget each, long planned) {
            return new Progress(
                    Phase.TRAIN,
                    begun.mapToDouble(tuning -> tuning.spending().in(each.unit()))
                            .sum(),
                    Budget.of(each.unit(), each.amount() * (double) planned));
        }

        /** Of a test of this many configurations. */
        static Progress ofTest(Results results, long configurations) {
            return new Progress(
                    Phase.TEST,
                    results.runs(Phase.TEST).size(),
                    Budget.runs(configurations
                            * results.info().spec().test().repetitions()
                            * results.info().heldOut().size()));
        }

        double share() {
            return Math.min(1, done / total.amount());
        }
    }

    static FolderState read(OutputFolder folder) {
        if (StoreProbe.holdsStudy(folder.store())) {
            StudyHistory study = StudyStoreReader.read(folder.store());
            return new StudyState(study, folder, StudyStoreReader.tunings(study, folder));
        }
        Results results = StoreReader.results(folder.store());
        return results instanceof ComparisonHistory comparison
                ? new ComparisonState(ComparisonReport.of(comparison, folder))
                : new TuningState((History) results);
    }

    Stored stored();

    Progress progress();

    /** The test that is still to come, as a multiple of the whole training's time. Empty if it is not known. */
    default OptionalDouble testAhead() {
        return OptionalDouble.empty();
    }

    long failedRuns();

    /** What has been spent and made so far, in a sentence. */
    String counts();

    Report report();

    /** The page to show while the work goes on. */
    default Page page() {
        return report().page();
    }

    /** Whether the work has finished, is running or has stopped, in words. */
    default String condition(boolean isRunning) {
        return stored().finished() ? "finished" : isRunning ? "running" : "stopped; the same command resumes it";
    }
}
