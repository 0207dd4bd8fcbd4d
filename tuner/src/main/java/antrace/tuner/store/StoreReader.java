package antrace.tuner.store;

import antrace.core.text.InputException;
import antrace.core.text.Place;
import antrace.tuner.history.Case;
import antrace.tuner.history.Curve;
import antrace.tuner.history.Definition;
import antrace.tuner.history.EarlierResults;
import antrace.tuner.history.Goal;
import antrace.tuner.history.History;
import antrace.tuner.history.Incumbent;
import antrace.tuner.history.InstanceInfo;
import antrace.tuner.history.Launch;
import antrace.tuner.history.Outcome;
import antrace.tuner.history.ParameterInfo;
import antrace.tuner.history.Phase;
import antrace.tuner.history.ProgramDigest;
import antrace.tuner.history.Revision;
import antrace.tuner.history.Run;
import antrace.tuner.history.RunFailure;
import antrace.tuner.history.Status;
import antrace.tuner.history.ValueTypes;
import antrace.tuner.output.Json;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;

/** Reads a whole store in one transaction, so that it is consistent even while a tuning writes. */
public final class StoreReader {
    private StoreReader() {}

    /** Gets SQLite ready ahead of its first use. */
    public static void loadLibrary() {
        Database.loadLibrary();
    }

    public static History read(Path file) {
        return find(file)
                .orElseThrow(
                        () -> Place.of(file.toString())
                                .error(
                                        isEmpty(file)
                                                ? "the store is empty. Restore it from a copy, or run the tuning again, which moves the other results aside."
                                                : "no tuning is stored here. Name the output folder of a tuning, such as reports/NAME."));
    }

    public static Optional<History> find(Path file) {
        return Schema.TUNING.read(file, StoreReader::read);
    }

    /** Reads a tuning's definition, without its runs. Empty if the file holds no tuning. */
    public static Optional<Definition> findDefinition(Path file) {
        return Schema.TUNING.read(file, database -> database.checked(() -> definition(database)));
    }

    /** The programs that a tuning's runs have started. */
    public static List<ProgramDigest> programs(Path file) {
        return Schema.TUNING
                .read(file, database -> ProgramTable.read(database, 0))
                .orElse(List.of());
    }

    /** Whether the file is there and holds nothing, as after a failed copy or a kill during the first start. */
    public static boolean isEmpty(Path file) {
        if (!hasContent(file)) {
            return Files.isRegularFile(file);
        }
        try (StoreSnapshot snapshot = StoreSnapshot.of(file)) {
            return snapshot.database().number("SELECT count(*) FROM sqlite_master") == 0;
        } catch (InputException e) {
            // The store is damaged. The code that reads the store will report the damage.
            return false;
        }
    }

    /**
     * Whether the file exists and has at least one byte. A file of no bytes must never be opened, because SQLite would
     * delete the write-ahead log beside it.
     */
    static boolean hasContent(Path file) {
        return Files.isRegularFile(file) && file.toFile().length() > 0;
    }

    /**
     * Whether the target never worked, so that the store holds nothing to resume: all stored runs failed, or the first
     * {@link History#FIRST_RUNS} training runs did.
     */
    public static boolean isFalseStart(Path file) {
        return Schema.TUNING
                .read(
                        file,
                        database -> database.number(
                                        "SELECT EXISTS (SELECT 1 FROM runs) AND (NOT EXISTS (SELECT 1 FROM runs WHERE status != 'failed')"
                                                + " OR (SELECT count(*) FROM runs JOIN instances ON instances.id = instance WHERE phase = 'train' AND status = 'failed' AND position <= "
                                                + History.FIRST_RUNS + ") = " + History.FIRST_RUNS + ")")
                                != 0)
                .orElse(false);
    }

    static History read(Database database) {
        Integrity.checkTuning(database);
        return database.checked(() -> history(database));
    }

    private static History history(Database database) {
        boolean finished = database.number("SELECT finished FROM tuning") != 0;
        return new History(
                definition(database),
                finished,
                launches(database),
                database.query(
                        "SELECT argument, after_runs FROM decisions WHERE kind = 'revision' ORDER BY entry",
                        r -> new Revision(r.getInt(1), r.getLong(2))),
                new TreeMap<>(toMap(BudgetTable.read(database).stream()
                        .map(change -> Map.entry(change.afterRuns(), change.budget()))
                        .toList())),
                toMap(database.query(
                        "SELECT id, parameters FROM configurations ORDER BY id",
                        r -> Map.entry(r.getInt(1), Json.parseFlat(r.getString(2))))),
                database.query(
                        "SELECT configuration, instance, seed, position, upper(status), cost, seconds, measures,"
                                + " reason, command, stderr, stdout, curve, fidelity FROM runs"
                                + " JOIN instances ON instances.id = instance"
                                + " ORDER BY phase = 'test', position, configuration",
                        r -> new Run(
                                r.getInt(1),
                                new Case(r.getInt(2), r.getLong(3), r.getDouble(14)),
                                r.getLong(4),
                                outcome(r))),
                List.copyOf(LogTables.races(database).values()),
                database.query(
                        "SELECT after_runs, configuration, command, gain, gain_cases FROM leaders ORDER BY after_runs",
                        r -> new Incumbent(r.getLong(1), r.getInt(2), r.getString(3), LogTables.gain(r))),
                LogTables.wallSeconds(database),
                LogTables.end(database),
                finished ? FrontTables.last(database) : Optional.empty(),
                ExplanationStore.read(database));
    }

    static List<Launch> launches(Database database) {
        return database.query(
                "SELECT started, version, java, system, workers, solver_revision FROM launches ORDER BY id",
                r -> new Launch(
                        r.getString(1), r.getString(2), r.getString(3), r.getString(4), r.getInt(5), r.getInt(6)));
    }

    private static Definition definition(Database database) {
        Map<String, String> settings = toMap(database.query(
                "SELECT key, value FROM settings ORDER BY position", r -> Map.entry(r.getString(1), r.getString(2))));
        List<InstanceInfo> instances = database.query(
                "SELECT id, upper(phase), name, fingerprint, best_known FROM instances ORDER BY id",
                r -> new InstanceInfo(
                        r.getInt(1), Phase.valueOf(r.getString(2)), r.getString(3), r.getString(4), optional(r, 5)));
        List<ParameterInfo> parameters = database.query(
                "SELECT name, kind, low, high, log, labels, widens_down, widens_up, parents FROM parameters ORDER BY position",
                r -> new ParameterInfo(
                        r.getString(1),
                        r.getString(2),
                        r.getDouble(3),
                        r.getDouble(4),
                        r.getBoolean(5),
                        List.copyOf(Json.parseFlat(r.getString(6)).keySet()),
                        r.getBoolean(7),
                        r.getBoolean(8),
                        List.copyOf(Json.parseFlat(r.getString(9)).keySet())));
        EarlierResults warmStart = WarmStartTable.read(database);
        return database.query(
                        "SELECT name, tuning.scenario, folder, origin.scenario, value_types FROM tuning, origin",
                        r -> new Definition(
                                r.getString(1),
                                r.getString(2),
                                Goal.labelled(settings.getOrDefault(Definition.GOAL, Goal.MINIMIZE.toString())),
                                settings,
                                instances,
                                parameters,
                                ValueTypes.parse(r.getString("value_types")),
                                warmStart,
                                new Definition.Origin(r.getString(3), r.getString(4))))
                .get(0);
    }

    /** Reads a run's outcome from columns 5 to 12 of the row. */
    static Outcome outcome(ResultSet run) throws SQLException {
        Status status = Status.valueOf(run.getString(5));
        return new Outcome(
                status,
                optional(run, 6).orElse(Double.NaN),
                run.getDouble(7),
                measures(run.getString(8)),
                status == Status.FAILED
                        ? Optional.of(new RunFailure(
                                run.getString(9), run.getString(10), run.getString(11), run.getString(12)))
                        : Optional.empty(),
                Curve.parse(run.getString(13)));
    }

    static Map<String, Double> measures(String json) {
        if (json.equals("{}")) {
            return Map.of();
        }
        Map<String, Double> measures = new LinkedHashMap<>();
        Json.parseFlat(json).forEach((name, value) -> measures.put(name, (Double) value));
        return measures;
    }

    static OptionalDouble optional(ResultSet row, int column) throws SQLException {
        double value = row.getDouble(column);
        return row.wasNull() ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    static <K, V> Map<K, V> toMap(List<Map.Entry<K, V>> entries) {
        Map<K, V> map = new LinkedHashMap<>();
        entries.forEach(entry -> map.put(entry.getKey(), entry.getValue()));
        return map;
    }

    /** Whether the search has asked for a trial that has no result yet. */
    public static boolean hasOutstandingTrials(Path file) {
        return Schema.TUNING
                .read(
                        file,
                        database -> database.number(
                                        "SELECT EXISTS (SELECT 1 FROM trials JOIN decisions USING (entry) LEFT JOIN runs USING (configuration, instance, seed, fidelity) WHERE runs.id IS NULL)")
                                != 0)
                .orElse(false);
    }
}
