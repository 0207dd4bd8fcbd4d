package antrace.tuner.store;

import static java.util.Objects.requireNonNull;

import antrace.core.text.Place;
import antrace.tuner.history.History;
import antrace.tuner.history.Launch;
import antrace.tuner.history.study.ArmId;
import antrace.tuner.history.study.ArmInfo;
import antrace.tuner.history.study.Checkpoint;
import antrace.tuner.history.study.InstanceSet;
import antrace.tuner.history.study.PlannedEffect;
import antrace.tuner.history.study.StudyHistory;
import antrace.tuner.history.study.StudyInfo;
import antrace.tuner.output.Json;
import antrace.tuner.run.Case;
import antrace.tuner.run.Phase;
import antrace.tuner.run.Run;
import antrace.tuner.spec.Spec;
import antrace.tuner.spec.ValueTypes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;

/** Reads a study's store in one transaction, so that it is consistent even while the study writes. */
public final class StudyStoreReader {
    private static final String OF_LISTED_ARMS = " JOIN arms ON arms.id = arm WHERE arms.position IS NOT NULL ";

    private StudyStoreReader() {}

    /** Reads what a study compares, with the arms and sets that its file no longer lists. Empty if the file holds no study. */
    public static Optional<StudyInfo> findInfo(Path file) {
        return StoreProbe.holdsStudy(file)
                ? Schema.STUDY.read(file, database -> info(database, true))
                : Optional.empty();
    }

    public static StudyHistory read(Path file) {
        return Schema.STUDY
                .read(file, database -> {
                    Integrity.checkStudy(database);
                    return read(database, new RunTable(database));
                })
                .orElseThrow(() -> Place.of(file.toString()).error("no study is stored here."));
    }

    /** Each arm's tunings that have begun, by their numbers. There are none if the study's store was copied without their folders. */
    public static Map<ArmId, Map<Integer, History>> tunings(StudyHistory study, OutputFolder folder) {
        Map<ArmId, Map<Integer, History>> tunings = new LinkedHashMap<>();
        for (ArmInfo arm : study.info().arms()) {
            int count = study.info().design().tuningsOf(arm);
            tunings.put(arm.id(), StoreReader.numbered(folder.tunings().resolve(study.folder(arm.id())), count));
        }
        return tunings;
    }

    static StudyHistory read(Database database, RunTable table) {
        Function<Row, String> folder =
                r -> r.integer("id") + "-" + OutputFolder.safeName(r.text("name") + " " + r.text("arm_group"));
        Function<Row, Checkpoint> checkpoint = r -> new Checkpoint(
                arm(r),
                r.integer("tuning"),
                r.real("budget"),
                r.whole("runs"),
                r.real("seconds"),
                r.integer("configuration"),
                r.json("choices", Checkpoint.Choices.class));
        String checkpoints = "SELECT * FROM checkpoints" + OF_LISTED_ARMS + "ORDER BY position, tuning, budget";
        String traces = "SELECT * FROM traces" + OF_LISTED_ARMS + "ORDER BY position, traces.id";
        return database.checked(() -> new StudyHistory(
                info(database, false),
                database.number("SELECT finished FROM study") != 0,
                database.all("launches", Launch.class),
                database.map("SELECT * FROM arms", StudyStoreReader::arm, folder),
                ScenarioTables.configurations(database),
                database.query(checkpoints, checkpoint),
                runs(database, table),
                database.groups(traces, StudyStoreReader::arm, StudyStoreReader::figures)));
    }

    /** If {@code binding}, the study has all arms and sets that a resume must match, and otherwise those that its file lists now. */
    static StudyInfo info(Database database, boolean binding) {
        return database.checked(() -> {
            List<ArmInfo> arms = database.query(
                    "SELECT * FROM arms WHERE " + (binding ? "settled" : "position") + " ORDER BY position",
                    r -> new ArmInfo(
                            arm(r),
                            r.flag("online"),
                            r.json("spec", Spec.class),
                            r.json("value_types", ValueTypes.class),
                            r.text("test_sets").lines().toList()));
            Map<String, List<InstanceSet.Member>> members = database.groups(
                    "SELECT * FROM instances ORDER BY number", r -> r.text("in_set"), StudyStoreReader::member);
            List<InstanceSet> sets = database.query(
                    "SELECT * FROM sets WHERE ? OR position ORDER BY position",
                    r -> new InstanceSet(
                            r.text("name"),
                            FlatSettings.limit(r.text("run_limit")),
                            r.text("anytime"),
                            r.flag("crossover"),
                            members.getOrDefault(r.text("name"), List.of())),
                    binding);
            List<PlannedEffect> effects = database.query(
                    "SELECT effects.*, own.arm_group, own.name, other.name AS other FROM effects"
                            + " JOIN arms own ON own.id = arm JOIN arms other ON other.id = baseline ORDER BY effects.id",
                    StudyStoreReader::effect);
            Function<Row, StudyInfo> study = r -> new StudyInfo(
                    r.text("name"),
                    r.text("file"),
                    r.json("design", StudyInfo.Design.class),
                    arms,
                    sets,
                    effects,
                    r.text("warnings").lines().toList());
            return database.query("SELECT * FROM study", study).get(0);
        });
    }

    private static Map<StudyHistory.Cell, List<Run>> runs(Database database, RunTable table) {
        Map<Integer, Map.Entry<String, Integer>> instances = database.map(
                "SELECT * FROM instances", r -> r.integer("id"), r -> Map.entry(r.text("in_set"), r.integer("number")));
        Map<StudyHistory.Cell, List<Run>> cells = new HashMap<>();
        table.of(Phase.TEST).stream()
                .sorted(Comparator.comparingLong(Run::position))
                .forEach(run -> {
                    Map.Entry<String, Integer> place =
                            requireNonNull(instances.get(run.on().instance()));
                    Case on = new Case(place.getValue(), run.on().seed());
                    cells.computeIfAbsent(
                                    new StudyHistory.Cell(run.configuration(), place.getKey(), on.instance()),
                                    unused -> new ArrayList<>())
                            .add(new Run(Phase.TEST, run.configuration(), on, run.position(), run.outcome()));
                });
        return cells;
    }

    private static PlannedEffect effect(Row r) {
        return new PlannedEffect(
                r.constant("kind", PlannedEffect.Kind.values()),
                r.text("algorithm"),
                arm(r),
                new ArmId(r.text("arm_group"), r.text("other")),
                r.optional("margin"),
                r.text("twin"));
    }

    private static InstanceSet.Member member(Row r) {
        return new InstanceSet.Member(
                r.text("name"),
                new TreeSet<>(List.of(r.text("fingerprints").split(" ", -1))),
                r.optional("best_known"),
                r.find("frequency").map(unused -> new InstanceSet.Dynamics(r.whole("frequency"), r.real("magnitude"))));
    }

    private static Map<String, Double> figures(Row row) {
        Map<String, Double> figures = new LinkedHashMap<>();
        Json.parseFlat(row.text("figures")).forEach((name, value) -> figures.put(name, (Double) value));
        return figures;
    }

    private static ArmId arm(Row row) {
        return new ArmId(row.text("arm_group"), row.text("name"));
    }
}
