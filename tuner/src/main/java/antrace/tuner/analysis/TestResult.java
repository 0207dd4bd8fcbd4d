package antrace.tuner.analysis;

import antrace.core.collect.Lists;
import antrace.core.text.Numbers;
import antrace.core.text.Words;
import antrace.tuner.history.Contestant;
import antrace.tuner.history.History;
import antrace.tuner.history.InstanceInfo;
import antrace.tuner.history.Results;
import antrace.tuner.run.Goal;
import antrace.tuner.run.Phase;
import antrace.tuner.run.Run;
import antrace.tuner.spec.Output;
import antrace.tuner.statistics.Differences;
import antrace.tuner.statistics.Estimate;
import antrace.tuner.statistics.RelativeChange;
import antrace.tuner.statistics.SampleMean;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Compares the winner with the default on the test instances. Instances are the independent samples, so the runs on
 * each instance are averaged first. The change is a {@link RelativeChange}.
 *
 * @param all a row for each held-out instance, including the instances on which a run failed
 * @param same whether the winner is the default
 * @param leaked how many test instances are left out, since they were also used for training
 */
public record TestResult(List<Row> all, Goal goal, boolean same, int leaked) {
    public static final double CONFIDENCE = 0.95;
    public static final String DEFAULT_WON = "The winner is the default: the tuning found nothing better.";

    /**
     * The mean costs of the winner and the default on one instance. A mean is NaN if a run failed or was rejected.
     */
    public record Row(InstanceInfo instance, double best, double byDefault) {
        /** The winner's cost minus the default's, in percent of the default's or, if that is 0, of the winner's. */
        public double change() {
            return best == byDefault ? 0 : 100 * (best - byDefault) / Math.abs(byDefault == 0 ? best : byDefault);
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

    /** Empty until the tuning has finished, and if its test does not count. */
    public static Optional<TestResult> of(History history) {
        return of(history, Output.cost(history.info().goal()));
    }

    /** The comparison in which this objective takes the place of the cost. */
    public static Optional<TestResult> of(History history, Output objective) {
        return between(
                        history,
                        new Contestant<>("", List.of(history.best())),
                        new Contestant<>("", List.of(History.DEFAULT)),
                        objective)
                .filter(test -> !repeatsOneRun(history));
    }

    /** Why a tuning that has test instances has no result of its test, as a clause. */
    public static Optional<String> whyUntested(History history) {
        return Optional.of(
                        history.info().hasInstances()
                                ? "every test instance is also a training instance"
                                : "the target gives the same costs with every seed, so a test only repeats training runs")
                .filter(reason -> !history.info().instances(Phase.TEST).isEmpty());
    }

    /** Whether the test's runs differ by their seeds alone, and the target has ignored those. */
    private static boolean repeatsOneRun(Results history) {
        if (history.info().hasInstances()) {
            return false;
        }
        List<Run> runs = history.runs(Phase.TEST);
        List<Output> objectives = history.info().criteria().objectives();
        long configurations = runs.stream().map(Run::configuration).distinct().count();
        return configurations > 1
                && runs.size() > configurations
                && runs.stream().noneMatch(run -> run.outcome().lacksCost())
                && runs.stream()
                                .map(run -> List.of(
                                        run.configuration(), Lists.map(objectives, own -> own.of(run.outcome()))))
                                .distinct()
                                .count()
                        == configurations;
    }

    /** The comparison in which the means of two groups of tested configurations take the places of the winner and the default. */
    static Optional<TestResult> between(
            Results history, Contestant<Integer> group, Contestant<Integer> baseline, Output objective) {
        List<InstanceInfo> instances = history.info().heldOut();
        if (!history.finished() || instances.isEmpty()) {
            return Optional.empty();
        }
        double[] best = Estimate.columnMeans(means(history, group, objective));
        double[] byDefault = Estimate.columnMeans(means(history, baseline, objective));
        List<Row> rows = Lists.generate(best.length, i -> new Row(instances.get(i), best[i], byDefault[i]));
        return Optional.of(new TestResult(
                repeatsOneRun(history) ? rows.subList(0, 1) : rows,
                objective.goal(),
                Stream.concat(group.configurations().stream(), baseline.configurations().stream())
                                .distinct()
                                .count()
                        == 1,
                history.info().instances(Phase.TEST).size() - instances.size()));
    }

    /** A tested configuration's mean cost over the test instances. NaN if a run failed. */
    public static OptionalDouble meanOf(History history, int configuration) {
        return Arrays.stream(means(
                        history,
                        List.of(configuration),
                        Output.cost(history.info().goal()))[0])
                .average();
    }

    /** The instances on which neither the winner nor the default has a failed run. */
    public List<Row> rows() {
        return Lists.filter(all, Row::isCompared);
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
                .flatMapToDouble(row -> row.instance.gap(cost.applyAsDouble(row), goal).stream())
                .toArray();
        return gaps.length == all.size() ? Arrays.stream(gaps).average() : OptionalDouble.empty();
    }

    public RelativeChange changes() {
        List<Row> rows = rows();
        return goal.change(Lists.doubles(rows, Row::best), Lists.doubles(rows, Row::byDefault));
    }

    public int wins() {
        return (int) Lists.count(rows(), row -> goal.oriented(row.change()) < 0);
    }

    public int losses() {
        return (int) Lists.count(rows(), row -> goal.oriented(row.change()) > 0);
    }

    /** The confidence interval of the change. Empty with fewer than two instances that count. */
    public Optional<Differences.Interval> interval() {
        return changes().interval(CONFIDENCE);
    }

    /** Says so if too few instances count for a verdict, with a leading space. */
    public String shortage() {
        return changes().count() >= SampleMean.FEWEST_SAMPLED
                ? ""
                : " A verdict needs " + SampleMean.FEWEST_SAMPLED + " test instances"
                        + (rows().size() >= SampleMean.FEWEST_SAMPLED ? " on which a cost is not 0." : ".");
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
                        changes().count() >= SampleMean.FEWEST_SAMPLED && (interval.high() < 0 || interval.low() > 0))
                .map(interval -> goal.oriented(interval.high()) < 0 ? Verdict.BETTER : Verdict.WORSE)
                .filter(verdict -> verdict == Verdict.BETTER ? moreFailures <= 0 : moreFailures >= 0)
                .orElse(Verdict.UNCLEAR);
    }

    /** {@code but} is a clause that limits the claim, or empty. */
    public String sentence(String but) {
        String claim = switch (verdict()) {
            case SAME -> DEFAULT_WON;
            case BETTER -> "The winner is better than the default" + evidence(but);
            case WORSE -> "The winner is worse than the default, so keep the default: " + evidence();
            case UNCLEAR -> "Cannot tell whether the winner is better than the default" + evidence(but) + shortage();
        };
        return claim + reservations();
    }

    /** What follows a verdict: any clause on single families, and the figures for all instances. */
    public String evidence(String but) {
        return (but.isEmpty() ? ": " : but + ". Over all instances, ") + evidence();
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
                        ? " The test leaves out " + Words.count(leaked, "instance") + " that the tuning has trained on."
                        : "");
    }

    public static String percent(double value) {
        // Two decimals would show a small but real difference as none.
        String digits = Math.abs(value) < 0.01 ? Numbers.format(Math.abs(value), 1) : Numbers.fixed(Math.abs(value), 2);
        return (value < 0 ? "-" : value > 0 ? "+" : "") + digits + "%";
    }

    public static String percent(Differences.Interval interval) {
        return percent(interval.low()) + " to " + percent(interval.high());
    }

    /** The mean change with its interval, in words. */
    public String change() {
        boolean hasNoBase =
                rows().stream().allMatch(row -> row.byDefault == 0) && changes().count() > 0;
        return percent(changes().percent())
                + (hasNoBase ? " of its own size, from 0" : "")
                + interval()
                        .map(i -> " (95% confidence interval " + percent(i) + ")")
                        .orElse("");
    }

    /** The change and the wins, as a clause. */
    public String evidence() {
        if (rows().isEmpty()) {
            return "there is no test instance on which both ran without a failure.";
        }
        return "its " + (goal == Goal.RUN_TIME ? "mean time" : goal.noun())
                + " changes by " + change()
                + ", and it wins on " + wins() + " of " + Words.count(rows().size(), "test instance") + ".";
    }

    /** A row for each of the contestant's members or portfolios. */
    static double[][] means(Results history, Contestant<Integer> one, Output output) {
        return one.portfolios().isEmpty()
                ? means(history, one.members(), output)
                : one.portfolios().stream()
                        .map(own -> PortfolioResult.costs(history, own, output))
                        .toArray(double[][]::new);
    }

    /** A row for each of these configurations, with its mean on each held-out instance. */
    static double[][] means(Results history, List<Integer> configurations, Output output) {
        Set<Integer> wanted = Set.copyOf(configurations);
        Map<List<Integer>, Double> means = history.runs().stream()
                .filter(run -> run.phase() == Phase.TEST && wanted.contains(run.configuration()))
                .collect(Collectors.groupingBy(
                        run -> List.of(run.configuration(), run.on().instance()),
                        Collectors.averagingDouble(run -> output.of(run.outcome()))));
        List<InstanceInfo> instances = history.info().heldOut();
        return configurations.stream()
                .map(id -> Lists.doubles(
                        instances, instance -> means.getOrDefault(List.of(id, instance.id()), Double.NaN)))
                .toArray(double[][]::new);
    }
}
