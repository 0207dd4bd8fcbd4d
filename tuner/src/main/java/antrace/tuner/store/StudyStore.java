package antrace.tuner.store;

import antrace.core.space.Configuration;
import antrace.tuner.history.Launch;
import antrace.tuner.history.study.ArmId;
import antrace.tuner.history.study.ArmInfo;
import antrace.tuner.history.study.Checkpoint;
import antrace.tuner.history.study.InstanceSet;
import antrace.tuner.history.study.PlannedEffect;
import antrace.tuner.history.study.StudyHistory;
import antrace.tuner.history.study.StudyInfo;
import antrace.tuner.output.Json;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Writes a study's store, which holds all test runs and each tuning's incumbent at each checkpoint. The study's tunings
 * have stores of their own.
 */
public final class StudyStore implements AutoCloseable {
    private final Database database;
    private final RunTable runs;

    private StudyStore(Database database, StudyInfo info, Launch launch) {
        this.database = database;
        if (Schema.STUDY.upgrade(database)) {
            Integrity.checkStudy(database);
            StudyInfo stored = StudyStoreReader.info(database, true);
            Store.refuseChanges(database.file(), "another study", info.changesSince(stored));
            if (!stored.design().budget().equals(info.design().budget())
                    || stored.arms().stream()
                            .anyMatch(arm -> stored.design().tuningsOf(arm)
                                    != info.design().tuningsOf(arm))) {
                database.update("DELETE FROM checkpoints");
            }
        } else {
            Schema.STUDY.create(database);
        }
        this.runs = new RunTable(database);
        begin(info, launch);
    }

    /** Opens or creates the file. A study that has changed is refused, and the store left as it is. */
    public static StudyStore open(Path file, StudyInfo info, Launch launch) {
        return Database.forWriting(file).handOver(database -> new StudyStore(database, info, launch));
    }

    public StudyHistory history() {
        return StudyStoreReader.read(database, runs);
    }

    /** The test runs. Their cases have the {@link #instanceIds}. */
    public RunTable runs() {
        return runs;
    }

    /** The ids of a set's instances, in their order. */
    public List<Integer> instanceIds(InstanceSet set) {
        return database.query(
                "SELECT id FROM instances WHERE in_set = ? ORDER BY number", r -> r.integer("id"), set.name());
    }

    public ProgramTable programs(ArmId arm) {
        return new ProgramTable(database, id(arm));
    }

    /** Stores an arm's configuration and returns its number, which it keeps if the arm has had it before. */
    public int add(ArmId arm, Configuration configuration) {
        String json = Json.line(configuration.values());
        database.update("INSERT OR IGNORE INTO configurations (arm, parameters) VALUES (?, ?)", id(arm), json);
        return database.query(
                        "SELECT id FROM configurations WHERE arm = ? AND parameters = ?",
                        r -> r.integer("id"),
                        id(arm),
                        json)
                .get(0);
    }

    /** Stores all checkpoints of an arm, in place of the arm's earlier checkpoints. */
    public void add(ArmId arm, List<Checkpoint> checkpoints) {
        database.update("DELETE FROM checkpoints WHERE arm = ?", id(arm));
        checkpoints.forEach(c -> database.insert(
                "checkpoints",
                id(arm),
                c.tuning(),
                c.budget(),
                c.runs(),
                c.seconds(),
                c.configuration(),
                Json.line(c.choices())));
        database.commit();
    }

    public void addTrace(ArmId arm, List<Map<String, Double>> rows) {
        rows.forEach(row -> database.insert("traces", Optional.empty(), id(arm), Json.line(row)));
        database.commit();
    }

    /**
     * Withdraws the failed test runs of an arm that does not work. If the arm has no other test runs, the user may then
     * change its settings without renaming it. The threads of several tunings may call this at once.
     */
    public synchronized void release(ArmId arm) {
        String own = "configuration IN (SELECT id FROM configurations WHERE arm = " + id(arm) + ")";
        database.withdraw("runs", "the arm did not work", "status = 'failed' AND " + own);
        database.update(
                "UPDATE arms SET settled = EXISTS (SELECT 1 FROM runs WHERE " + own + ") WHERE id = ?", id(arm));
        database.commit();
    }

    public void finish() {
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
                        r -> r.integer("id"),
                        arm.group(),
                        arm.name())
                .get(0);
    }

    /**
     * Stores the study as it is now, and this launch. Arms and sets that the study file no longer lists lose
     * their position, but keep their runs in case the file lists them again.
     */
    private void begin(StudyInfo info, Launch launch) {
        database.script("DELETE FROM study; DELETE FROM effects");
        database.insert(
                "study", info.name(), info.text(), false, String.join("\n", info.warnings()), Json.line(info.design()));
        database.insertRecord("launches", launch, Optional.empty());
        // The traces were recorded on the first test set, so delete them if another set now comes first.
        database.update(
                "DELETE FROM traces WHERE ? IS NOT (SELECT name FROM sets WHERE position IS NOT NULL AND name != ? ORDER BY position LIMIT 1)",
                info.testSets().get(0).name(),
                InstanceSet.TRAIN);
        database.script("UPDATE arms SET position = NULL; UPDATE sets SET position = NULL");
        IntStream.range(0, info.arms().size()).forEach(i -> put(info.arms().get(i), i + 1));
        IntStream.range(0, info.sets().size()).forEach(i -> put(info.sets().get(i), i + 1));
        for (PlannedEffect e : info.effects()) {
            database.insert(
                    "effects",
                    Optional.empty(),
                    e.kind(),
                    e.algorithm(),
                    id(e.arm()),
                    id(e.baseline()),
                    e.margin(),
                    e.twin());
        }
        database.commit();
    }

    private void put(ArmInfo arm, int position) {
        database.update(
                "INSERT OR IGNORE INTO arms (arm_group, name) VALUES (?, ?)",
                arm.id().group(),
                arm.name());
        database.update(
                "UPDATE arms SET position = ?, online = ?, spec = ?, test_sets = ?, value_types = ?, settled = 1 WHERE id = ?",
                position,
                arm.online(),
                Json.line(arm.spec()),
                String.join("\n", arm.testSets()),
                Json.line(arm.types()),
                id(arm.id()));
    }

    private void put(InstanceSet set, int position) {
        database.update(
                "INSERT OR REPLACE INTO sets VALUES (?1, ?2, coalesce(nullif(?3, ''), (SELECT run_limit FROM sets WHERE name = ?1), ''), ?4, ?5)",
                set.name(),
                position,
                set.limit().toString(),
                set.crossover(),
                set.anytime());
        for (int i = 0; i < set.members().size(); i++) {
            InstanceSet.Member member = set.members().get(i);
            database.update(
                    "INSERT OR REPLACE INTO instances VALUES ((SELECT id FROM instances WHERE in_set = ?1 AND number = ?2), ?1, ?2, ?, ?, ?, ?, ?)",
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
