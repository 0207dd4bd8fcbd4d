package antrace.tuner.surrogate;

import antrace.core.random.Rng;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The part of the Gaussian process that is a straight line along each ordered parameter. The {@link Kernel} alone
 * returns to its mean where there are no runs, so with noisy costs it would stop short of an optimum at the end of a
 * range.
 */
final class Slopes {
    private static final double ROOT_3 = Math.sqrt(3);

    /** For each axis, the prior variance of its slope. It is in proportion to the axis's relevance. */
    final double[] variances;

    Slopes(List<Dimension> dimensions, double[] relevances, double totalVariance) {
        double total = Vectors.sum(relevances);
        this.variances = IntStream.range(0, relevances.length)
                .mapToDouble(axis -> dimensions.get(axis).isOrdered() ? totalVariance * relevances[axis] / total : 0)
                .toArray();
    }

    /** What a slope is multiplied by at this coordinate. Over the range, it has a mean of 0 and a variance of 1. */
    static double feature(double x) {
        return Double.isNaN(x) ? 0 : ROOT_3 * (2 * x - 1);
    }

    /** The features of the points, with a row for each axis. */
    double[][] features(List<double[]> points) {
        return IntStream.range(0, variances.length)
                .mapToObj(axis -> points.stream()
                        .mapToDouble(point -> feature(point[axis]))
                        .toArray())
                .toArray(double[][]::new);
    }

    double covariance(double[] one, double[] other) {
        double sum = 0;
        for (int axis = 0; axis < variances.length; axis++) {
            sum += variances[axis] * feature(one[axis]) * feature(other[axis]);
        }
        return sum;
    }

    /** The posterior mean, from the runs' features and the covariance's inverse times the runs' responses. */
    Surface fittedTo(double[][] features, double[] solvedResponses) {
        return surface(axis -> variances[axis] * Vectors.dot(features[axis], solvedResponses));
    }

    Surface drawFromPrior(Rng rng) {
        return surface(axis -> Math.sqrt(variances[axis]) * rng.nextGaussian());
    }

    private Surface surface(IntToDoubleFunction slopeOfAxis) {
        double[] slopes =
                IntStream.range(0, variances.length).mapToDouble(slopeOfAxis).toArray();
        return new Surface() {
            @Override
            public double at(double[] point) {
                double sum = 0;
                for (int axis = 0; axis < slopes.length; axis++) {
                    sum += slopes[axis] * feature(point[axis]);
                }
                return sum;
            }

            @Override
            public DoubleUnaryOperator along(int axis, double[] point) {
                return x -> slopes[axis] * feature(x);
            }
        };
    }
}
