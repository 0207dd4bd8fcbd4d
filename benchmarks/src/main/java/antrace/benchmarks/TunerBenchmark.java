package antrace.benchmarks;

import static java.util.Objects.requireNonNull;

import antrace.core.collect.Lists;
import antrace.core.space.Configuration;
import antrace.tuner.output.TemporaryFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The comparison of tuners that benchmarks/tuners.sh runs. All tuners get their runs from the same target, one at a time. */
record TunerBenchmark(Path root, Path scratch, Map<String, BenchmarkTarget> real) {
    private static final List<String> REAL = List.of("aco", "cadical", "acotsp");
    // irace refuses fewer than 1008 runs for aco.
    private static final Grid.Usual ON_REAL = new Grid.Usual("1-5", "275 550 1100");
    private static final Grid.Usual ON_LANDSCAPES = new Grid.Usual("1-20", "250 500 1000 2000");

    public static void main(String[] arguments) throws IOException {
        Grid grid = new Grid(Path.of(arguments[1]), List.of("score"));
        List<String> installed = Lists.filter(REAL, name -> name.equals("aco") || isOnPath(name));
        try (TemporaryFolder scratch = TemporaryFolder.create()) {
            grid.complete(
                    String.join(" ", Lists.concat(BenchmarkTarget.LANDSCAPES, installed)),
                    "guided classic evolve random irace optuna",
                    target -> REAL.contains(target) ? ON_REAL : ON_LANDSCAPES,
                    new TunerBenchmark(Path.of(arguments[0]), scratch.path(), new ConcurrentHashMap<>())::run);
        }
        grid.print();
    }

    private static boolean isOnPath(String name) {
        return Stream.of(System.getenv("PATH").split(":", -1)).anyMatch(own -> Files.isExecutable(Path.of(own, name)));
    }

    private List<Grid.Row> run(Grid.Task task, Path folder) throws IOException {
        int seed = task.seed();
        BenchmarkTarget target = REAL.contains(task.target())
                ? real.computeIfAbsent(task.target(), name -> BenchmarkTarget.real(root, name, scratch.resolve(name)))
                : BenchmarkTarget.landscape(task.target(), seed, folder);
        Map<Integer, Configuration> ofOptuna = task.tuner().equals("optuna")
                ? new Optuna(root.resolve("benchmarks/peers/optuna_peer.py"), target).tune(task.budgets(), seed, folder)
                : Map.of();
        List<Grid.Row> rows = new ArrayList<>();
        for (int budget : task.budgets()) {
            try {
                Configuration winner = switch (task.tuner()) {
                    case "optuna" -> requireNonNull(ofOptuna.get(budget));
                    case "irace" ->
                        new Irace(root.resolve("benchmarks/peers/irace.R"), target).tune(budget, seed, folder);
                    default -> target.winner(target.history(task.tuner(), budget, seed, List.of()));
                };
                rows.add(task.row(budget, target.score(winner, seed)));
            } catch (IllegalStateException e) {
                System.err.println(task + ": " + e.getMessage());
                // irace refuses a budget that is small for the space.
                if (String.valueOf(e.getMessage()).matches("(?s).*(irace will not be able|Insufficient budget).*")) {
                    rows.add(task.row(budget, Double.NaN));
                }
            }
        }
        return rows;
    }
}
