package antrace.benchmarks;

import antrace.core.collect.Lists;
import antrace.core.text.Numbers;
import antrace.tuner.analysis.BudgetAdvice;
import antrace.tuner.analysis.BudgetAdvice.Outlook;
import antrace.tuner.analysis.TrainingSummary;
import antrace.tuner.history.History;
import antrace.tuner.page.Columns;
import antrace.tuner.page.Markdown;
import antrace.tuner.page.Page;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Checks the advice on the budget against the truth. Each landscape is tuned with a budget and with three times as much, and the
 * true further gain is set against the advice that the smaller tuning gave.
 */
final class AdviceBenchmark {

    /** A row holds only numbers, so it gives an outlook by its place here. */
    private static final List<Outlook> OUTLOOKS = List.of(Outlook.values());

    private static final int FACTOR = 3;
    private static final double WORTHWHILE_PERCENT = 10;

    private AdviceBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        Grid grid = new Grid(Path.of(arguments[0]), List.of("outlook", "default_regret", "regret", "regret_with_more"));
        grid.complete(
                "smooth conditional sparse centred",
                "guided classic evolve",
                target -> new Grid.Usual("1-10", "100 300 900"),
                AdviceBenchmark::run);
        List<List<Grid.Row>> groups = List.copyOf(new TreeMap<>(
                        Lists.groups(grid.rows(), row -> row.figures().get(0) + (isCentred(row) ? " centred" : "")))
                .values());
        System.out.println(Markdown.of(new Page(
                "Advice on the budget",
                List.of(Columns.of(groups)
                        .add(
                                "Advice",
                                rows -> OUTLOOKS.get(
                                        rows.get(0).figures().get(0).intValue()))
                        .add("The default is the optimum", rows -> isCentred(rows.get(0)) ? "yes" : "no")
                        .add("Tunings", List::size)
                        .add(
                                "Median further gain (%)",
                                rows -> isCentred(rows.get(0))
                                        ? ""
                                        : Numbers.fixed(
                                                StatUtils.percentile(
                                                        Lists.doubles(rows, AdviceBenchmark::furtherGain), 50),
                                                1))
                        .add(
                                "Over a tenth",
                                rows -> isCentred(rows.get(0))
                                        ? ""
                                        : Lists.count(rows, row -> furtherGain(row) > WORTHWHILE_PERCENT))
                        .bare("")))));
    }

    private static boolean isCentred(Grid.Row row) {
        return row.target().equals(Landscape.Family.CENTRED.toString());
    }

    /** In percent of the default's regret. */
    private static double furtherGain(Grid.Row row) {
        return 100
                * (row.figures().get(2) - row.figures().get(3))
                / row.figures().get(1);
    }

    private static List<Grid.Row> run(Grid.Task task, Path folder) {
        BenchmarkTarget target = BenchmarkTarget.landscape(task.target(), task.seed(), folder);
        Map<Integer, History> made = new HashMap<>();
        Function<Integer, History> tuned =
                budget -> made.computeIfAbsent(budget, unused -> target.tested(task.tuner(), budget, task.seed()));
        ToDoubleFunction<Map<String, Object>> regret =
                values -> target.score(target.space().restore(values), task.seed());
        return Lists.flatMap(task.budgets(), budget -> {
            History small = tuned.apply(budget);
            History large = tuned.apply(FACTOR * budget);
            return BudgetAdvice.of(small, new TrainingSummary(small)).stream()
                    .map(advice -> task.row(
                            budget,
                            (double) OUTLOOKS.indexOf(advice.outlook()),
                            regret.applyAsDouble(small.values(History.DEFAULT)),
                            regret.applyAsDouble(small.values(small.best())),
                            regret.applyAsDouble(large.values(large.best()))))
                    .toList();
        });
    }
}
