package antrace.tuner.explain;

import antrace.core.collect.Lists;
import antrace.tuner.history.Explanation;
import antrace.tuner.history.History;
import antrace.tuner.report.ReportFormat;
import antrace.tuner.surrogate.FittedValues;
import antrace.tuner.surrogate.Observation;
import antrace.tuner.surrogate.Regression;
import antrace.tuner.surrogate.Surface;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Each parameter's marginal effect, as Friedman's partial dependence: the model's mean prediction over the
 * configurations that were tried, with that parameter set to each of its values in turn. A parameter's importance is
 * the variance of its effect.
 */
final class Importance {
    private static final int FITS = 8;
    private static final int FEWEST_CONFIGURATIONS = 10;
    private static final int BACKGROUND = 150;
    private static final int GRID = 21;

    private final TrainingData data;
    private final Surface surface;
    private final FittedValues fitted;

    private Importance(TrainingData data) {
        Regression model = new Regression(data.dimensions, data.goal);
        this.data = data;
        this.surface = model.fit(data.runs, FITS);
        this.fitted = model.read(data.runs);
    }

    /** Empty if too few configurations have run, or if no two runs on one case differ in cost. */
    static Optional<Importance> of(History history) {
        TrainingData data = new TrainingData(history);
        boolean differ = Lists.groups(data.runs, Observation::on).values().stream()
                .anyMatch(own -> Set.copyOf(Lists.map(own, Observation::cost)).size() > 1);
        return (differ && data.points.size() >= Math.min(FEWEST_CONFIGURATIONS, 2 * data.parameters.size()))
                ? Optional.of(new Importance(data))
                : Optional.empty();
    }

    Explanation.Fit fit() {
        return new CrossValidation(data, fitted).fit();
    }

    /** The parameters' effects, most important first. */
    List<Explanation.Effect> effects() {
        List<Explanation.Effect> effects = IntStream.range(0, data.parameters.size())
                .mapToObj(this::effect)
                .filter(e -> !e.levels().isEmpty())
                .toList();
        double total = Lists.sum(effects, Explanation.Effect::importance);
        return effects.stream()
                .map(e -> new Explanation.Effect(e.parameter(), total > 0 ? e.importance() / total : 0, e.levels()))
                .sorted(Comparator.comparingDouble(e -> -e.importance()))
                .toList();
    }

    /**
     * One parameter's effect. Its importance is weighted by the share of the configurations in which the parameter is
     * active.
     */
    private Explanation.Effect effect(int axis) {
        List<double[]> active = Lists.filter(data.points, point -> !Double.isNaN(point[axis]));
        String name = data.parameters.get(axis).name();
        if (active.isEmpty()) {
            return new Explanation.Effect(name, 0, List.of());
        }
        double[] levels = levels(axis, active);
        int[] descendants = data.descendants(axis);
        List<double[]> rows = ReportFormat.evenSample(active, BACKGROUND);
        double best = surface.at(data.runs.get(0).point()) - fitted.predicted()[0];
        // A parabola that rises beyond all runs says only that the value is poor.
        double worst = StatUtils.max(fitted.observed());
        double[] logs = Arrays.stream(levels)
                .map(at -> surface.uses(axis)
                        ? fitted.logRatio(Math.min(worst, mean(rows, axis, at, descendants, active) - best))
                        : 0)
                .toArray();
        double lowest = StatUtils.min(logs);
        IntFunction<Explanation.Level> level =
                i -> new Explanation.Level(data.position(axis, levels[i]), 100 * StrictMath.expm1(logs[i] - lowest));
        double importance = StatUtils.populationVariance(logs) * active.size() / data.points.size();
        return new Explanation.Effect(name, importance, Lists.generate(levels.length, level));
    }

    /**
     * The coordinates at which the effect is computed: an even grid over the span that was tried for a number, and otherwise the values that were
     * tried.
     */
    private double[] levels(int axis, List<double[]> active) {
        double[] tried = active.stream()
                .mapToDouble(point -> point[axis])
                .distinct()
                .sorted()
                .toArray();
        return data.parameters.get(axis).isNumber()
                ? IntStream.range(0, GRID)
                        .mapToDouble(i -> tried[0] + (tried[tried.length - 1] - tried[0]) * i / (GRID - 1.0))
                        .toArray()
                : tried;
    }

    /**
     * The mean prediction over the rows, with the axis set to this level. The level may switch other parameters on or
     * off. Whether those are active, and any value that they lack, is copied from tried configurations (the donors)
     * that are nearest to the level.
     */
    private double mean(List<double[]> rows, int axis, double level, int[] descendants, List<double[]> active) {
        double nearest = active.stream()
                .mapToDouble(point -> Math.abs(point[axis] - level))
                .min()
                .orElseThrow();
        List<double[]> donors =
                Lists.filter(active, point -> descendants.length > 0 && Math.abs(point[axis] - level) == nearest);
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
