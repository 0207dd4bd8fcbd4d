package antrace.tuner.surrogate;

import antrace.core.random.Rng;
import antrace.tuner.statistics.Estimate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;

/** What the Gaussian process believes, after it has seen the runs, about each configuration's cost over all instances. */
final class ProcessPosterior implements Posterior {

    private final Covariance covariance;
    private final Hyperparameters hyper;
    private final List<Sample> samples;
    private final Surface ownPrior;
    private final ShortRunTrend shortRuns;
    private final Surface priorMean;
    private final Surface longRuns;
    private final double unit;
    private final DoubleUnaryOperator toLogRatio;
    private final Map<Integer, Double> shares;
    private final double[] solved;

    /** For each run, the prior covariance of its response with its configuration's cost over all instances. */
    private final double[] covariancesWithCost;

    private final Map<Integer, Estimate> estimates = new LinkedHashMap<>();

    /** The typical response of the configurations for which it is known, by their numbers. */
    private final Map<Integer, Double> predictions = new HashMap<>();

    private final PriorDraws priorDraws;

    /**
     * @param ownPrior the prior mean, without what the short runs add to it
     * @param longRuns what rare long runs add to the cost of a typical run
     * @param unit converts the samples' responses to the scale of the prior mean and the surfaces
     * @param toLogRatio converts a value on that scale to the logarithm of its cost over the best cost
     * @param shares for each instance, its share in the cost over all instances
     */
    ProcessPosterior(
            Covariance covariance,
            Surface ownPrior,
            ShortRunTrend shortRuns,
            Surface longRuns,
            double unit,
            DoubleUnaryOperator toLogRatio,
            Map<Integer, Double> shares,
            boolean deterministic,
            Rng rng) {
        this.covariance = covariance;
        this.hyper = covariance.hyper;
        this.samples = covariance.samples;
        this.ownPrior = ownPrior;
        this.shortRuns = shortRuns;
        this.priorMean = shortRuns.addMean(ownPrior);
        this.longRuns = longRuns;
        this.unit = unit;
        this.toLogRatio = toLogRatio;
        this.shares = shares;
        this.solved = covariance.solvedResponses();
        this.covariancesWithCost = IntStream.range(0, samples.size())
                .mapToDouble(i -> hyper.of(Variance.SHARED_EFFECT) + hyper.of(Variance.INSTANCE_EFFECT) * shareOf(i))
                .toArray();
        this.priorDraws = new PriorDraws(covariance, shares, rng);
        estimateConfigurations(deterministic);
    }

    @Override
    public Surface mean() {
        return typicalRun().plus(1, longRuns);
    }

    /**
     * Draws a surface from the posterior, with the standard deviations multiplied by {@code widening}. It is a draw from
     * the prior, corrected so that it agrees with the runs (Wilson et al., ICML 2020).
     */
    @Override
    public Surface draw(double widening, Rng rng) {
        PriorDraws.Draw prior = priorDraws.next(rng);
        double[] residuals = new double[samples.size()];
        Arrays.setAll(residuals, i -> samples.get(i).response() - widening * prior.responses()[i]);
        return shortRuns
                .addDraw(ownPrior, widening, rng)
                .plus(unit, fittedTo(covariance.solve(residuals)).plus(widening, prior.cost()))
                .plus(1, longRuns);
    }

    @Override
    public List<Estimate> estimates() {
        return List.copyOf(estimates.values());
    }

    @Override
    public double chanceOfCostingLess(int one, int other) {
        Estimate ofOne = estimates.get(one);
        Estimate ofOther = estimates.get(other);
        if (ofOne == null || ofOther == null) {
            return 0.5;
        }
        int first = firstRunOf(one);
        int second = firstRunOf(other);
        double[] withDifference = new double[samples.size()];
        Arrays.setAll(withDifference, i -> covarianceWithCost(i, first) - covarianceWithCost(i, second));
        double ofCost = hyper.of(Variance.SHARED_EFFECT)
                + hyper.of(Variance.INSTANCE_EFFECT)
                        * shares.values().stream()
                                .mapToDouble(share -> share * share)
                                .sum();
        double prior = 2 * ofCost * (1 - correlation(first, second))
                + ofSlopes(first, first)
                + ofSlopes(second, second)
                - 2 * ofSlopes(first, second)
                + covariance.ofConfiguration(first)
                + covariance.ofConfiguration(second);
        double variance = prior - Vectors.dot(withDifference, covariance.solve(withDifference.clone()));
        double z = (ofOther.mean() - ofOne.mean()) / unit / Math.sqrt(Math.max(variance, Double.MIN_NORMAL));
        return Erf.erfc(-z / Math.sqrt(2)) / 2;
    }

    @Override
    public double logRatio(int configuration, double[] point) {
        Estimate own = estimates.get(configuration);
        return toLogRatio.applyAsDouble(own == null ? mean().at(point) : own.mean());
    }

    @Override
    public double relevance(int axis) {
        return hyper.kernel.relevances[axis];
    }

    @Override
    public double distance(double[] one, double[] other) {
        return (1 - hyper.kernel.correlation(one, other)) / hyper.kernel.varyingShare;
    }

    @Override
    public double[] predictions(List<Observation> runs) {
        Surface mean = typicalRun();
        return runs.stream()
                .mapToDouble(run -> predictions.computeIfAbsent(run.configuration(), unused -> mean.at(run.point())))
                .toArray();
    }

    /** Roughly the variance of a response around its {@linkplain #predictions prediction}. */
    double errorVariance() {
        // The runs on one instance are mostly near each other, so only a part of the instance's effect shows in them.
        double ofInstance = hyper.of(Variance.INSTANCE_EFFECT) * hyper.kernel.varyingShare / 3;
        return unit * unit * (hyper.of(Variance.NOISE) + hyper.of(Variance.CONFIGURATION_OFFSET) + ofInstance);
    }

    private Surface typicalRun() {
        return priorMean.plus(unit, fittedTo(solved));
    }

    private void estimateConfigurations(boolean deterministic) {
        double[] onSurface = covariance.correlated(kernelWeights(solved));
        Surface slopes = hyper.slopes.fittedTo(covariance.slopeFeatures, solved);
        double noise = hyper.of(Variance.NOISE);
        Map<Integer, List<Integer>> runsOfEach = IntStream.range(0, samples.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        i -> covariance.configurations[i], LinkedHashMap::new, Collectors.toList()));
        runsOfEach.forEach((configuration, runs) -> {
            int first = runs.get(0);
            double offset = 0;
            for (int i : runs) {
                // What the process calls noise would come again on a deterministic target, so it is part of the cost.
                double repeatedNoise =
                        deterministic ? shareOf(i) * noise / samples.get(i).weight() : 0;
                offset += (covariance.ofConfiguration(i) + repeatedNoise) * solved[i];
            }
            double[] point = samples.get(first).run().point();
            double prediction = priorMean.at(point) + unit * (onSurface[first] + slopes.at(point));
            predictions.put(configuration, prediction);
            double deviation = unit / Math.sqrt(1 / covariance.ofConfiguration(first) + runs.size() / noise);
            estimates.put(
                    configuration,
                    new Estimate(configuration, prediction + unit * offset + longRuns.at(point), deviation));
        });
    }

    /** The prior covariance of one run's response with the cost of another run's configuration over all instances. */
    private double covarianceWithCost(int run, int other) {
        return covariancesWithCost[run] * correlation(run, other)
                + ofSlopes(run, other)
                + (covariance.configurations[run] == covariance.configurations[other]
                        ? covariance.ofConfiguration(run)
                        : 0);
    }

    private double ofSlopes(int run, int other) {
        return hyper.slopes.covariance(
                samples.get(run).run().point(), samples.get(other).run().point());
    }

    private double correlation(int run, int other) {
        return covariance.correlations[Math.min(run, other)][Math.max(run, other)];
    }

    private int firstRunOf(int configuration) {
        return IntStream.range(0, samples.size())
                .filter(i -> covariance.configurations[i] == configuration)
                .findFirst()
                .orElseThrow();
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
        double[] weights = new double[samples.size()];
        Arrays.setAll(weights, i -> covariancesWithCost[i] * solvedResponses[i]);
        return weights;
    }
}
