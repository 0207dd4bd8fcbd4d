package antrace.tuner.surrogate;

import java.util.stream.Stream;

/**
 * The gradient of the runs' log marginal likelihood by the vector of the {@link Hyperparameters} (Rasmussen and
 * Williams, Gaussian Processes for Machine Learning, equation 5.9). It is a sum over all pairs of runs.
 */
final class LikelihoodGradient {
    private final Covariance covariance;
    private final Hyperparameters hyper;
    private final int axes;
    private final double[] gradient;

    // For each axis, partial sums over the pairs of runs. There is one for each second run, so that the loops
    // vectorise.
    private final double[][] byRelevance;
    private final double[][] byLength;

    LikelihoodGradient(Covariance covariance) {
        this.covariance = covariance;
        this.hyper = covariance.hyper;
        this.axes = hyper.kernel.axes();
        this.gradient = new double[Hyperparameters.vectorLength(axes)];
        this.byRelevance = new double[axes][covariance.size];
        this.byLength = new double[axes][covariance.size];
        double[] solved = covariance.solvedResponses();
        double[][] inverse = covariance.inverse();
        for (int i = 0; i < covariance.size; i++) {
            double[] byLogCorrelation = addToVariances(i, solved, inverse[i]);
            for (int axis = 0; axis < axes; axis++) {
                double relevance = hyper.kernel.relevances[axis];
                addByRelevance(byRelevance[axis], byLogCorrelation, relevance, covariance.scaled[axis], i);
                addByLength(byLength[axis], byLogCorrelation, relevance, covariance.scaled[axis], i);
            }
        }
        finishKernelEntries();
        addSlopes(solved, inverse);
    }

    double[] values() {
        return gradient;
    }

    /**
     * Adds the pairs of run i with itself and the later runs to the variances' entries. Returns the derivative by the
     * logarithm of each pair's correlation.
     */
    private double[] addToVariances(int i, double[] solved, double[] inverseRow) {
        double[] byLogCorrelation = new double[covariance.size];
        for (int j = i; j < covariance.size; j++) {
            // The derivative by this entry of the covariance, together with its mirror image.
            double byEntry = (solved[i] * solved[j] - inverseRow[j]) * (i == j ? 0.5 : 1);
            double correlated = byEntry * covariance.correlations[i][j];
            byLogCorrelation[j] = add(Variance.SHARED_EFFECT, correlated);
            if (covariance.groups[i] == covariance.groups[j] && !hyper.groups.isEmpty()) {
                byLogCorrelation[j] += add(Variance.GROUP_EFFECT, correlated);
            }
            if (covariance.instances[i] == covariance.instances[j]) {
                byLogCorrelation[j] += add(Variance.INSTANCE_EFFECT, correlated);
            }
            if (covariance.cases[i] == covariance.cases[j]) {
                byLogCorrelation[j] += add(Variance.CASE_EFFECT, correlated);
                add(Variance.CASE_OFFSET, byEntry);
            }
            if (covariance.configurations[i] == covariance.configurations[j]) {
                add(Variance.CONFIGURATION_OFFSET, byEntry);
            }
            if (i == j) {
                add(Variance.NOISE, byEntry / covariance.samples.get(i).weight());
            }
        }
        return byLogCorrelation;
    }

    /** Turns a derivative by a variance into one by its logarithm, adds that to the gradient, and returns it. */
    private double add(Variance source, double byVariance) {
        double byLogarithm = hyper.of(source) * byVariance;
        gradient[Hyperparameters.index(source, axes)] += byLogarithm;
        return byLogarithm;
    }

    private void finishKernelEntries() {
        // The relevances also change the kernel's varying share, by which the effects' variances are divided.
        double byEffects = Stream.of(Variance.values())
                .filter(Variance::followsKernel)
                .mapToDouble(source -> gradient[Hyperparameters.index(source, axes)])
                .sum();
        for (int axis = 0; axis < axes; axis++) {
            double relevance = hyper.kernel.relevances[axis];
            gradient[axis] = -relevance * (1 - relevance) * Vectors.sum(byRelevance[axis])
                    - byEffects * relevance * (1 / hyper.kernel.varyingShare - 1);
            gradient[axes + axis] = 2 * relevance * Vectors.sum(byLength[axis]);
        }
    }

    /** Adds the derivatives that arise through the slopes, whose variances also depend on the relevances. */
    private void addSlopes(double[] solved, double[][] inverse) {
        double[] byLogVariance = new double[axes];
        for (int axis = 0; axis < axes; axis++) {
            double sum = 0;
            for (int feature = hyper.slopes.starts[axis]; feature < hyper.slopes.starts[axis + 1]; feature++) {
                double[] features = covariance.slopeFeatures[feature];
                double[] timesInverse = new double[features.length];
                for (int i = 0; i < features.length; i++) {
                    if (features[i] != 0) {
                        Vectors.add(timesInverse, features[i], inverse[i], 0, features.length);
                    }
                }
                double fitted = Vectors.dot(solved, features);
                sum += hyper.slopes.variances[feature] * (fitted * fitted - Vectors.dot(features, timesInverse)) / 2;
            }
            if (hyper.dimensions.get(axis).isOrdered()) {
                byLogVariance[axis] = sum;
            } else {
                gradient[axes + axis] = sum;
            }
        }
        double byAll = Vectors.sum(byLogVariance);
        gradient[Hyperparameters.index(Variance.SLOPES, axes)] = byAll;
        double total = Vectors.sum(hyper.kernel.relevances);
        for (int axis = 0; axis < axes; axis++) {
            double relevance = hyper.kernel.relevances[axis];
            gradient[axis] += (1 - relevance) * (byLogVariance[axis] - byAll * relevance / total);
        }
    }

    private static void addByRelevance(double[] sums, double[] byLogCorrelation, double relevance, double[] xs, int i) {
        double x = xs[i];
        for (int j = i + 1; j < sums.length; j++) {
            double square = (x - xs[j]) * (x - xs[j]);
            sums[j] += byLogCorrelation[j] * square / (1 + (1 - relevance) * square);
        }
    }

    private static void addByLength(double[] sums, double[] byLogCorrelation, double relevance, double[] xs, int i) {
        double x = xs[i];
        for (int j = i + 1; j < sums.length; j++) {
            double square = (x - xs[j]) * (x - xs[j]);
            sums[j] += byLogCorrelation[j] * square / ((1 + square) * (1 + (1 - relevance) * square));
        }
    }
}
