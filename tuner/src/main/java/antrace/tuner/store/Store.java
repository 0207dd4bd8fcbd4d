package antrace.tuner.store;

import static java.util.stream.Collectors.joining;

import antrace.solver.input.InputException;
import antrace.solver.input.Place;
import antrace.solver.space.Domain;
import antrace.tuner.history.Budget;
import antrace.tuner.history.Case;
import antrace.tuner.history.Definition;
import antrace.tuner.history.Fault;
import antrace.tuner.history.History;
import antrace.tuner.history.InstanceInfo;
import antrace.tuner.history.Launch;
import antrace.tuner.history.Leader;
import antrace.tuner.history.Outcome;
import antrace.tuner.history.ParameterInfo;
import antrace.tuner.history.Phase;
import antrace.tuner.history.RaceRecord;
import antrace.tuner.history.Run;
import antrace.tuner.output.Json;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes a tuning. Runs are committed one by one. Decisions follow from the runs, so each launch
 * writes them again as it replays the search, and the old ones stay in force until it commits.
 */
public final class Store implements AutoCloseable {
    private final Database database;
    private final Optional<History> earlier;

    private Store(Database database, Optional<History> earlier) {
        this.database = database;
        this.earlier = earlier;
    }

    /** Opens or creates the file. A store of another definition is refused, and left as it is. */
    public static Store open(Path file, Definition definition, Budget budget, Launch launch) {
        Database database = new Database(file, true);
        try {
            Store store = new Store(database, StoreReader.read(database, file));
            store.earlier.ifPresentOrElse(
                    history -> refuseChanges(
                            file, "a tuning of another scenario", definition.changesSince(history.definition())),
                    () -> store.create(definition));
            store.begin(definition, budget, launch);
            return store;
        } catch (RuntimeException e) {
            database.close();
            throw e;
        }
    }

    /** What earlier launches left. */
    public Optional<History> earlier() {
        return earlier;
    }

    public ProgramTable programs() {
        return new ProgramTable(database, 0);
    }

    public NavigableMap<Long, Budget> budgets() {
        return StoreReader.budgets(database);
    }

    /** The ids that are taken, under each configuration's JSON. */
    public Map<String, Integer> configurationIds() {
        return database
                .query("SELECT parameters, id FROM configurations", r -> Map.entry(r.getString(1), r.getInt(2)))
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    /** The configuration and case of each training run, in the order in which the runs were stored. */
    public List<Map.Entry<Integer, Case>> arrivals() {
        return database.query(
                "SELECT configuration, instance, seed FROM runs JOIN instances ON instances.id = instance"
                        + " WHERE phase = 'train' ORDER BY runs.id",
                r -> Map.entry(r.getInt(1), new Case(r.getInt(2), r.getLong(3))));
    }

    public void add(int configuration, String json) {
        database.update("INSERT INTO configurations VALUES (?, ?)", configuration, json);
    }

    public void add(Run run) {
        Optional<Fault> fault = run.outcome().fault();
        database.update(
                "INSERT INTO runs VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                run.configuration(),
                run.on().instance(),
                run.on().seed(),
                run.position(),
                run.status(),
                run.cost(),
                run.seconds(),
                Json.line(run.outcome().measures()),
                fault.map(Fault::reason),
                fault.map(Fault::command),
                fault.map(Fault::stderr),
                fault.map(Fault::stdout));
        database.commit();
    }

    /** Gives a run the time that its evaluator has reported. The evaluator's costs commit it. */
    public void updateTime(Run run) {
        database.update(
                "UPDATE runs SET seconds = ?, measures = ? WHERE configuration = ? AND instance = ? AND seed = ?",
                run.seconds(),
                Json.line(run.outcome().measures()),
                run.configuration(),
                run.on().instance(),
                run.on().seed());
    }

    /** Takes back the newest runs, which leaves the store as a kill before them would have. */
    public void forgetLast(int runs) {
        // What an evaluator has said of those runs would otherwise stand for the runs that replace them.
        database.update(
                "DELETE FROM evaluations WHERE EXISTS (SELECT 1 FROM (SELECT * FROM runs ORDER BY id DESC LIMIT ?) AS run"
                        + " WHERE run.instance = evaluations.instance AND run.seed = evaluations.seed"
                        + " AND instr(' ' || configurations || ' ', ' ' || run.configuration || ' '))",
                runs);
        database.update("DELETE FROM runs WHERE id IN (SELECT id FROM runs ORDER BY id DESC LIMIT ?)", runs);
        database.commit();
    }

    /** What an evaluator said when it compared the runs of just these configurations. */
    public Optional<List<Double>> judgement(Case on, List<Integer> configurations) {
        return database
                .query(
                        "SELECT costs FROM evaluations WHERE instance = ? AND seed = ? AND configurations = ?",
                        r -> Pattern.compile(" ")
                                .splitAsStream(r.getString(1))
                                .map(Double::valueOf)
                                .toList(),
                        on.instance(),
                        on.seed(),
                        spaced(configurations))
                .stream()
                .findFirst();
    }

    /** Stores such an answer, and gives the runs these newest costs. */
    public void add(Case on, List<Integer> configurations, List<Double> costs) {
        database.update(
                "INSERT OR REPLACE INTO evaluations VALUES (?, ?, ?, ?)",
                on.instance(),
                on.seed(),
                spaced(configurations),
                spaced(costs));
        for (int i = 0; i < costs.size(); i++) {
            Outcome outcome = Outcome.of(costs.get(i), 0);
            database.update(
                    "UPDATE runs SET status = ?, cost = ? WHERE configuration = ? AND instance = ? AND seed = ?",
                    outcome.status(),
                    outcome.cost(),
                    configurations.get(i),
                    on.instance(),
                    on.seed());
        }
        database.commit();
    }

    public void add(Leader leader) {
        database.update(
                "INSERT OR REPLACE INTO leaders VALUES (?, ?, ?)",
                leader.afterRuns(),
                leader.configuration(),
                leader.command());
    }

    public void add(RaceRecord race) {
        database.update(
                "INSERT INTO races VALUES (?, ?, ?, ?)", race.number(), race.kind(), race.softRestart(), race.ending());
        int position = 0;
        for (RaceRecord.Entrant e : race.entrants()) {
            database.update(
                    "INSERT INTO entrants VALUES (?, ?, ?, ?, ?, ?, ?)",
                    race.number(),
                    ++position,
                    e.configuration(),
                    e.elite(),
                    e.parent(),
                    e.droppedAfter(),
                    e.place());
        }
        for (RaceRecord.Step s : race.steps()) {
            database.update(
                    "INSERT INTO steps VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
                    race.number(),
                    s.number(),
                    s.cases(),
                    s.runs(),
                    s.alive(),
                    s.best(),
                    s.bestMean(),
                    s.test(),
                    s.p());
        }
    }

    /** Makes the decisions so far visible to readers. */
    public void commit() {
        database.commit();
    }

    public void finish() {
        database.update("UPDATE tuning SET finished = 1");
        database.commit();
    }

    @Override
    public void close() {
        database.close();
    }

    private static String numbered(List<String> names) {
        Json json = new Json();
        IntStream.range(0, names.size()).forEach(i -> json.put(names.get(i), i));
        return Json.line(json);
    }

    private static String spaced(List<?> numbers) {
        return numbers.stream().map(Domain::format).collect(joining(" "));
    }

    static void add(Database database, Launch launch) {
        database.update(
                "INSERT INTO launches VALUES (NULL, ?, ?, ?, ?, ?)",
                launch.started(),
                launch.version(),
                launch.java(),
                launch.system(),
                launch.workers());
    }

    static void refuseChanges(Path file, String what, List<String> changes) {
        if (!changes.isEmpty()) {
            throw refusal(file, what, changes);
        }
    }

    /** The error for a folder whose stored results do not belong to what is asked for now. */
    public static InputException refusal(Path file, String what, List<String> changes) {
        return Place.of(file.toString())
                .error("this folder holds " + what + ".\n"
                        + changes.stream()
                                .limit(10)
                                .map(change -> "  " + change + "\n")
                                .collect(joining())
                        + "Undo the change to resume, choose another --out, or pass --restart to move the old"
                        + " results aside.");
    }

    private void create(Definition definition) {
        Schema.TUNING.create(database);
        database.update("INSERT INTO tuning VALUES ('', '', 0)");
        for (ParameterInfo p : definition.parameters()) {
            database.update(
                    "INSERT INTO parameters VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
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
        definition
                .settings()
                .forEach((key, value) -> database.update("INSERT INTO settings VALUES (NULL, ?, ?)", key, value));
    }

    private void begin(Definition definition, Budget budget, Launch launch) {
        database.update("UPDATE tuning SET name = ?, scenario = ?, finished = 0", definition.name(), definition.text());
        database.update("DELETE FROM origin");
        database.update(
                "INSERT INTO origin VALUES (?, ?)",
                definition.origin().folder(),
                definition.origin().yaml());
        for (InstanceInfo i : definition.instances()) {
            database.update(
                    "INSERT OR REPLACE INTO instances VALUES (?, ?, ?, ?, ?)",
                    i.id(),
                    i.phase(),
                    i.name(),
                    i.fingerprint(),
                    i.bestKnown());
        }
        add(database, launch);
        if (!earlier.map(History::budget).equals(Optional.of(budget))) {
            int trained =
                    earlier.map(history -> history.runs(Phase.TRAIN).size()).orElse(0);
            database.update("INSERT OR REPLACE INTO budgets VALUES (?, ?, ?)", trained, budget.unit(), budget.amount());
        }
        for (String decisions : List.of("steps", "entrants", "races", "leaders")) {
            database.update("DELETE FROM " + decisions);
        }
        database.update("DELETE FROM configurations WHERE id NOT IN (SELECT configuration FROM runs)");
    }
}
