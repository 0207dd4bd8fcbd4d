package antrace.tuner.surrogate;

import antrace.core.random.Rng;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** Draws from the Gaussian process's prior, with each {@link Variance} drawn separately. */
final class PriorDraws {
    /** A surface of the cost over all instances, and the responses that the runs might have had if it were true. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Draw(Surface cost, double[] responses) {}

    /** The weights of the random features and the offset that hold on one instance, or on one case. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Effect(double[] weights, double offset) {}

    private final Covariance covariance;
    private final Hyperparameters hyper;
    private final Map<Integer, Double> shares;
    private final Map<Integer, Double> sharesOfGroups;
    private final RandomFeatures features;
    private final double[][] featuresOfRuns;

    /** {@code shares} has each instance's share in the cost over all instances. */
    PriorDraws(Covariance covariance, Map<Integer, Double> shares, Rng rng) {
        this.covariance = covariance;
        this.hyper = covariance.hyper;
        this.shares = shares;
        this.sharesOfGroups = hyper.groups.shares(shares);
        this.features = new RandomFeatures(hyper.kernel, rng);
        this.featuresOfRuns = covariance.samples.stream()
                .map(sample -> features.at(sample.run().point()))
                .toArray(double[][]::new);
    }

    Draw next(Rng rng) {
        Effect none = new Effect(new double[RandomFeatures.COUNT], 0);
        Effect shared = varied(none, Variance.SHARED_EFFECT, 0, rng);
        Surface slopes = hyper.slopes.standardised(axis -> rng.nextGaussian());
        Map<Integer, Effect> byGroup = new LinkedHashMap<>();
        Map<Integer, Effect> byInstance = new LinkedHashMap<>();
        Map<Integer, Effect> byCase = new HashMap<>();
        Map<Integer, Double> byConfiguration = new HashMap<>();
        double[] responses = new double[covariance.size];
        for (int i = 0; i < responses.length; i++) {
            double ownVariance = covariance.ofConfiguration(i);
            Effect inGroup = byGroup.computeIfAbsent(
                    covariance.groups[i],
                    unused -> hyper.groups.isEmpty() ? shared : varied(shared, Variance.GROUP_EFFECT, 0, rng));
            Effect onInstance = byInstance.computeIfAbsent(
                    covariance.instances[i],
                    unused -> varied(inGroup, Variance.INSTANCE_EFFECT, Covariance.INSTANCE_OFFSET, rng));
            Effect onCase = byCase.computeIfAbsent(
                    covariance.cases[i],
                    unused -> varied(onInstance, Variance.CASE_EFFECT, hyper.of(Variance.CASE_OFFSET), rng));
            responses[i] = Vectors.dot(onCase.weights, featuresOfRuns[i])
                    + slopes.at(covariance.samples.get(i).run().point())
                    + onCase.offset
                    + byConfiguration.computeIfAbsent(covariance.configurations[i], unused -> random(ownVariance, rng))
                    + random(
                            hyper.of(Variance.NOISE) / covariance.samples.get(i).weight(), rng);
        }
        double[] overall = shared.weights.clone();
        byInstance.forEach((instance, own) -> addShare(
                overall,
                shares.getOrDefault(instance, 0.0),
                own,
                byGroup.getOrDefault(hyper.groups.of(instance), shared)));
        sharesOfGroups.forEach((group, share) -> addShare(overall, share, byGroup.getOrDefault(group, shared), shared));
        return new Draw(features.weighted(overall).plus(1, slopes), responses);
    }

    private static void addShare(double[] overall, double share, Effect own, Effect base) {
        Vectors.add(overall, share, own.weights, 0, overall.length);
        Vectors.add(overall, -share, base.weights, 0, overall.length);
    }

    private Effect varied(Effect base, Variance ofWeights, double offsetVariance, Rng rng) {
        double variance = hyper.of(ofWeights);
        double[] weights = new double[RandomFeatures.COUNT];
        for (int f = 0; f < weights.length; f++) {
            weights[f] = base.weights[f] + random(variance, rng);
        }
        return new Effect(weights, base.offset + random(offsetVariance, rng));
    }

    /** A uniform number with a mean of 0. Only sums of many are used, so it serves as well as a slower normal one. */
    private static double random(double variance, Rng rng) {
        return Math.sqrt(12 * variance) * (rng.nextDouble() - 0.5);
    }
}
