package antrace.tuner.analysis;

import static java.util.Objects.requireNonNull;

import antrace.core.collect.Lists;
import antrace.tuner.history.History;
import antrace.tuner.history.InstanceInfo;
import antrace.tuner.history.Results;
import antrace.tuner.history.ScenarioInfo;
import antrace.tuner.history.Selector;
import antrace.tuner.run.Goal;
import antrace.tuner.run.Phase;
import antrace.tuner.run.Run;
import antrace.tuner.selection.Traits;
import antrace.tuner.selection.Trees;
import antrace.tuner.spec.Output;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A portfolio on the test instances. In each comparison, it has the winner's place.
 *
 * @param againstWinner with members that run side by side, the single winner gets as many seeds
 * @param perfect the best member on each instance against the portfolio. Luck counts as a gain in it, so it is a bound
 * @param wins for each member, the instances on which it has the best mean
 */
public record PortfolioResult(
        TestResult againstWinner,
        TestResult againstDefault,
        TestResult perfect,
        Map<Integer, List<InstanceInfo>> wins) {
    /** Empty unless the scenario asks for a portfolio, and its test counts. */
    public static Optional<PortfolioResult> of(History history) {
        return TestResult.of(history)
                .filter(unused -> history.search().portfolio().isPresent())
                .map(test -> of(history, Selector.of(history)));
    }

    /** The cost of the selector's choice on each held-out instance, with the time of choosing. */
    static double[] costs(Results history, Selector<Integer> selector, Output output) {
        ScenarioInfo info = history.info();
        List<InstanceInfo> instances = info.heldOut();
        Map<List<Integer>, List<Run>> runs = runs(history);
        return IntStream.range(0, instances.size())
                .mapToDouble(i -> {
                    Traits traits = info.traits(instances.get(i));
                    return cost(runs, selector.team(traits), instances.get(i), output)
                            + (output.source() == Output.Source.COST ? selector.charge(traits, output.goal()) : 0);
                })
                .toArray();
    }

    private static PortfolioResult of(History history, Selector<Integer> selector) {
        Goal goal = history.info().goal();
        Output cost = Output.cost(goal);
        List<InstanceInfo> instances = history.info().heldOut();
        List<Integer> members = history.members();
        Map<List<Integer>, List<Run>> runs = runs(history);
        int width = selector.runsSideBySide() ? members.size() : 1;
        IntFunction<double[]> seedsOf =
                id -> Lists.doubles(instances, on -> cost(runs, Collections.nCopies(width, id), on, cost));
        double[] own = costs(history, selector, cost);
        double[][] means = TestResult.means(history, members, cost);
        List<Integer> best = Lists.generate(
                instances.size(),
                i -> Trees.lowest(Arrays.stream(means)
                        .mapToDouble(row -> Double.isNaN(row[i]) ? Double.POSITIVE_INFINITY : goal.oriented(row[i]))
                        .toArray()));
        Map<Integer, List<InstanceInfo>> wins = new LinkedHashMap<>();
        members.forEach(id -> wins.put(id, new ArrayList<>()));
        IntStream.range(0, best.size())
                .forEach(i -> requireNonNull(wins.get(members.get(best.get(i)))).add(instances.get(i)));
        BiFunction<double[], double[], List<TestResult.Row>> rows = (first, second) ->
                Lists.generate(own.length, i -> new TestResult.Row(instances.get(i), first[i], second[i]));
        boolean isSingle = members.size() == 1;
        return new PortfolioResult(
                new TestResult(rows.apply(own, seedsOf.apply(history.best())), goal, isSingle, 0),
                new TestResult(
                        rows.apply(own, seedsOf.apply(History.DEFAULT)),
                        goal,
                        members.equals(List.of(History.DEFAULT)),
                        0),
                new TestResult(
                        rows.apply(
                                IntStream.range(0, own.length)
                                        .mapToDouble(i -> means[best.get(i)][i])
                                        .toArray(),
                                own),
                        goal,
                        isSingle,
                        0),
                wins);
    }

    private static Map<List<Integer>, List<Run>> runs(Results history) {
        return Lists.groups(
                history.runs(Phase.TEST),
                run -> List.of(run.configuration(), run.on().instance()));
    }

    /** The mean of the team's best run. Its members take consecutive seeds, beginning with each in turn. NaN if all runs of a turn failed. */
    private static double cost(
            Map<List<Integer>, List<Run>> runs, List<Integer> team, InstanceInfo instance, Output output) {
        List<double[]> losses = Lists.map(
                team,
                id -> runs.getOrDefault(List.of(id, instance.id()), List.of()).stream()
                        .sorted(Comparator.comparingLong(run -> run.on().seed()))
                        .mapToDouble(run -> output.goal().oriented(output.of(run.outcome())))
                        .toArray());
        int seeds = losses.stream().mapToInt(own -> own.length).min().orElseThrow();
        return output.goal()
                .oriented(IntStream.range(0, seeds)
                        .mapToDouble(turn -> IntStream.range(0, team.size())
                                .mapToDouble(i -> losses.get(i)[(turn + i) % seeds])
                                .filter(Double::isFinite)
                                .min()
                                .orElse(Double.NaN))
                        .average()
                        .orElse(Double.NaN));
    }
}
