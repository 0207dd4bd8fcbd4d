package antrace.benchmarks;

import antrace.core.collect.Lists;
import antrace.core.space.Configuration;
import antrace.tuner.history.History;
import antrace.tuner.history.ShortRunAgreement;
import antrace.tuner.run.Case;
import antrace.tuner.run.Goal;
import antrace.tuner.run.Outcome;
import antrace.tuner.run.Phase;
import antrace.tuner.run.RunKey;
import antrace.tuner.spec.Output;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Tunes with and without short runs, and compares the CPU time of the runs and the winners on held-out instances. */
record FidelityBenchmark(Path scenarios) {
    public static void main(String[] arguments) throws IOException {
        Grid grid = new Grid(Path.of(arguments[2]), List.of("score", "cpu_seconds", "correlation", "short_share"));
        FidelityBenchmark benchmark = new FidelityBenchmark(Path.of(arguments[1]));
        grid.complete(
                "acs network de mmas", "full short", target -> new Grid.Usual("11-20", "100 200"), benchmark::run);
        grid.print();
    }

    private List<Grid.Row> run(Grid.Task task, Path folder) {
        BenchmarkTarget target = BenchmarkTarget.of(scenarios.resolve("short-" + task.target() + ".yaml"), folder);
        return Lists.map(task.budgets(), budget -> {
            History history = task.tuner().equals("short")
                    ? target.history("guided", budget, task.seed(), List.of())
                    : target.withFullRunsOnly("guided", budget, task.seed());
            Map<RunKey, Outcome> outcomes = new LinkedHashMap<>();
            history.runs(Phase.TRAIN).forEach(run -> outcomes.put(run.key(), run.outcome()));
            return task.row(
                    budget,
                    score(target, target.winner(history), task.seed()),
                    history.trainingSeconds(),
                    ShortRunAgreement.of(outcomes, Output.cost(Goal.MINIMIZE)).correlation(),
                    100 * (1 - history.fullTrainingRuns().size() / history.trainingWorth()));
        });
    }

    /** A hundred times the mean logarithm of the ratio of the winner's cost to the default's, which is near the change in percent. */
    private static double score(BenchmarkTarget target, Configuration winner, int seed) {
        Configuration byDefault = target.byDefault().orElseThrow();
        ToDoubleFunction<Case> ratio = on -> Math.max(1e-8, target.cost(winner, on)) / target.cost(byDefault, on);
        return 100 * Lists.mean(target.testCases(seed), on -> Math.log(ratio.applyAsDouble(on)));
    }
}
