package antrace.tuner.store;

import static java.util.stream.Collectors.joining;

import antrace.core.space.Domain;
import antrace.core.text.InputException;
import antrace.core.text.Place;
import antrace.tuner.history.Budget;
import antrace.tuner.history.BudgetChange;
import antrace.tuner.history.Case;
import antrace.tuner.history.Change;
import antrace.tuner.history.Definition;
import antrace.tuner.history.History;
import antrace.tuner.history.InstanceInfo;
import antrace.tuner.history.Launch;
import antrace.tuner.history.Outcome;
import antrace.tuner.history.ParameterInfo;
import antrace.tuner.history.Phase;
import antrace.tuner.history.Run;
import antrace.tuner.history.RunFailure;
import antrace.tuner.history.RunKey;
import antrace.tuner.output.Json;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes a tuning. Each run is committed as it arrives. No run and no decision is ever lost: a result that must not be
 * used is moved to the table {@code withdrawn}, and a decision that no longer holds is voided by a later one.
 */
public final class Store implements AutoCloseable {
    private final Database database;
    private final Optional<History> earlier;
    private final LogTables log;

    private Store(Database database, Optional<History> earlier, Definition definition, Budget budget, Launch launch) {
        this.database = database;
        this.earlier = earlier;
        add(database, launch);
        int launchNumber = (int) database.number("SELECT max(id) FROM launches");
        this.log = new LogTables(database, launchNumber);
        begin(definition, budget, launchNumber);
    }

    /**
     * Opens or creates the file. A store that holds a tuning with another definition is refused. Nothing changes on
     * disk before the first commit.
     */
    public static Store open(Path file, Definition definition, Budget budget, Launch launch) {
        Database database = Database.forWriting(file);
        try {
            Optional<History> earlier =
                    Schema.TUNING.upgrade(database) ? Optional.of(StoreReader.read(database)) : Optional.empty();
            earlier.ifPresentOrElse(
                    history -> refuseChanges(
                            file, "a tuning of another scenario", definition.changesSince(history.definition())),
                    () -> create(database, definition));
            return new Store(database, earlier, definition, budget, launch);
        } catch (RuntimeException e) {
            database.close();
            throw e;
        }
    }

    public Path file() {
        return database.file();
    }

    public LateResults lateResults() {
        return new LateResults(database);
    }

    public LogTables log() {
        return log;
    }

    /** The history that earlier launches have stored. Empty for a new tuning. */
    public Optional<History> earlier() {
        return earlier;
    }

    /** All launches, oldest first, this one included. */
    public List<Launch> launches() {
        return StoreReader.launches(database);
    }

    public ProgramTable programs() {
        return new ProgramTable(database, 0);
    }

    /** All budgets of the tuning, oldest first, this launch's budget included. */
    public List<BudgetChange> budgetChanges() {
        return BudgetTable.read(database);
    }

    /** The id of each stored configuration, keyed by the configuration's JSON. */
    public Map<String, Integer> configurationIds() {
        return database
                .query("SELECT parameters, id FROM configurations", r -> Map.entry(r.getString(1), r.getInt(2)))
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    /** The training runs in the order in which they were stored. */
    public List<RunKey> arrivals() {
        return database.query(
                "SELECT configuration, instance, seed, fidelity FROM runs JOIN instances ON instances.id = instance"
                        + " WHERE phase = 'train' ORDER BY runs.id",
                r -> new RunKey(r.getInt(1), new Case(r.getInt(2), r.getLong(3), r.getDouble(4))));
    }

    public void add(int configuration, String json) {
        database.update("INSERT INTO configurations VALUES (?, ?)", configuration, json);
    }

    public void add(Run run) {
        Optional<RunFailure> fault = run.outcome().failure();
        database.update(
                "INSERT INTO runs VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                run.configuration(),
                run.on().instance(),
                run.on().seed(),
                run.position(),
                run.status(),
                run.cost(),
                run.seconds(),
                Json.line(run.outcome().measures()),
                fault.map(RunFailure::reason),
                fault.map(RunFailure::command),
                fault.map(RunFailure::stderr),
                fault.map(RunFailure::stdout),
                run.outcome().curve().toString(),
                run.on().fidelity());
        database.commit();
    }

    /**
     * Gives a run the time that its evaluator has reported. The change is committed when the evaluator's costs are
     * stored.
     */
    public void updateTime(Run run) {
        database.update(
                "UPDATE runs SET seconds = ?, measures = ? WHERE configuration = ? AND instance = ? AND seed = ?",
                run.seconds(),
                Json.line(run.outcome().measures()),
                run.configuration(),
                run.on().instance(),
                run.on().seed());
    }

    /** Withdraws the newest runs, so that a resume makes them again. */
    public void withdrawNewest(int runs, String reason) {
        // Also withdraw the evaluator's costs for these runs, or those costs would be reused for the runs that replace
        // them.
        database.withdraw(
                "evaluations",
                reason,
                "EXISTS (SELECT 1 FROM (SELECT * FROM runs ORDER BY id DESC LIMIT " + runs + ") AS run"
                        + " WHERE run.instance = evaluations.instance AND run.seed = evaluations.seed"
                        + " AND instr(' ' || configurations || ' ', ' ' || run.configuration || ' '))");
        database.withdraw("runs", reason, Database.newestRows("runs", runs));
        database.commit();
    }

    /** The stored costs that the evaluator gave when it compared exactly these configurations on this case. */
    public Optional<List<Double>> evaluation(Case on, List<Integer> configurations) {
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

    /**
     * Stores the costs that the evaluator gave these configurations on this case, and updates their runs with the
     * costs.
     */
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
                "INSERT INTO launches VALUES (NULL, ?, ?, ?, ?, ?, ?)",
                launch.started(),
                launch.version(),
                launch.java(),
                launch.system(),
                launch.workers(),
                launch.solverRevision());
    }

    static void refuseChanges(Path file, String what, List<Change> changes) {
        if (!changes.isEmpty()) {
            throw refusal(file, what, changes);
        }
    }

    /** The error for a folder whose stored results do not match the scenario, study or program of this launch. */
    public static InputException refusal(Path file, String what, List<Change> changes) {
        return Place.of(file.toString())
                .error("this folder holds " + what + ".\n"
                        + changes.stream()
                                .limit(10)
                                .map(change -> "  " + change.withRemedy() + "\n")
                                .collect(joining())
                        + "Undo the change to resume, choose another --out, or pass --restart to move the old"
                        + " results aside.");
    }

    private static void create(Database database, Definition definition) {
        Schema.TUNING.create(database);
        database.update("INSERT INTO tuning (name, scenario, finished) VALUES ('', '', 0)");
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

    /** Brings the names and paths up to date, and notes a new budget. */
    private void begin(Definition definition, Budget budget, int launch) {
        database.update(
                "UPDATE tuning SET name = ?, scenario = ?, value_types = ?, finished = 0",
                definition.name(),
                definition.text(),
                definition.types().json());
        WarmStartTable.write(database, definition.warmStart());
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
        if (!earlier.map(History::budget).equals(Optional.of(budget))) {
            int trained =
                    earlier.map(history -> history.runs(Phase.TRAIN).size()).orElse(0);
            BudgetTable.add(database, new BudgetChange(trained, budget, launch));
        }
    }
}
