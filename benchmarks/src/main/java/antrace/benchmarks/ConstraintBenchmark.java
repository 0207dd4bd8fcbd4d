package antrace.benchmarks;

import antrace.core.collect.Lists;
import antrace.tuner.execution.LocalWorkers;
import antrace.tuner.history.History;
import antrace.tuner.output.TemporaryFolder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Compares a constraint with penalties that are added to the cost, on the {@link LimitedBowl} of each seed. */
record ConstraintBenchmark(Path scenarios, RowFile file) {
    /** A number after a strategy is the weight of a penalty that replaces the constraint. */
    private static final String TUNERS = "guided evolve guided/0.3 guided/1 guided/3 guided/10 guided/30 guided/100";

    private record Task(String tuner, int budget, int seed) {
        List<String> key() {
            return Stream.of(tuner, budget, seed).map(String::valueOf).toList();
        }
    }

    public static void main(String[] arguments) {
        ConstraintBenchmark benchmark = new ConstraintBenchmark(
                Path.of(arguments[1]),
                new RowFile(Path.of(arguments[2]), "tuner\truns\tseed\tcost_over_optimum_percent\tmemory"));
        Set<List<String>> done =
                benchmark.file.rows().stream().map(row -> row.subList(0, 3)).collect(Collectors.toSet());
        List<Task> tasks = Selection.list("BUDGETS", "500").stream()
                .flatMap(budget -> Selection.list("TUNERS", TUNERS).stream()
                        .flatMap(tuner -> Selection.seeds("11-20").stream()
                                .map(seed -> new Task(tuner, Integer.parseInt(budget), seed))))
                .filter(task -> !done.contains(task.key()))
                .toList();
        try (LocalWorkers jobs = Selection.jobs()) {
            jobs.each(tasks, benchmark::run, (task, row) -> benchmark.file.append(row));
        }
        System.out.print(benchmark.table());
    }

    private String run(Task task) {
        try (TemporaryFolder own = TemporaryFolder.create()) {
            String[] name = task.tuner.split("/", -1);
            List<String> settings = new ArrayList<>(List.of(
                    "parameters.bowl.default=" + task.seed,
                    "parameters.bowl.range=[" + task.seed + ", " + task.seed + "]"));
            if (name.length > 1) {
                settings.addAll(List.of(
                        "target.constraints=[]",
                        "parameters.penalty.default=" + name[1],
                        "parameters.penalty.range=[" + name[1] + ", " + name[1] + "]"));
            }
            History history = BenchmarkTarget.of(scenarios.resolve("bowl.yaml"), own.path())
                    .history(
                            name[0],
                            task.budget,
                            task.seed,
                            own.path().resolve("out"),
                            settings.toArray(String[]::new));
            LimitedBowl.Shape shape = LimitedBowl.Shape.of(task.seed);
            double[] winner = LimitedBowl.point(parameter -> Double.parseDouble(
                    String.valueOf(history.values(history.best()).get(parameter))));
            return RowFile.row(
                    task.tuner,
                    task.budget,
                    task.seed,
                    100 * (shape.meanCost(winner) / shape.bestCost() - 1),
                    shape.meanMemory(winner));
        }
    }

    private String table() {
        StringBuilder text = new StringBuilder(
                "| Tuner | Runs | Within the limit | Cost over the optimum (%) | Memory |\n|---|--:|--:|--:|--:|\n");
        file.rows().stream()
                .collect(Collectors.groupingBy(
                        row -> row.get(0) + " | " + row.get(1), TreeMap::new, Collectors.toList()))
                .forEach((name, rows) -> {
                    double[] memory = Lists.doubles(rows, row -> Double.parseDouble(row.get(4)));
                    text.append("| " + name + " | "
                            + Arrays.stream(memory)
                                    .filter(own -> own <= LimitedBowl.LIMIT)
                                    .count() + " of " + rows.size() + " | "
                            + TunerBenchmark.cell(Lists.doubles(rows, row -> Double.parseDouble(row.get(3))))
                            + " | " + TunerBenchmark.cell(memory) + " |\n");
                });
        return text.toString();
    }
}
