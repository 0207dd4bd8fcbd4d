package antrace.tuner.surrogate;

import antrace.core.random.Rng;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.util.MathArrays;

/** Conditions the process on each run exactly, which takes cubic time in the runs. */
final class ExactInference implements Inference {
    private final Covariance covariance;
    private final Hyperparameters hyper;
    private final List<Sample> samples;
    private final Map<Integer, Double> shares;
    private final boolean deterministic;
    private final double[] solved;

    /** For each run, the prior covariance of its response with its configuration's cost over all instances. */
    private final double[] covariancesWithCost;

    private final double varianceOfCost;
    private final PriorDraws priorDraws;

    /** {@code shares} has each instance's share in the cost over all instances. */
    ExactInference(
            Hyperparameters hyper, List<Sample> samples, Map<Integer, Double> shares, boolean deterministic, Rng rng) {
        this.covariance = new Covariance(hyper, samples);
        this.hyper = hyper;
        this.samples = samples;
        this.shares = shares;
        this.deterministic = deterministic;
        this.solved = covariance.solvedResponses();
        Map<Integer, Double> ofGroups = hyper.groups.shares(shares);
        this.covariancesWithCost = new double[samples.size()];
        Arrays.setAll(
                covariancesWithCost,
                i -> hyper.of(Variance.SHARED_EFFECT)
                        + hyper.of(Variance.INSTANCE_EFFECT) * shareOf(i)
                        + hyper.of(Variance.GROUP_EFFECT) * ofGroups.getOrDefault(covariance.groups[i], 0.0));
        this.varianceOfCost = hyper.ofCost(shares);
        this.priorDraws = new PriorDraws(covariance, shares, rng);
    }

    @Override
    public Surface mean() {
        return fittedTo(solved);
    }

    /** A draw from the prior, corrected so that it agrees with the runs (Wilson et al., ICML 2020). */
    @Override
    public Surface draw(Rng rng) {
        PriorDraws.Draw prior = priorDraws.next(rng);
        double[] residuals = new double[samples.size()];
        Arrays.setAll(residuals, i -> samples.get(i).response() - prior.responses()[i]);
        return fittedTo(covariance.solve(residuals)).plus(1, prior.cost());
    }

    @Override
    public List<Fitted> configurations() {
        double[] onSurface = covariance.correlated(kernelWeights(solved));
        Surface slopes = hyper.slopes.fittedTo(covariance.slopeFeatures, solved);
        double noise = hyper.of(Variance.NOISE);
        List<Fitted> fitted = new ArrayList<>();
        for (int[] runs : RunGroups.by(samples.size(), i -> covariance.configurations[i])) {
            int first = runs[0];
            double offset = 0;
            for (int i : runs) {
                // What the process calls noise would come again on a deterministic target, so it is part of the cost.
                double repeatedNoise =
                        deterministic ? shareOf(i) * noise / samples.get(i).weight() : 0;
                offset += (covariance.ofConfiguration(i) + repeatedNoise) * solved[i];
            }
            Site site = samples.get(first).site();
            fitted.add(new Fitted(
                    site,
                    onSurface[first] + slopes.at(site.point()),
                    offset,
                    1 / Math.sqrt(1 / covariance.ofConfiguration(first) + runs.length / noise)));
        }
        return fitted;
    }

    @Override
    public double varianceOfDifference(Site one, Site other) {
        double[] withDifference = hyper.kernel.correlationsWith(one.point(), covariance.scaled, samples.size());
        Vectors.add(
                withDifference,
                -1,
                hyper.kernel.correlationsWith(other.point(), covariance.scaled, samples.size()),
                0,
                samples.size());
        double[] offsets = {hyper.of(Variance.CONFIGURATION_OFFSET), hyper.of(Variance.CONFIGURATION_OFFSET)};
        for (int i = 0; i < withDifference.length; i++) {
            withDifference[i] *= covariancesWithCost[i];
            if (covariance.configurations[i] == one.configuration()) {
                offsets[0] = covariance.ofConfiguration(i);
                withDifference[i] += offsets[0];
            }
            if (covariance.configurations[i] == other.configuration()) {
                offsets[1] = covariance.ofConfiguration(i);
                withDifference[i] -= offsets[1];
            }
        }
        double prior = 2 * varianceOfCost * (1 - hyper.kernel.correlation(one.point(), other.point()))
                + offsets[0]
                + offsets[1];
        double[] apart =
                MathArrays.ebeSubtract(hyper.slopes.features(one.point()), hyper.slopes.features(other.point()));
        for (int feature = 0; feature < apart.length; feature++) {
            prior += hyper.slopes.variances[feature] * apart[feature] * apart[feature];
            Vectors.add(
                    withDifference,
                    hyper.slopes.variances[feature] * apart[feature],
                    covariance.slopeFeatures[feature],
                    0,
                    samples.size());
        }
        return prior - covariance.explained(withDifference);
    }

    private double shareOf(int run) {
        return shares.getOrDefault(covariance.instances[run], 0.0);
    }

    /** The posterior mean that some responses would give, from the covariance's inverse times those responses. */
    private Surface fittedTo(double[] solvedResponses) {
        return new KernelSurface(hyper.kernel, covariance.scaled, kernelWeights(solvedResponses))
                .plus(1, hyper.slopes.fittedTo(covariance.slopeFeatures, solvedResponses));
    }

    private double[] kernelWeights(double[] solvedResponses) {
        return MathArrays.ebeMultiply(covariancesWithCost, solvedResponses);
    }
}
