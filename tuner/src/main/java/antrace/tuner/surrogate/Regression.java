package antrace.tuner.surrogate;

import antrace.core.collect.Lists;
import antrace.tuner.run.Goal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Models cost as the sum of each parameter's effect, of interactions between pairs of parameters, and of an offset for
 * each case. The model is a Bayesian regression with a bounded number of features, so a fit takes time in proportion to
 * the runs. Each fit starts from what the previous fit has learnt about the terms, the noise and the outliers.
 */
public final class Regression {
    private static final double LEAST_NOISE = 1e-4;

    // All runs of one configuration share the model's error at that configuration, so each repeat weighs less.
    private static final double SHARED_ERROR = 0.1;

    private final RelevancePrior relevance;
    private final Goal goal;
    private Optional<Surface> surface = Optional.empty();
    private double noise = RelativeCosts.FIRST_NOISE;

    public Regression(List<Dimension> dimensions, Goal goal) {
        this.goal = goal;
        this.relevance = new RelevancePrior(dimensions);
    }

    /**
     * Fits the model {@code rounds} times to the runs, of which there must be at least one, and returns the posterior
     * mean. The first fit, or a fit to many new runs, needs several rounds to converge.
     */
    public Surface fit(List<Observation> runs, int rounds) {
        for (int round = 0; round < rounds; round++) {
            Basis basis = relevance.choose();
            RelativeCosts responses = responses(runs);
            discountRepeats(runs, responses.weights);
            Moments moments = new Moments(basis, runs, responses);
            noise = Math.max(
                    LEAST_NOISE,
                    new RegressionPosterior(basis, moments, relevance, noise).updatePrior(relevance, moments, noise));
            surface = Optional.of(new RegressionPosterior(basis, moments, relevance, noise).mean());
        }
        return surface.orElseThrow();
    }

    public boolean isFitted() {
        return surface.isPresent();
    }

    /** The predicted and the observed values of these runs, on the scale of the last fit. */
    public FittedValues read(List<Observation> runs) {
        RelativeCosts responses = responses(runs);
        return new FittedValues(responses.predicted, responses.values, responses.knee);
    }

    private RelativeCosts responses(List<Observation> runs) {
        return new RelativeCosts(
                runs,
                surface.map(last -> Lists.doubles(runs, run -> last.at(run.point()))),
                noise,
                goal,
                goal == Goal.RUN_TIME);
    }

    private static void discountRepeats(List<Observation> runs, double[] weights) {
        int[] repeats =
                new int[runs.stream().mapToInt(Observation::configuration).max().orElse(0) + 1];
        runs.forEach(run -> repeats[run.configuration()]++);
        Arrays.setAll(
                weights,
                i -> weights[i] / (1 + SHARED_ERROR * (repeats[runs.get(i).configuration()] - 1)));
    }
}
