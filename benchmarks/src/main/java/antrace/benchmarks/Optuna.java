package antrace.benchmarks;

import antrace.core.collect.Lists;
import antrace.core.random.Rng;
import antrace.core.space.Choices;
import antrace.core.space.Configuration;
import antrace.core.space.Domain;
import antrace.core.space.Parameter;
import antrace.tuner.run.Case;
import antrace.tuner.run.Phase;
import antrace.tuner.search.CaseSeries;
import antrace.tuner.statistics.Pareto;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Optuna on a benchmark target. An Optuna trial's value is the mean logarithm of a configuration's costs on five
 * fixed cases, and the best trial wins.
 */
record Optuna(Path script, BenchmarkTarget target) {
    private static final int CASES = 5;

    /**
     * Returns the winner for each budget. Optuna's choices do not depend on the budget, so one tuning serves all
     * budgets.
     */
    Map<Integer, Configuration> tune(List<Integer> budgets, int seed, Path folder) throws IOException {
        List<Case> cases = cases(CASES, seed);
        Map<Integer, Configuration> winners = new TreeMap<>();
        try (PeerProcess optuna = start(folder, seed, "tpe", 1)) {
            double lowest = Double.POSITIVE_INFINITY;
            for (int runs = CASES; runs <= Collections.max(budgets); runs += CASES) {
                // Optuna does not learn from the default, but the default wins unless a trial beats it.
                boolean first = runs == CASES && target.byDefault().isPresent();
                Configuration trial = first ? target.byDefault().get() : allowed(optuna);
                double cost = Lists.sum(cases, on -> Math.log(target.cost(trial, on))) / CASES;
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

    /**
     * Returns Optuna's front for each budget: the trials that no other dominates. A trial's values are the logarithms of
     * the objectives' means on {@code casesPerTrial} fixed cases.
     */
    Map<Integer, List<Configuration>> fronts(
            String sampler, int casesPerTrial, List<Integer> budgets, int seed, Path folder) throws IOException {
        List<Case> cases = cases(casesPerTrial, seed);
        List<Configuration> trials = new ArrayList<>();
        List<double[]> values = new ArrayList<>();
        try (PeerProcess optuna = start(
                folder,
                seed,
                sampler,
                target.scenario.problem().criteria().objectives().size())) {
            while (trials.size() < Collections.max(budgets) / casesPerTrial) {
                boolean first = trials.isEmpty();
                trials.add(first ? target.byDefault().orElseThrow() : allowed(optuna));
                values.add(FrontBenchmark.logMeans(target, trials.get(trials.size() - 1), cases));
                if (!first) {
                    optuna.send(Stream.concat(
                            Stream.of("cost"),
                            Arrays.stream(values.get(values.size() - 1)).boxed()));
                }
            }
        }
        return budgets.stream()
                .collect(Collectors.toMap(
                        budget -> budget,
                        budget -> Lists.map(Pareto.front(values.subList(0, budget / casesPerTrial)), trials::get)));
    }

    private List<Case> cases(int count, int seed) {
        Rng rng = new Rng(seed);
        return rng.shuffled(target.scenario.info().instances(Phase.TRAIN)).stream()
                .limit(count)
                .map(instance -> CaseSeries.seeded(instance.id(), rng))
                .toList();
    }

    private PeerProcess start(Path folder, int seed, String sampler, int objectives) throws IOException {
        // Debian's package is for the system's Python.
        return new PeerProcess(
                folder, System.getenv().getOrDefault("PYTHON", "/usr/bin/python3"), script, seed, sampler, objectives);
    }
}
