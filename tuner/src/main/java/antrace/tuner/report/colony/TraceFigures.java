package antrace.tuner.report.colony;

import antrace.core.collect.Lists;
import antrace.core.text.Numbers;
import antrace.tuner.page.Axis;
import antrace.tuner.page.Colours;
import antrace.tuner.page.Figure;
import antrace.tuner.page.Layer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The figures of one run's trace, as the papers draw them.
 *
 * @param values the run's configuration
 * @param levels for a parameter's name, the horizontal lines to draw across that parameter's figure
 */
public record TraceFigures(
        List<Map<String, Double>> rows,
        Map<String, Object> values,
        String prefix,
        Function<String, List<Level>> levels) {
    private static final String TIME = "tours";
    private static final int MOST_ANTS = 30;

    /** A constant value to compare with. */
    public record Level(String name, String colour, double value) {}

    public Figure convergence(OptionalDouble bestKnown) {
        List<Layer> layers = new ArrayList<>(List.of(
                series("mean", Layer.line(Colours.GREY).size(1).named("iteration's mean")),
                series("iteration_best", Layer.line(Colours.ORANGE).size(1).named("iteration's best")),
                series("best_so_far", Layer.steps(Colours.BLUE).named("best so far"))));
        bestKnown.ifPresent(best -> layers.add(across(new Level("best known", Colours.INK, best))));
        return new Figure(
                prefix + "convergence",
                "Convergence",
                "Lower is better. Where the grey line meets the blue one, the ants all build the same solution.",
                Figure.DEFAULT_HEIGHT,
                time(),
                Axis.linear("Cost"),
                layers);
    }

    /**
     * A figure for each adaptive parameter, and for the caste sizes and λ-branching, as far as the trace records them.
     */
    public List<Figure> adaptation() {
        List<Figure> figures = new ArrayList<>();

        for (String parameter : List.of("alpha", "beta", "rho", "q0", "xi", "ants", "candidates")) {
            String symbol =
                    Map.of("alpha", "α", "beta", "β", "rho", "ρ", "xi", "ξ").getOrDefault(parameter, parameter);
            List<String> own = numbered(parameter);
            if (!own.isEmpty()) {
                Layer cloud = Layer.points(Colours.GREY).size(3).faint();
                own.stream().limit(MOST_ANTS).forEach(column -> series(column, cloud));
                Layer mean = Layer.line(Colours.INK).named("mean");
                rows.stream()
                        .filter(row -> row.containsKey(own.get(0)))
                        .forEach(row -> mean.add(
                                row.getOrDefault(TIME, 0.0), Lists.mean(own, column -> row.getOrDefault(column, 0.0))));
                figures.add(small(
                        parameter,
                        "The " + symbol + " of each " + (has("alpha_1") && !has("rho_1") ? "ant" : "colony"),
                        Axis.linear(symbol),
                        parameter,
                        cloud,
                        mean));
            } else if (has(parameter)) {
                boolean steered = parameter.equals("xi");
                Layer rate = series(parameter, Layer.steps(Colours.INK));
                if (steered) {
                    Layer signal =
                            series("nats", Layer.line(Colours.GREY).size(1).named("nATS"));
                    Axis axis = Axis.linear("nATS and ξ").between(0, 1);
                    figures.add(small(
                            parameter,
                            "nATS, and the rate ξ that it steers",
                            axis,
                            parameter,
                            signal,
                            rate.named(symbol)));
                } else {
                    figures.add(small(parameter, symbol + " during the run", Axis.linear(symbol), parameter, rate));
                }
            }
        }
        figures.addAll(castes());
        if (has("best_q0")) {
            figures.add(small(
                    "best-q0",
                    "The q0 of the caste that found the best tour",
                    Axis.linear("q0"),
                    "",
                    series("best_q0", Layer.steps(Colours.INK))));
        }
        if (has("trail_difference")) {
            figures.add(small(
                    "trail-difference",
                    "The difference between the colonies' trails",
                    Axis.linear("Share of the pheromone").between(0, 1),
                    "",
                    series("trail_difference", Layer.line(Colours.INK))));
        }
        if (has("branching")) {
            figures.add(small(
                    "branching",
                    "λ-branching; at 2 the trails hold one tour",
                    Axis.linear("Branching factor"),
                    "",
                    series("branching", Layer.line(Colours.INK))));
        }
        return figures;
    }

    private List<Figure> castes() {
        List<String> castes = numbered("caste");
        if (castes.isEmpty()) {
            return List.of();
        }
        List<Optional<Double>> q0 = IntStream.rangeClosed(1, castes.size())
                .mapToObj(number -> Optional.ofNullable(values.get(number == 1 ? "q0" : "q0_" + number))
                        .map(value -> ((Number) value).doubleValue()))
                .toList();
        Layer[] sizes = new Layer[castes.size()];
        Arrays.setAll(sizes, i -> {
            String name = q0.get(i).map(value -> "q0 " + Numbers.format(value)).orElse("caste") + " (" + (i + 1) + ")";
            return series(castes.get(i), Layer.steps(Colours.of(i)).size(1.5).named(name));
        });
        Axis ants = Axis.linear("Ants").fromZero().whole();
        List<Figure> figures = new ArrayList<>(List.of(small("castes", "The size of each caste", ants, "", sizes)));
        if (q0.stream().allMatch(Optional::isPresent)) {
            Layer mean = Layer.steps(Colours.INK).named("mean");
            rows.forEach(row -> mean.add(
                    row.getOrDefault(TIME, 0.0),
                    IntStream.range(0, castes.size())
                                    .mapToDouble(i -> row.getOrDefault(castes.get(i), 0.0)
                                            * q0.get(i).orElseThrow())
                                    .sum()
                            / Lists.sum(castes, caste -> row.getOrDefault(caste, 0.0))));
            figures.add(small("mean-q0", "The ants' mean q0", Axis.linear("q0"), "q0", mean));
        }
        return figures;
    }

    private Figure small(String id, String title, Axis y, String parameter, Layer... layers) {
        return new Figure(
                prefix + id,
                title,
                "",
                Figure.SMALL_HEIGHT + 30,
                time(),
                y,
                Lists.concat(List.of(layers), Lists.map(levels.apply(parameter), this::across)));
    }

    private Layer across(Level level) {
        String tip = level.name + ": " + Numbers.format(level.value, 7);
        return Layer.line(level.colour)
                .size(1.5)
                .dashed(true)
                .named(level.name)
                .add(tip, 0, level.value)
                .add(tip, end(), level.value);
    }

    private Axis time() {
        return Axis.linear("Solutions built").between(0, end());
    }

    private double end() {
        return Math.max(1, rows.get(rows.size() - 1).getOrDefault(TIME, 0.0));
    }

    private Layer series(String column, Layer layer) {
        rows.stream()
                .filter(row -> row.containsKey(column))
                .forEach(row -> layer.add(row.getOrDefault(TIME, 0.0), row.getOrDefault(column, 0.0)));
        return layer;
    }

    private boolean has(String column) {
        return rows.get(rows.size() - 1).containsKey(column);
    }

    private List<String> numbered(String stem) {
        return Stream.iterate(1, number -> number + 1)
                .map(number -> stem + "_" + number)
                .takeWhile(this::has)
                .toList();
    }
}
