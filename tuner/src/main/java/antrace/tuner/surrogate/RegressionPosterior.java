package antrace.tuner.surrogate;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;

/** The posterior of a Bayesian linear regression: the weights of a basis, with their uncertainty. */
final class RegressionPosterior {
    // The prior mean of a parameter's effect is a shallow convex function with its minimum at the default. This factor
    // sets its depth, in prior standard deviations.
    private static final double PRIOR_DEPTH = 0.25;

    private final Basis basis;
    private final Cholesky precision;
    private final double[] priorMeans;
    private final double[] priorPrecisions;
    private final double[] means;

    RegressionPosterior(Basis basis, Moments moments, RelevancePrior relevance, double noise) {
        int width = basis.width();
        this.basis = basis;
        this.priorMeans = new double[width];
        this.priorPrecisions = new double[width];
        for (int t = 0; t < basis.terms.size(); t++) {
            double variance = relevance.variance(basis.terms.get(t));
            Arrays.fill(priorPrecisions, basis.starts[t], basis.starts[t + 1], 1 / variance);
            if (basis.terms.get(t) instanceof Term.Trend trend) {
                for (int i = 0; i < trend.of().width(); i++) {
                    priorMeans[basis.starts[t] + i] =
                            PRIOR_DEPTH * Math.sqrt(variance) * trend.of().priorShape(i);
                }
            }
        }
        double[][] matrix = new double[width][width];
        double[] right = new double[width];
        for (int i = 0; i < width; i++) {
            Vectors.add(matrix[i], 1 / noise, moments.products[i], i, width);
            matrix[i][i] += priorPrecisions[i];
            right[i] = moments.products[i][width] / noise + priorPrecisions[i] * priorMeans[i];
        }
        this.precision = new Cholesky(matrix, priorPrecisions);
        this.means = precision.solve(right);
    }

    Surface mean() {
        return new RegressionSurface(basis, means);
    }

    /** Updates the terms' prior variances in {@code relevance}, and returns a new estimate of the noise variance. */
    double updatePrior(RelevancePrior relevance, Moments moments, double noise) {
        double[] posteriorVariances = precision.inverseDiagonal();
        double[] squares = new double[basis.terms.size()];
        double[] determined = new double[basis.terms.size()];
        for (int t = 0; t < squares.length; t++) {
            for (int i = basis.starts[t]; i < basis.starts[t + 1]; i++) {
                squares[t] += (means[i] - priorMeans[i]) * (means[i] - priorMeans[i]);
                determined[t] += 1 - posteriorVariances[i] * priorPrecisions[i];
            }
        }
        relevance.learn(basis, squares, determined, noise);
        return (residualSquares(moments) + noise) / (1 + Math.max(0, moments.freedom - StatUtils.sum(determined)));
    }

    private double residualSquares(Moments moments) {
        int width = means.length;
        double sum = moments.products[width][width];
        for (int i = 0; i < width; i++) {
            double[] row = moments.products[i];
            double across = row[i] * means[i] / 2 - row[width];
            for (int j = i + 1; j < width; j++) {
                across += row[j] * means[j];
            }
            sum += 2 * means[i] * across;
        }
        return Math.max(0, sum);
    }
}
