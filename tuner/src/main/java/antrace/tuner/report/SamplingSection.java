package antrace.tuner.report;

import antrace.core.collect.Lists;
import antrace.tuner.analysis.TrainingSummary;
import antrace.tuner.history.Explanation;
import antrace.tuner.history.History;
import antrace.tuner.history.ParameterInfo;
import antrace.tuner.page.Axis;
import antrace.tuner.page.Block;
import antrace.tuner.page.Colours;
import antrace.tuner.page.Figure;
import antrace.tuner.page.Layer;
import antrace.tuner.run.Phase;
import antrace.tuner.store.OutputFolder;
import java.util.Comparator;
import java.util.List;

/** The report's section on which parameter values the search sampled. {@code chosen} is the winner, or the member of a front that the user prefers. */
record SamplingSection(History history, TrainingSummary training, int chosen) {
    private static final int MOST_PARAMETERS = 40;
    private static final int MOST_POINTS = 300;

    static Axis axis(ParameterInfo parameter, String name) {
        if (!parameter.isNumber()) {
            return Axis.categories(name, parameter.labels());
        }
        Axis axis = (parameter.log() ? Axis.log(name) : Axis.linear(name)).between(parameter.low(), parameter.high());
        return parameter.kind().equals("integer") ? axis.whole() : axis;
    }

    List<Block> blocks() {
        List<ParameterInfo> all = history.info().parameters();
        List<String> important = history.explanation().stream()
                .flatMap(e -> e.effects().stream())
                .map(Explanation.Effect::parameter)
                .toList();
        List<ParameterInfo> shown = all.stream()
                .sorted(Comparator.comparingInt(
                        p -> important.contains(p.name()) ? important.indexOf(p.name()) : all.size()))
                .limit(MOST_PARAMETERS)
                .toList();
        if (shown.isEmpty()) {
            return List.of(Block.section("The space"));
        }
        List<Block> blocks = List.of(
                Block.section("The space"),
                new Block.Gallery(
                        "How the sampling narrowed",
                        "A dot for each configuration, and a line at the chosen one's value. Where the dots narrow to a band, the search has converged."
                                + (shown.size() < all.size()
                                        ? " These are " + shown.size() + " of " + all.size() + " parameters."
                                        : ""),
                        Lists.generate(shown.size(), i -> sampling(shown.get(i), i + 1))));
        return Lists.concat(
                blocks,
                new ParallelCoordinates(history, training, shown, chosen)
                        .figure().stream().toList());
    }

    private Figure sampling(ParameterInfo parameter, int number) {
        Layer dots = Layer.points(Colours.GREY).size(4).faint();
        for (TrainingSummary.ConfigurationSummary one : ReportFormat.evenSample(training.all(), MOST_POINTS)) {
            double position = parameter.position(history.values(one.id()));
            if (!Double.isNaN(position)) {
                dots.add((double) one.firstRun(), position);
            }
        }
        double end = history.runs(Phase.TRAIN).size();
        double best = parameter.position(history.values(chosen));
        return new Figure(
                "sampling-" + number + "-" + OutputFolder.safeName(parameter.name()),
                parameter.name(),
                "",
                Figure.SMALL_HEIGHT,
                Axis.linear("Training runs spent").between(0, end),
                axis(parameter, "Value"),
                Double.isNaN(best)
                        ? List.of(dots)
                        : List.of(dots, Layer.line(Colours.BLUE).add(0, best).add(end, best)));
    }
}
