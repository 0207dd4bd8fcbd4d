package antrace.tuner.watch;

import antrace.tuner.history.Budget;
import antrace.tuner.history.Launch;
import antrace.tuner.history.Phase;
import antrace.tuner.history.StudyHistory;
import antrace.tuner.page.Page;
import antrace.tuner.store.OutputFolder;
import antrace.tuner.store.StoreReader;
import antrace.tuner.store.StudyStoreReader;
import java.util.List;

/** What an output folder holds at one moment. Reading it changes nothing in the folder. */
public sealed interface FolderState permits TuningState, StudyState {
    /** How far a phase has come: {@code done} of {@code total}. */
    record Progress(Phase phase, double done, Budget total) {
        double share() {
            return Math.min(1, done / total.amount());
        }
    }

    static FolderState read(OutputFolder folder) {
        if (StudyStoreReader.holdsStudy(folder.store())) {
            StudyHistory study = StudyStoreReader.read(folder.store());
            return new StudyState(study, StudyStoreReader.tunings(study, folder));
        }
        return new TuningState(StoreReader.read(folder.store()));
    }

    String name();

    boolean isFinished();

    List<Launch> launches();

    Progress progress();

    long failedRuns();

    /** What has been spent and made so far, in a sentence. */
    String counts();

    /** The result so far, for a terminal. */
    String text();

    Page page();

    /** Whether the work has finished, is running or has stopped, in words. */
    default String condition(boolean isRunning) {
        return isFinished() ? "finished" : isRunning ? "running" : "stopped; the same command resumes it";
    }
}
