package antrace.tuner.surrogate;

import antrace.core.collect.Lists;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Responses for costs that have no noise: log(1 + excess / knee), where the excess is that over the lowest cost. A
 * plain logarithm would turn a smooth minimum into a spike, and no logarithm would let a few huge costs hide the rest. So the
 * knee is the one under which the process explains the costs best.
 */
final class ExactCosts {
    private static final double KNEE_STEP = 4;
    // The knees that are compared lie from this quantile of the excesses to this multiple of the largest, where the
    // scale is linear.
    private static final double LOWEST_KNEE = 0.25;
    private static final double HIGHEST_KNEE = 100;
    // The knee is judged by at most this many runs, since that takes cubic time.
    private static final int MOST_RUNS = 300;

    private ExactCosts() {}

    static Responses responses(List<Observation> runs, Hyperparameters hyper) {
        List<Observation> solved = Lists.filter(runs, run -> !run.failed());
        double lowest = solved.stream().mapToDouble(Observation::cost).min().orElse(0);
        double knee = knee(solved, lowest, hyper);
        double[] values = Lists.doubles(runs, run -> StrictMath.log1p((run.cost() - lowest) / knee));
        double highest = Arrays.stream(values).filter(Double::isFinite).max().orElse(0);
        double unit = highest > 0 ? highest : 1;
        Arrays.setAll(values, i -> Math.min(1, values[i] / unit));
        return Responses.ofEqualWorth(
                RunGroups.byInstance(runs),
                values,
                Lists.doubles(runs, Observation::trust),
                response -> Math.signum(lowest)
                        * StrictMath.log(1 + knee * StrictMath.expm1(Math.max(0, response) * unit) / lowest));
    }

    private static double knee(List<Observation> solved, double lowest, Hyperparameters hyper) {
        int count = Math.min(MOST_RUNS, solved.size());
        List<Observation> some = Lists.generate(count, i -> solved.get((int) ((long) i * solved.size() / count)));
        double[] excesses = Lists.doubles(some, run -> run.cost() - lowest);

        double least = CostScale.quantile(Arrays.stream(excesses).filter(excess -> excess > 0), LOWEST_KNEE);
        if (Double.isNaN(least)) {
            return 1;
        }
        Covariance covariance = new Covariance(hyper, Lists.map(some, run -> new Sample(run, 0, run.trust(), 0)));
        return DoubleStream.iterate(
                        HIGHEST_KNEE * StatUtils.max(excesses), knee -> knee >= least, knee -> knee / KNEE_STEP)
                .boxed()
                .max(Comparator.comparingDouble(knee -> logLikelihood(excesses, knee, covariance)))
                .orElseThrow();
    }

    /** Of the costs, if their responses have the most likely multiple of this covariance. */
    private static double logLikelihood(double[] excesses, double knee, Covariance covariance) {
        double[] responses = Arrays.stream(excesses)
                .map(excess -> StrictMath.log1p(excess / knee))
                .toArray();
        double logSlopes = -Vectors.sum(responses) - excesses.length * StrictMath.log(knee);
        return logSlopes - excesses.length * StrictMath.log(covariance.explained(responses)) / 2;
    }
}
