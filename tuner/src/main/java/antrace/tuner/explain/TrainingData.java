package antrace.tuner.explain;

import antrace.core.collect.Lists;
import antrace.tuner.history.History;
import antrace.tuner.history.ParameterInfo;
import antrace.tuner.run.Goal;
import antrace.tuner.run.Run;
import antrace.tuner.surrogate.Dimension;
import antrace.tuner.surrogate.Observation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A tuning's training runs that have a cost, encoded for the surrogate model. Any cost that stood in for a failure would be reported as an effect. */
final class TrainingData {
    // More runs would only make the fit slower. Beyond this number, evenly spaced cases are kept and the others left
    // out.
    private static final int MOST_RUNS = 20_000;

    final List<ParameterInfo> parameters;
    final List<Dimension> dimensions;
    final Goal goal;
    final List<Observation> runs = new ArrayList<>();

    /** The point of each configuration that ran. */
    final List<double[]> points = new ArrayList<>();

    TrainingData(History history) {
        this.parameters = history.info().parameters();
        this.goal = history.info().goal();
        Set<String> parents =
                parameters.stream().flatMap(p -> p.parents().stream()).collect(Collectors.toSet());
        double[] home = point(history.values(History.DEFAULT));
        this.dimensions = Lists.generate(home.length, axis -> {
            ParameterInfo p = parameters.get(axis);
            return new Dimension(
                    isCategory(p) ? p.labels().size() : 0,
                    !p.parents().isEmpty(),
                    parents.contains(p.name()),
                    home[axis]);
        });
        List<Run> training = Lists.filter(
                history.fullTrainingRuns(),
                run -> Double.isFinite(run.loss(history.info().goal())));
        List<List<Run>> cases = List.copyOf(Lists.groups(training, Run::on).values());
        Map<Integer, Integer> numbers = new HashMap<>();
        for (int on = 0; on < cases.size(); on += 1 + training.size() / MOST_RUNS) {
            for (Run run : cases.get(on)) {
                int number = numbers.computeIfAbsent(run.configuration(), id -> {
                    points.add(point(history.values(id)));
                    return points.size() - 1;
                });
                runs.add(new Observation(
                        number,
                        points.get(number),
                        run.on().instance(),
                        on,
                        run.loss(goal),
                        run.outcome().isLowerBound(goal),
                        1));
            }
        }
    }

    /** The {@link ParameterInfo#position} of a coordinate. */
    double position(int axis, double coordinate) {
        ParameterInfo parameter = parameters.get(axis);
        return isCategory(parameter)
                ? coordinate
                : parameter.isNumber() ? parameter.at(coordinate) : Math.rint(parameter.at(coordinate));
    }

    /** The axes whose conditions depend on this axis, directly or indirectly. */
    int[] descendants(int axis) {
        Set<String> names = new HashSet<>(Set.of(parameters.get(axis).name()));
        for (boolean grown = true; grown; ) {
            grown = names.addAll(parameters.stream()
                    .filter(p -> !Collections.disjoint(p.parents(), names))
                    .map(ParameterInfo::name)
                    .toList());
        }
        return IntStream.range(0, parameters.size())
                .filter(other ->
                        other != axis && names.contains(parameters.get(other).name()))
                .toArray();
    }

    private double[] point(Map<String, Object> values) {
        return Lists.doubles(
                parameters, p -> Math.max(0, isCategory(p) ? p.position(values) : Math.min(1, p.unit(values))));
    }

    private static boolean isCategory(ParameterInfo parameter) {
        return !parameter.isOrdered() || parameter.labels().size() == 2;
    }
}
