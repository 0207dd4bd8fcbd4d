package antrace.tuner.tuning;

import antrace.tuner.store.OutputFolder;
import antrace.tuner.store.StoreReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Protects the results in an output folder from being overwritten by a launch that cannot resume them. */
public final class OldResults {
    private OldResults() {}

    /**
     * Moves the results to a new subfolder if their store is missing or empty, or is not to be resumed.
     *
     * @param more files besides a tuning's own that belong to the results
     * @param startsAfresh whether to start afresh instead of resuming; called only if there is a store to resume
     */
    public static void moveAsideIfNeeded(
            OutputFolder folder, List<Path> more, BooleanSupplier startsAfresh, ProgressListener progress) {
        boolean empty = StoreReader.isEmpty(folder.store());
        if (empty || !Files.exists(folder.store()) || startsAfresh.getAsBoolean()) {
            folder.moveAside(more).ifPresent(aside -> {
                if (empty) {
                    progress.warn("the store " + folder.store()
                            + " is empty, so nothing can be resumed. Moved the old results to " + aside + ".");
                } else {
                    progress.note("Moved the old results to " + aside + ".");
                }
            });
        }
    }
}
