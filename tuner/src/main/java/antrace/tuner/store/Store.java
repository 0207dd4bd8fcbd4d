package antrace.tuner.store;

import static java.util.stream.Collectors.joining;

import antrace.core.text.InputException;
import antrace.core.text.Place;
import antrace.tuner.history.BudgetChange;
import antrace.tuner.history.Change;
import antrace.tuner.history.Contestant;
import antrace.tuner.history.Explanation;
import antrace.tuner.history.History;
import antrace.tuner.history.Launch;
import antrace.tuner.history.Results;
import antrace.tuner.history.ScenarioInfo;
import antrace.tuner.output.Json;
import antrace.tuner.run.Phase;
import antrace.tuner.spec.Budget;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Writes a tuning or a comparison. Nothing changes on disk before the first commit. */
public final class Store implements AutoCloseable {
    private final Database database;
    private final RunTable runs;
    private final Optional<Results> earlier;

    private Store(Database database) {
        this.database = database;
        boolean exists = Schema.TUNING.upgrade(database);
        if (exists) {
            Integrity.checkTuning(database);
        } else {
            Schema.TUNING.create(database);
        }
        this.runs = new RunTable(database);
        this.earlier = exists ? Optional.of(StoreReader.read(database, runs)) : Optional.empty();
    }

    /** Opens or creates the file for a new launch. A store that holds another scenario's results is refused. */
    public static Store open(Path file, ScenarioInfo info, Launch launch) {
        return Database.forWriting(file).handOver(database -> {
            Store store = new Store(database);
            store.earlier.ifPresentOrElse(
                    stored -> store.refuseChanges(stored.info(), info), () -> ScenarioTables.create(database, info));
            database.insertRecord("launches", launch, Optional.empty());
            ScenarioTables.update(database, info);
            return store;
        });
    }

    /** Opens a tuning's store to add an explanation, which is no launch of the tuning. */
    public static Store reopen(Path file) {
        return Database.forWriting(file).handOver(Store::new);
    }

    public Path file() {
        return database.file();
    }

    public RunTable runs() {
        return runs;
    }

    public LateResults lateResults() {
        return new LateResults(database);
    }

    public LogTables log() {
        return new LogTables(database, launch());
    }

    public ProgramTable programs() {
        return new ProgramTable(database, 0);
    }

    /** What earlier launches have stored. Empty for a new store. */
    public Optional<Results> results() {
        return earlier;
    }

    /** The same, in a tuning's store. */
    public Optional<History> earlier() {
        return earlier.map(History.class::cast);
    }

    /** Notes this launch's budget, and returns all budgets of the tuning, oldest first. */
    public List<BudgetChange> budgetsUpTo(Budget budget) {
        if (!earlier().map(History::budget).equals(Optional.of(budget))) {
            BudgetTable.add(database, new BudgetChange(runs.of(Phase.TRAIN).size(), budget, launch()));
        }
        return BudgetTable.read(database);
    }

    /** The id of each stored configuration, keyed by the configuration's JSON. */
    public Map<String, Integer> configurationIds() {
        return database.map("SELECT * FROM configurations", r -> r.text("parameters"), r -> r.integer("id"));
    }

    public void add(int configuration, String json) {
        database.insert("configurations", configuration, json);
    }

    /** Stores what a comparison compares, in place of any earlier contestants. */
    public void put(List<Contestant<Integer>> contestants) {
        database.update("DELETE FROM contestants");
        for (Contestant<Integer> one : contestants) {
            IntStream.range(0, one.members().size())
                    .forEach(i -> database.insert(
                            "contestants",
                            Optional.empty(),
                            one.label(),
                            one.members().get(i),
                            one.portfolios().stream().skip(i).findFirst().map(Json::line)));
        }
    }

    public void put(Explanation explanation) {
        ExplanationTables.write(database, explanation);
    }

    /** Makes the changes so far visible to readers. */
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

    public static void refuseChanges(Path file, String what, List<Change> changes) {
        if (!changes.isEmpty()) {
            throw refusal(file, what, changes);
        }
    }

    /** The error for a folder whose stored results do not match the scenario, study or program of this launch. */
    private static InputException refusal(Path file, String what, List<Change> changes) {
        return Place.of(file.toString())
                .error(
                        "this folder holds " + what + ".\n"
                                + changes.stream()
                                        .limit(10)
                                        .map(change -> "  " + change.withRemedy() + "\n")
                                        .collect(joining())
                                + "Undo the change to resume, choose another --out, or pass --restart to move the old results aside.");
    }

    private int launch() {
        return (int) database.number("SELECT max(id) FROM launches");
    }

    private void refuseChanges(ScenarioInfo stored, ScenarioInfo info) {
        if (!kind(stored).equals(kind(info))) {
            throw refusal(file(), kind(stored) + ", and not " + kind(info), List.of());
        }
        refuseChanges(file(), "a tuning of another scenario", info.changesSince(stored));
    }

    private static String kind(ScenarioInfo info) {
        return info.repetitions() > 1
                ? "repeated tunings"
                : info.spec().search().isPresent() ? "a single tuning" : "a comparison";
    }
}
