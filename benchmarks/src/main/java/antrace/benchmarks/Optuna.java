package antrace.benchmarks;

import antrace.core.random.Rng;
import antrace.core.space.Choices;
import antrace.core.space.Configuration;
import antrace.core.space.Domain;
import antrace.core.space.Parameter;
import antrace.tuner.history.Case;
import antrace.tuner.history.Phase;
import antrace.tuner.search.CaseSeries;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Optuna's TPE on a benchmark target. An Optuna trial's value is the mean logarithm of a configuration's costs on five
 * fixed cases, and the best trial wins.
 */
record Optuna(Path script, BenchmarkTarget target) {
    private static final int CASES = 5;

    /**
     * Returns the winner for each budget. Optuna's choices do not depend on the budget, so one tuning serves all
     * budgets.
     */
    Map<Integer, Configuration> tune(List<Integer> budgets, int seed, Path folder) throws IOException {
        Rng rng = new Rng(seed);
        List<Case> cases = rng.shuffled(target.scenario.definition().instances(Phase.TRAIN)).stream()
                .limit(CASES)
                .map(instance -> CaseSeries.seeded(instance.id(), rng))
                .toList();
        Map<Integer, Configuration> winners = new TreeMap<>();
        // Debian's package is for the system's Python.
        try (PeerProcess optuna =
                new PeerProcess(folder, System.getenv().getOrDefault("PYTHON", "/usr/bin/python3"), script, seed)) {
            double lowest = Double.POSITIVE_INFINITY;
            for (int runs = CASES; runs <= Collections.max(budgets); runs += CASES) {
                // Optuna does not learn from the default, but the default wins unless a trial beats it.
                boolean first = runs == CASES && target.byDefault().isPresent();
                Configuration trial = first ? target.byDefault().get() : allowed(optuna);
                double cost = cases.stream()
                                .mapToDouble(on -> Math.log(target.cost(trial, on)))
                                .sum()
                        / CASES;
                if (!first) {
                    optuna.send(Stream.of("cost", cost));
                }
                if (cost < lowest) {
                    lowest = cost;
                    int spent = runs;
                    budgets.stream().filter(budget -> budget >= spent).forEach(budget -> winners.put(budget, trial));
                }
            }
        }
        return winners;
    }

    /**
     * Asks Optuna for configurations until one is not forbidden. A forbidden configuration gets an infinite cost
     * without a run.
     */
    private Configuration allowed(PeerProcess optuna) {
        Configuration trial = target.space().configure(p -> suggest(p, optuna));
        if (target.space().violated(trial).isEmpty()) {
            return trial;
        }
        optuna.send(Stream.of("cost", "inf"));
        return allowed(optuna);
    }

    private static Object suggest(Parameter<?> parameter, PeerProcess optuna) {
        if (parameter.range().isFixed()) {
            return parameter.defaultValue();
        }
        if (parameter.range() instanceof Choices<?> choices && !choices.isOrdered()) {
            optuna.send(Stream.concat(
                    Stream.of("category", parameter.name()),
                    choices.values().stream().map(Domain::format)));
            return parameter.parse(optuna.receive().get(0));
        }
        optuna.send(Stream.of("unit", parameter.name()));
        return parameter.range().fromUnit(Double.parseDouble(optuna.receive().get(0)));
    }
}
