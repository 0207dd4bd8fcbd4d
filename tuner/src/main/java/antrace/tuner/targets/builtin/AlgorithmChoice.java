package antrace.tuner.targets.builtin;

import antrace.core.space.ParameterSpace;
import antrace.solver.catalog.Algorithm;
import antrace.solver.catalog.Catalog;
import antrace.solver.catalog.CommonParameters;
import antrace.solver.colony.Limit;
import antrace.solver.problem.Instance;
import antrace.tuner.spec.RunLimit;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.Node;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;

/** The algorithm that a scenario's {@code target} names, and the limit of each of its runs. */
public record AlgorithmChoice(Algorithm algorithm, Limit limit) {
    /** The parameters that have an effect only on a dynamic problem. */
    public static final List<String> FOR_CHANGES = CommonParameters.FOR_CHANGES;

    public static AlgorithmChoice of(Node name, RunLimit limit) {
        Map<String, Double> bounds = limit.bounds();
        ToLongFunction<String> work = key -> bounds.containsKey(key)
                ? Math.min(Limit.MAX_WORK, bounds.get(key).longValue())
                : Long.MAX_VALUE;
        return new AlgorithmChoice(
                name.as(Catalog::named),
                new Limit(
                        work.applyAsLong("tours"),
                        work.applyAsLong("iterations"),
                        bounds.getOrDefault("seconds", Limit.NONE.seconds()),
                        Limit.NONE.cost()));
    }

    public String name() {
        return algorithm.name();
    }

    /** The algorithm's own space, before the scenario narrows it. */
    public ParameterSpace space() {
        return algorithm.space();
    }

    /** Refuses an instance of a problem that the algorithm cannot solve. */
    public void checkFit(ProblemInstance instance) {
        Catalog.checkFit(algorithm, instance.instance());
    }

    /**
     * Makes the target. Refuses a space whose greatest values would exceed the solver's size limits on the largest
     * instance.
     *
     * @param timeCounts whether the tuning's budget counts seconds, or the time is an objective or a measure
     */
    public AlgorithmTarget target(
            ParameterSpace space, List<ProblemInstance> instances, boolean timeCounts, AlgorithmScoring scoring) {
        List<Instance> problems =
                instances.stream().map(ProblemInstance::instance).toList();
        Algorithm.checkSize(
                space, problems.stream().mapToInt(Instance::size).max().orElseThrow());
        return new AlgorithmTarget(algorithm, space, limit, problems, limit.isTimed() || timeCounts, scoring);
    }

    public static RunLimit readLimit(Node node) {
        Mapping given = node.mapping("{tours: 5000}").requireKnownKeys("limit", "tours, iterations, seconds");
        Map<String, Double> bounds = new LinkedHashMap<>();
        for (String key : List.of("tours", "iterations")) {
            given.find(key).ifPresent(work -> bounds.put(key, (double) work.whole(key, 1, Limit.MAX_WORK)));
        }
        given.find("seconds").ifPresent(seconds -> bounds.put("seconds", seconds.positive("seconds")));
        if (bounds.isEmpty()) {
            throw node.error("the limit is empty, so a run would never end. Give tours, iterations or seconds.");
        }
        return new RunLimit(bounds);
    }
}
