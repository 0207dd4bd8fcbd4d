package antrace.tuner.session;

import antrace.core.collect.Lists;
import antrace.tuner.history.History;
import antrace.tuner.run.Outcome;
import antrace.tuner.run.RunKey;
import antrace.tuner.search.BudgetTracker;
import antrace.tuner.search.CostEvaluator;
import antrace.tuner.search.RunHistory;
import antrace.tuner.search.Trial;
import antrace.tuner.spec.Budget;
import java.util.List;

/** What a search has been told so far: its run history, and all that follows from those runs. */
final class SearchLedger implements CostEvaluator {
    final BudgetTracker budget;
    final RunHistory history;
    final OverspendGuard guard;
    final GainEstimator gains;
    private final SessionSpec spec;
    private final EvaluatorCosts evaluator;

    SearchLedger(SessionSpec spec, Budget first) {
        this.spec = spec;
        this.evaluator = new EvaluatorCosts(spec.target());
        this.budget = new BudgetTracker(first);
        this.history = new RunHistory(spec.goal(), this, spec.ids()::of);
        this.guard = new OverspendGuard(budget);
        this.gains = new GainEstimator(history, spec.problem().initial().get(0));
    }

    /** Adds stored results. They must come in the order asked, and not in the order finished, so that even a sum of seconds replays exactly. */
    void add(List<Trial> trials) {
        evaluator.fetchTimes(Lists.map(trials, spec.ids()::job));
        for (Trial trial : trials) {
            RunKey key = spec.ids().of(trial);
            Outcome outcome = spec.target().runs().outcome(key);
            history.add(trial, outcome);
            budget.charge(trial, outcome.seconds());
            guard.note(trial, outcome.seconds());
            gains.note(trial);
            if (!trial.on().isShort()) {
                spec.deadline().note(key.configuration() == History.DEFAULT, outcome);
            }
        }
    }

    @Override
    public boolean givesCostOf(Outcome outcome) {
        return evaluator.givesCostOf(outcome);
    }

    @Override
    public List<Double> costs(List<Trial> onOneCase) {
        return evaluator.costs(Lists.map(onOneCase, spec.ids()::job));
    }
}
