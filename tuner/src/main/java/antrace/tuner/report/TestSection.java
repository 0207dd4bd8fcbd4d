package antrace.tuner.report;

import antrace.core.collect.Lists;
import antrace.tuner.analysis.TestResult;
import antrace.tuner.page.Axis;
import antrace.tuner.page.Block;
import antrace.tuner.page.Colours;
import antrace.tuner.page.Columns;
import antrace.tuner.page.Figure;
import antrace.tuner.page.Layer;
import antrace.tuner.page.Table;
import antrace.tuner.run.Goal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The report's section that compares the winner with the default on the test instances. */
record TestSection(TestResult test) {
    private static final int MOST_INSTANCES = 2000;

    List<Block> blocks() {
        List<Block> blocks = new ArrayList<>(List.of(Block.section("Winner against default")));
        if (!test.rows().isEmpty() && !test.same()) {
            blocks.addAll(List.of(boxes(), scatter()));
        }
        Table means = Columns.of(test.all().subList(0, Math.min(test.all().size(), MOST_INSTANCES)))
                .add("instance", row -> row.instance().name())
                .add("winner", row -> cost(row, row.best()))
                .add("default", row -> cost(row, row.byDefault()))
                .add("change", row -> row.isCompared() ? TestResult.percent(row.change()) : "")
                .bare("test");
        String part = test.all().size() > MOST_INSTANCES ? ", of the first " + MOST_INSTANCES : "";
        blocks.add(Block.fold("Mean cost on each test instance" + part, means));
        return blocks;
    }

    private Figure boxes() {
        return new Figure(
                "test-boxes",
                "Results on the test instances",
                "Further " + (isMaximised() ? "right" : "left")
                        + " is better. A box spans the middle half of the instances, and its whiskers span all of them.",
                Figure.heightOf(3),
                axis(measure()),
                Axis.categories("Configuration", List.of("winner", "default")),
                List.of(
                        Layer.boxes(Colours.BLUE).addBox("winner", 0, values(TestResult.Row::best)),
                        Layer.boxes(Colours.GREY).addBox("default", 1, values(TestResult.Row::byDefault))));
    }

    private Figure scatter() {
        double[] best = values(TestResult.Row::best);
        double[] byDefault = values(TestResult.Row::byDefault);
        Layer better = Layer.points(Colours.BLUE).named("winner is better");
        Layer other = Layer.points(Colours.VERMILION).marker("triangle").size(8).named("default is as good or better");
        List<TestResult.Row> rows = test.rows();
        for (int i :
                ReportFormat.evenSample(IntStream.range(0, rows.size()).boxed().toList(), MOST_INSTANCES)) {
            (test.goal().oriented(rows.get(i).change()) < 0 ? better : other)
                    .add(
                            rows.get(i).instance().name() + ": "
                                    + TestResult.percent(rows.get(i).change()),
                            byDefault[i],
                            best[i]);
        }
        DoubleSummaryStatistics range = all().summaryStatistics();
        return new Figure(
                "test-scatter",
                "Each test instance",
                (isMaximised() ? "Above" : "Below") + " the diagonal, the winner is better than the default.",
                Figure.DEFAULT_HEIGHT + 40,
                axis("Default: " + measure().toLowerCase(Locale.ROOT)),
                axis("Winner: " + measure().toLowerCase(Locale.ROOT)),
                List.of(better, other, Layer.guide(range.getMin(), range.getMin(), range.getMax(), range.getMax())));
    }

    private boolean isMaximised() {
        return test.goal() == Goal.MAXIMIZE;
    }

    private boolean hasGaps() {
        return test.meanGap(TestResult.Row::best).isPresent();
    }

    private String measure() {
        return hasGaps()
                ? "Gap to the best known (%)"
                : test.goal() == Goal.RUN_TIME ? "Mean time (s)" : isMaximised() ? "Mean score" : "Mean cost";
    }

    private Axis axis(String name) {
        return Axis.wide(name, all());
    }

    private DoubleStream all() {
        return DoubleStream.concat(
                Arrays.stream(values(TestResult.Row::best)), Arrays.stream(values(TestResult.Row::byDefault)));
    }

    private double[] values(ToDoubleFunction<TestResult.Row> cost) {
        boolean gaps = hasGaps();
        return Lists.doubles(
                test.rows(),
                row -> gaps
                        ? row.instance()
                                .gap(cost.applyAsDouble(row), test.goal())
                                .orElseThrow()
                        : cost.applyAsDouble(row));
    }

    private String cost(TestResult.Row row, double cost) {
        return Summary.cost(cost, row.instance().gap(cost, test.goal()));
    }
}
