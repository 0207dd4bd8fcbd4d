package antrace.benchmarks;

import antrace.core.collect.Lists;
import antrace.tuner.history.History;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Compares a constraint with penalties that are added to the cost, on the {@link LimitedBowl} of each seed. */
record ConstraintBenchmark(Path scenarios) {
    /** A number after a strategy is the weight of a penalty that replaces the constraint. */
    private static final String TUNERS = "guided evolve guided/0.3 guided/1 guided/3 guided/10 guided/30 guided/100";

    public static void main(String[] arguments) throws IOException {
        Grid grid = new Grid(Path.of(arguments[2]), List.of("within_limit", "cost_over_optimum_percent", "memory"));
        grid.complete(
                "bowl",
                TUNERS,
                target -> new Grid.Usual("11-20", "500"),
                new ConstraintBenchmark(Path.of(arguments[1]))::run);
        grid.print();
    }

    private List<Grid.Row> run(Grid.Task task, Path folder) {
        String[] name = task.tuner().split("/", -1);
        List<String> settings = Lists.concat(
                fixed("bowl", task.seed()),
                name.length > 1
                        ? Lists.concat(fixed("penalty", name[1]), List.of("target.constraints=[]"))
                        : List.of());
        BenchmarkTarget target = BenchmarkTarget.of(scenarios.resolve("bowl.yaml"), folder);
        LimitedBowl.Shape shape = LimitedBowl.Shape.of(task.seed());
        return Lists.map(task.budgets(), budget -> {
            History history = target.history(name[0], budget, task.seed(), settings);
            Map<String, Object> values = history.values(history.best());
            double[] winner = LimitedBowl.point(axis -> Double.parseDouble(String.valueOf(values.get(axis))));
            double memory = shape.meanMemory(winner);
            double excess = 100 * (shape.meanCost(winner) / shape.bestCost() - 1);
            return task.row(budget, memory <= LimitedBowl.LIMIT ? 1.0 : 0.0, excess, memory);
        });
    }

    private static List<String> fixed(String name, Object value) {
        String key = "parameters." + name;
        return List.of(key + ".default=" + value, key + ".range=[" + value + ", " + value + "]");
    }
}
