package antrace.tuner.explain;

import antrace.core.collect.Lists;
import antrace.core.space.Configuration;
import antrace.core.space.Domain;
import antrace.tuner.analysis.TestResult;
import antrace.tuner.history.Explanation;
import antrace.tuner.run.Case;
import antrace.tuner.run.Goal;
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
 * Fawcett and Hoos's ablation: starting from the default, apply the winner's changes one at a time, the most useful
 * first. The order of the changes is chosen on the {@code ordering} cases, which are training cases. The path is then
 * measured on the separate {@code measuring} cases, so that the choice does not bias the measurement.
 */
record Ablation(Costs runs, Goal goal, List<Case> ordering, List<Case> measuring) {
    /** Evaluates configurations. */
    interface Costs {
        /** A row for each configuration and a column for each case, with NaN for a run that has no cost. */
        double[][] costs(List<Configuration> configurations, List<Case> cases);
    }

    private static final int MOST_STEPS = 12;
    private static final int MOST_SCREENED = 30;
    // After the first step, only this many of the changes that last looked best are tried again, along with any change
    // not yet tried.
    private static final int RETRIED = 3;
    private static final int FEWEST_INSTANCES = 5;
    private static final int MOST_NAMES = 3;

    /** Estimates the number of runs of an ablation from its numbers of changes, ordering cases and measuring cases. */
    static long effort(int changes, int ordering, int measuring) {
        int steps = Math.min(changes, MOST_STEPS);
        return (1L + Math.min(changes, MOST_SCREENED) + (long) RETRIED * Math.max(0, steps - 2)) * ordering
                + (steps + 1L) * measuring;
    }

    /**
     * Runs the ablation. {@code important} names the parameters in the order of their importance in the model, most
     * important first.
     */
    List<Explanation.Step> steps(AblationPath start, List<String> important) {
        List<Configuration> path = new ArrayList<>(List.of(start.here()));
        List<String> changes = new ArrayList<>(List.of("default"));
        Map<List<String>, Double> lastEffects = new HashMap<>();
        for (AblationPath position = start; !position.open().isEmpty(); ) {

            List<String> move = path.size() == MOST_STEPS ? position.rest() : choose(position, important, lastEffects);
            position = move.equals(position.rest()) ? position.end() : position.after(move);
            changes.add(describe(move, position.to()));
            path.add(position.here());
        }
        double[][] costs = bySample(runs.costs(path, measuring));
        return Lists.generate(path.size(), i -> step(changes.get(i), costs[0], costs[Math.max(0, i - 1)], costs[i]));
    }

    private List<String> choose(AblationPath position, List<String> important, Map<List<String>, Double> lastEffects) {
        List<List<String>> moves = position.moves().stream()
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
                Stream.concat(Stream.of(position), tried.stream().map(position::after))
                        .map(AblationPath::here)
                        .toList(),
                ordering);
        // The baseline is the current configuration or, if that one fails, the first change that runs without failing.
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

    /**
     * Averages the costs over each instance's seeds, since instances are the independent samples. With few instances,
     * each case has to count as a sample instead.
     */
    private double[][] bySample(double[][] costs) {
        Collection<List<Integer>> instances = IntStream.range(0, measuring.size())
                .boxed()
                .collect(Collectors.groupingBy(i -> measuring.get(i).instance(), TreeMap::new, Collectors.toList()))
                .values();
        return instances.size() < FEWEST_INSTANCES
                ? costs
                : Arrays.stream(costs)
                        .map(row -> Lists.doubles(instances, own -> Lists.mean(own, i -> row[i])))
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

    /**
     * The changes in percent of the default's costs (see {@link Goal#scales}), so that the steps add up.
     */
    private double[] percents(double[] base, double[] before, double[] after) {
        double[] scales = goal.scales(base);
        return IntStream.range(0, base.length)
                .mapToDouble(i -> 100 * (after[i] - before[i]) / scales[i])
                .toArray();
    }

    private static String describe(List<String> move, Configuration winner) {
        return move.size() > MOST_NAMES
                ? "the other " + move.size() + " changes"
                : Lists.join(
                        ", ",
                        move,
                        name -> name + " = " + Domain.format(winner.values().getOrDefault(name, "")));
    }
}
