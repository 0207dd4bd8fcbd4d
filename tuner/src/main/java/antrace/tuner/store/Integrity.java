package antrace.tuner.store;

import static java.util.stream.Collectors.joining;

import antrace.tuner.run.Status;
import java.util.Arrays;

/**
 * Looks for damage that SQLite does not notice on reading, and that would otherwise lose runs or change costs in
 * silence.
 */
final class Integrity {
    private static final String RUN_IS_WRONG = "status NOT IN ("
            + Arrays.stream(Status.values()).map(status -> "'" + status + "'").collect(joining(", ")) + ")"
            + " OR typeof(cost) NOT IN ('real', 'null') OR typeof(seconds) != 'real' OR typeof(seed) != 'integer'"
            + " OR (status = 'failed' AND (reason || command || stderr || stdout) IS NULL)"
            + "  OR NOT json_valid(measures)";

    private Integrity() {}

    static void checkTuning(Database database) {
        Spoilage.refuse(database);
        checkAny(database);
        refuse(
                database,
                "an instance is missing or has no phase",
                "SELECT count(*) = 0 OR max(id) != count(*) OR min(phase IN ('train', 'test')) = 0 FROM instances");
        // Only the newest runs are ever withdrawn, and their ids are used again, so the ids have no gaps.
        refuse(database, "a run is missing", "SELECT coalesce(max(id), 0) != count(*) FROM runs");
        refuse(
                database,
                "a run has a fidelity that makes no sense",
                "SELECT count(*) FROM runs WHERE NOT (fidelity > 0 AND fidelity <= 1)");

        // Only a run that waits for its evaluator has no cost.
        refuse(
                database,
                "a finished run has no cost",
                "SELECT count(*) FROM runs WHERE status = 'done' AND cost IS NULL AND NOT EXISTS (SELECT 1 FROM tuning WHERE json_valid(spec) AND spec ->> '$.target.runner.evaluator[0]' IS NOT NULL)");
    }

    static void checkSearch(Database database) {
        refuse(database, "the budget is missing", "SELECT count(*) = 0 FROM budgets");
        refuse(
                database,
                "the start of the log is missing",
                "SELECT count(*) = 0 FROM decisions WHERE kind = 'revision'");
    }

    static void checkStudy(Database database) {
        Spoilage.refuse(database);
        checkAny(database);
        refuse(
                database,
                "a finished run has no cost",
                "SELECT count(*) FROM runs WHERE status = 'done' AND cost IS NULL");
    }

    static void checkAny(Database database) {
        // SQLite's integrity check also compares the rows with their indexes, which hold a second copy of the columns
        // that identify a run.
        refuse(
                database,
                "its pages do not fit together",
                "SELECT count(*) FROM pragma_integrity_check WHERE integrity_check != 'ok'");
        refuse(database, "a row refers to another that is missing", "SELECT count(*) FROM pragma_foreign_key_check");
        refuse(database, "a run holds a value that makes no sense", "SELECT count(*) FROM runs WHERE " + RUN_IS_WRONG);
        refuse(
                database,
                "a configuration cannot be read",
                "SELECT count(*) FROM configurations WHERE NOT json_valid(parameters)");
    }

    private static void refuse(Database database, String damage, String sql) {
        if (database.number(sql) != 0) {
            throw database.damaged(damage);
        }
    }
}
