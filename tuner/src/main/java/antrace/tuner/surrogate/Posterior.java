package antrace.tuner.surrogate;

import antrace.core.random.Rng;
import java.util.List;

/**
 * What a {@link Surrogate} believes, after it has seen the runs, about each configuration's cost over all instances. The
 * scale is the model's own: less is better, and a poor configuration lies about 1 above the best.
 */
public interface Posterior {
    /**
     * The belief about a configuration that has run. Unlike the surfaces, it includes the configuration's own offset.
     *
     * @param deviation how far further runs of the configuration might move the mean
     */
    record Estimate(int configuration, double mean, double deviation) {}

    Surface mean();

    /** A surface that may be the true one. */
    Surface draw(Rng rng);

    /** The variance of the difference between the cost at this point and that of a configuration that has run. */
    double varianceFrom(int configuration, double[] point);

    /** An estimate for each configuration that has run. */
    List<Estimate> estimates();

    /** The probability that one configuration costs less than another; 0.5 if the model has not seen both. */
    double chanceOfCostingLess(int one, int other);

    /** The logarithm of a configuration's cost over the best cost. The point serves if the model has not seen the configuration. */
    double logRatio(int configuration, double[] point);

    /** How much this parameter matters, from 0 to 1. */
    double relevance(int axis);

    /** How unlike two points are in the parameters that matter, from 0 to 1. */
    double distance(double[] one, double[] other);

    /** The typical response of each of these runs, which may be new to this posterior. */
    default double[] predictions(List<Observation> runs) {
        Surface mean = mean();
        return runs.stream().mapToDouble(run -> mean.at(run.point())).toArray();
    }
}
