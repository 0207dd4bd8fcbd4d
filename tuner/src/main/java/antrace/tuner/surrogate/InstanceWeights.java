package antrace.tuner.surrogate;

import antrace.core.collect.Lists;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** How much the costs on each instance differ between configurations, and so how much the instance moves a mean cost. */
public final class InstanceWeights {
    // A priori, costs differ by the same share of their size on all instances. That prior weighs as much as this many
    // runs.
    private static final double PRIOR_RUNS = 3;

    /** Sums over an instance's runs, of the absolute costs and of their absolute deviations from their case's median. */
    private record Sums(int runs, int cases, double costs, double deviations) {
        static Sums ofCase(List<Observation> own) {
            double median = CostScale.quantile(own.stream().mapToDouble(Observation::cost), 0.5);
            return new Sums(
                    own.size(),
                    1,
                    own.stream().mapToDouble(run -> Math.abs(run.cost())).sum(),
                    Lists.sum(own, run -> Math.abs(run.cost() - median)));
        }

        Sums plus(Sums other) {
            return new Sums(runs + other.runs, cases + other.cases, costs + other.costs, deviations + other.deviations);
        }
    }

    private InstanceWeights() {}

    /** The weight of each instance that has a cost. The weights have a mean of 1. */
    public static Map<Integer, Double> of(List<Observation> runs) {
        Map<Integer, Sums> byInstance = new TreeMap<>();
        runs.stream()
                .filter(run -> !run.failed())
                .collect(Collectors.groupingBy(Observation::on, TreeMap::new, Collectors.toList()))
                .values()
                .forEach(own -> byInstance.merge(own.get(0).instance(), Sums.ofCase(own), Sums::plus));
        Sums all = byInstance.values().stream().reduce(new Sums(0, 0, 0, 0), Sums::plus);
        Map<Integer, Double> weights = new TreeMap<>();
        byInstance.forEach((instance, own) -> {
            double expected = all.deviations / all.costs * own.costs / own.runs;
            weights.put(instance, (own.deviations + PRIOR_RUNS * expected) / (own.runs - own.cases + PRIOR_RUNS));
        });
        double mean = weights.values().stream()
                .mapToDouble(weight -> weight)
                .average()
                .orElse(0);
        weights.replaceAll((instance, weight) -> mean > 0 ? weight / mean : 1);
        return weights;
    }
}
