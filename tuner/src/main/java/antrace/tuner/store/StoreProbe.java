package antrace.tuner.store;

import antrace.core.text.InputException;
import antrace.tuner.history.History;
import java.nio.file.Files;
import java.nio.file.Path;

/** Questions that decide whether a store can be resumed, and that need no reading of its runs. */
public final class StoreProbe {
    private StoreProbe() {}

    /** Whether the file is there and holds nothing, as after a failed copy or a kill during the first start. */
    public static boolean isEmpty(Path file) {
        if (!hasContent(file)) {
            return Files.isRegularFile(file);
        }
        try (StoreSnapshot snapshot = StoreSnapshot.of(file)) {
            return snapshot.database().number("SELECT count(*) FROM sqlite_master") == 0;
        } catch (InputException e) {
            // The code that reads the store will report the damage.
            return false;
        }
    }

    /** Whether the file is a study's store. */
    public static boolean holdsStudy(Path file) {
        if (!hasContent(file)) {
            return false;
        }
        try (StoreSnapshot snapshot = StoreSnapshot.of(file)) {
            return Schema.STUDY.marks(snapshot.database());
        }
    }

    /**
     * Whether the target never worked, so that the store holds nothing to resume: all stored runs failed, or the first
     * {@link History#FIRST_RUNS} training runs did.
     */
    public static boolean isFalseStart(Path file) {
        return holds(
                file,
                "SELECT min(status = 'failed') OR sum(phase = 'train' AND status = 'failed' AND position <= "
                        + History.FIRST_RUNS + ") = " + History.FIRST_RUNS + " FROM runs");
    }

    /** Whether the search has asked for a trial that has no result yet. */
    public static boolean hasOutstandingTrials(Path file) {
        return holds(
                file,
                "SELECT count(*) FROM trials JOIN decisions USING (entry) LEFT JOIN runs USING (configuration, instance, seed, fidelity) WHERE runs.id IS NULL");
    }

    /** A file of no bytes must never be opened, because SQLite would delete the write-ahead log beside it. */
    static boolean hasContent(Path file) {
        return Files.isRegularFile(file) && file.toFile().length() > 0;
    }

    private static boolean holds(Path file, String condition) {
        return Schema.TUNING
                .read(file, database -> database.number(condition) != 0)
                .orElse(false);
    }
}
