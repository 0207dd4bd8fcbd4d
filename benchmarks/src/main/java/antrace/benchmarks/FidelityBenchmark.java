package antrace.benchmarks;

import antrace.core.collect.Lists;
import antrace.core.space.Configuration;
import antrace.tuner.execution.LocalWorkers;
import antrace.tuner.history.History;
import antrace.tuner.history.ShortRunAgreement;
import antrace.tuner.output.TemporaryFolder;
import antrace.tuner.run.Goal;
import antrace.tuner.run.Outcome;
import antrace.tuner.run.Phase;
import antrace.tuner.run.Run;
import antrace.tuner.run.RunKey;
import antrace.tuner.spec.Output;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** Tunes with and without short runs, and compares the CPU time of the runs and the winners on held-out instances. */
record FidelityBenchmark(Path scenarios, RowFile file) {
    private record Task(String target, boolean hasShortRuns, int budget, int seed) {
        List<String> key() {
            return Stream.of(target, budget, hasShortRuns, seed)
                    .map(String::valueOf)
                    .toList();
        }
    }

    public static void main(String[] arguments) {
        FidelityBenchmark benchmark = new FidelityBenchmark(
                Path.of(arguments[1]),
                new RowFile(
                        Path.of(arguments[2]),
                        "target\truns\tshort\tseed\tscore\tcpu_seconds\tcorrelation\tshort_share"));
        Set<List<String>> done =
                benchmark.file.rows().stream().map(row -> row.subList(0, 4)).collect(Collectors.toSet());
        List<Task> tasks = new ArrayList<>();
        for (String target : Selection.list("TARGETS", "acs network de mmas")) {
            for (int seed : Selection.seeds("11-20")) {
                Selection.list("BUDGETS", "100 200")
                        .forEach(budget -> Stream.of(false, true)
                                .forEach(isShort ->
                                        tasks.add(new Task(target, isShort, Integer.parseInt(budget), seed))));
            }
        }
        tasks.removeIf(task -> done.contains(task.key()));
        try (LocalWorkers jobs = Selection.jobs()) {
            jobs.each(tasks, benchmark::run, (task, row) -> benchmark.file.append(row));
        }
        System.out.print(benchmark.table());
    }

    private String run(Task task) {
        try (TemporaryFolder own = TemporaryFolder.create()) {

            BenchmarkTarget target =
                    BenchmarkTarget.of(scenarios.resolve("short-" + task.target + ".yaml"), own.path());
            History history = task.hasShortRuns
                    ? target.history(
                            "guided", task.budget, task.seed, own.path().resolve("out"))
                    : target.withFullRunsOnly(
                            "guided", task.budget, task.seed, own.path().resolve("out"));
            List<Run> runs = history.runs(Phase.TRAIN);
            Map<RunKey, Outcome> outcomes = runs.stream()
                    .collect(Collectors.toMap(Run::key, Run::outcome, (one, other) -> one, LinkedHashMap::new));
            return RowFile.row(
                    task.target,
                    task.budget,
                    task.hasShortRuns,
                    task.seed,
                    score(target, target.winner(history), task.seed),
                    history.trainingSeconds(),
                    ShortRunAgreement.of(outcomes, Output.cost(Goal.MINIMIZE)).correlation(),
                    100 * (1 - history.fullTrainingRuns().size() / history.trainingWorth()));
        }
    }

    /** A hundred times the mean logarithm of the ratio of the winner's cost to the default's, which is near the change in percent. */
    private static double score(BenchmarkTarget target, Configuration winner, int seed) {
        return 100
                * Lists.mean(
                        target.testCases(seed),
                        on -> Math.log(Math.max(1e-8, target.cost(winner, on))
                                / target.cost(target.byDefault().orElseThrow(), on)));
    }

    private String table() {
        StringBuilder text = new StringBuilder(
                "| Target | Budget | Full runs only | CPU s | With short runs | CPU s | Correlation | Short share (%) |\n|---|"
                        + "--:|".repeat(7) + "\n");
        file.rows().stream()
                .map(row -> row.subList(0, 2))
                .distinct()
                .sorted(Comparator.<List<String>, String>comparing(key -> key.get(0))
                        .thenComparing(key -> Integer.valueOf(key.get(1))))
                .forEach(key -> text.append(String.format(
                        Locale.ROOT,
                        "| %s | %s | %s | %.2f | %s | %.2f | %.2f | %.0f |%n",
                        key.get(0),
                        key.get(1),
                        TunerBenchmark.cell(column(key, false, 4)),
                        StatUtils.mean(column(key, false, 5)),
                        TunerBenchmark.cell(column(key, true, 4)),
                        StatUtils.mean(column(key, true, 5)),
                        StatUtils.mean(column(key, true, 6)),
                        StatUtils.mean(column(key, true, 7)))));
        return text.toString();
    }

    private double[] column(List<String> key, boolean hasShortRuns, int column) {
        return file.rows().stream()
                .filter(row -> row.subList(0, 2).equals(key) && Boolean.parseBoolean(row.get(2)) == hasShortRuns)
                .mapToDouble(row -> Double.parseDouble(row.get(column)))
                .toArray();
    }
}
