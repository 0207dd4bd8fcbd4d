package antrace.tuner.surrogate;

import static java.util.Objects.requireNonNull;

import antrace.core.random.Rng;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.MathArrays;

/**
 * Conditions the process on any number of runs, in linear time. The surface is a sum of the correlations with a few
 * hundred of the runs' points, the centres, and all runs decide the weights of that sum (the deterministic training
 * conditional of Quiñonero-Candela and Rasmussen, JMLR 2005). The offsets of instances and cases are integrated out. What
 * else is peculiar to them counts as noise.
 */
final class SparseInference implements Inference {
    private static final int CENTRES = 200;
    // Keeps the centres' correlations invertible where they lie close together.
    private static final double JITTER = 1e-6;

    /** The prior variance of a configuration's offset, and the share of that variance which its runs leave. */
    private record Offset(double variance, double unknownShare) {}

    private final Hyperparameters hyper;
    private final Kernel kernel;
    private final List<Sample> samples;
    private final List<double[]> centres;
    private final double[][] scaledCentres;
    private final int width;
    private final double varianceOfCost;
    private final double noiseOfEffects;
    private final Cholesky ofCentres;

    /** Of the weights: first those of the centres, and then those of the slopes, which have a prior variance of 1. */
    private final Cholesky precision;

    private final double[] weights;
    private final RandomFeatures features;
    private final double[][] featuresOfCentres;
    private final Map<Integer, Offset> offsets = new HashMap<>();
    private final List<Fitted> fitted;

    /** {@code shares} has each instance's share in the cost over all instances. */
    SparseInference(
            Hyperparameters hyper, List<Sample> samples, Map<Integer, Double> shares, boolean deterministic, Rng rng) {
        this.hyper = hyper;
        this.kernel = hyper.kernel;
        this.samples = samples;
        int[][] byConfiguration =
                RunGroups.by(samples.size(), i -> samples.get(i).run().configuration());
        this.centres = Centres.among(
                Arrays.stream(byConfiguration)
                        .map(own -> samples.get(own[0]).run())
                        .sorted(Comparator.comparingInt(run -> -run.configuration()))
                        .map(Observation::point)
                        .toList(),
                CENTRES,
                kernel,
                rng);
        this.scaledCentres = kernel.scaled(centres);
        this.width = centres.size() + hyper.slopes.variances.length;
        this.varianceOfCost = hyper.ofCost(shares);
        this.noiseOfEffects = Centres.LEAST_VARIANCE * varianceOfCost
                + Hyperparameters.SHOWING_SHARE
                        * kernel.varyingShare
                        * (hyper.of(Variance.SHARED_EFFECT)
                                + hyper.of(Variance.INSTANCE_EFFECT)
                                + hyper.of(Variance.CASE_EFFECT)
                                + hyper.of(Variance.GROUP_EFFECT)
                                - varianceOfCost);

        double[][] correlations = kernel.correlations(scaledCentres, centres.size());
        double[] floors = new double[width];
        Arrays.setAll(floors, i -> i < centres.size() ? JITTER / varianceOfCost : 1);
        double[] precisions = precisions(byConfiguration);
        int[][][] nested = byInstanceAndCase();
        double[][] products = products(nested, precisions);
        double[] right = new double[width];
        for (int i = 0; i < width; i++) {
            right[i] = products[i][width];
            products[i] = Arrays.copyOf(products[i], width);
            products[i][i] += floors[i];
            if (i < centres.size()) {
                Vectors.add(products[i], 1 / varianceOfCost, correlations[i], i, centres.size());
                correlations[i][i] += JITTER;
            }
        }
        this.precision = new Cholesky(Arrays.copyOf(products, width), floors);
        this.weights = precision.solve(right);
        Arrays.fill(floors, JITTER);
        this.ofCentres = new Cholesky(correlations, floors);
        this.features = new RandomFeatures(kernel, rng);
        this.featuresOfCentres = centres.stream().map(features::at).toArray(double[][]::new);
        this.fitted = fit(byConfiguration, nested, precisions, deterministic ? shares : Map.of());
    }

    @Override
    public Surface mean() {
        return surface(weights);
    }

    /** A draw of the weights, plus the part of a draw from the prior that the centres cannot express. */
    @Override
    public Surface draw(Rng rng) {
        double[] drawn = weights.clone();
        Vectors.add(drawn, 1, precision.backward(normals(width, 1, rng)), 0, width);
        double[] ofFeatures = normals(RandomFeatures.COUNT, Math.sqrt(varianceOfCost), rng);
        double[] atCentres = Arrays.stream(featuresOfCentres)
                .mapToDouble(own -> Vectors.dot(own, ofFeatures))
                .toArray();
        Vectors.add(drawn, -1, ofCentres.solve(atCentres), 0, centres.size());
        return surface(drawn).plus(1, features.weighted(ofFeatures));
    }

    @Override
    public List<Fitted> configurations() {
        return fitted;
    }

    @Override
    public double varianceOfDifference(Site one, Site other) {
        Offset unknown = new Offset(hyper.of(Variance.CONFIGURATION_OFFSET), 1);
        Offset first = offsets.getOrDefault(one.configuration(), unknown);
        Offset second = offsets.getOrDefault(other.configuration(), unknown);
        double[] apart = MathArrays.ebeSubtract(row(one.point()), row(other.point()));
        // As far as a configuration's own runs tell its cost, the surface has no say.
        double sayOfSurface = Math.max(first.unknownShare, second.unknownShare);
        return sayOfSurface * sayOfSurface * precision.explained(Arrays.copyOf(apart, width))
                + first.variance * first.unknownShare
                + second.variance * second.unknownShare;
    }

    /** For each run, the reciprocal of its variance around the surface. The runs of one configuration share its offset, so each weighs less. */
    private double[] precisions(int[][] byConfiguration) {
        double[] precisions = new double[samples.size()];
        for (int[] own : byConfiguration) {
            double variance = hyper.of(Variance.CONFIGURATION_OFFSET)
                    + samples.get(own[0]).extraVariance();
            double unknownShare = 1
                    / (1
                            + variance
                                    * Arrays.stream(own)
                                            .mapToDouble(this::precisionOfNoise)
                                            .sum());
            offsets.put(samples.get(own[0]).run().configuration(), new Offset(variance, unknownShare));
            for (int i : own) {
                precisions[i] = unknownShare * precisionOfNoise(i);
            }
        }
        return precisions;
    }

    private double precisionOfNoise(int run) {
        return 1 / (hyper.of(Variance.NOISE) / samples.get(run).weight() + noiseOfEffects);
    }

    private int[][][] byInstanceAndCase() {
        int[][] byCase = RunGroups.by(samples.size(), i -> samples.get(i).run().on());
        return Arrays.stream(RunGroups.by(
                        byCase.length, on -> samples.get(byCase[on][0]).run().instance()))
                .map(cases -> Arrays.stream(cases).mapToObj(on -> byCase[on]).toArray(int[][]::new))
                .toArray(int[][][]::new);
    }

    /** The weighted sums of products of the runs' rows, less what the offsets explain. The response is the last column. */
    private double[][] products(int[][][] nested, double[] precisions) {
        OuterProducts products = new OuterProducts(width + 1);
        for (int[][] cases : nested) {
            double[] ofInstance = new double[width + 1];
            double weightOfInstance = 1 / Covariance.INSTANCE_OFFSET;
            for (int[] runs : cases) {
                double[] ofCase = new double[width + 1];
                double weight = 0;
                for (int i : runs) {
                    double[] row = row(samples.get(i).run().point());
                    row[width] = samples.get(i).response();
                    products.add(precisions[i], row);
                    Vectors.add(ofCase, precisions[i], row, 0, row.length);
                    weight += precisions[i];
                }
                double kept = keptByCase(weight);
                products.add(-kept * varianceOfCase(), ofCase);
                Vectors.add(ofInstance, kept, ofCase, 0, ofCase.length);
                weightOfInstance += kept * weight;
            }
            products.add(-1 / weightOfInstance, ofInstance);
        }
        return products.sums();
    }

    /** {@code repeatedShares} has the shares of the instances whose noise would come again, and so is part of the cost. */
    private List<Fitted> fit(
            int[][] byConfiguration, int[][][] nested, double[] precisions, Map<Integer, Double> repeatedShares) {
        double[] onSurface = new double[samples.size()];
        for (int[] own : byConfiguration) {
            double value = Vectors.dot(weights, row(samples.get(own[0]).run().point()));
            Arrays.stream(own).forEach(i -> onSurface[i] = value);
        }
        double[] errors = new double[samples.size()];
        Arrays.setAll(errors, i -> samples.get(i).response() - onSurface[i]);
        for (int[][] cases : nested) {
            subtractOffsets(cases, errors, precisions);
        }
        List<Fitted> all = new ArrayList<>();
        for (int[] own : byConfiguration) {
            Site site = samples.get(own[0]).site();
            Offset prior = requireNonNull(offsets.get(site.configuration()));
            double offset = prior.variance
                    * Arrays.stream(own)
                            .mapToDouble(i -> precisions[i] * errors[i])
                            .sum();
            double repeated = Arrays.stream(own)
                    .mapToDouble(i ->
                            repeatedShares.getOrDefault(samples.get(i).run().instance(), 0.0) * (errors[i] - offset))
                    .sum();
            all.add(new Fitted(
                    site, onSurface[own[0]], offset + repeated, Math.sqrt(prior.variance * prior.unknownShare)));
        }
        return all;
    }

    /** Takes the most probable offsets of one instance and its cases out of their runs' errors. */
    private void subtractOffsets(int[][] cases, double[] errors, double[] precisions) {
        double[] totals = Arrays.stream(cases)
                .mapToDouble(runs ->
                        Arrays.stream(runs).mapToDouble(i -> precisions[i]).sum())
                .toArray();
        double[] sums = Arrays.stream(cases)
                .mapToDouble(runs -> Arrays.stream(runs)
                        .mapToDouble(i -> precisions[i] * errors[i])
                        .sum())
                .toArray();
        double[] kept = Arrays.stream(totals).map(this::keptByCase).toArray();
        double ofInstance = Vectors.dot(kept, sums) / (1 / Covariance.INSTANCE_OFFSET + Vectors.dot(kept, totals));
        for (int on = 0; on < cases.length; on++) {
            double ofCase = kept[on] * varianceOfCase() * (sums[on] - totals[on] * ofInstance);
            for (int i : cases[on]) {
                errors[i] -= ofInstance + ofCase;
            }
        }
    }

    /** The share of a case's mean error that is not put down to the case's offset, if its runs have this total precision. */
    private double keptByCase(double totalPrecision) {
        return 1 / (1 + varianceOfCase() * totalPrecision);
    }

    private double varianceOfCase() {
        return hyper.of(Variance.CASE_OFFSET) + hyper.of(Variance.CASE_EFFECT);
    }

    /** What the weights are multiplied by at this point, and one further entry. */
    private double[] row(double[] point) {
        double[] row = Arrays.copyOf(kernel.correlationsWith(point, scaledCentres, centres.size()), width + 1);
        double[] ofSlopes = hyper.slopes.features(point);
        for (int feature = 0; feature < ofSlopes.length; feature++) {
            row[centres.size() + feature] = Math.sqrt(hyper.slopes.variances[feature]) * ofSlopes[feature];
        }
        return row;
    }

    private Surface surface(double[] own) {
        return new KernelSurface(kernel, scaledCentres, Arrays.copyOf(own, centres.size()))
                .plus(1, hyper.slopes.standardised(feature -> own[centres.size() + feature]));
    }

    private static double[] normals(int count, double deviation, Rng rng) {
        return DoubleStream.generate(() -> deviation * rng.nextGaussian())
                .limit(count)
                .toArray();
    }
}
