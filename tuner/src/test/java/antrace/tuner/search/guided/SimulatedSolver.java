package antrace.tuner.search.guided;

import antrace.core.random.Rng;
import antrace.core.space.Configuration;
import antrace.core.space.Parameter;
import antrace.core.space.ParameterSpace;
import antrace.tuner.history.RaceRecord;
import antrace.tuner.run.Cap;
import antrace.tuner.run.Case;
import antrace.tuner.run.Goal;
import antrace.tuner.run.Outcome;
import antrace.tuner.run.Status;
import antrace.tuner.search.Batch;
import antrace.tuner.search.BatchResult;
import antrace.tuner.search.BudgetTracker;
import antrace.tuner.search.CostEvaluator;
import antrace.tuner.search.InheritedRuns;
import antrace.tuner.search.RunHistory;
import antrace.tuner.search.SearchContext;
import antrace.tuner.search.SearchListener;
import antrace.tuner.search.SearchProblem;
import antrace.tuner.search.Trial;
import antrace.tuner.search.WarmStart;
import antrace.tuner.search.catalog.Searches;
import antrace.tuner.search.stopping.EarlyStopping;
import antrace.tuner.spec.Budget;
import antrace.tuner.spec.CappingSettings;
import antrace.tuner.spec.Criteria;
import antrace.tuner.spec.EvolveSettings;
import antrace.tuner.spec.FidelityRange;
import antrace.tuner.spec.GuidedSettings;
import antrace.tuner.spec.PortfolioSettings;
import antrace.tuner.spec.RaceSettings;
import antrace.tuner.spec.Strategy;
import antrace.tuner.statistics.RaceTest;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A solver whose run times come from a formula, and a guided race on it without a store or a process. */
final class SimulatedSolver {
    static final double CUTOFF = 300;
    static final Parameter<Double> X = Parameter.real("x", 0.8, 0, 1);
    static final Parameter<Double> Y = Parameter.real("y", 0.2, 0, 1);
    static final Parameter<String> MODE = Parameter.categorical("mode", "a", List.of("a", "b", "c"));

    interface Time {
        double of(Configuration configuration, int instance, Rng rng);
    }

    /** The runs in their order, each with its bound. */
    record Result(Configuration winner, RunHistory history, Map<Trial, Double> bounds, double seconds) {}

    private final Time time;
    ParameterSpace space = new ParameterSpace("", List.of(X, Y, MODE), List.of());
    int instances = 40;
    boolean deterministic;
    boolean caps = true;

    SimulatedSolver(Time time) {
        this.time = time;
    }

    /** How far the configuration is from the best one: 0 there, and 0.5 at the default. */
    static double distance(Configuration configuration) {
        return Math.pow(configuration.get(X) - 0.3, 2) + Math.pow(configuration.get(Y) - 0.7, 2);
    }

    /** The true mean of PAR10, nearly. */
    double score(Configuration configuration) {
        return IntStream.range(0, 4000)
                .mapToDouble(i -> run(new Trial(configuration, new Case(1 + i % instances, i)), CUTOFF)
                        .cost())
                .average()
                .orElseThrow();
    }

    Result tune(Budget limit, long seed) {
        RaceSettings usual = RaceSettings.DEFAULTS;
        SearchProblem problem = new SearchProblem(
                space,
                List.of(space.defaults()),
                instances,
                List.of(),
                1,
                true,
                false,
                deterministic,
                Criteria.ofCost(Goal.RUN_TIME),
                FidelityRange.NONE,
                new RaceSettings(
                        RaceTest.T_TEST,
                        0.95,
                        5,
                        1,
                        usual.sizes(),
                        true,
                        1,
                        2,
                        true,
                        true,
                        Optional.<CappingSettings>of(CappingSettings.Time.DEFAULTS)
                                .filter(unused -> caps)),
                EvolveSettings.DEFAULTS,
                GuidedSettings.DEFAULTS,
                PortfolioSettings.NONE,
                WarmStart.NONE,
                seed);
        Map<Configuration, Integer> ids = new HashMap<>();
        RunHistory history = new RunHistory(
                Goal.RUN_TIME, CostEvaluator.NONE, c -> ids.computeIfAbsent(c, unused -> ids.size() + 1));
        BudgetTracker budget = new BudgetTracker(limit);
        Incumbents listener = new Incumbents();
        EarlyStopping search = new EarlyStopping(
                new SearchContext(problem, history, budget, listener, InheritedRuns.NONE),
                new Searches(Strategy.GUIDED));
        Map<Trial, Double> bounds = new LinkedHashMap<>();
        for (Optional<Batch> batch = search.ask(); batch.isPresent(); batch = search.ask()) {
            for (Trial trial : batch.get().trials()) {
                if (!history.has(trial) && budget.remaining() > 0) {
                    Cap cap = batch.get().caps().getOrDefault(trial, new Cap.Time(CUTOFF));
                    bounds.put(trial, Math.min(CUTOFF, cap.timeLimit().orElseThrow()));
                    history.add(trial, run(trial, bounds.get(trial)));
                    budget.charge(trial, history.outcome(trial).seconds());
                }
            }
            Map<Trial, Outcome> outcomes = batch.get().trials().stream()
                    .distinct()
                    .filter(history::has)
                    .collect(Collectors.toMap(trial -> trial, history::outcome));
            search.tell(new BatchResult(outcomes, batch.get().trials().stream().allMatch(history::has)));
        }
        search.settleWinner();
        return new Result(
                listener.last,
                history,
                bounds,
                history.trials().stream()
                        .mapToDouble(trial -> history.outcome(trial).seconds())
                        .sum());
    }

    private Outcome run(Trial trial, double bound) {
        long seed = deterministic ? trial.on().instance() : trial.on().seed();
        double needed = time.of(
                trial.configuration(),
                trial.on().instance(),
                Rng.stream(seed, trial.configuration().hashCode()));
        if (needed < bound) {
            return Outcome.of(needed, needed);
        }
        return bound < CUTOFF
                ? Outcome.of(Status.CAPPED, bound, bound)
                : Outcome.of(Status.TIMEOUT, 10 * CUTOFF, CUTOFF);
    }

    private static final class Incumbents implements SearchListener {
        private Configuration last;

        @Override
        public void incumbentIs(Configuration best) {
            last = best;
        }

        @Override
        public int nextRaceNumber() {
            return 1;
        }

        @Override
        public void raceEnded(RaceRecord race) {}
    }
}
