package antrace.tuner.store;

import antrace.tuner.history.Budget;
import antrace.tuner.history.BudgetChange;
import antrace.tuner.history.StopRules;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The table of the budgets that a tuning has had. */
final class BudgetTable {
    /** The units of the columns that hold the limits, in their order. */
    private static final List<Budget.Unit> UNITS =
            List.of(Budget.Unit.RUNS, Budget.Unit.SECONDS, Budget.Unit.WALL_SECONDS);

    private BudgetTable() {}

    static void add(Database database, BudgetChange change) {
        Budget budget = change.budget();
        List<Optional<Double>> limits = UNITS.stream()
                .map(unit -> Optional.ofNullable(budget.limits().get(unit)))
                .toList();
        database.update(
                "INSERT INTO budgets VALUES (NULL, ?, ?, ?, ?, ?, ?, ?)",
                change.afterRuns(),
                change.launch(),
                limits.get(0),
                limits.get(1),
                limits.get(2),
                budget.stop().cost(),
                budget.stop().stagnation().stream().boxed().findAny());
    }

    /** All budgets of the tuning, oldest first. */
    static List<BudgetChange> read(Database database) {
        return database.query(
                "SELECT runs, seconds, wall_seconds, stop_cost, stop_stagnation, after_runs, launch FROM budgets ORDER BY id",
                r -> new BudgetChange(r.getLong(6), budget(r), r.getInt(7)));
    }

    private static Budget budget(ResultSet row) throws SQLException {
        Map<Budget.Unit, Double> limits = new HashMap<>();
        for (Budget.Unit unit : UNITS) {
            StoreReader.optional(row, 1 + UNITS.indexOf(unit)).ifPresent(amount -> limits.put(unit, amount));
        }
        return new Budget(
                limits,
                new StopRules(
                        StoreReader.optional(row, 4),
                        StoreReader.optional(row, 5).stream()
                                .mapToLong(Math::round)
                                .findAny()));
    }
}
