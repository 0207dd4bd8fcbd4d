package antrace.tuner.tuning;

import antrace.tuner.session.ProgressListener;
import antrace.tuner.store.OutputFolder;
import antrace.tuner.store.StoreProbe;
import java.nio.file.Files;
import java.util.function.BooleanSupplier;

/** Protects the results in an output folder from being overwritten by a launch that cannot resume them. */
public final class OldResults {
    private OldResults() {}

    /**
     * Moves the results to a new subfolder if their store is missing or empty, or is not to be resumed. {@code startsAfresh} is asked only if there is a store to resume.
     */
    public static void moveAsideIfNeeded(OutputFolder folder, BooleanSupplier startsAfresh, ProgressListener progress) {
        boolean empty = StoreProbe.isEmpty(folder.store());
        if (empty || !Files.exists(folder.store()) || startsAfresh.getAsBoolean()) {
            folder.moveAside().ifPresent(aside -> {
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
