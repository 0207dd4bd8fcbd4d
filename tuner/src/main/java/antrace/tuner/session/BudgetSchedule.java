package antrace.tuner.session;

import antrace.tuner.history.BudgetChange;
import antrace.tuner.spec.Budget;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The budgets that a tuning has had. During a replay, the search sees each earlier budget until the run at which the
 * user changed that budget. The search therefore asks for the stored runs again, and a new budget continues the tuning
 * instead of redoing it.
 */
final class BudgetSchedule {
    private final NavigableMap<Long, BudgetChange> coming = new TreeMap<>();
    private final BudgetChange newest;
    private BudgetChange current;

    /** The search starts under the budget that was in force after the inherited runs. */
    BudgetSchedule(List<BudgetChange> oldestFirst, long inheritedRuns) {
        this.newest = oldestFirst.get(oldestFirst.size() - 1);
        this.current = oldestFirst.get(0);
        for (BudgetChange change : oldestFirst) {
            if (change.afterRuns() <= inheritedRuns) {
                current = change;
            } else {
                coming.put(change.afterRuns(), change);
            }
        }
    }

    BudgetChange current() {
        return current;
    }

    /** The number of runs after which the budget changes next. */
    long nextChange() {
        return coming.isEmpty() ? Long.MAX_VALUE : coming.firstKey();
    }

    BudgetChange advance() {

        current = coming.pollFirstEntry().getValue();
        return current;
    }

    boolean isAtNewest() {
        return coming.isEmpty();
    }

    /**
     * Whether the newest budget allows training runs that are worth this many full runs. Limits in seconds cannot be checked in advance.
     */
    boolean allows(double runs) {
        return runs <= newest.budget().limit(Budget.Unit.RUNS) + Budget.ROUNDING;
    }
}
