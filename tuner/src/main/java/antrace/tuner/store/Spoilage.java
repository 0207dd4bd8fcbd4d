package antrace.tuner.store;

import antrace.core.text.Place;
import antrace.tuner.output.SpoiltRuns;
import java.nio.file.Path;
import java.util.function.Supplier;

/** Marks a store whose runs cannot be trusted. From then on, it is neither resumed nor reported on. */
public final class Spoilage {
    private Spoilage() {}

    /** Does work that opens and closes the store, and marks the store if the work finds its runs spoilt. */
    public static <T> T noting(Path store, Supplier<T> work) {
        try {
            return work.get();
        } catch (SpoiltRuns e) {
            try (Database database = Database.forWriting(store)) {
                // A store of an older format has had no run of this launch.
                if (database.number("PRAGMA user_version") == Schema.FORMAT) {
                    database.update("INSERT INTO spoilt VALUES (?)", String.valueOf(e.getMessage()));
                    database.commit();
                }
            }
            throw e;
        }
    }

    static void refuse(Database database) {
        database.query("SELECT reason FROM spoilt", row -> row.text("reason")).stream()
                .findFirst()
                .ifPresent(reason -> {
                    throw Place.of(database.file().toString())
                            .error("these results are spoilt. In an earlier launch, " + reason);
                });
    }
}
