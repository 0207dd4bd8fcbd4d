package antrace.benchmarks;

import antrace.core.collect.Lists;
import antrace.core.space.Configuration;
import antrace.tuner.execution.LocalWorkers;
import antrace.tuner.history.History;
import antrace.tuner.output.TemporaryFolder;
import antrace.tuner.run.Case;
import antrace.tuner.run.Outcome;
import antrace.tuner.spec.Criteria;
import antrace.tuner.spec.Output;
import antrace.tuner.statistics.Pareto;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Compares the fronts of AntRace and of Optuna by their hypervolume on held-out instances. Both objectives are minimised. */
record FrontBenchmark(Path root, Path scenarios, RowFile file) {
    /** The name of an Optuna sampler ends with the number of cases in each of its trials. */
    private static final String TUNERS = "guided evolve nsga2/1 nsga2/5 tpe/1 tpe/5";

    private static final String TARGETS = "colony de xz";
    // The reference point lies this far beyond the worst ends of the best front that all tunings together have found.
    private static final double REFERENCE = 1.1;
    // The DE program reports smaller errors as 0.
    private static final double LEAST_MEAN = 1e-8;

    private record Task(String target, String tuner, List<Integer> budgets, int seed) {}

    public static void main(String[] arguments) {
        FrontBenchmark benchmark = new FrontBenchmark(
                Path.of(arguments[0]),
                Path.of(arguments[1]),
                new RowFile(Path.of(arguments[2]), "target\ttuner\truns\tseed\tlog_first\tlog_second"));
        try (LocalWorkers jobs = Selection.jobs()) {
            jobs.each(benchmark.tasks(), benchmark::run, (task, rows) -> benchmark.file.append(rows));
        }
        System.out.print(benchmark.table());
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

    private List<Task> tasks() {
        Set<List<String>> done =
                file.rows().stream().map(row -> row.subList(0, 4)).collect(Collectors.toSet());
        List<Task> tasks = new ArrayList<>();
        for (String target : Selection.list("TARGETS", TARGETS)) {
            for (int seed : Selection.seeds("11-20")) {
                for (String tuner : Selection.list("TUNERS", TUNERS)) {
                    List<Integer> budgets = Selection.list("BUDGETS", "200 400").stream()
                            .filter(budget -> !done.contains(List.of(target, tuner, budget, String.valueOf(seed))))
                            .map(Integer::valueOf)
                            .toList();
                    if (!budgets.isEmpty()) {
                        tasks.add(new Task(target, tuner, budgets, seed));
                    }
                }
            }
        }
        return tasks;
    }

    private String run(Task task) {
        try (TemporaryFolder own = TemporaryFolder.create()) {
            BenchmarkTarget target = BenchmarkTarget.of(scenarios.resolve(task.target + ".yaml"), own.path());
            Map<Configuration, double[]> tested = new HashMap<>();
            StringBuilder rows = new StringBuilder();
            fronts(task, target, own.path())
                    .forEach((budget, front) -> front.stream()
                            .map(member -> tested.computeIfAbsent(
                                    member, unused -> logMeans(target, member, target.testCases(task.seed))))
                            .forEach(point -> rows.append(
                                    RowFile.row(task.target, task.tuner, budget, task.seed, point[0], point[1]))));
            return rows.toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Map<Integer, List<Configuration>> fronts(Task task, BenchmarkTarget target, Path folder)
            throws IOException {
        String[] name = task.tuner.split("/", -1);
        if (name.length > 1) {
            return new Optuna(root.resolve("benchmarks/peers/optuna_peer.py"), target)
                    .fronts(name[0], Integer.parseInt(name[1]), task.budgets, task.seed, folder);
        }
        return task.budgets.stream().collect(Collectors.toMap(budget -> budget, budget -> {
            History history = target.history(task.tuner, budget, task.seed, folder.resolve("out-" + budget));
            return Lists.map(
                    history.front().orElseThrow().ids(), id -> target.space().restore(history.values(id)));
        }));
    }

    private String table() {
        List<String> tuners = List.of(TUNERS.split(" ", -1));
        StringBuilder text = new StringBuilder("| Target | Runs | " + String.join(" | ", tuners) + " |\n|---|"
                + "--:|".repeat(tuners.size() + 1) + "\n");
        file.rows().stream()
                .collect(Collectors.groupingBy(row -> row.get(0), TreeMap::new, Collectors.toList()))
                .forEach((target, rows) -> {
                    UnaryOperator<double[]> scale = scaleOf(Lists.map(rows, FrontBenchmark::point));
                    rows.stream()
                            .collect(Collectors.groupingBy(
                                    row -> Integer.valueOf(row.get(2)), TreeMap::new, Collectors.toList()))
                            .forEach((budget, own) -> text.append("| " + target + " | " + budget
                                    + tuners.stream()
                                            .map(tuner -> TunerBenchmark.cell(own.stream()
                                                    .filter(row -> row.get(1).equals(tuner))
                                                    .collect(Collectors.groupingBy(
                                                            row -> row.get(3),
                                                            Collectors.mapping(
                                                                    row -> scale.apply(point(row)),
                                                                    Collectors.toList())))
                                                    .values()
                                                    .stream()
                                                    .mapToDouble(front -> 100 * hypervolume(front))
                                                    .toArray()))
                                            .collect(Collectors.joining(" | ", " | ", " |\n"))));
                });
        return text.toString();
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

    private static double[] point(List<String> row) {
        return new double[] {Double.parseDouble(row.get(4)), Double.parseDouble(row.get(5))};
    }
}
