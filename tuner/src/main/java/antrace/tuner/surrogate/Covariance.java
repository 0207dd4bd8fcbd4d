package antrace.tuner.surrogate;

import antrace.core.collect.Lists;
import java.util.Arrays;
import java.util.List;

/** The Gaussian process's prior covariance between the responses of some runs, factored for solving. */
final class Covariance {
    /** The prior variance of an instance's offset. It is large, so that only differences within an instance count. */
    static final double INSTANCE_OFFSET = 4;

    final Hyperparameters hyper;
    final List<Sample> samples;
    final int size;

    /** The runs' {@linkplain Kernel#scaled(List) scaled points}. */
    final double[][] scaled;

    /** The kernel's correlations between the runs, in the upper triangle. */
    final double[][] correlations;

    /** The runs' features for the {@link Slopes}, with a row for each axis. */
    final double[][] slopeFeatures;

    // For each run, the numbers of its group of instances, its instance, its case and its configuration.
    final int[] groups;
    final int[] instances;
    final int[] cases;
    final int[] configurations;

    private final Cholesky factor;

    Covariance(Hyperparameters hyper, List<Sample> samples) {
        this.hyper = hyper;
        this.samples = samples;
        this.size = samples.size();
        List<double[]> points = Lists.map(samples, sample -> sample.run().point());
        this.scaled = hyper.kernel.scaled(points);
        this.slopeFeatures = hyper.slopes.features(points);
        this.correlations = hyper.kernel.correlations(scaled, size);
        this.instances =
                samples.stream().mapToInt(sample -> sample.run().instance()).toArray();
        this.groups = Arrays.stream(instances).map(hyper.groups::of).toArray();
        this.cases = samples.stream().mapToInt(sample -> sample.run().on()).toArray();
        this.configurations = samples.stream()
                .mapToInt(sample -> sample.run().configuration())
                .toArray();
        double[] noises = Lists.doubles(samples, sample -> hyper.of(Variance.NOISE) / sample.weight());
        double[][] matrix = new double[size][];
        for (int i = 0; i < size; i++) {
            matrix[i] = rowWithoutNoise(i);
            matrix[i][i] += noises[i];
        }
        this.factor = new Cholesky(matrix, noises);
    }

    /** The variance of what all runs of this run's configuration share beyond the kernel. */
    double ofConfiguration(int run) {
        return hyper.of(Variance.CONFIGURATION_OFFSET) + samples.get(run).extraVariance();
    }

    /** Multiplies the vector, in place, by the inverse of the covariance. */
    double[] solve(double[] vector) {
        return factor.solve(vector);
    }

    /** The variance that the runs explain of something that has these covariances with them. It overwrites the vector. */
    double explained(double[] covariances) {
        return factor.explained(covariances);
    }

    /** The inverse of the covariance times the responses. */
    double[] solvedResponses() {
        return solve(Lists.doubles(samples, Sample::response));
    }

    double[][] inverse() {
        return factor.inverse();
    }

    /** The matrix of the correlations times the weights. */
    double[] correlated(double[] weights) {
        double[] sums = new double[size];
        for (int i = 0; i < size; i++) {
            Vectors.add(sums, weights[i], correlations[i], i + 1, size);
            sums[i] += Vectors.dot(correlations[i], weights);
        }
        return sums;
    }

    private double[] rowWithoutNoise(int i) {
        double shared = hyper.of(Variance.SHARED_EFFECT);
        double ofGroup = hyper.of(Variance.GROUP_EFFECT);
        double ofInstance = hyper.of(Variance.INSTANCE_EFFECT);
        double ofCase = hyper.of(Variance.CASE_EFFECT);
        double caseOffset = hyper.of(Variance.CASE_OFFSET);
        double ofConfiguration = ofConfiguration(i);
        double[] row = new double[size];
        for (int j = i; j < size; j++) {
            double correlation = correlations[i][j];
            row[j] = (groups[i] == groups[j] ? shared + ofGroup : shared) * correlation
                    + (instances[i] == instances[j] ? ofInstance * correlation + INSTANCE_OFFSET : 0)
                    + (cases[i] == cases[j] ? ofCase * correlation + caseOffset : 0)
                    + (configurations[i] == configurations[j] ? ofConfiguration : 0);
        }
        for (int feature = 0; feature < slopeFeatures.length; feature++) {
            if (slopeFeatures[feature][i] != 0) {
                Vectors.add(
                        row,
                        hyper.slopes.variances[feature] * slopeFeatures[feature][i],
                        slopeFeatures[feature],
                        i,
                        size);
            }
        }
        return row;
    }
}
