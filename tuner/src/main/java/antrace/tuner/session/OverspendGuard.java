package antrace.tuner.session;

import antrace.tuner.run.Cap;
import antrace.tuner.search.BudgetTracker;
import antrace.tuner.search.Trial;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Keeps a tuning from overspending a budget of seconds by more than 5%, or one run. A search plans by mean times,
 * which one hard instance can exceed many times over. So the session starts only as many runs at once as fit even if
 * they all are slow.
 */
final class OverspendGuard {
    private static final double TOLERANCE = 0.05;

    // A run is taken to last at most this many times as long as the longest on its instance so far.
    private static final double SLOWDOWN = 2;
    private static final double SLOWDOWN_AFTER_FEW_RUNS = 10;
    private static final int FEW_RUNS = 5;

    private final BudgetTracker budget;
    private final Map<Integer, Double> longest = new HashMap<>();

    OverspendGuard(BudgetTracker budget) {
        this.budget = budget;
    }

    void note(Trial trial, double seconds) {
        longest.merge(trial.on().instance(), seconds / trial.on().fidelity(), Math::max);
    }

    /** How many of these trials, counted from the first, may start together. At least one, unless the seconds are spent. */
    int admits(List<Trial> trials, Map<Trial, Cap> caps) {
        if (!budget.limit().countsSeconds()) {
            return trials.size();
        }
        double room = budget.secondsLeft() + TOLERANCE * budget.limit().amount();
        int count = 0;
        for (Trial trial : trials) {
            room -= Math.min(
                    slowest(trial),
                    caps.containsKey(trial)
                            ? caps.get(trial).timeLimit().orElse(Double.POSITIVE_INFINITY)
                            : Double.POSITIVE_INFINITY);
            if (room < 0) {
                break;
            }
            count++;
        }
        return budget.secondsLeft() <= 0 ? 0 : Math.max(1, count);
    }

    /** Infinite on an instance that has had no run. */
    private double slowest(Trial trial) {
        int instance = trial.on().instance();
        return longest.getOrDefault(instance, Double.POSITIVE_INFINITY)
                * trial.on().fidelity()
                * (budget.runsOn(instance) < FEW_RUNS ? SLOWDOWN_AFTER_FEW_RUNS : SLOWDOWN);
    }
}
