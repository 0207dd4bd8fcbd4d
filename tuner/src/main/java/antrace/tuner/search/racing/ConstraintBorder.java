package antrace.tuner.search.racing;

import antrace.core.collect.Lists;
import antrace.tuner.run.Case;
import antrace.tuner.search.RunHistory;
import antrace.tuner.search.SearchContext;
import antrace.tuner.search.SearchProblem;
import antrace.tuner.search.Trial;
import antrace.tuner.spec.Constraint;
import antrace.tuner.statistics.GroupedRegression;
import antrace.tuner.statistics.Pareto;
import antrace.tuner.statistics.SampleMean;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Where a constraint's limit lies on the scale of a search's own estimates. Those estimates compare configurations with
 * each other, whereas the limit is on the output's mean over the instances. So each run near the border is moved, along
 * a fitted line, to what a configuration at the border would have had on its case.
 */
public final class ConstraintBorder {
    // The line is fitted again this often, each time to the runs nearest to the border that the last line gave.
    private static final int REFITS = 3;
    private static final int BISECTIONS = 30;
    private static final int FEWEST_RUNS_ON_PLATEAU = 5;
    // The final race is expected to share its runs among this many finalists.
    private static final int FINALISTS = 4;

    /** A run's output, negated if need be so that less is better, and the estimate for the run's configuration. */
    private record Run(Case on, double loss, double estimate) {}

    private final SearchProblem problem;
    private final Constraint constraint;
    private final double limit;
    private final double casesOfFinalRace;
    private final List<Run> runs;
    private final double[] estimates;
    /** The losses on the scale of the line, which is logarithmic if they all have one sign. */
    private final double[] scaled;

    private final boolean isLogarithmic;
    private final int[][] byCase;
    private final int[][] byInstance;
    private final double[] weights;
    private double slope;

    /** {@code estimated} has runs with the search's estimate of the constraint's output for their configuration. Less is better. */
    public ConstraintBorder(
            SearchContext context, Constraint constraint, Map<Trial, Double> estimated, double finalShare) {
        RunHistory history = context.history();
        this.problem = context.problem();
        this.constraint = constraint;
        this.limit = constraint.output().goal().oriented(constraint.limit());
        this.casesOfFinalRace = Math.max(
                problem.settings().firstTest(),
                finalShare * (double) context.budget().totalRuns() / FINALISTS);
        this.runs = history.trials().stream()
                .filter(estimated::containsKey)
                .map(trial -> new Run(
                        trial.on(),
                        constraint.output().loss(history.outcome(trial)),
                        estimated.getOrDefault(trial, 0.0)))
                .filter(run -> Double.isFinite(run.loss))
                .toList();
        double[] losses = Lists.doubles(runs, Run::loss);
        this.estimates = Lists.doubles(runs, Run::estimate);
        this.isLogarithmic = Pareto.haveOneSign(losses);
        this.scaled = Pareto.logarithmsIfOneSign(losses);
        this.byCase = groups(Run::on);
        this.byInstance = groups(run -> run.on.instance());
        this.weights = new double[runs.size()];
        Arrays.fill(weights, 1);
        for (int refit = 0; refit <= REFITS && !runs.isEmpty(); refit++) {
            if (refit > 0) {
                weighAround(at(0));
            }
            slope = Math.max(
                    0, GroupedRegression.of(byCase, estimates, scaled, weights).slope());
        }
    }

    /**
     * The highest estimate at which the mean lies this many of the final race's standard errors within the limit. The
     * result is at most the estimates' range beyond either of its ends.
     */
    public double at(double standardErrors) {
        if (runs.isEmpty()) {
            return 0;
        }
        double range = Math.max(StatUtils.max(estimates) - StatUtils.min(estimates), 1e-9);
        double low = StatUtils.min(estimates) - range;
        double high = StatUtils.max(estimates) + range;
        for (int step = 0; step < BISECTIONS; step++) {
            double middle = (low + high) / 2;
            if (bound(middle, standardErrors) <= limit) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return Math.max(low, belowFirstBreach(StatUtils.max(estimates) + range));
    }

    /**
     * The estimate up to which every single run has met the limit. The line misses that if the output has a plateau on the
     * limit, as a count or a percentage can.
     */
    private double belowFirstBreach(double ifNoBreach) {
        OptionalDouble breach = runs.stream()
                .filter(run -> !constraint.isMetBy(constraint.output().goal().oriented(run.loss)))
                .mapToDouble(Run::estimate)
                .min();
        double[] below = Arrays.stream(estimates)
                .filter(estimate -> estimate < breach.orElse(Double.POSITIVE_INFINITY))
                .toArray();
        if (below.length < FEWEST_RUNS_ON_PLATEAU) {
            return Double.NEGATIVE_INFINITY;
        }
        return breach.isPresent() ? StatUtils.max(below) : ifNoBreach;
    }

    private void weighAround(double border) {
        double[] distances = Arrays.stream(estimates)
                .map(estimate -> Math.abs(estimate - border))
                .toArray();
        double width = Math.max(StatUtils.percentile(distances, 50), 1e-9);
        Arrays.setAll(weights, i -> 1 / (1 + StrictMath.pow(distances[i] / width, 4)));
    }

    /** The mean that a configuration with this estimate would have, plus some standard errors. */
    private double bound(double estimate, double standardErrors) {
        double[] moved = IntStream.range(0, runs.size())
                .mapToDouble(i -> moved(i, estimate))
                .toArray();
        double[] means = new double[byInstance.length];
        double squares = 0;
        for (int instance = 0; instance < means.length; instance++) {
            int[] own = byInstance[instance];
            means[instance] =
                    Arrays.stream(own).mapToDouble(i -> weights[i] * moved[i]).sum()
                            / Arrays.stream(own).mapToDouble(i -> weights[i]).sum();
            for (int i : own) {
                squares += weights[i] * (moved[i] - means[instance]) * (moved[i] - means[instance]);
            }
        }
        // The standard error is the one that SampleMean will give.
        double ofSeeds = problem.deterministic() ? 0 : squares / StatUtils.sum(weights) / casesOfFinalRace;
        double ofInstances = problem.instances() < SampleMean.FEWEST_SAMPLED
                ? 0
                : StatUtils.variance(means) / Math.min(problem.instances(), casesOfFinalRace);
        return StatUtils.mean(means) + standardErrors * Math.sqrt(ofSeeds + ofInstances);
    }

    private double moved(int run, double estimate) {
        double loss = runs.get(run).loss;
        double change = slope * (estimate - estimates[run]);
        return isLogarithmic ? loss * StrictMath.exp(Math.signum(loss) * change) : loss + change;
    }

    private int[][] groups(Function<Run, Object> key) {
        return IntStream.range(0, runs.size())
                .boxed()
                .collect(Collectors.groupingBy(i -> key.apply(runs.get(i)), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(own -> own.stream().mapToInt(i -> i).toArray())
                .toArray(int[][]::new);
    }
}
