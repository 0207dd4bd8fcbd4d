package antrace.tuner.surrogate;

import antrace.tuner.history.Goal;
import java.util.List;
import java.util.Optional;

/**
 * Models cost as the sum of each parameter's effect, of interactions between pairs of parameters, and of an offset for
 * each case. The model is a Bayesian regression with a bounded number of features, so a fit takes time in proportion to
 * the runs. Each fit starts from what the previous fit has learnt about the terms, the noise and the outliers.
 */
public final class SurrogateModel {

    private static final double FIRST_NOISE = 0.03;
    private static final double LEAST_NOISE = 1e-4;

    private final RelevancePrior relevance;
    private final Goal goal;
    private Optional<Surface> surface = Optional.empty();
    private double noise = FIRST_NOISE;

    public SurrogateModel(List<Dimension> dimensions, Goal goal) {
        this.goal = goal;
        this.relevance = new RelevancePrior(dimensions);
    }

    /**
     * Fits the model {@code rounds} times to the runs, of which there must be at least one. The first fit, or a fit to
     * many new runs, needs several rounds to converge.
     */
    public Posterior fit(List<Observation> runs, int rounds) {
        for (int round = 1; round < rounds; round++) {
            fit(runs);
        }
        return fit(runs);
    }

    private Posterior fit(List<Observation> runs) {
        Basis basis = relevance.choose();
        Moments moments = new Moments(basis, runs, new Responses(runs, surface, noise, goal));
        noise = Math.max(
                LEAST_NOISE, new Posterior(basis, moments, relevance, noise).updatePrior(relevance, moments, noise));
        Posterior posterior = new Posterior(basis, moments, relevance, noise);
        surface = Optional.of(posterior.mean());
        return posterior;
    }

    /** The predicted and the observed values of these runs, on the scale of the last fit. */
    public FittedValues read(List<Observation> runs) {
        Responses responses = new Responses(runs, surface, noise, goal);
        return new FittedValues(responses.predicted, responses.values, responses.knee);
    }
}
