package antrace.benchmarks;

import static java.util.Objects.requireNonNull;

import antrace.core.collect.Lists;
import antrace.core.space.Configuration;
import antrace.tuner.history.History;
import antrace.tuner.run.Case;
import antrace.tuner.run.Outcome;
import antrace.tuner.spec.Criteria;
import antrace.tuner.spec.Output;
import antrace.tuner.statistics.Pareto;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Compares the fronts of AntRace and of Optuna by their hypervolume on held-out instances. Both objectives are minimised. */
record FrontBenchmark(Path root, Path scenarios) {
    /** The name of an Optuna sampler ends with the number of cases in each of its trials. */
    private static final String TUNERS = "guided evolve nsga2/1 nsga2/5 tpe/1 tpe/5";

    // The reference point lies this far beyond the worst ends of the best front that all tunings together have found.
    private static final double REFERENCE = 1.1;
    // The DE program reports smaller errors as 0.
    private static final double LEAST_MEAN = 1e-8;

    public static void main(String[] arguments) throws IOException {
        Grid grid = new Grid(Path.of(arguments[2]), List.of("log_first", "log_second"));
        FrontBenchmark benchmark = new FrontBenchmark(Path.of(arguments[0]), Path.of(arguments[1]));
        grid.complete("colony de xz", TUNERS, target -> new Grid.Usual("11-20", "200 400"), benchmark::run);
        Map<String, UnaryOperator<double[]>> scales = new HashMap<>();
        Lists.groups(grid.rows(), Grid.Row::target)
                .forEach((target, rows) -> scales.put(target, scaleOf(Lists.map(rows, FrontBenchmark::point))));
        Function<Grid.Row, double[]> scaled =
                row -> requireNonNull(scales.get(row.target())).apply(point(row));
        ToDoubleFunction<List<Grid.Row>> percent = front -> 100 * hypervolume(Lists.map(front, scaled));
        grid.print(
                "hypervolume",
                rows -> Lists.doubles(Lists.groups(rows, Grid.Row::seed).values(), percent));
    }

    /**
     * The logarithm of each objective's mean on these cases. A time is taken relative to that of the default, which runs
     * in turn with the configuration, since the machine's speed drifts from one tuning to the next.
     */
    static double[] logMeans(BenchmarkTarget target, Configuration configuration, List<Case> cases) {
        Criteria criteria = target.scenario.problem().criteria();
        List<Outcome> runs = new ArrayList<>();
        List<Outcome> ofDefault = new ArrayList<>();
        for (Case on : cases) {
            runs.add(target.run(configuration, on));
            if (criteria.usesTime()) {
                ofDefault.add(target.run(target.byDefault().orElseThrow(), on));
            }
        }
        return Lists.doubles(
                criteria.objectives(),
                objective -> logMean(objective, runs)
                        - (objective.source() == Output.Source.TIME ? logMean(objective, ofDefault) : 0));
    }

    private static double logMean(Output objective, List<Outcome> runs) {
        return Math.log(Math.max(LEAST_MEAN, Lists.mean(runs, objective::loss)));
    }

    /** The share of the square from the origin to the reference point that these points dominate. */
    static double hypervolume(List<double[]> points) {
        double area = 0;
        double lowest = REFERENCE;
        for (double[] point : points.stream()
                .sorted(Comparator.comparingDouble(own -> own[0]))
                .toList()) {
            if (point[0] < REFERENCE && point[1] < lowest) {
                area += (REFERENCE - point[0]) * (lowest - point[1]);
                lowest = point[1];
            }
        }
        return area / (REFERENCE * REFERENCE);
    }

    private List<Grid.Row> run(Grid.Task task, Path folder) throws IOException {
        BenchmarkTarget target = BenchmarkTarget.of(scenarios.resolve(task.target() + ".yaml"), folder);
        Map<Configuration, double[]> tested = new HashMap<>();
        List<Case> cases = target.testCases(task.seed());
        List<Grid.Row> rows = new ArrayList<>();
        fronts(task, target, folder).forEach((budget, front) -> {
            for (Configuration member : front) {
                double[] point = tested.computeIfAbsent(member, unused -> logMeans(target, member, cases));
                rows.add(task.row(budget, point[0], point[1]));
            }
        });
        return rows;
    }

    private Map<Integer, List<Configuration>> fronts(Grid.Task task, BenchmarkTarget target, Path folder)
            throws IOException {
        String[] name = task.tuner().split("/", -1);
        if (name.length > 1) {
            return new Optuna(root.resolve("benchmarks/peers/optuna_peer.py"), target)
                    .fronts(name[0], Integer.parseInt(name[1]), task.budgets(), task.seed(), folder);
        }
        return task.budgets().stream().collect(Collectors.toMap(budget -> budget, budget -> {
            History history = target.history(task.tuner(), budget, task.seed(), List.of());
            List<Integer> members = history.front().orElseThrow().ids();
            return Lists.map(members, id -> target.space().restore(history.values(id)));
        }));
    }

    /** Maps the front of all these points to the unit square. */
    private static UnaryOperator<double[]> scaleOf(List<double[]> points) {
        List<double[]> front = Lists.map(Pareto.front(points), points::get);
        List<DoubleSummaryStatistics> ranges = Lists.generate(
                2, k -> front.stream().mapToDouble(point -> point[k]).summaryStatistics());
        return point -> IntStream.range(0, 2)
                .mapToDouble(k -> (point[k] - ranges.get(k).getMin())
                        / (ranges.get(k).getMax() - ranges.get(k).getMin()))
                .toArray();
    }

    private static double[] point(Grid.Row row) {
        return Lists.doubles(row.figures(), figure -> figure);
    }
}
