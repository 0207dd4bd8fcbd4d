package antrace.tuner.search.racing;

import antrace.core.space.Configuration;
import antrace.tuner.history.RaceKind;
import antrace.tuner.run.Case;
import antrace.tuner.search.BudgetTracker;
import antrace.tuner.search.RunHistory;
import antrace.tuner.spec.Budget;
import java.util.List;

/** What one race may still spend, in the budget's unit. */
final class RaceBudget {
    private final BudgetTracker tuning;
    private final RunHistory history;
    private final RaceSpec spec;
    private final long runsBefore;
    private Budget plannedFor;

    /** What the tuning will have spent in total once this race has used up its part of the budget. */
    private double until;

    RaceBudget(BudgetTracker tuning, RunHistory history, RaceSpec spec) {
        this.tuning = tuning;
        this.history = history;
        this.spec = spec;
        this.runsBefore = tuning.runs();
        this.plannedFor = tuning.limit();
        this.until = tuning.spent() + (double) spec.runs() * tuning.price();
    }

    double remaining() {
        if (tuning.isEnding() && spec.kind() != RaceKind.FINAL) {
            return 0;
        }
        if (!plannedFor.equals(tuning.limit())) {
            plannedFor = tuning.limit();
            double unspent = (double) (spec.runs() - (tuning.runs() - runsBefore)) * tuning.price();
            until = tuning.spent()
                    + Math.min(unspent, tuning.remaining() * spec.rules().shareAfterBudgetChange());
        }
        return Math.max(0, Math.min(until - tuning.spent(), tuning.remaining()));
    }

    /** What the missing runs of these configurations on these cases would take from the budget. */
    double price(List<Configuration> configurations, List<Case> cases) {
        return history.missing(configurations, cases).stream()
                .mapToDouble(trial -> tuning.price(trial.on().instance()))
                .sum();
    }

    /** How many of these configurations, counted from the first, the race can afford to run on all these cases. */
    int affordable(List<Configuration> configurations, List<Case> cases) {
        double remaining = remaining();
        for (int count = 0; count < configurations.size(); count++) {
            remaining -= price(configurations.subList(count, count + 1), cases);
            if (remaining < 0) {
                return count;
            }
        }
        return configurations.size();
    }
}
