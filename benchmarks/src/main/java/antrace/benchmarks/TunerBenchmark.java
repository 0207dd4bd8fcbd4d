package antrace.benchmarks;

import static java.util.stream.Collectors.joining;

import antrace.core.collect.Lists;
import antrace.core.space.Configuration;
import antrace.tuner.execution.LocalWorkers;
import antrace.tuner.output.AtomicFiles;
import antrace.tuner.output.TemporaryFolder;
import antrace.tuner.statistics.Differences;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The comparison of tuners that benchmarks/tuners.sh runs. All tuners get their runs from the same target, one at a
 * time.
 */
final class TunerBenchmark {
    private static final List<String> TUNERS = List.of("guided", "classic", "evolve", "random", "irace", "optuna");
    private static final List<String> REAL = List.of("aco", "cadical", "acotsp");

    // irace refuses fewer than 1008 runs for aco.
    private static final String REAL_BUDGETS = "275 550 1100";

    private record Task(String target, String tuner, List<Integer> budgets, int seed) {}

    private final Path root;
    private final RowFile rows;

    private final Map<String, BenchmarkTarget> real = new HashMap<>();
    private final Path scratch;

    private TunerBenchmark(String[] arguments, Path scratch) {
        this.root = Path.of(arguments[0]);
        this.rows = new RowFile(Path.of(arguments[1]), "target\ttuner\truns\tseed\tscore");
        this.scratch = scratch;
    }

    public static void main(String[] arguments) {
        try (TemporaryFolder scratch = TemporaryFolder.create();
                LocalWorkers jobs = Selection.jobs()) {
            TunerBenchmark benchmark = new TunerBenchmark(arguments, scratch.path());
            jobs.each(benchmark.tasks(), benchmark::run, (task, lines) -> benchmark.rows.append(lines));
            System.out.print(benchmark.tables());
        }
    }

    /**
     * The tunings that are still to be made. They are ordered seed by seed, so that a drift in the machine's speed
     * affects all tuners alike.
     */
    private List<Task> tasks() {
        Set<List<String>> done =
                rows.rows().stream().map(row -> row.subList(0, 4)).collect(Collectors.toSet());
        List<String> available = new ArrayList<>(BenchmarkTarget.LANDSCAPES);
        REAL.stream()
                .filter(name -> name.equals("aco")
                        || Pattern.compile(":")
                                .splitAsStream(System.getenv("PATH"))
                                .anyMatch(folder -> Files.isExecutable(Path.of(folder, name))))
                .forEach(available::add);
        List<Task> tasks = new ArrayList<>();
        for (String target : Selection.list("TARGETS", String.join(" ", available))) {
            for (int seed : Selection.seeds(REAL.contains(target) ? "1-5" : "1-20")) {
                for (String tuner : Selection.list("TUNERS", String.join(" ", TUNERS))) {
                    List<Integer> budgets =
                            Selection.list("BUDGETS", REAL.contains(target) ? REAL_BUDGETS : "250 500 1000 2000")
                                    .stream()
                                    .filter(budget ->
                                            !done.contains(List.of(target, tuner, budget, String.valueOf(seed))))
                                    .map(Integer::valueOf)
                                    .toList();
                    (tuner.equals("optuna")
                                    ? Stream.of(budgets)
                                    : budgets.stream().map(List::of))
                            .filter(some -> !some.isEmpty())
                            .forEach(some -> tasks.add(new Task(target, tuner, some, seed)));
                }
            }
        }
        return tasks;
    }

    private String run(Task task) {
        try (TemporaryFolder own = TemporaryFolder.create()) {
            BenchmarkTarget target = REAL.contains(task.target)
                    ? real(task.target)
                    : BenchmarkTarget.landscape(task.target, task.seed, own.path());
            return Lists.join(
                    "",
                    winners(task, target, own.path()).entrySet(),
                    winner -> row(task, winner.getKey(), target.score(winner.getValue(), task.seed)));

        } catch (IllegalStateException e) {
            // irace refuses a budget that is small for the space.
            System.err.println(task + ": " + e.getMessage());
            return String.valueOf(e.getMessage()).matches("(?s).*(irace will not be able|Insufficient budget).*")
                    ? row(task, task.budgets.get(0), Double.NaN)
                    : "";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Map<Integer, Configuration> winners(Task task, BenchmarkTarget target, Path folder) throws IOException {
        int budget = task.budgets.get(0);
        return switch (task.tuner) {
            case "optuna" ->
                new Optuna(root.resolve("benchmarks/peers/optuna_peer.py"), target)
                        .tune(task.budgets, task.seed, folder);
            case "irace" ->
                Map.of(
                        budget,
                        new Irace(root.resolve("benchmarks/peers/irace.R"), target).tune(budget, task.seed, folder));
            default -> Map.of(budget, target.tune(task.tuner, budget, task.seed, folder.resolve("out")));
        };
    }

    private synchronized BenchmarkTarget real(String name) {
        return real.computeIfAbsent(name, unused -> {
            AtomicFiles.createFolder(scratch.resolve(name));
            return BenchmarkTarget.real(root, name, scratch.resolve(name));
        });
    }

    private static String row(Task task, int budget, double score) {
        return String.join(
                        "\t",
                        task.target,
                        task.tuner,
                        String.valueOf(budget),
                        String.valueOf(task.seed),
                        String.format(Locale.ROOT, "%.4f", score))
                + "\n";
    }

    private String tables() {
        List<List<String>> all = rows.rows();
        StringBuilder text = new StringBuilder();
        for (String target : Lists.concat(BenchmarkTarget.LANDSCAPES, REAL)) {
            Map<Integer, List<List<String>>> byBudget = all.stream()
                    .filter(row -> row.get(0).equals(target))
                    .collect(Collectors.groupingBy(
                            row -> Integer.valueOf(row.get(2)), TreeMap::new, Collectors.toList()));
            byBudget.forEach((budget, own) -> text.append("| " + target + " | " + budget
                    + TUNERS.stream()
                            .map(tuner -> cell(own.stream()
                                    .filter(row -> row.get(1).equals(tuner))
                                    .mapToDouble(row -> Double.parseDouble(row.get(4)))
                                    .toArray()))
                            .collect(joining(" | ", " | ", " |\n"))));
        }
        return "| Target | Runs | " + String.join(" | ", TUNERS) + " |\n|---|" + "--:|".repeat(TUNERS.size() + 1) + "\n"
                + text;
    }

    /** The mean, with Student's 95% interval. */
    static String cell(double[] scores) {
        if (scores.length < 2) {
            return "";
        }
        Differences sample = new Differences(scores);
        return Double.isNaN(sample.mean())
                ? "refused"
                : String.format(
                        Locale.ROOT,
                        "%.2f ± %.2f",
                        sample.mean(),
                        sample.interval(0.95).high() - sample.mean());
    }
}
