package antrace.tuner.store;

import static java.util.Objects.requireNonNull;

import antrace.core.collect.Lists;
import antrace.core.space.Domain;
import antrace.tuner.run.Case;
import antrace.tuner.run.Outcome;
import antrace.tuner.run.Phase;
import antrace.tuner.run.Run;
import antrace.tuner.run.RunKey;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * All runs of a store, whether they serve a search, a test, an ablation or a study. Each run is committed as it arrives. No run is ever
 * lost: one that must not be used is moved to the table {@code withdrawn}.
 */
public final class RunTable {
    private final Database database;

    /** In the order in which they were stored. */
    private final Map<RunKey, Run> runs;

    RunTable(Database database) {
        this.database = database;
        this.runs = database.checked(() -> database.map(
                "SELECT * FROM runs ORDER BY id",
                Row::key,
                row -> new Run(
                        row.constant("phase", Phase.values()),
                        row.integer("configuration"),
                        row.key().on(),
                        row.whole("position"),
                        OutcomeColumns.read(row))));
    }

    /** The runs of a phase, in the order in which they were stored. */
    public List<Run> of(Phase phase) {
        return Lists.filter(runs.values(), run -> run.phase() == phase);
    }

    public boolean has(RunKey key) {
        return runs.containsKey(key);
    }

    public Outcome outcome(RunKey key) {
        return requireNonNull(runs.get(key)).outcome();
    }

    public void add(Run run) {
        Case on = run.on();
        OutcomeColumns.insert(
                database,
                "runs",
                run.outcome(),
                "phase, configuration, instance, seed, fidelity, position",
                run.phase(),
                run.configuration(),
                on.instance(),
                on.seed(),
                on.fidelity(),
                run.position());
        database.commit();
        runs.put(run.key(), run);
    }

    /** Withdraws the newest runs, so that a resume makes them again. This launch must then end. */
    public void withdrawNewest(int count, String reason) {
        String newest = "(SELECT * FROM runs ORDER BY id DESC LIMIT " + count + ")";
        // The evaluator's costs for these runs would otherwise be reused for the runs that replace them.
        database.withdraw(
                "evaluations",
                reason,
                "EXISTS (SELECT 1 FROM " + newest
                        + " AS run WHERE run.instance = evaluations.instance AND run.seed = evaluations.seed"
                        + " AND instr(' ' || configurations || ' ', ' ' || run.configuration || ' '))");
        database.withdraw("runs", reason, "id IN (SELECT id FROM " + newest + ")");
        database.commit();
    }

    /** Gives a run the time that its evaluator has reported. The change is committed with the evaluator's costs. */
    public void setTime(RunKey key, double seconds) {
        Run run = requireNonNull(runs.get(key));
        Outcome timed = run.outcome().timed(seconds);
        runs.put(key, new Run(run.phase(), run.configuration(), run.on(), run.position(), timed));
        update(key, "seconds = ?, measures = ?", seconds, OutcomeColumns.measures(outcome(key)));
    }

    /** The costs that the evaluator gave when it compared exactly these configurations on this case. */
    public Optional<List<Double>> evaluation(Case on, List<Integer> configurations) {
        String sql = "SELECT costs FROM evaluations WHERE instance = ? AND seed = ? AND configurations = ?";
        List<String> found =
                database.query(sql, row -> row.text("costs"), on.instance(), on.seed(), spaced(configurations));
        return found.stream().findFirst().map(costs -> Lists.map(List.of(costs.split(" ", -1)), Double::valueOf));
    }

    /** Stores the costs that the evaluator gave these configurations on this case, also in their runs' rows. */
    public void addEvaluation(Case on, List<Integer> configurations, List<Double> costs) {
        database.update(
                "INSERT OR REPLACE INTO evaluations VALUES (?, ?, ?, ?)",
                on.instance(),
                on.seed(),
                spaced(configurations),
                spaced(costs));
        for (int i = 0; i < costs.size(); i++) {
            Outcome outcome = Outcome.of(costs.get(i), 0);
            update(new RunKey(configurations.get(i), on), "status = ?, cost = ?", outcome.status(), outcome.cost());
        }
        database.commit();
    }

    private void update(RunKey key, String columns, Object first, Object second) {
        database.update(
                "UPDATE runs SET " + columns + " WHERE configuration = ? AND instance = ? AND seed = ?",
                first,
                second,
                key.configuration(),
                key.on().instance(),
                key.on().seed());
    }

    private static String spaced(List<?> numbers) {
        return Lists.join(" ", numbers, Domain::format);
    }
}
