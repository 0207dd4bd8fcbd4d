package antrace.tuner.store;

import antrace.tuner.history.BudgetChange;
import antrace.tuner.spec.Budget;
import antrace.tuner.spec.StopRules;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;

/** The table of the budgets that a tuning has had. */
final class BudgetTable {
    private BudgetTable() {}

    static void add(Database database, BudgetChange change) {
        Budget budget = change.budget();
        Function<Budget.Unit, Double> limit = unit -> budget.limits().getOrDefault(unit, Double.NaN);
        database.insert(
                "budgets",
                Optional.empty(),
                change.afterRuns(),
                change.launch(),
                limit.apply(Budget.Unit.RUNS),
                limit.apply(Budget.Unit.SECONDS),
                limit.apply(Budget.Unit.WALL_SECONDS),
                budget.stop().cost(),
                budget.stop().stagnation().stream().boxed().findAny());
    }

    /** All budgets of the tuning, oldest first. */
    static List<BudgetChange> read(Database database) {
        return database.query("SELECT * FROM budgets ORDER BY id", row -> {
            Map<Budget.Unit, Double> limits = new HashMap<>();
            for (Budget.Unit unit : Budget.Unit.values()) {
                row.optional(unit.toString()).ifPresent(amount -> limits.put(unit, amount));
            }
            OptionalLong stagnation = row.optional("stop_stagnation").stream()
                    .mapToLong(Math::round)
                    .findAny();
            Budget budget = new Budget(limits, new StopRules(row.optional("stop_cost"), stagnation));
            return new BudgetChange(row.whole("after_runs"), budget, row.integer("launch"));
        });
    }
}
