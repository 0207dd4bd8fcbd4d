package antrace.tuner.explain;

import antrace.tuner.history.Explanation;
import antrace.tuner.history.History;
import antrace.tuner.report.Figures;
import antrace.tuner.surrogate.FittedValues;
import antrace.tuner.surrogate.Observation;
import antrace.tuner.surrogate.Surface;
import antrace.tuner.surrogate.SurrogateModel;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Each parameter's marginal effect, as Friedman's partial dependence: the model's mean over configurations that were
 * tried, with that parameter set to each of its values in turn. Its importance is the variance of that effect.
 */
final class Importance {
    private static final int FITS = 8;
    private static final int FEWEST_CONFIGURATIONS = 10;
    private static final int BACKGROUND = 150;
    private static final int GRID = 21;

    private final TrainingData seen;
    private final Surface surface;
    private final FittedValues readings;

    private Importance(TrainingData seen) {
        SurrogateModel model = new SurrogateModel(seen.dimensions, seen.goal);
        this.seen = seen;
        this.surface = model.fit(seen.runs, FITS).mean();
        this.readings = model.read(seen.runs);
    }

    /** Empty if too few runs differ. */
    static Optional<Importance> of(History history) {
        TrainingData seen = new TrainingData(history);
        boolean differ = seen.runs.stream()
                .collect(Collectors.groupingBy(
                        Observation::on, Collectors.mapping(Observation::cost, Collectors.toSet())))
                .values()
                .stream()
                .anyMatch(costs -> costs.size() > 1);
        return (differ && seen.points.size() >= Math.min(FEWEST_CONFIGURATIONS, 2 * seen.parameters.size()))
                ? Optional.of(new Importance(seen))
                : Optional.empty();
    }

    Explanation.Fit fit() {
        return new CrossValidation(seen, readings).fit();
    }

    /** Most important first. */
    List<Explanation.Effect> effects() {
        List<Explanation.Effect> effects = IntStream.range(0, seen.parameters.size())
                .mapToObj(this::effect)
                .filter(e -> !e.levels().isEmpty())
                .toList();
        double total =
                effects.stream().mapToDouble(Explanation.Effect::importance).sum();
        return effects.stream()
                .map(e -> new Explanation.Effect(e.parameter(), total > 0 ? e.importance() / total : 0, e.levels()))
                .sorted(Comparator.comparingDouble(e -> -e.importance()))
                .toList();
    }

    /** A parameter counts as often as it is active. */
    private Explanation.Effect effect(int axis) {
        List<double[]> active =
                seen.points.stream().filter(point -> !Double.isNaN(point[axis])).toList();
        String name = seen.parameters.get(axis).name();
        if (active.isEmpty()) {
            return new Explanation.Effect(name, 0, List.of());
        }
        double[] levels = levels(axis, active);
        int[] descendants = seen.descendants(axis);
        List<double[]> rows = Figures.thin(active, BACKGROUND);
        double best = surface.at(seen.runs.get(0).point()) - readings.predicted()[0];
        double[] logs = Arrays.stream(levels)
                .map(level ->
                        surface.uses(axis) ? readings.logRatio(mean(rows, axis, level, descendants, active) - best) : 0)
                .toArray();
        double lowest = StatUtils.min(logs);
        return new Explanation.Effect(
                name,
                StatUtils.populationVariance(logs) * active.size() / seen.points.size(),
                IntStream.range(0, levels.length)
                        .mapToObj(i -> new Explanation.Level(
                                seen.position(axis, levels[i]), 100 * StrictMath.expm1(logs[i] - lowest)))
                        .toList());
    }

    /** Of labels, only those that were tried. */
    private double[] levels(int axis, List<double[]> active) {
        return seen.parameters.get(axis).isNumber()
                ? IntStream.range(0, GRID).mapToDouble(i -> i / (GRID - 1.0)).toArray()
                : active.stream()
                        .mapToDouble(point -> point[axis])
                        .distinct()
                        .sorted()
                        .toArray();
    }

    /** Another value may switch other parameters on or off. They then follow configurations that have that value. */
    private double mean(List<double[]> rows, int axis, double level, int[] descendants, List<double[]> active) {
        double nearest = active.stream()
                .mapToDouble(point -> Math.abs(point[axis] - level))
                .min()
                .orElseThrow();
        List<double[]> donors = active.stream()
                .filter(point -> descendants.length > 0 && Math.abs(point[axis] - level) == nearest)
                .toList();
        double sum = 0;
        for (int row = 0; row < rows.size(); row++) {
            double[] point = rows.get(row).clone();
            point[axis] = level;
            for (int child : descendants) {
                double given = donors.get(row % donors.size())[child];
                point[child] = Double.isNaN(given + point[child]) ? given : point[child];
            }
            sum += surface.at(point);
        }
        return sum / rows.size();
    }
}
