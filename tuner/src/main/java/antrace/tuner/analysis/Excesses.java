package antrace.tuner.analysis;

import antrace.core.collect.Lists;
import antrace.tuner.history.History;
import antrace.tuner.run.Case;
import antrace.tuner.run.Goal;
import antrace.tuner.run.Run;
import antrace.tuner.statistics.Pareto;
import antrace.tuner.statistics.TwoWayFit;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How much worse than the winner each configuration is in training, on the cases that both ran. Most configurations share none
 * with the winner, so for them a {@link TwoWayFit} to all runs estimates what the winner would cost on their cases. An excess is
 * a difference of the costs' logarithms or, if the costs reach zero or change sign, of the costs as shares of the largest.
 */
public final class Excesses {

    // The winner is the luckiest of many, so an ordinary test would too often find its lead real.
    private static final double CLEAR_ERRORS = 3;

    private final Goal goal;
    private final Map<Integer, List<Run>> runs;
    /** The costs' common sign; 0 if they have none. */
    private final double sign;

    private final double largest;
    private final Map<Case, Double> ofWinner;
    private final TwoWayFit<Case> fit;
    /** For costs without a common sign, the excess that counts as 100%. */
    private final double unit;

    Excesses(History history) {
        this.goal = history.info().goal();
        List<Run> all = Lists.filter(
                history.fullTrainingRuns(), run -> !run.outcome().lacksCost() && Double.isFinite(run.cost()));
        this.runs = Lists.groups(all, Run::configuration);
        double[] costs = Lists.doubles(all, Run::cost);
        this.sign = (costs.length > 0 && Pareto.haveOneSign(costs)) ? Math.signum(costs[0]) : 0;
        this.largest = Arrays.stream(costs).map(Math::abs).reduce(Double.MIN_NORMAL, Math::max);
        this.fit = TwoWayFit.of(
                Lists.map(
                        Lists.filter(all, Run::isMeasured),
                        run -> new TwoWayFit.Cell<>(run.configuration(), run.on(), loss(run))),
                history.best());
        this.ofWinner = runs.getOrDefault(history.best(), List.of()).stream()
                .filter(Run::isMeasured)
                .collect(Collectors.toMap(Run::on, this::loss));
        this.unit = Stream.of(linked(history.best()), linked(History.DEFAULT), all)
                .filter(own -> !own.isEmpty())
                .mapToDouble(own -> Lists.mean(own, run -> Math.abs(loss(run))))
                .filter(size -> size > 0)
                .findFirst()
                .orElse(1);
    }

    /** NaN if no run of the configuration has a cost, or no runs link it to the winner. */
    public double of(int configuration) {
        List<Run> own = linked(configuration);
        if (own.isEmpty()) {
            return Double.NaN;
        }
        ToDoubleFunction<Run> level =
                run -> ofWinner.getOrDefault(run.on(), fit.levels().getOrDefault(run.on(), 0.0));
        // Of run times the mean counts, with all its time-outs.
        return (goal == Goal.RUN_TIME && sign > 0)
                ? Math.log(Lists.sum(own, run -> Math.exp(loss(run)))
                        / Lists.sum(own, run -> Math.exp(level.applyAsDouble(run))))
                : Lists.mean(own, run -> loss(run) - level.applyAsDouble(run));
    }

    /** Whether the winner costs 0 and no run has done better, as with a count of errors. */
    boolean isAtZero() {
        return !ofWinner.isEmpty()
                && ofWinner.values().stream().allMatch(loss -> loss == 0)
                && sign == 0
                && runs.values().stream().flatMap(List::stream).allMatch(run -> loss(run) >= 0);
    }

    /** An excess in percent of the winner's cost or, if that is 0, of the default's. */
    public double percent(double excess) {
        return 100 * (sign == 0 ? excess / unit : goal.oriented(sign * Math.expm1(sign * goal.oriented(excess))));
    }

    /** The number of runs on which the configuration's excess rests. */
    int weight(int configuration) {
        return linked(configuration).size();
    }

    /** Whether a run was capped, so that the excess may be larger. */
    public boolean isLowerBound(int configuration) {
        return linked(configuration).stream().anyMatch(run -> !run.isMeasured());
    }

    /** Whether the training runs show that the default is worse than the winner, by more than luck. */
    boolean showGain() {
        return of(History.DEFAULT) > CLEAR_ERRORS * error(History.DEFAULT);
    }

    /** How many percent worse than the winner the configuration may well be: two standard errors above its excess, or above 0. */
    public double upperPercent(int configuration) {
        return percent(Math.max(0, of(configuration)) + 2 * error(configuration));
    }

    private double error(int configuration) {
        return fit.noise() * Math.sqrt(2.0 / weight(configuration));
    }

    private List<Run> linked(int configuration) {
        List<Run> own = runs.getOrDefault(configuration, List.of());
        List<Run> shared = Lists.filter(own, run -> ofWinner.containsKey(run.on()));
        return shared.isEmpty() ? Lists.filter(own, run -> fit.levels().containsKey(run.on())) : shared;
    }

    private double loss(Run run) {
        return goal.oriented(sign == 0 ? run.cost() / largest : sign * Math.log(Math.abs(run.cost())));
    }
}
