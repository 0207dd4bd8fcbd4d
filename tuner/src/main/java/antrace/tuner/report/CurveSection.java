package antrace.tuner.report;

import static java.util.Objects.requireNonNull;

import antrace.core.collect.Lists;
import antrace.core.text.Words;
import antrace.tuner.analysis.TestResult;
import antrace.tuner.history.History;
import antrace.tuner.page.Axis;
import antrace.tuner.page.Block;
import antrace.tuner.page.Colours;
import antrace.tuner.page.Figure;
import antrace.tuner.page.Layer;
import antrace.tuner.run.Case;
import antrace.tuner.run.Curve;
import antrace.tuner.run.Goal;
import antrace.tuner.run.Notes;
import antrace.tuner.run.Outcome;
import antrace.tuner.run.Phase;
import antrace.tuner.run.Run;
import antrace.tuner.run.Status;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The report's section that draws the winner's anytime curve against the default's. */
record CurveSection(History history) {
    private static final int POINTS = 60;

    // The axis spans at most this ratio of efforts, or a solution at the effort 0 would stretch it.
    private static final double WIDEST_RATIO = 10_000;

    /** The outcomes of the winner and the default on one case. */
    private record Pair(Outcome winner, Outcome byDefault) {}

    /** No blocks if the runs have no curves. The test runs are drawn if there are any, and otherwise the training runs. */
    List<Block> blocks() {
        Phase phase = pairs(Phase.TEST).isEmpty() ? Phase.TRAIN : Phase.TEST;
        List<Pair> pairs = pairs(phase);
        if (pairs.isEmpty()) {
            return List.of();
        }
        List<Curve> curves = pairs.stream()
                .flatMap(pair -> Stream.of(pair.winner.curve(), pair.byDefault.curve()))
                .toList();
        double to = curves.stream()
                .mapToDouble(curve -> curve.last().effort())
                .max()
                .orElseThrow();
        double from =
                curves.stream().mapToDouble(curve -> curve.first().effort()).reduce(to / WIDEST_RATIO, Math::max);
        Layer winner = Layer.steps(Colours.BLUE).named("winner");
        Layer byDefault = Layer.steps(Colours.GREY).named("default");
        for (int i = 0; i <= POINTS; i++) {
            double effort = i == POINTS ? to : from * Math.pow(to / from, (double) i / POINTS);
            winner.add(effort, meanChange(pairs, Pair::winner, effort));
            byDefault.add(effort, meanChange(pairs, Pair::byDefault, effort));
        }
        return List.of(
                Block.section("During a run"),
                Block.text(costSentence() + "At the end of a run, the winner's cost differs from the default's by "
                        + TestResult.percent(meanChange(pairs, Pair::winner, to)) + "."),
                new Figure(
                        "anytime",
                        "Anytime curves",
                        "The best so far, as the mean of "
                                + Words.count(pairs.size(), phase == Phase.TEST ? "test run" : "training run") + ". "
                                + (history.info().goal() == Goal.MAXIMIZE ? "Higher" : "Lower") + " is better.",
                        Figure.DEFAULT_HEIGHT,
                        Axis.wide(effortName(pairs.get(0).winner), DoubleStream.of(from, to)),
                        Axis.linear("Against the default's final cost (%)"),
                        List.of(byDefault, winner)));
    }

    private String costSentence() {
        return history.info()
                .target()
                .anytime()
                .map(axis ->
                        "The tuned cost is the anytime cost: the mean of the best cost so far, on a logarithmic axis "
                                + axis + ". ")
                .orElse("");
    }

    private String effortName(Outcome run) {
        return history.info()
                .target()
                .algorithm()
                .map(own -> "Effort (" + own.limit().effort().getKey() + ")")
                .orElse(Double.isNaN(run.statistic(Notes.WORK)) ? "Time (s)" : "Work");
    }

    /** The mean of how far one side's best cost at this effort lies above the default's final cost, in percent. */
    private double meanChange(List<Pair> pairs, Function<Pair, Outcome> side, double effort) {
        double[] ends =
                Lists.doubles(pairs, pair -> pair.byDefault.curve().last().cost());
        double[] scales = history.info().goal().scales(ends);
        return IntStream.range(0, ends.length)
                .mapToDouble(i -> 100 * (side.apply(pairs.get(i)).curve().at(effort) - ends[i]) / scales[i])
                .average()
                .orElseThrow();
    }

    private List<Pair> pairs(Phase phase) {
        List<Run> whole = Lists.filter(
                history.runs(phase),
                run -> run.status() == Status.DONE && !run.outcome().curve().isEmpty());
        Map<Case, Outcome> byDefault = whole.stream()
                .filter(run -> run.configuration() == History.DEFAULT)
                .collect(Collectors.toMap(Run::on, Run::outcome));
        return whole.stream()
                .filter(run -> run.configuration() == history.best() && byDefault.containsKey(run.on()))
                .map(run -> new Pair(run.outcome(), requireNonNull(byDefault.get(run.on()))))
                .toList();
    }
}
