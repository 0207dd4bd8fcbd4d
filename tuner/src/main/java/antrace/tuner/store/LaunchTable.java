package antrace.tuner.store;

import antrace.tuner.history.Launch;
import java.util.List;
import java.util.Optional;

/** The starts of the tuner on a store. */
final class LaunchTable {
    private LaunchTable() {}

    static void add(Database database, Launch own) {
        database.insert(
                "launches",
                Optional.empty(),
                own.started(),
                own.version(),
                own.java(),
                own.system(),
                own.workers(),
                own.solverRevision());
    }

    static List<Launch> read(Database database) {
        return database.query(
                "SELECT * FROM launches ORDER BY id",
                r -> new Launch(
                        r.text("started"),
                        r.text("version"),
                        r.text("java"),
                        r.text("system"),
                        r.integer("workers"),
                        r.integer("solver_revision")));
    }
}
