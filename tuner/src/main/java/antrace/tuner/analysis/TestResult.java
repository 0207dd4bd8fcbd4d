package antrace.tuner.analysis;

import static java.util.Objects.requireNonNull;

import antrace.core.text.Numbers;
import antrace.core.text.Words;
import antrace.tuner.history.Goal;
import antrace.tuner.history.History;
import antrace.tuner.history.InstanceInfo;
import antrace.tuner.history.Output;
import antrace.tuner.history.Phase;
import antrace.tuner.statistics.Differences;
import antrace.tuner.statistics.SampleMean;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Compares the winner with the default on the test instances. Instances are the independent samples, so the runs on
 * each instance are averaged first. Instances differ in scale, so differences are taken in percent of the default's
 * cost.
 *
 * @param all a row for each test instance, including the instances on which a run failed
 * @param same whether the winner is the default
 * @param leaked how many test instances were also used for training
 */
public record TestResult(List<Row> all, Goal goal, boolean same, int leaked) {
    public static final double CONFIDENCE = 0.95;
    public static final String DEFAULT_WON = "The winner is the default: the tuning found nothing better.";

    /**
     * The mean costs of the winner and the default on one instance. A mean is NaN if a run failed or was rejected.
     *
     * @param scale the cost difference that counts as a change of 100%
     */
    public record Row(InstanceInfo instance, double best, double byDefault, double scale) {
        /** The winner's cost minus the default's, in percent of the scale. */
        public double change() {
            return best == byDefault ? 0 : 100 * (best - byDefault) / scale;
        }

        public boolean isCompared() {
            return !Double.isNaN(best) && !Double.isNaN(byDefault);
        }
    }

    public enum Verdict {
        BETTER,
        WORSE,
        UNCLEAR,
        SAME;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Empty until the tuning has finished, and if it has no test instances. */
    public static Optional<TestResult> of(History history) {
        return of(history, Output.cost(history.definition().goal()));
    }

    /** The comparison in which this objective takes the place of the cost. */
    public static Optional<TestResult> of(History history, Output objective) {
        return between(history, history.best(), History.DEFAULT, objective);
    }

    /** The comparison in which two tested configurations take the places of the winner and the default. */
    public static Optional<TestResult> between(History history, int configuration, int baseline, Output objective) {
        List<InstanceInfo> instances = history.definition().instances(Phase.TEST);
        if (!history.finished() || instances.isEmpty()) {
            return Optional.empty();
        }
        Map<Integer, Double> best = means(history, configuration, objective);
        Map<Integer, Double> byDefault = means(history, baseline, objective);
        List<Row> rows = instances.stream()
                .map(i -> new Row(i, requireNonNull(best.get(i.id())), requireNonNull(byDefault.get(i.id())), 0))
                .toList();
        Goal goal = objective.goal();
        return Optional.of(new TestResult(
                scaled(rows, goal),
                goal,
                configuration == baseline,
                history.definition().leaked().size()));
    }

    /** A configuration's mean cost over the test instances. NaN if a run failed, and empty if it was not tested. */
    public static OptionalDouble meanOf(History history, int configuration) {
        return means(history, configuration, Output.cost(history.definition().goal())).values().stream()
                .mapToDouble(mean -> mean)
                .average();
    }

    /** The instances on which neither the winner nor the default has a failed run. */
    public List<Row> rows() {
        return all.stream().filter(Row::isCompared).toList();
    }

    /**
     * The mean cost of the winner or the default, as {@code cost} selects, over {@link #rows}. If there are no such
     * rows, the mean is over the instances on which the selected configuration has no failed run.
     */
    public double mean(ToDoubleFunction<Row> cost) {
        double[] costs = (rows().isEmpty() ? all : rows())
                .stream().mapToDouble(cost).filter(Double::isFinite).toArray();
        return Arrays.stream(costs).sum() / costs.length;
    }

    /** The number of instances on which the configuration that {@code cost} selects has a failed run. */
    public int failures(ToDoubleFunction<Row> cost) {
        return (int) all.stream().mapToDouble(cost).filter(Double::isNaN).count();
    }

    /** The mean gap to the best known costs, in percent. Empty unless every instance has a best known cost. */
    public OptionalDouble meanGap(ToDoubleFunction<Row> cost) {
        double[] gaps = all.stream()
                .flatMapToDouble(row -> row.instance.gap(cost.applyAsDouble(row)).stream())
                .toArray();
        return gaps.length == all.size() ? Arrays.stream(gaps).average() : OptionalDouble.empty();
    }

    public Differences changes() {
        return new Differences(rows().stream().mapToDouble(Row::change).toArray());
    }

    public int wins() {
        return goal == Goal.MAXIMIZE ? changes().positives() : changes().negatives();
    }

    public int losses() {
        return goal == Goal.MAXIMIZE ? changes().negatives() : changes().positives();
    }

    /** The confidence interval of the mean change. Empty with fewer than two compared instances. */
    public Optional<Differences.Interval> interval() {
        return rows().size() < 2
                ? Optional.empty()
                : Optional.of(
                        goal == Goal.RUN_TIME ? intervalOfTimes() : changes().interval(CONFIDENCE));
    }

    /**
     * Uses Fieller's interval, since the default's mean time, which counts as 100%, is itself an estimate. The lower
     * end is clamped, since at most 100% of the time can be saved.
     */
    private Differences.Interval intervalOfTimes() {
        double[] bases =
                rows().stream().mapToDouble(row -> row.byDefault / row.scale).toArray();
        Differences.Interval interval = changes()
                .intervalOver(bases, CONFIDENCE)
                .orElseGet(() -> changes().interval(CONFIDENCE));
        return new Differences.Interval(Math.max(-100, interval.low()), interval.high());
    }

    /**
     * The interval leaves out failed runs, so the configuration that fails on more instances is never called better.
     */
    public Verdict verdict() {
        if (same) {
            return Verdict.SAME;
        }
        int moreFailures = failures(Row::best) - failures(Row::byDefault);
        if (rows().isEmpty() && Math.abs(moreFailures) >= SampleMean.FEWEST_SAMPLED) {
            return moreFailures < 0 ? Verdict.BETTER : Verdict.WORSE;
        }
        return interval()
                .filter(interval ->
                        rows().size() >= SampleMean.FEWEST_SAMPLED && (interval.high() < 0 || interval.low() > 0))
                .map(interval -> goal.oriented(interval.high()) < 0 ? Verdict.BETTER : Verdict.WORSE)
                .filter(verdict -> verdict == Verdict.BETTER ? moreFailures <= 0 : moreFailures >= 0)
                .orElse(Verdict.UNCLEAR);
    }

    public String sentence() {
        String claim = switch (verdict()) {
            case SAME -> DEFAULT_WON;
            case BETTER -> "The winner is better than the default: " + evidence();
            case WORSE -> "The winner is worse than the default, so keep the default: " + evidence();
            case UNCLEAR ->
                "Cannot tell whether the winner is better than the default: " + evidence()
                        + (rows().size() < SampleMean.FEWEST_SAMPLED
                                ? " A verdict needs " + SampleMean.FEWEST_SAMPLED + " test instances."
                                : "");
        };
        return claim + reservations();
    }

    /** Sentences on failed runs and on instances that were not held out, each with a leading space. Usually empty. */
    public String reservations() {
        int left = all.size() - rows().size();
        return (left > 0
                        ? " That leaves out " + Words.count(left, "test instance")
                                + " with failed runs: the winner's on " + failures(Row::best)
                                + ", and the default's on " + failures(Row::byDefault) + "."
                        : "")
                + (leaked > 0
                        ? " The tuning also trained on " + leaked + " of the test instances, which favours the winner."
                        : "");
    }

    public static String percent(double value) {
        // Two decimals would show a small but real difference as none.
        String digits = Math.abs(value) < 0.01 ? Numbers.format(Math.abs(value), 1) : Numbers.fixed(Math.abs(value), 2);
        return (value < 0 ? "-" : value > 0 ? "+" : "") + digits + "%";
    }

    /** The mean change with its interval, in words. */
    public String change() {
        return percent(changes().mean())
                + interval()
                        .map(i -> " (95% confidence interval " + percent(i.low()) + " to " + percent(i.high()) + ")")
                        .orElse("");
    }

    private String evidence() {
        if (rows().isEmpty()) {
            return "there is no test instance on which both ran without a failure.";
        }
        return "its " + (goal == Goal.RUN_TIME ? "mean time" : goal == Goal.MAXIMIZE ? "score" : "cost")
                + " changes by " + change()
                + ", and it wins on " + wins() + " of " + Words.count(rows().size(), "test instance") + ".";
    }

    /**
     * Sets each row's scale, which is normally the default's cost on that instance. In two cases all rows use the mean
     * over all instances: for run times, because that mean is what was tuned, and for costs that reach zero or change
     * sign, because a percentage of such a cost means nothing.
     */
    private static List<Row> scaled(List<Row> rows, Goal goal) {
        List<Row> compared = rows.stream().filter(Row::isCompared).toList();
        boolean own =
                goal.hasOwnScales(compared.stream().mapToDouble(Row::byDefault).toArray());
        double shared = Stream.<ToDoubleFunction<Row>>of(Row::byDefault, Row::best)
                .mapToDouble(cost -> compared.stream()
                        .mapToDouble(cost)
                        .map(Math::abs)
                        .average()
                        .orElse(0))
                .filter(mean -> mean > 0)
                .findFirst()
                .orElse(1);
        return rows.stream()
                .map(row -> new Row(row.instance, row.best, row.byDefault, own ? Math.abs(row.byDefault) : shared))
                .toList();
    }

    private static Map<Integer, Double> means(History history, int configuration, Output output) {
        return history.runs(Phase.TEST).stream()
                .filter(run -> run.configuration() == configuration)
                .collect(Collectors.groupingBy(
                        run -> run.on().instance(),
                        TreeMap::new,
                        Collectors.averagingDouble(run -> output.of(run.outcome()))));
    }
}
