package antrace.tuner.store;

import static java.util.Objects.requireNonNull;

import antrace.core.text.Place;
import antrace.tuner.history.ArmId;
import antrace.tuner.history.ArmInfo;
import antrace.tuner.history.Budget;
import antrace.tuner.history.Checkpoint;
import antrace.tuner.history.Goal;
import antrace.tuner.history.History;
import antrace.tuner.history.InstanceSet;
import antrace.tuner.history.PlannedEffect;
import antrace.tuner.history.StudyDefinition;
import antrace.tuner.history.StudyHistory;
import antrace.tuner.history.TestRun;
import antrace.tuner.history.ValueTypes;
import antrace.tuner.output.Json;
import antrace.tuner.statistics.Correction;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Reads a study's store in one transaction, so that it is consistent even while the study writes. */
public final class StudyStoreReader {
    private StudyStoreReader() {}

    /** Whether the file is a study's store, and not a tuning's. */
    public static boolean holdsStudy(Path file) {
        if (!StoreReader.hasContent(file)) {
            return false;
        }
        try (StoreSnapshot snapshot = StoreSnapshot.of(file)) {
            return Schema.STUDY.marks(snapshot.database());
        }
    }

    /**
     * Reads a study's definition, including the arms and sets that the study file no longer lists. Empty if the file
     * holds no study.
     */
    public static Optional<StudyDefinition> findDefinition(Path file) {
        return holdsStudy(file)
                ? Schema.STUDY.read(file, database -> database.checked(() -> definition(database, true)))
                : Optional.empty();
    }

    public static StudyHistory read(Path file) {
        return Schema.STUDY
                .read(file, StudyStoreReader::read)
                .orElseThrow(() -> Place.of(file.toString()).error("no study is stored here."));
    }

    /**
     * Each arm's tunings, keyed by their numbers. A tuning that has not begun is left out. If the study's store was
     * copied without the tunings' folders, all tunings are left out.
     */
    public static Map<ArmId, Map<Integer, History>> tunings(StudyHistory study, OutputFolder folder) {
        Map<ArmId, Map<Integer, History>> tunings = new LinkedHashMap<>();
        for (ArmInfo arm : study.definition().arms()) {
            Map<Integer, History> own = new TreeMap<>();
            IntStream.rangeClosed(1, arm.isTuned() ? study.definition().design().tunings() : 0)
                    .forEach(number -> StoreReader.find(
                                    folder.tuning(requireNonNull(study.folders().get(arm.id())), number)
                                            .store())
                            .ifPresent(tuning -> own.put(number, tuning)));
            tunings.put(arm.id(), own);
        }
        return tunings;
    }

    static StudyHistory read(Database database) {
        Integrity.checkStudy(database);
        return database.checked(() -> history(database));
    }

    private static StudyHistory history(Database database) {
        String present = " JOIN arms ON arms.id = arm WHERE arms.position IS NOT NULL ";
        Map<ArmId, List<Map<String, Double>>> traces = new LinkedHashMap<>();
        database.query(
                        "SELECT arm_group, name, figures FROM traces" + present + "ORDER BY position, traces.id",
                        r -> Map.entry(arm(r), StoreReader.measures(r.getString(3))))
                .forEach(row -> traces.computeIfAbsent(row.getKey(), arm -> new ArrayList<>())
                        .add(row.getValue()));
        return new StudyHistory(
                definition(database, false),
                database.number("SELECT finished FROM study") != 0,
                StoreReader.launches(database),
                StoreReader.toMap(database.query(
                        "SELECT arm_group, name, id FROM arms",
                        r -> Map.entry(
                                arm(r),
                                r.getInt(3) + "-" + OutputFolder.safeName(r.getString(2) + " " + r.getString(1))))),
                StoreReader.toMap(database.query(
                        "SELECT id, parameters FROM configurations ORDER BY id",
                        r -> Map.entry(r.getInt(1), Json.parseFlat(r.getString(2))))),
                database.query(
                        "SELECT arm_group, name, tuning, budget, runs, seconds, configuration FROM checkpoints"
                                + present + "ORDER BY position, tuning, budget",
                        r -> new Checkpoint(
                                arm(r), r.getInt(3), r.getDouble(4), r.getLong(5), r.getDouble(6), r.getInt(7))),
                StoreReader.toMap(database.query(
                        "SELECT configuration, test_set, instance, repetition, upper(status), cost, seconds, measures, reason, command, stderr, stdout, curve, seed FROM runs",
                        r -> {
                            TestRun.Key key = new TestRun.Key(r.getInt(1), r.getString(2), r.getInt(3), r.getInt(4));
                            return Map.entry(key, new TestRun(key, r.getLong(14), StoreReader.outcome(r)));
                        })),
                traces);
    }

    /**
     * Reads the study's definition. If {@code binding}, the definition has all arms and sets that a resume must match.
     * Otherwise it has the arms and sets that the study file lists now.
     */
    static StudyDefinition definition(Database database, boolean binding) {
        List<ArmInfo> arms = database.query(
                "SELECT arm_group, name, target, search, online, settings, test_sets, value_types FROM arms WHERE "
                        + (binding ? "settled" : "position") + " ORDER BY position",
                r -> new ArmInfo(
                        arm(r),
                        r.getString(3),
                        Optional.ofNullable(r.getString(4)),
                        r.getBoolean(5),
                        settings(r.getString(6)),
                        ValueTypes.parse(r.getString("value_types")),
                        r.getString(7).lines().toList()));
        List<InstanceSet> sets = database.query(
                "SELECT name, run_limit, crossover, anytime FROM sets WHERE ? OR position ORDER BY position",
                r -> new InstanceSet(
                        r.getString(1),
                        r.getString(2),
                        r.getString(4),
                        r.getBoolean(3),
                        members(database, r.getString(1))),
                binding);
        return database.query(
                        "SELECT name, file, seed, goal, upper(unit), budget, tunings, runs, confidence, correction, control, warnings, coalesce(untuned_runs, runs) FROM study",
                        r -> {
                            Optional<Budget> budget = r.getString(5) == null
                                    ? Optional.empty()
                                    : Optional.of(Budget.of(Budget.Unit.valueOf(r.getString(5)), r.getDouble(6)));
                            StudyDefinition.Design design = new StudyDefinition.Design(
                                    r.getLong(3),
                                    Goal.labelled(r.getString(4)),
                                    budget,
                                    r.getInt(7),
                                    r.getInt(8),
                                    r.getInt(13),
                                    r.getDouble(9),
                                    named(Correction.values(), r.getString(10)),
                                    r.getString(11));
                            return new StudyDefinition(
                                    r.getString(1),
                                    r.getString(2),
                                    design,
                                    arms,
                                    sets,
                                    effects(database),
                                    r.getString(12).lines().toList());
                        })
                .get(0);
    }

    private static List<PlannedEffect> effects(Database database) {
        return database.query(
                "SELECT own.arm_group, own.name, other.name, kind, algorithm, margin, twin FROM effects"
                        + " JOIN arms own ON own.id = arm JOIN arms other ON other.id = baseline ORDER BY effects.id",
                r -> new PlannedEffect(
                        named(PlannedEffect.Kind.values(), r.getString(4)),
                        r.getString(5),
                        arm(r),
                        new ArmId(r.getString(1), r.getString(3)),
                        StoreReader.optional(r, 6),
                        r.getString(7)));
    }

    private static List<InstanceSet.Member> members(Database database, String set) {
        return database.query(
                "SELECT name, fingerprints, best_known, frequency, magnitude FROM instances WHERE in_set = ? ORDER BY number",
                r -> new InstanceSet.Member(
                        r.getString(1),
                        new TreeSet<>(List.of(r.getString(2).split(" ", -1))),
                        StoreReader.optional(r, 3),
                        r.getLong(4) == 0
                                ? Optional.empty()
                                : Optional.of(new InstanceSet.Dynamics(r.getLong(4), r.getDouble(5)))),
                set);
    }

    private static ArmId arm(ResultSet row) throws SQLException {
        return new ArmId(row.getString(1), row.getString(2));
    }

    private static Map<String, String> settings(String json) {
        Map<String, String> settings = new LinkedHashMap<>();
        Json.parseFlat(json).forEach((key, value) -> settings.put(key, value.toString()));
        return settings;
    }

    private static <T> T named(T[] values, String name) {
        return Arrays.stream(values)
                .filter(value -> name.equals(String.valueOf(value)))
                .findFirst()
                .orElseThrow();
    }
}
