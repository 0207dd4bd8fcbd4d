package antrace.tuner.store;

import antrace.tuner.history.Outcome;
import antrace.tuner.history.RunFailure;
import antrace.tuner.history.Status;
import java.util.Map;

/**
 * The results that a user has told for trials which the search had cancelled, after a change of budget or of revision. They
 * are not charged to the budget, and become runs if the search asks for their trials again.
 */
public final class LateResults {
    private final Database database;

    LateResults(Database database) {
        this.database = database;
    }

    /** The results by the ids of their trials. */
    public Map<String, Outcome> all() {
        return database.checked(() ->
                StoreReader.toMap(database.query("SELECT trial, upper(status), cost, reason FROM late_results", r -> {
                    Status status = Status.valueOf(r.getString(2));
                    return Map.entry(
                            r.getString(1),
                            status == Status.FAILED
                                    ? Outcome.failed(new RunFailure(r.getString(4), "", "", ""), 0)
                                    : Outcome.of(
                                            status, StoreReader.optional(r, 3).orElse(Double.NaN), 0));
                })));
    }

    public void add(String trial, Outcome outcome) {
        database.update(
                "INSERT INTO late_results VALUES (?, ?, ?, ?)",
                trial,
                outcome.status(),
                outcome.cost(),
                outcome.failure().map(RunFailure::reason));
        database.commit();
    }
}
