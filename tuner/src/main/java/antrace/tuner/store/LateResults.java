package antrace.tuner.store;

import antrace.tuner.run.Outcome;
import java.util.Map;

/**
 * The results that a user has told for trials which the search had cancelled, after a change of budget or of revision. They
 * are not charged to the budget, and become runs if the search asks for their trials again.
 */
public record LateResults(Database database) {

    /** The results by the ids of their trials. */
    public Map<String, Outcome> all() {
        return database.checked(
                () -> database.map("SELECT * FROM late_results", r -> r.text("trial"), OutcomeColumns::read));
    }

    public void add(String trial, Outcome outcome) {
        OutcomeColumns.insert(database, "late_results", outcome, "trial", trial);
        database.commit();
    }
}
