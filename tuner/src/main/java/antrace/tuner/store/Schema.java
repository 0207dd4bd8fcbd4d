package antrace.tuner.store;

import antrace.core.text.Place;
import antrace.tuner.page.Resources;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/**
 * The two kinds of store, and how each is recognised, created and migrated. The SQL is in resources: KIND.sql and runs.sql create
 * the newest format, and KIND-N-to-M.sql migrates a store from one released format to the next. A released migration never changes.
 */
enum Schema {
    // "AntR" in ASCII.
    TUNING(0x416e7452),
    // "AntS".
    STUDY(0x416e7453);

    static final int FORMAT = 6;

    /** The formats that releases have had, and the newest. */
    static final List<Integer> FORMATS = List.of(1, 5, FORMAT);

    private final int applicationId;

    Schema(int applicationId) {
        this.applicationId = applicationId;
    }

    /** Reads the store in the newest format, and leaves its files as they are. Empty if the file holds no tables. */
    <T> Optional<T> read(Path file, Function<Database, T> reader) {
        if (!StoreProbe.hasContent(file)) {
            return Optional.empty();
        }
        try (StoreSnapshot snapshot = StoreSnapshot.of(file)) {
            if (!isPresent(snapshot.database())) {
                return Optional.empty();
            }
            if (format(snapshot.database()) < FORMAT) {
                migrate(snapshot.writableCopy());
            } else if (snapshot.blocksWriter()) {
                // Copying is many times as quick as reading.
                snapshot.writableCopy();
            }
            return Optional.of(reader.apply(snapshot.database()));
        }
    }

    /**
     * Brings a store that is open for writing to the newest format, after making a backup copy. The migration is part
     * of the open transaction, so the old format stays until the caller commits. Returns false if the file holds no
     * tables.
     */
    boolean upgrade(Database database) {
        if (!isPresent(database)) {
            return false;
        }
        if (format(database) < FORMAT) {
            database.keepCopy(OutputFolder.copyInFormat(database.file(), format(database)));
            migrate(database);
        }
        return true;
    }

    void create(Database database) {
        run(database, this + ".sql");
        run(database, "runs.sql");
        database.update("PRAGMA application_id = " + applicationId);
        database.update("PRAGMA user_version = " + FORMAT);
    }

    boolean marks(Database database) {
        return database.number("PRAGMA application_id") == applicationId;
    }

    /**
     * Whether the database holds a store of this kind. False for a file without tables, which a kill during the first
     * start can leave. Any other database is refused.
     */
    private boolean isPresent(Database database) {
        if (database.number("SELECT count(*) FROM sqlite_master") == 0) {
            return false;
        }
        Place place = Place.of(database.file().toString());
        if (!marks(database)) {
            throw place.error(Arrays.stream(values())
                            .filter(other -> other.marks(database))
                            .findFirst()
                            .map(other -> "this folder holds a " + other + ", and not a " + this + ".")
                            .orElse("this database is not a " + this + "'s store.")
                    + " Choose another folder with --out.");
        }
        if (format(database) < FORMAT && !FORMATS.contains(format(database))) {
            throw database.damaged("it names no format that a release has had");
        }
        if (format(database) > FORMAT) {
            throw place.error("this store has format " + format(database)
                    + ", and this AntRace reads the formats up to " + FORMAT + ". Use a newer AntRace.");
        }
        return true;
    }

    private void migrate(Database database) {
        // A migration would drop a row that refers to a missing row, and so hide the damage.
        Integrity.checkAny(database);
        for (int step = FORMATS.indexOf(format(database)); step < FORMATS.size() - 1; step++) {
            run(database, this + "-" + FORMATS.get(step) + "-to-" + FORMATS.get(step + 1) + ".sql");
            if (FORMATS.get(step) == FlatSettings.LAST_FORMAT) {
                FlatSettings.migrate(database, this);
            }
        }
        database.update("PRAGMA user_version = " + FORMAT);
    }

    private static int format(Database database) {
        return (int) database.number("PRAGMA user_version");
    }

    private static void run(Database database, String script) {
        database.script(Resources.text(Schema.class, script));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
