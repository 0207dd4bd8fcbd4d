package antrace.tuner.store;

import antrace.tuner.history.EarlierResults;
import antrace.tuner.history.InstanceInfo;
import antrace.tuner.history.ParameterInfo;
import antrace.tuner.history.ScenarioInfo;
import antrace.tuner.output.Json;
import antrace.tuner.spec.Spec;
import antrace.tuner.spec.ValueTypes;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The tables that hold a {@link ScenarioInfo}. */
final class ScenarioTables {
    private ScenarioTables() {}

    /** Writes what a resume cannot change. */
    static void create(Database database, ScenarioInfo info) {
        database.update(
                "INSERT INTO tuning (name, scenario, finished, spec) VALUES ('', '', 0, ?)", Json.line(info.spec()));
        TraitTables.write(database, info.traits());
        for (ParameterInfo p : info.parameters()) {
            database.insert(
                    "parameters",
                    Optional.empty(),
                    p.name(),
                    p.kind(),
                    p.low(),
                    p.high(),
                    p.log(),
                    numbered(p.labels()),
                    p.widensDown(),
                    p.widensUp(),
                    numbered(p.parents()));
        }
    }

    /** Brings the names and paths up to date. */
    static void update(Database database, ScenarioInfo info) {
        EarlierResults warmStart = info.warmStart();
        database.update(
                "UPDATE tuning SET name = ?, scenario = ?, value_types = ?, warm_start = ?, repetitions = ?, finished = 0",
                info.name(),
                info.text(),
                Json.line(info.types()),
                warmStart.source(),
                info.repetitions());
        database.update("DELETE FROM origin");
        database.insert("origin", info.origin().folder(), info.origin().yaml());
        database.update("DELETE FROM instances");
        info.instances().forEach(instance -> database.insertRecord("instances", instance));

        if (database.number("SELECT count(*) FROM warm_start") == 0) {
            for (EarlierResults.Result run : warmStart.runs()) {
                double loss = Double.isFinite(run.loss()) ? run.loss() : Double.NaN;
                database.insert(
                        "warm_start",
                        Optional.empty(),
                        Json.line(run.values()),
                        run.on().instance(),
                        run.on().seed(),
                        loss,
                        run.capped());
            }
            warmStart.elites().forEach(values -> database.insert("warm_start (parameters)", Json.line(values)));
        }
    }

    static ScenarioInfo read(Database database) {
        List<InstanceInfo> instances = database.all("instances", InstanceInfo.class);
        List<ParameterInfo> parameters = database.query(
                "SELECT * FROM parameters ORDER BY position",
                r -> new ParameterInfo(
                        r.text("name"),
                        r.text("kind"),
                        r.real("low"),
                        r.real("high"),
                        r.flag("log"),
                        names(r, "labels"),
                        r.flag("widens_down"),
                        r.flag("widens_up"),
                        names(r, "parents")));
        List<EarlierResults.Result> earlier = database.query(
                "SELECT * FROM warm_start WHERE instance IS NOT NULL ORDER BY id",
                r -> new EarlierResults.Result(
                        values(r), r.on(), r.optional("loss").orElse(Double.POSITIVE_INFINITY), r.flag("capped")));
        List<Map<String, Object>> elites =
                database.query("SELECT * FROM warm_start WHERE instance IS NULL ORDER BY id", ScenarioTables::values);
        Function<Row, ScenarioInfo> info = r -> new ScenarioInfo(
                r.text("name"),
                r.text("scenario"),
                r.json("spec", Spec.class),
                r.integer("repetitions"),
                instances,
                TraitTables.read(database),
                parameters,
                r.json("value_types", ValueTypes.class),
                new EarlierResults(r.text("warm_start"), earlier, elites),
                new ScenarioInfo.Origin(r.text("folder"), r.text("yaml")));
        return database.query("SELECT tuning.*, folder, origin.scenario AS yaml FROM tuning, origin", info)
                .get(0);
    }

    /** Each configuration's values, by its id. */
    static Map<Integer, Map<String, Object>> configurations(Database database) {
        return database.map("SELECT * FROM configurations ORDER BY id", r -> r.integer("id"), ScenarioTables::values);
    }

    private static Map<String, Object> values(Row row) {
        return Json.parseFlat(row.text("parameters"));
    }

    private static List<String> names(Row row, String column) {
        return List.copyOf(Json.parseFlat(row.text(column)).keySet());
    }

    private static String numbered(List<String> names) {
        Json json = new Json();
        IntStream.range(0, names.size()).forEach(i -> json.put(names.get(i), i));
        return Json.line(json);
    }
}
