package antrace.benchmarks;

import antrace.core.collect.Lists;
import antrace.core.text.Numbers;
import antrace.tuner.execution.LocalWorkers;
import antrace.tuner.output.TemporaryFolder;
import antrace.tuner.page.Columns;
import antrace.tuner.page.Markdown;
import antrace.tuner.page.Page;
import antrace.tuner.page.Table;
import antrace.tuner.statistics.Differences;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A benchmark's tunings, one for each target, seed, tuner and budget. Their results are tab-separated rows in a file,
 * so that a stopped benchmark can go on. The variables TARGETS, TUNERS, SEEDS, BUDGETS and JOBS choose what runs.
 */
record Grid(Path file, List<String> figures) {
    /** One tuner's tunings with one seed, at the budgets that are still missing. */
    record Task(String target, String tuner, int seed, List<Integer> budgets) {
        Row row(int budget, Double... values) {
            return new Row(target, tuner, budget, seed, List.of(values));
        }
    }

    record Row(String target, String tuner, int budget, int seed, List<Double> figures) {
        List<Object> key() {
            return List.of(target, tuner, budget, seed);
        }
    }

    /** What runs on a target unless the variables say otherwise: a range of seeds such as 1-20, and a list. */
    record Usual(String seeds, String budgets) {}

    interface Tunings {
        List<Row> make(Task task, Path folder) throws IOException;
    }

    /** Makes the missing tunings seed by seed, so that a drift in the machine's speed affects all tuners alike. */
    void complete(String targets, String tuners, Function<String, Usual> usual, Tunings tunings) throws IOException {
        if (!Files.exists(file)) {
            Files.writeString(file, line(List.of("target", "tuner", "runs", "seed"), figures));
        }
        Set<List<Object>> done = Set.copyOf(Lists.map(rows(), Row::key));
        List<Task> tasks = new ArrayList<>();
        for (String target : chosen("TARGETS", targets)) {
            String[] seeds = chosen("SEEDS", usual.apply(target).seeds).get(0).split("-", -1);
            List<Integer> budgets = Lists.map(chosen("BUDGETS", usual.apply(target).budgets), Integer::valueOf);
            for (int seed = Integer.parseInt(seeds[0]); seed <= Integer.parseInt(seeds[seeds.length - 1]); seed++) {
                for (String tuner : chosen("TUNERS", tuners)) {
                    Task all = new Task(target, tuner, seed, budgets);
                    List<Integer> missing = Lists.filter(
                            budgets, own -> !done.contains(all.row(own).key()));
                    tasks.add(new Task(target, tuner, seed, missing));
                }
            }
        }
        tasks.removeIf(task -> task.budgets.isEmpty());
        try (LocalWorkers jobs =
                        new LocalWorkers(Integer.parseInt(chosen("JOBS", "2").get(0)));
                PrintWriter out = new PrintWriter(Files.newBufferedWriter(file, StandardOpenOption.APPEND))) {
            jobs.each(
                    tasks,
                    task -> lines(task, tunings),
                    (task, lines) -> out.append(lines).flush());
        }
    }

    List<Row> rows() throws IOException {
        return Lists.map(Files.readAllLines(file).stream().skip(1).toList(), line -> {
            String[] cells = line.split("\t", -1);
            List<Double> values = Stream.of(cells).skip(4).map(Double::valueOf).toList();
            return new Row(cells[0], cells[1], Integer.parseInt(cells[2]), Integer.parseInt(cells[3]), values);
        });
    }

    /** Prints a table with a row for each target and budget, and a column for each tuner. */
    void print(String title, Function<List<Row>, double[]> scores) throws IOException {
        List<Row> all = new ArrayList<>(rows());
        Set<String> tuners = Lists.groups(all, Row::tuner).keySet();
        all.sort(Comparator.comparing(Row::target).thenComparing(Row::budget));
        BiFunction<List<Row>, String, String> cell =
                (rows, tuner) -> cell(scores.apply(Lists.filter(rows, row -> row.tuner.equals(tuner))));
        Table table = Columns.of(
                        Lists.groups(all, row -> row.target + " " + row.budget).values())
                .add("Target", rows -> rows.get(0).target)
                .add("Runs", rows -> rows.get(0).budget)
                .each(tuners, tuner -> tuner, cell)
                .bare("");
        System.out.println(Markdown.of(new Page(title, List.of(table))));
    }

    /** Prints a table for each figure. */
    void print() throws IOException {
        for (String name : figures) {
            print(name, rows -> Lists.doubles(rows, row -> row.figures.get(figures.indexOf(name))));
        }
    }

    /** The mean, with Student's 95% interval. */
    private static String cell(double[] scores) {
        if (scores.length < 2) {
            return "";
        }
        Differences sample = new Differences(scores);
        double mean = sample.mean();
        return Double.isNaN(mean)
                ? "none"
                : Numbers.fixed(mean, 2) + " ± "
                        + Numbers.fixed(sample.interval(0.95).high() - mean, 2);
    }

    private static String lines(Task task, Tunings tunings) {
        try (TemporaryFolder own = TemporaryFolder.create()) {
            return Lists.join("", tunings.make(task, own.path()), row -> line(row.key(), row.figures));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String line(List<?> key, List<?> values) {
        return Lists.join("\t", Lists.<Object>concat(key, values), String::valueOf) + "\n";
    }

    private static List<String> chosen(String variable, String usual) {
        return List.of(System.getenv().getOrDefault(variable, usual).split("[ ,]+", -1));
    }
}
