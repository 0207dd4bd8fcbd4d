package antrace.tuner.cli.solve;

import static java.util.stream.Collectors.joining;

import antrace.core.collect.Lists;
import antrace.core.space.Configuration;
import antrace.core.text.Numbers;
import antrace.core.text.Words;
import antrace.solver.catalog.Algorithm;
import antrace.solver.colony.Solution;
import antrace.solver.problem.Instance;
import antrace.solver.problem.ProblemKind;
import antrace.tuner.output.Json;
import antrace.tuner.run.Gap;
import antrace.tuner.spec.ValueTypes;
import java.io.PrintWriter;
import java.util.DoubleSummaryStatistics;

/** Prints the runs of {@code solve} as they end. */
final class SolveOutput {
    private final PrintWriter out;
    private final boolean json;
    private final Instance instance;
    private final Algorithm algorithm;
    private final Configuration configuration;
    private final DoubleSummaryStatistics costs = new DoubleSummaryStatistics();

    SolveOutput(PrintWriter out, boolean json, Instance instance, Algorithm algorithm, Configuration configuration) {
        this.out = out;
        this.json = json;
        this.instance = instance;
        this.algorithm = algorithm;
        this.configuration = configuration;
        if (!json) {
            out.println(Words.printable(instance.name()) + ": " + instance.size()
                    + (instance.kind() == ProblemKind.PLACEMENT ? " nodes" : " cities")
                    + instance.bestKnown().stream()
                            .mapToObj(best -> ", best known " + Numbers.format(best))
                            .collect(joining()));
            out.println(algorithm.name() + ": " + configuration);
        }
    }

    void add(long seed, Solution solution) {
        costs.accept(solution.cost());
        out.println(json ? Json.line(json(seed, solution)) : text(seed, solution));
    }

    void finish() {
        if (!json && costs.getCount() > 1) {
            out.println("best " + withGap(costs.getMin()) + ", mean " + withGap(costs.getAverage()) + ", worst "
                    + withGap(costs.getMax()));
        }
    }

    private Json json(long seed, Solution solution) {
        Json run = new Json()
                .put("instance", instance.name())
                .put("algorithm", algorithm.name())
                .put("seed", seed)
                .put("cost", solution.cost())
                .put("best_known", instance.bestKnown())
                .put("gap_percent", Gap.percent(solution.cost(), instance.bestKnown()));
        solution.measures().forEach(run::put);
        return run.put("tours", solution.tours())
                .put("iterations", solution.iterations())
                .put("cpu_seconds", solution.cpuSeconds())
                .put("parameters", ValueTypes.ofReals(algorithm.space()).typed(configuration.values()));
    }

    private String text(long seed, Solution solution) {
        String cost = switch (instance.kind()) {
            case TSP -> "length ";
            case DYNAMIC_TSP -> "offline performance ";
            case PLACEMENT -> "cost ";
        };
        String measures = Lists.join(
                "",
                solution.measures().entrySet(),
                measure -> ", " + measure.getKey().replace('_', ' ') + " "
                        + Numbers.format(
                                measure.getValue(), measure.getKey().equals(Solution.SECONDS_TO_BEST) ? 2 : 10));
        return "seed " + seed + ": " + cost + withGap(solution.cost()) + " after "
                + Words.count(solution.tours(), instance.kind() == ProblemKind.PLACEMENT ? "placement" : "tour")
                + " in "
                + Numbers.fixed(solution.cpuSeconds(), 2) + " s" + measures;
    }

    private String withGap(double cost) {
        return Gap.describe(cost, Gap.percent(cost, instance.bestKnown()));
    }
}
