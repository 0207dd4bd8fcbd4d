package antrace.tuner.store;

import antrace.core.space.Configuration;
import antrace.tuner.history.ArmId;
import antrace.tuner.history.ArmInfo;
import antrace.tuner.history.Budget;
import antrace.tuner.history.Checkpoint;
import antrace.tuner.history.InstanceSet;
import antrace.tuner.history.Launch;
import antrace.tuner.history.Outcome;
import antrace.tuner.history.RunFailure;
import antrace.tuner.history.StudyDefinition;
import antrace.tuner.history.StudyHistory;
import antrace.tuner.history.TestRun;
import antrace.tuner.output.Json;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Writes a study's store, which holds all test runs and each tuning's incumbent at each checkpoint. The study's tunings
 * have stores of their own.
 */
public final class StudyStore implements AutoCloseable {
    private final Database database;

    private StudyStore(Database database) {
        this.database = database;
    }

    /** Opens or creates the file. A study that has changed is refused, and the store left as it is. */
    public static StudyStore open(Path file, StudyDefinition definition, Launch launch) {
        Database database = Database.forWriting(file);
        try {
            if (Schema.STUDY.upgrade(database)) {
                Integrity.checkStudy(database);
                Store.refuseChanges(
                        file,
                        "another study",
                        definition.changesSince(database.checked(() -> StudyStoreReader.definition(database, true))));
            } else {
                Schema.STUDY.create(database);
            }
            StudyStore store = new StudyStore(database);
            store.begin(definition, launch);
            return store;
        } catch (RuntimeException e) {
            database.close();
            throw e;
        }
    }

    public synchronized StudyHistory history() {
        return StudyStoreReader.read(database);
    }

    /** All launches, oldest first, this one included. */
    public synchronized List<Launch> launches() {
        return StoreReader.launches(database);
    }

    public synchronized ProgramTable programs(ArmId arm) {
        return new ProgramTable(database, id(arm));
    }

    /** Withdraws the newest test runs, so that a resume makes them again. */
    public synchronized void withdrawNewest(int runs, String reason) {
        database.withdraw("runs", reason, Database.newestRows("runs", runs));
        database.commit();
    }

    /**
     * Stores an arm's configuration and returns the configuration's number. A configuration that the arm has had before
     * keeps its number.
     */
    public synchronized int add(ArmId arm, Configuration configuration) {
        String json = Json.line(configuration.values());
        database.update("INSERT OR IGNORE INTO configurations (arm, parameters) VALUES (?, ?)", id(arm), json);
        return database.query(
                        "SELECT id FROM configurations WHERE arm = ? AND parameters = ?",
                        r -> r.getInt(1),
                        id(arm),
                        json)
                .get(0);
    }

    /** Stores all checkpoints of an arm, in place of the arm's earlier checkpoints. */
    public synchronized void add(ArmId arm, List<Checkpoint> checkpoints) {
        database.update("DELETE FROM checkpoints WHERE arm = ?", id(arm));
        checkpoints.forEach(c -> database.update(
                "INSERT INTO checkpoints VALUES (?, ?, ?, ?, ?, ?)",
                id(arm),
                c.tuning(),
                c.budget(),
                c.runs(),
                c.seconds(),
                c.configuration()));
        database.commit();
    }

    public synchronized void add(TestRun run) {
        Outcome outcome = run.outcome();
        Optional<RunFailure> fault = outcome.failure();
        database.update(
                "INSERT INTO runs VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                run.key().configuration(),
                run.key().set(),
                run.key().instance(),
                run.key().repetition(),
                run.seed(),
                outcome.status(),
                outcome.cost(),
                outcome.seconds(),
                Json.line(outcome.measures()),
                fault.map(RunFailure::reason),
                fault.map(RunFailure::command),
                fault.map(RunFailure::stderr),
                fault.map(RunFailure::stdout),
                outcome.curve().toString());
        database.commit();
    }

    public synchronized void addTrace(ArmId arm, List<Map<String, Double>> rows) {
        rows.forEach(row -> database.update("INSERT INTO traces VALUES (NULL, ?, ?)", id(arm), Json.line(row)));
        database.commit();
    }

    /**
     * Withdraws the failed test runs of an arm that does not work. If the arm has no other test runs, the user may then
     * change its settings without renaming it.
     */
    public synchronized void release(ArmId arm) {
        String own = "configuration IN (SELECT id FROM configurations WHERE arm = " + id(arm) + ")";
        database.withdraw("runs", "the arm did not work", "status = 'failed' AND " + own);
        database.update(
                "UPDATE arms SET settled = EXISTS (SELECT 1 FROM runs WHERE " + own + ") WHERE id = ?", id(arm));
        database.commit();
    }

    public synchronized void finish() {
        database.update("UPDATE study SET finished = 1");
        database.commit();
    }

    @Override
    public synchronized void close() {
        database.close();
    }

    private int id(ArmId arm) {
        return database.query(
                        "SELECT id FROM arms WHERE arm_group = ? AND name = ?",
                        r -> r.getInt(1),
                        arm.group(),
                        arm.name())
                .get(0);
    }

    /**
     * Stores the study's current definition and this launch. Arms and sets that the study file no longer lists lose
     * their position, but keep their runs in case the file lists them again.
     */
    private void begin(StudyDefinition definition, Launch launch) {
        StudyDefinition.Design design = definition.design();
        // The checkpoints no longer hold if the budget or the number of tunings has changed.
        database.update(
                "DELETE FROM checkpoints WHERE NOT EXISTS (SELECT 1 FROM study WHERE unit IS ? AND budget IS ? AND tunings = ?)",
                design.budget().map(budget -> budget.unit().toString()),
                design.budget().map(Budget::amount),
                design.tunings());
        database.update("DELETE FROM study");
        database.update(
                "INSERT INTO study VALUES (?, ?, 0, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                definition.name(),
                definition.text(),
                design.seed(),
                design.goal(),
                design.budget().map(budget -> budget.unit().toString()),
                design.budget().map(Budget::amount),
                design.tunings(),
                design.runs(),
                design.confidence(),
                design.correction(),
                design.control(),
                String.join("\n", definition.warnings()),
                design.untunedRuns());
        Store.add(database, launch);
        // The traces were recorded on the first test set, so delete them if another set now comes first.
        database.update(
                "DELETE FROM traces WHERE ? IS NOT (SELECT name FROM sets WHERE position IS NOT NULL AND name != ? ORDER BY position LIMIT 1)",
                definition.testSets().get(0).name(),
                InstanceSet.TRAIN);
        database.update("UPDATE arms SET position = NULL");
        database.update("UPDATE sets SET position = NULL");
        for (int i = 0; i < definition.arms().size(); i++) {
            put(definition.arms().get(i), i + 1);
        }
        for (int i = 0; i < definition.sets().size(); i++) {
            put(definition.sets().get(i), i + 1);
        }
        database.update("DELETE FROM effects");
        definition
                .effects()
                .forEach(effect -> database.update(
                        "INSERT INTO effects VALUES (NULL, ?, ?, ?, ?, ?, ?)",
                        effect.kind().toString(),
                        effect.algorithm(),
                        id(effect.arm()),
                        id(effect.baseline()),
                        effect.margin(),
                        effect.twin()));
        database.commit();
    }

    private void put(ArmInfo arm, int position) {
        database.update(
                "INSERT OR IGNORE INTO arms (arm_group, name) VALUES (?, ?)",
                arm.id().group(),
                arm.name());
        database.update(
                "UPDATE arms SET position = ?, target = ?, search = ?, online = ?, settings = ?, test_sets = ?, value_types = ?, settled = 1 WHERE id = ?",
                position,
                arm.target(),
                arm.search(),
                arm.online(),
                Json.line(arm.settings()),
                String.join("\n", arm.testSets()),
                arm.types().json(),
                id(arm.id()));
    }

    private void put(InstanceSet set, int position) {
        database.update(
                "INSERT OR REPLACE INTO sets VALUES (?1, ?2, coalesce(nullif(?3, ''), (SELECT run_limit FROM sets WHERE name = ?1), ''), ?4, ?5)",
                set.name(),
                position,
                set.limit(),
                set.crossover(),
                set.anytime());
        for (int i = 0; i < set.members().size(); i++) {
            InstanceSet.Member member = set.members().get(i);
            database.update(
                    "INSERT OR REPLACE INTO instances VALUES (?, ?, ?, ?, ?, ?, ?)",
                    set.name(),
                    i + 1,
                    member.name(),
                    String.join(" ", member.fingerprints()),
                    member.bestKnown(),
                    member.dynamics().map(InstanceSet.Dynamics::frequency),
                    member.dynamics().map(InstanceSet.Dynamics::magnitude));
        }
    }
}
