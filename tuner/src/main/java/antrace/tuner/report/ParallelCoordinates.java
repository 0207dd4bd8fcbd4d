package antrace.tuner.report;

import antrace.core.collect.Lists;
import antrace.tuner.analysis.TrainingSummary;
import antrace.tuner.analysis.TrainingSummary.ConfigurationSummary;
import antrace.tuner.history.History;
import antrace.tuner.history.ParameterInfo;
import antrace.tuner.history.RaceRecord;
import antrace.tuner.page.Axis;
import antrace.tuner.page.Colours;
import antrace.tuner.page.Figure;
import antrace.tuner.page.Layer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/** The figure that joins each configuration's values by a line. Where one cost decides, a line's colour and a further axis give that cost. {@code chosen} is the winner, or the member of a front that the user prefers. */
record ParallelCoordinates(History history, TrainingSummary training, List<ParameterInfo> parameters, int chosen) {

    private static final List<String> GRADES =
            List.of("best quarter", "second quarter", "third quarter", "worst quarter");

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
        List<ConfigurationSummary> others = Lists.filter(shown, one -> one.id() != chosen);
        List<ConfigurationSummary> graded = others.stream()
                .filter(one -> hasCost() && Double.isFinite(one.worseBy()))
                .sorted(Comparator.comparingDouble(ConfigurationSummary::worseBy))
                .toList();
        List<Layer> layers = new ArrayList<>();
        if (graded.isEmpty()) {
            List<Integer> elites = history.elites();
            add(
                    layers,
                    Layer.polylines(Colours.GREY).faint().named("other"),
                    Lists.filter(others, one -> !elites.contains(one.id())));
            add(
                    layers,
                    Layer.polylines(Colours.BLUE).size(1.5).named("elite"),
                    Lists.filter(others, one -> elites.contains(one.id())));
        } else {
            add(
                    layers,
                    Layer.polylines(Colours.GREY).faint().named("no cost"),
                    Lists.filter(others, one -> !graded.contains(one)));
            List<Double> costs = Lists.map(graded, ConfigurationSummary::worseBy);
            // Equal costs get one grade. The best come last, and so on top.
            Map<Integer, List<ConfigurationSummary>> grades =
                    Lists.groups(graded, one -> costs.indexOf(one.worseBy()) * GRADES.size() / costs.size());
            new TreeMap<>(grades)
                    .descendingMap()
                    .forEach((grade, own) -> add(
                            layers,
                            Layer.polylines(Colours.GRADES.get(grade)).faint().named(GRADES.get(grade)),
                            own));
        }
        add(
                layers,
                Layer.polylines(Colours.VERMILION)
                        .size(3)
                        .named(new WinnerTable(history, chosen).role().toLowerCase(Locale.ROOT)),
                Lists.filter(shown, one -> one.id() == chosen));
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
        return !history.info().criteria().isTradeOff();
    }
}
