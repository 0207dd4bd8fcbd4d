package antrace.tuner.report.colony;

import antrace.core.text.Words;
import antrace.solver.colony.Solution;
import antrace.solver.problem.Instance;
import antrace.solver.problem.ProblemKind;
import antrace.solver.problem.dynamic.DynamicInstance;
import antrace.solver.problem.placement.PlacementInstance;
import antrace.solver.problem.placement.Torus;
import antrace.solver.problem.placement.TrafficLinks;
import antrace.solver.problem.tsp.Points;
import antrace.solver.problem.tsp.TspInstance;
import antrace.tuner.history.Launch;
import antrace.tuner.page.Axis;
import antrace.tuner.page.Block;
import antrace.tuner.page.Colours;
import antrace.tuner.page.Columns;
import antrace.tuner.page.Figure;
import antrace.tuner.page.Layer;
import antrace.tuner.page.Page;
import antrace.tuner.page.Table;
import antrace.tuner.report.Provenance;
import antrace.tuner.report.ReportFormat;
import antrace.tuner.report.SolveLine;
import antrace.tuner.run.Gap;
import antrace.tuner.spec.RunLimit;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The report of one run of {@code solve}.
 *
 * @param runs how many runs were made; the page shows the best one
 */
public record SolvePage(
        Instance instance,
        String algorithm,
        Map<String, Object> values,
        RunLimit limit,
        long seed,
        long runs,
        Solution solution,
        List<Map<String, Double>> trace,
        Launch launch) {
    private static final int MOST_CITIES = 100_000;
    private static final int MOST_DOTS = 1500;
    private static final int MOST_LINKS = 5000;
    private static final int LARGEST = 640;

    public Page page() {
        String cost = switch (instance.kind()) {
            case TSP -> " found a tour of length ";
            case DYNAMIC_TSP -> " had an offline performance of ";
            case PLACEMENT -> " found a placement of cost ";
        };
        Table parameters = Columns.of(values.keySet())
                .add("parameter", name -> name)
                .add("value", values::get)
                .bare("parameters");
        List<Block> blocks = new ArrayList<>(List.of(
                Block.answer(algorithm + cost
                        + Gap.describe(solution.cost(), Gap.percent(solution.cost(), instance.bestKnown())) + ", after "
                        + Words.count(solution.tours(), "solution") + " in "
                        + ReportFormat.seconds(solution.cpuSeconds())
                        + " of CPU time, tracing included. "
                        + (runs > 1
                                ? "It is the best of " + runs + " runs."
                                : "It is one run, so another seed may give another result.")),
                new Block.Listing(SolveLine.of(algorithm, values, limit) + " --seed " + seed
                        + (instance instanceof DynamicInstance dynamic ? traffic(dynamic) : "")),
                Block.fold("The configuration as a table", parameters),
                Block.section("The run")));
        drawing().ifPresent(blocks::add);
        if (!trace.isEmpty()) {
            TraceFigures figures = new TraceFigures(trace, values, "", parameter -> List.of());
            blocks.add(figures.convergence(instance.bestKnown()));
            if (!figures.adaptation().isEmpty()) {
                blocks.add(new Block.Gallery(
                        "Adaptation",
                        "How the colony's parameters and trails moved during the run.",
                        figures.adaptation()));
            }
        }
        Map<String, String> settings = new LinkedHashMap<>(Map.of("instance", instance.name()));
        settings.put("fingerprint", instance.fingerprint());
        settings.put("limit", limit.toString());
        settings.put("seed", String.valueOf(seed));
        blocks.addAll(Provenance.of(List.of(launch), settings, ""));
        return new Page(algorithm + " on " + instance.name(), blocks);
    }

    private static String traffic(DynamicInstance dynamic) {
        return SolveLine.flags(dynamic.traffic().options()) + " --traffic-seed " + dynamic.seed();
    }

    /** The drawing of the solution. Empty for an instance that has a distance matrix and no coordinates. */
    private Optional<Figure> drawing() {
        if (instance instanceof PlacementInstance placement) {
            return Optional.of(placement(placement));
        }
        TspInstance tsp = instance instanceof DynamicInstance dynamic ? dynamic.base() : (TspInstance) instance;
        return tsp.metric() instanceof Points points ? Optional.of(tour(points)) : Optional.empty();
    }

    private Figure tour(Points points) {
        // TSPLIB gives the latitude first.
        int east = points.type().isGeographical() ? 1 : 0;
        List<Integer> cities = solution.tour().stream().limit(MOST_CITIES).toList();
        boolean whole = cities.size() == points.size();
        Layer line = Layer.line(Colours.BLUE).size(cities.size() > MOST_DOTS ? 0.6 : 1.5);
        Layer dots = Layer.points(Colours.INK).size(cities.size() > 300 ? 2 : 4);
        Stream.concat(cities.stream(), cities.stream().limit(whole ? 1 : 0))
                .forEach(city -> line.add(points.coordinate(city, east), points.coordinate(city, 1 - east)));
        cities.stream()
                .limit(cities.size() > MOST_DOTS ? 0 : MOST_DOTS)
                .forEach(city -> dots.add(
                        "City " + (city + 1), points.coordinate(city, east), points.coordinate(city, 1 - east)));
        IntFunction<DoubleSummaryStatistics> range =
                axis -> cities.stream().collect(Collectors.summarizingDouble(city -> points.coordinate(city, axis)));
        DoubleSummaryStatistics x = range.apply(east);
        DoubleSummaryStatistics y = range.apply(1 - east);
        double margin = Math.max(1e-9, 0.03 * Math.max(x.getMax() - x.getMin(), y.getMax() - y.getMin()));
        return new Figure(
                "tour",
                "The tour",
                (whole ? "The best tour" : "The first " + MOST_CITIES + " cities of the best tour")
                        + (instance.kind() == ProblemKind.DYNAMIC_TSP
                                ? " since the last change. It avoids traffic jams, so it may cross itself."
                                : ", to scale. In the plane, edges that cross could be shortened."),
                LARGEST,
                Axis.linear(east == 1 ? "Longitude" : "x")
                        .between(x.getMin() - margin, x.getMax() + margin)
                        .toScale(),
                Axis.linear(east == 1 ? "Latitude" : "y").between(y.getMin() - margin, y.getMax() + margin),
                List.of(line, dots));
    }

    private Figure placement(PlacementInstance placement) {
        Torus torus = placement.torus();
        int[] slots = new int[torus.slots()];
        Layer cells = Layer.cells(Colours.GREY, Colours.GREY);
        for (int slot = 0; slot < slots.length; slot++) {
            int row = slot / torus.columns();
            slots[solution.tour().get(slot)] = slot;
            cells.add(String.valueOf(solution.tour().get(slot) + 1), slot % torus.columns(), row, 0.15);
        }
        Layer near = Layer.segments(Colours.BLUE).size(2).faint().named("one hop");
        Layer far = Layer.segments(Colours.VERMILION).size(1.5).faint().named("more hops");
        TrafficLinks links = placement.links();
        int drawn = 0;
        for (int node = 0; node < slots.length; node++) {
            for (int link = links.start(node); link < links.start(node + 1) && drawn < MOST_LINKS; link++) {
                if (node < links.target(link)) {
                    drawn++;
                    int other = slots[links.target(link)];
                    link(torus.hops(slots[node], other) == 1 ? near : far, torus, slots[node], other);
                }
            }
        }
        IntFunction<List<String>> numbers = count ->
                IntStream.rangeClosed(1, count).mapToObj(String::valueOf).toList();
        return new Figure(
                "placement",
                "The placement",
                "Each slot shows its node, and lines join nodes with traffic. The fewer lines take more than one hop, the better. The grid wraps around at its sides.",
                Math.min(LARGEST, 70 + 44 * torus.rows()),
                Axis.categories("Column", numbers.apply(torus.columns())),
                Axis.categories("Row", numbers.apply(torus.rows())),
                List.of(cells, near, far));
    }

    /** Draws a link. A single hop that wraps around the torus is drawn as a stub at each of its ends. */
    private static void link(Layer layer, Torus torus, int from, int to) {
        int x = from % torus.columns();
        int y = from / torus.columns();
        int dx = to % torus.columns() - x;
        int dy = to / torus.columns() - y;
        if (torus.hops(from, to) == 1 && Math.abs(dx + dy) > 1) {
            layer.add(x, y, x - Integer.signum(dx) / 2.0, y - Integer.signum(dy) / 2.0)
                    .add(x + dx, y + dy, x + dx + Integer.signum(dx) / 2.0, y + dy + Integer.signum(dy) / 2.0);
        } else {
            layer.add(x, y, x + dx, y + dy);
        }
    }
}
