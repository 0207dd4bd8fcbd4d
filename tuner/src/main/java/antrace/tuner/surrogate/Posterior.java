package antrace.tuner.surrogate;

import antrace.core.random.Rng;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;

/** Bayesian linear regression: the weights of a basis, with how unsure they are. */
public final class Posterior {
    // Before any run, a parameter is expected to be a shallow bowl around its default.
    private static final double BOWL = 0.25;

    private final Basis basis;
    private final Cholesky precision;
    private final double[] priorMeans;
    private final double[] priorPrecisions;
    private final double[] means;

    Posterior(Basis basis, Moments moments, RelevancePrior relevance, double noise) {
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
                            BOWL * Math.sqrt(variance) * trend.of().bowl(i);
                }
            }
        }
        double[][] matrix = new double[width][width];
        double[] right = new double[width];
        for (int i = 0; i < width; i++) {
            Cholesky.add(matrix[i], 1 / noise, moments.products[i], i, width);
            matrix[i][i] += priorPrecisions[i];
            right[i] = moments.products[i][width] / noise + priorPrecisions[i] * priorMeans[i];
        }
        this.precision = new Cholesky(matrix, priorPrecisions);
        this.means = precision.backward(precision.forward(right, 0));
    }

    /** The best guess. */
    public Surface mean() {
        return new Surface(basis, means);
    }

    /** One of the surfaces that the runs leave possible, with the doubt widened by a factor. */
    public Surface draw(double widening, Rng rng) {
        double[] weights = precision.backward(DoubleStream.generate(() -> widening * rng.nextGaussian())
                .limit(means.length)
                .toArray());
        Cholesky.add(weights, 1, means, 0, means.length);
        return new Surface(basis, weights);
    }

    /** Updates the terms' variances, and returns that of the noise. */
    double teach(RelevancePrior relevance, Moments moments, double noise) {
        double[] doubts = precision.inverseDiagonal();
        double[] squares = new double[basis.terms.size()];
        double[] determined = new double[basis.terms.size()];
        for (int t = 0; t < squares.length; t++) {
            for (int i = basis.starts[t]; i < basis.starts[t + 1]; i++) {
                squares[t] += (means[i] - priorMeans[i]) * (means[i] - priorMeans[i]);
                determined[t] += 1 - doubts[i] * priorPrecisions[i];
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
