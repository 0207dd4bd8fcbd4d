package antrace.tuner.report;

import static java.util.stream.Collectors.joining;

import antrace.core.collect.Lists;
import antrace.core.text.Numbers;
import antrace.core.text.Words;
import antrace.tuner.analysis.TestResult;
import antrace.tuner.history.Explanation;
import antrace.tuner.history.History;
import antrace.tuner.history.ParameterInfo;
import antrace.tuner.page.Axis;
import antrace.tuner.page.Block;
import antrace.tuner.page.Colours;
import antrace.tuner.page.Columns;
import antrace.tuner.page.Figure;
import antrace.tuner.page.Layer;
import antrace.tuner.page.Table;
import antrace.tuner.store.OutputFolder;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** What {@code tuner explain} found, for the report and for the terminal. */
public record ExplanationSection(History history, Explanation explanation) {
    private static final int MOST_EFFECTS = 12;
    private static final int MOST_BARS = 30;
    private static final double WEAK_FIT = 0.2;
    private static final double MAIN_SHARE_OF_GAIN = 0.8;

    public String text() {
        String ablation = explanation.ablation().isEmpty()
                ? ""
                : "Ablation from the default to the winner\n" + ablationTable().text() + "\n\n";
        String importance = explanation.effects().isEmpty()
                ? ""
                : "Importance\n" + importanceTable().text() + "\n\n";
        return ablation + Words.printable(ablationSentence()) + "\n\n" + importance + Words.printable(fitSentence());
    }

    List<Block> blocks() {
        List<Block> blocks = new ArrayList<>(List.of(Block.section("Why it won"), Block.text(ablationSentence())));
        if (!explanation.ablation().isEmpty()) {
            blocks.addAll(List.of(ablation(), Block.fold("The ablation as a table", ablationTable())));
        }
        blocks.add(explanation.fit().explained() >= WEAK_FIT ? Block.text(fitSentence()) : Block.advice(fitSentence()));
        if (!explanation.effects().isEmpty()) {
            List<Explanation.Effect> top =
                    explanation.effects().stream().limit(MOST_EFFECTS).toList();
            double highest = top.stream()
                    .mapToDouble(ExplanationSection::worst)
                    .filter(percent -> percent > 0)
                    .max()
                    .orElse(1);
            String caption =
                    "How much worse the model expects each value to be than the parameter's best value, averaged over the configurations tried. All charts share one scale; the dashed line is the winner's value.";
            List<Figure> effects = Lists.generate(top.size(), i -> effect(top.get(i), i + 1, highest));
            blocks.addAll(List.of(importance(), new Block.Gallery("Marginal effects", caption, effects), fit()));
            blocks.add(Block.fold("Importance as a table", importanceTable()));
        }
        return blocks;
    }

    private String ablationSentence() {
        List<Explanation.Step> steps = explanation.ablation();
        if (steps.isEmpty()) {
            return explanation.remark();
        }
        double whole = steps.get(steps.size() - 1).total();
        if (!(history.info().goal().oriented(whole) < 0)) {
            return "The winner is no better than the default here, so there is no gain to explain. "
                    + explanation.remark();
        }
        int needed = IntStream.range(1, steps.size())
                .filter(i -> steps.get(i).total() / whole >= MAIN_SHARE_OF_GAIN)
                .findFirst()
                .orElseThrow();
        return Words.count(needed, "change") + " of " + (steps.size() - 1) + (needed == 1 ? " gives " : " give ")
                + TestResult.percent(steps.get(needed).total())
                + (steps.get(needed).total() / whole > 1 ? ", more than the winner's " : " of the winner's ")
                + TestResult.percent(whole) + ": "
                + steps.stream()
                        .skip(1)
                        .limit(Math.min(needed, 5))
                        .map(Explanation.Step::change)
                        .collect(joining("; "))
                + (needed > 5 ? "; and more. " : ". ") + explanation.remark();
    }

    private String fitSentence() {
        Explanation.Fit fit = explanation.fit();
        if (explanation.effects().isEmpty()) {
            return "There are too few runs that differ to estimate importance.";
        }
        long failed =
                Lists.count(history.fullTrainingRuns(), run -> run.outcome().lacksCost());
        return (failed == 0
                        ? ""
                        : "The importance is that for the cost, and leaves out " + Words.count(failed, "run")
                                + " without one. ")
                + "On configurations that it has not seen, the model explains "
                + Math.round(100 * Math.max(0, fit.explained()))
                + "% of the differences between runs on a case, noise included (rank correlation "
                + Numbers.fixed(fit.rankCorrelation(), 2) + ")."
                + (fit.explained() >= WEAK_FIT ? "" : " That is a poor fit, so do not rely on the importance.");
    }

    private Table ablationTable() {
        return Columns.of(
                        explanation.ablation().subList(1, explanation.ablation().size()))
                .add("change", Explanation.Step::change)
                .add("its effect", step -> percent(step.own()))
                .add(
                        "95% interval",
                        step -> Double.isNaN(step.low()) ? "" : percent(step.low()) + " to " + percent(step.high()))
                .add("from the default", step -> percent(step.total()))
                .bare("ablation");
    }

    private Table importanceTable() {
        return Columns.of(explanation.effects().stream().limit(MOST_BARS).toList())
                .add("parameter", Explanation.Effect::parameter)
                .add("importance", effect -> Numbers.fixed(100 * effect.importance(), 1) + "%")
                .add("from best to worst value", effect -> percent(worst(effect)))
                .bare("importance");
    }

    private static double worst(Explanation.Effect effect) {
        return effect.levels().stream()
                .mapToDouble(Explanation.Level::percent)
                .max()
                .orElse(0);
    }

    private Figure ablation() {
        List<Explanation.Step> steps =
                explanation.ablation().subList(1, explanation.ablation().size());
        Layer helps = Layer.bars(Colours.BLUE).named("helps");
        Layer hurts = Layer.bars(Colours.VERMILION).named("hurts");
        Layer intervals = Layer.segments(Colours.INK).size(1.5);
        for (int row = 0; row < steps.size(); row++) {
            Explanation.Step step = steps.get(row);
            double before = step.total() - step.own();
            if (!Double.isNaN(before)) {
                (history.info().goal().oriented(step.own()) <= 0 ? helps : hurts)
                        .add(step.change() + ": " + percent(step.own()), row, before, step.total());
            }
            if (!Double.isNaN(before + step.low())) {
                intervals.add(before + step.low(), row, before + step.high(), row);
            }
        }
        return new Figure(
                "ablation",
                "Ablation",
                "From the top, each row makes one more of the winner's changes to the default. A bar is the effect of that change, with its 95% interval.",
                Figure.heightOf(steps.size()),
                Axis.linear("Change from the default (%)").fromZero(),
                Axis.categories("Change", Lists.map(steps, Explanation.Step::change)),
                List.of(helps, hurts, intervals));
    }

    private Figure importance() {
        List<Explanation.Effect> effects =
                explanation.effects().stream().limit(MOST_BARS).toList();
        Layer bars = Layer.bars(Colours.BLUE);
        for (int row = 0; row < effects.size(); row++) {
            bars.add(
                    effects.get(row).parameter() + ": "
                            + Numbers.fixed(100 * effects.get(row).importance(), 1) + "%",
                    row,
                    0,
                    100 * effects.get(row).importance());
        }
        return new Figure(
                "importance",
                "Importance",
                "The longer its bar, the more the result varies over the values of a parameter that have run.",
                Figure.heightOf(effects.size()),
                Axis.linear("Share of the marginal effects' variance (%)").fromZero(),
                Axis.categories("Parameter", Lists.map(effects, Explanation.Effect::parameter)),
                List.of(bars));
    }

    private Figure effect(Explanation.Effect effect, int number, double highest) {
        ParameterInfo parameter = Lists.first(
                        history.info().parameters(), p -> p.name().equals(effect.parameter()))
                .orElseThrow();
        Layer levels = parameter.isNumber()
                ? Layer.line(Colours.BLUE)
                : Layer.points(Colours.BLUE).size(9);
        for (Explanation.Level level : effect.levels()) {
            double at = level.position();
            String value = parameter.isNumber()
                    ? Numbers.format(at, 3)
                    : parameter.labels().get((int) at);
            levels.add(value + ": " + percent(level.percent()), at, level.percent());
        }
        double best = parameter.position(history.values(history.best()));
        double top = new BigDecimal(highest)
                .round(new MathContext(2, RoundingMode.UP))
                .doubleValue();
        return new Figure(
                "effect-" + number + "-" + OutputFolder.safeName(parameter.name()),
                parameter.name(),
                "",
                Figure.SMALL_HEIGHT,
                SamplingSection.axis(parameter, "Value"),
                Axis.linear("Worse by (%)").between(0, top),
                Double.isNaN(best) ? List.of(levels) : List.of(levels, Layer.guide(best, 0, best, top)));
    }

    private Figure fit() {
        Layer runs = Layer.points(Colours.BLUE).size(4).faint();
        explanation.fit().samples().forEach(sample -> runs.add(sample.predicted(), sample.observed()));
        DoubleSummaryStatistics range = explanation.fit().samples().stream()
                .mapToDouble(Explanation.Prediction::predicted)
                .summaryStatistics();
        return new Figure(
                "fit",
                "The model's fit",
                "Each run is predicted by a model that has not seen its configuration. The nearer the diagonal, the more the importance can be trusted.",
                Figure.DEFAULT_HEIGHT,
                Axis.linear("Predicted, from the mean of its case (%)"),
                Axis.linear("Observed (%)"),
                List.of(runs, Layer.guide(range.getMin(), range.getMin(), range.getMax(), range.getMax())));
    }

    private static String percent(double value) {
        return Double.isNaN(value) ? "failed" : TestResult.percent(value);
    }
}
