package antrace.tuner.history;

import antrace.tuner.spec.Budget;
import java.util.Locale;

/** What ended a search, under its name in result.json. */
public enum StopReason {
    RUNS,
    SECONDS,
    WALL_SECONDS,
    COST,
    STAGNATION,
    /** The search had nothing more to try, or had made its planned iterations, with budget to spare. */
    SEARCH;

    static StopReason of(Budget.Unit limit) {
        return valueOf(limit.name());
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
