package antrace.tuner.explain;

import static java.util.stream.Collectors.joining;

import antrace.core.space.Configuration;
import antrace.core.space.Domain;
import antrace.tuner.analysis.TestResult;
import antrace.tuner.history.Case;
import antrace.tuner.history.Explanation;
import antrace.tuner.history.Goal;
import antrace.tuner.statistics.Differences;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Fawcett and Hoos's ablation: from the default, make the winner's changes one at a time, the most useful first. The
 * order is found on training cases, and the path is then measured on others, so that the choice does not flatter it.
 */
record Ablation(AblationRuns runs, Goal goal, List<Case> ordering, List<Case> measuring) {
    private static final int MOST_STEPS = 12;
    private static final int MOST_SCREENED = 30;
    // After the first step, only the changes that last looked best, and those never seen, are tried again.
    private static final int RETRIED = 3;
    private static final int FEWEST_INSTANCES = 5;
    private static final int MOST_NAMES = 3;

    /** About how many runs so many changes take. */
    static long effort(int changes, int ordering, int measuring) {
        int steps = Math.min(changes, MOST_STEPS);
        return (1L + Math.min(changes, MOST_SCREENED) + (long) RETRIED * Math.max(0, steps - 2)) * ordering
                + (steps + 1L) * measuring;
    }

    /** The parameters are those that the model takes to be important, the most first. */
    List<Explanation.Step> steps(AblationPath start, List<String> important) {
        List<Configuration> path = new ArrayList<>(List.of(start.here()));
        List<String> changes = new ArrayList<>(List.of("default"));
        Map<List<String>, Double> lastEffects = new HashMap<>();
        for (AblationPath route = start; !route.open().isEmpty(); ) {

            List<String> move = path.size() == MOST_STEPS ? route.rest() : choose(route, important, lastEffects);
            route = move.equals(route.rest()) ? route.end() : route.after(move);
            changes.add(describe(move, route.to()));
            path.add(route.here());
        }
        double[][] costs = bySample(runs.costs(path, measuring));
        return IntStream.range(0, path.size())
                .mapToObj(i -> step(changes.get(i), costs[0], costs[Math.max(0, i - 1)], costs[i]))
                .toList();
    }

    private List<String> choose(AblationPath route, List<String> important, Map<List<String>, Double> lastEffects) {
        List<List<String>> moves = route.moves().stream()
                .sorted(Comparator.comparingInt(
                        move -> important.contains(move.get(0)) ? important.indexOf(move.get(0)) : important.size()))
                .limit(MOST_SCREENED)
                .toList();
        if (moves.size() == 1) {
            return moves.get(0);
        }
        List<List<String>> tried = Stream.concat(
                        moves.stream()
                                .filter(lastEffects::containsKey)
                                .sorted(Comparator.comparingDouble(move -> lastEffects.getOrDefault(move, 0.0)))
                                .limit(RETRIED),
                        moves.stream().filter(move -> !lastEffects.containsKey(move)))
                .toList();
        double[][] costs = runs.costs(
                Stream.concat(Stream.of(route), tried.stream().map(route::after))
                        .map(AblationPath::here)
                        .toList(),
                ordering);
        // Where the configuration so far fails, the first change that works stands in for it.
        double[] base = Arrays.stream(costs)
                .filter(row -> !Double.isNaN(StatUtils.sum(row)))
                .findFirst()
                .orElse(costs[0]);
        for (int i = 0; i < tried.size(); i++) {
            double effect = goal.oriented(StatUtils.mean(percents(base, base, costs[i + 1])));
            lastEffects.put(tried.get(i), Double.isNaN(effect) ? Double.POSITIVE_INFINITY : effect);
        }
        return Collections.min(tried, Comparator.comparingDouble(move -> lastEffects.getOrDefault(move, 0.0)));
    }

    /** Instances are the independent samples. With few of them, the seeds have to be. */
    private double[][] bySample(double[][] costs) {
        Collection<List<Integer>> instances = IntStream.range(0, measuring.size())
                .boxed()
                .collect(Collectors.groupingBy(i -> measuring.get(i).instance(), TreeMap::new, Collectors.toList()))
                .values();
        return instances.size() < FEWEST_INSTANCES
                ? costs
                : Arrays.stream(costs)
                        .map(row -> instances.stream()
                                .mapToDouble(own -> own.stream()
                                        .mapToDouble(i -> row[i])
                                        .average()
                                        .orElseThrow())
                                .toArray())
                        .toArray(double[][]::new);
    }

    private Explanation.Step step(String change, double[] byDefault, double[] before, double[] after) {
        double[] own = percents(byDefault, before, after);
        Differences.Interval interval = (own.length < 2 || Double.isNaN(StatUtils.sum(own)))
                ? new Differences.Interval(Double.NaN, Double.NaN)
                : new Differences(own).interval(TestResult.CONFIDENCE);
        return new Explanation.Step(
                change,
                StatUtils.mean(percents(byDefault, byDefault, after)),
                StatUtils.mean(own),
                interval.low(),
                interval.high());
    }

    /** On the scale of the test: each base cost is its own 100%, or their mean is. */
    private double[] percents(double[] base, double[] before, double[] after) {
        double[] scales = goal.scales(base);
        return IntStream.range(0, base.length)
                .mapToDouble(i -> 100 * (after[i] - before[i]) / scales[i])
                .toArray();
    }

    private static String describe(List<String> move, Configuration winner) {
        return move.size() > MOST_NAMES
                ? "the other " + move.size() + " changes"
                : move.stream()
                        .map(name ->
                                name + " = " + Domain.format(winner.values().getOrDefault(name, "")))
                        .collect(joining(", "));
    }
}
