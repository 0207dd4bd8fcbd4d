package antrace.tuner.report;

import antrace.core.collect.Lists;
import antrace.core.text.Numbers;
import antrace.tuner.analysis.TrainingSummary;
import antrace.tuner.analysis.TrainingSummary.ConfigurationSummary;
import antrace.tuner.analysis.TrainingSummary.FinalState;
import antrace.tuner.history.History;
import antrace.tuner.history.ParameterInfo;
import antrace.tuner.history.RaceRecord;
import antrace.tuner.page.Axis;
import antrace.tuner.page.Colours;
import antrace.tuner.page.Figure;
import antrace.tuner.page.Layer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** The figure that joins each configuration's values by a line. With one cost, a line's colour and a further axis give that cost. */
record ParallelCoordinates(History history, TrainingSummary training, List<ParameterInfo> parameters) {

    private static final int MOST_LINES = 200;
    // Where on the scale from 0 to 1 a line passes the axis of an inactive parameter.
    private static final double INACTIVE = -0.03;

    /** Empty if there would be only one axis. */
    Optional<Figure> figure() {
        return (parameters.size() > 1 || hasCost()) ? Optional.of(drawn()) : Optional.empty();
    }

    private Figure drawn() {
        List<ConfigurationSummary> shown = Lists.distinct(Lists.concat(
                training.byMerit().stream().limit(RaceRecord.MOST_ELITES).toList(),
                ReportFormat.evenSample(training.all(), MOST_LINES)));
        List<ConfigurationSummary> others = Lists.filter(shown, one -> one.id() != history.best());
        List<ConfigurationSummary> graded = others.stream()
                .filter(one -> hasCost() && Double.isFinite(one.worseBy()))
                .sorted(Comparator.comparingDouble(ConfigurationSummary::worseBy))
                .toList();
        List<Layer> layers = new ArrayList<>();
        if (graded.isEmpty()) {
            add(
                    layers,
                    Layer.polylines(Colours.GREY).faint().named("other"),
                    Lists.filter(others, one -> one.state() != FinalState.ELITE));
            add(
                    layers,
                    Layer.polylines(Colours.BLUE).size(1.5).named("elite"),
                    Lists.filter(others, one -> one.state() == FinalState.ELITE));
        } else {
            add(
                    layers,
                    Layer.polylines(Colours.GREY).faint().named("no cost"),
                    Lists.filter(others, one -> !graded.contains(one)));
            grades(graded)
                    .forEach((colour, own) ->
                            add(layers, Layer.polylines(colour).faint().named(range(own)), own));
        }
        add(
                layers,
                Layer.polylines(Colours.VERMILION).size(3).named(history.finished() ? "winner" : "best so far"),
                Lists.filter(shown, one -> one.id() == history.best()));
        List<Axis> axes =
                new ArrayList<>(Lists.map(parameters, parameter -> SamplingSection.axis(parameter, parameter.name())));
        if (hasCost()) {
            axes.add(Axis.linear("worse by (%)")
                    .between(
                            0,
                            graded.stream()
                                    .mapToDouble(ConfigurationSummary::worseBy)
                                    .filter(percent -> percent > 0)
                                    .max()
                                    .orElse(1)));
        }
        return Figure.parallel(
                "parallel",
                "Parallel coordinates",
                "Each line joins the values of one configuration, and passes left of the axis of an inactive parameter. Where the good ones bunch, the parameter matters. Drag along an axis to keep only the lines in that range, and click the axis to undo it."
                        + (shown.size() < training.all().size()
                                ? " These are the elites and an even sample of the rest."
                                : ""),
                axes,
                layers);
    }

    /** Shares of about equal size by their colours, from the worst to the best, which is drawn on top. Equal costs get one colour. */
    private static Map<String, List<ConfigurationSummary>> grades(List<ConfigurationSummary> sorted) {
        List<Double> costs = Lists.map(sorted, ConfigurationSummary::worseBy);
        Map<String, List<ConfigurationSummary>> grades = new LinkedHashMap<>();
        for (int i = sorted.size() - 1; i >= 0; i--) {
            String colour = Colours.GRADES.get(costs.indexOf(costs.get(i)) * Colours.GRADES.size() / sorted.size());
            grades.computeIfAbsent(colour, unused -> new ArrayList<>()).add(sorted.get(i));
        }
        return grades;
    }

    private static String range(List<ConfigurationSummary> worstFirst) {
        return "up to " + Numbers.format(worstFirst.get(0).worseBy(), 2) + "% worse";
    }

    private void add(List<Layer> layers, Layer layer, List<ConfigurationSummary> lines) {
        for (ConfigurationSummary one : lines) {
            DoubleStream positions = parameters.stream()
                    .mapToDouble(parameter -> history.values(one.id()).containsKey(parameter.name())
                            ? parameter.position(history.values(one.id()))
                            : parameter.at(INACTIVE));
            layer.add(
                    "#" + one.id() + ": " + one.reason(),
                    DoubleStream.concat(positions, hasCost() ? DoubleStream.of(one.worseBy()) : DoubleStream.empty())
                            .toArray());
        }
        layers.addAll(lines.isEmpty() ? List.of() : List.of(layer));
    }

    private boolean hasCost() {
        return !history.info().criteria().hasSeveralObjectives();
    }
}
