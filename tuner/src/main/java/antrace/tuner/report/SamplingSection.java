package antrace.tuner.report;

import antrace.core.collect.Lists;
import antrace.core.space.Domain;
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
import java.util.Map;

/** The report's section on which parameter values the search sampled. */
record SamplingSection(History history, TrainingSummary training) {
    private static final int MOST_PARAMETERS = 40;
    private static final int MOST_POINTS = 300;
    private static final int MOST_LINES = 100;

    static Axis axis(ParameterInfo parameter, String name) {
        if (!parameter.isNumber()) {
            return Axis.categories(name, parameter.labels());
        }
        return (parameter.log() ? Axis.log(name) : Axis.linear(name)).between(parameter.low(), parameter.high());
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
        return List.of(
                Block.section("The space"),
                new Block.Gallery(
                        "How the sampling narrowed",
                        "A dot for each configuration, and a line at the winner's value. Where the dots narrow to a band, the search has converged."
                                + (shown.size() < all.size()
                                        ? " These are " + shown.size() + " of " + all.size() + " parameters."
                                        : ""),
                        Lists.generate(shown.size(), i -> sampling(shown.get(i), i + 1))),
                parallel(shown));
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
        double best = parameter.position(history.values(history.best()));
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

    private Figure parallel(List<ParameterInfo> parameters) {
        Layer others = Layer.polylines(Colours.GREY).faint().named("lasted longest");
        Layer elites = Layer.polylines(Colours.ORANGE).size(1.5).named("elite");
        Layer winner = Layer.polylines(Colours.BLUE).size(3).named("winner");
        for (TrainingSummary.ConfigurationSummary one :
                training.byMerit().stream().limit(MOST_LINES).toList()) {
            (one.state() == TrainingSummary.FinalState.WINNER
                            ? winner
                            : one.state() == TrainingSummary.FinalState.ELITE ? elites : others)
                    .add(
                            "#" + one.id() + ": " + one.reason(),
                            Lists.doubles(parameters, p -> p.unit(history.values(one.id()))));
        }
        Layer values = Layer.points(Colours.BLUE);
        Map<String, Object> best = history.values(history.best());
        for (int row = 0; row < parameters.size(); row++) {
            ParameterInfo parameter = parameters.get(row);
            if (best.containsKey(parameter.name())) {
                values.add(
                        parameter.name() + " = " + Domain.format(best.getOrDefault(parameter.name(), "")),
                        parameter.unit(best),
                        row);
            }
        }
        return new Figure(
                "parallel",
                "Parallel coordinates",
                "Each line joins the values of one of the best configurations, and skips inactive parameters. Where the lines bunch, the parameter matters or the search has converged.",
                Figure.heightOf(parameters.size()) + 20,
                Axis.linear("From the lowest or first value (0) to the highest or last (1)")
                        .between(0, 1),
                Axis.categories("Parameter", Lists.map(parameters, ParameterInfo::name)),
                List.of(others, elites, winner, values));
    }
}
