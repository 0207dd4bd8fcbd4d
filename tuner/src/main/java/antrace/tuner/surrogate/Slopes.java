package antrace.tuner.surrogate;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The part of the Gaussian process in which each parameter acts alone: a straight line along an ordered parameter, and an
 * offset for each category. The {@link Kernel} alone returns to its mean where there are no runs. It would stop short of an
 * optimum at the end of a range, and would not expect a good category to be good beside an untried value of another parameter.
 *
 * <p>One last feature is the distance from the default. A few runs show whether changes tend to do harm, as they do to a
 * well-chosen default. If so, the optimum leaves the default only in the parameters whose change has shown a gain.
 */
final class Slopes {
    private static final double ROOT_3 = Math.sqrt(3);
    // With more categories, each has too few runs for an offset of its own.
    private static final int MOST_CATEGORIES = 32;

    /** For each feature, the prior variance of its weight. */
    final double[] variances;

    /** For each axis, the index of its first feature. One further entry holds that of the distance from the default. */
    final int[] starts;

    private final List<Dimension> dimensions;

    /**
     * @param ofSlopes the variance that the ordered parameters share, in proportion to their relevances
     * @param ofCategories for each categorical parameter, the variance of its offsets
     * @param ofDistance the variance of the weight of the distance from the default
     */
    Slopes(List<Dimension> dimensions, double[] relevances, double ofSlopes, double[] ofCategories, double ofDistance) {
        this.dimensions = dimensions;
        this.starts = new int[dimensions.size() + 1];
        for (int axis = 0; axis < dimensions.size(); axis++) {
            int categories = dimensions.get(axis).categories();
            starts[axis + 1] = starts[axis] + (categories == 0 ? 1 : categories <= MOST_CATEGORIES ? categories : 0);
        }
        this.variances = new double[starts[dimensions.size()] + 1];
        variances[starts[dimensions.size()]] = ofDistance;
        double total = Vectors.sum(relevances);
        for (int axis = 0; axis < dimensions.size(); axis++) {
            Arrays.fill(
                    variances,
                    starts[axis],
                    starts[axis + 1],
                    dimensions.get(axis).isOrdered() ? ofSlopes * relevances[axis] / total : ofCategories[axis]);
        }
    }

    /** What the weights are multiplied by at this point. */
    double[] features(double[] point) {
        double[] features = new double[variances.length];
        for (int axis = 0; axis < point.length; axis++) {
            features[features.length - 1] += fromDefault(axis, point[axis]);
            if (hasFeature(axis, point[axis])) {
                features[index(axis, point[axis])] = value(axis, point[axis]);
            }
        }
        return features;
    }

    /** The features of the points, with a row for each feature. */
    double[][] features(List<double[]> points) {
        double[][] rows = new double[variances.length][points.size()];
        for (int i = 0; i < points.size(); i++) {
            double[] own = features(points.get(i));
            for (int feature = 0; feature < own.length; feature++) {
                rows[feature][i] = own[feature];
            }
        }
        return rows;
    }

    /** The posterior mean, from the runs' features and the covariance's inverse times the runs' responses. */
    Surface fittedTo(double[][] features, double[] solvedResponses) {
        return surface(feature -> variances[feature] * Vectors.dot(features[feature], solvedResponses));
    }

    /** The surface whose weights are these multiples of their prior standard deviations. */
    Surface standardised(IntToDoubleFunction ofFeature) {
        return surface(feature -> Math.sqrt(variances[feature]) * ofFeature.applyAsDouble(feature));
    }

    private Surface surface(IntToDoubleFunction ofFeature) {
        double[] weights =
                IntStream.range(0, variances.length).mapToDouble(ofFeature).toArray();
        return Surface.sumOfAxes((axis, x) -> weights[weights.length - 1] * fromDefault(axis, x)
                + (hasFeature(axis, x) ? weights[index(axis, x)] * value(axis, x) : 0));
    }

    /** This axis's part of the distance from the default. Another category is as far as a quarter of a range. */
    private double fromDefault(int axis, double x) {
        Dimension dimension = dimensions.get(axis);
        double apart = Math.abs(x - dimension.home());
        return Double.isNaN(apart)
                ? 0
                : (dimension.isOrdered() ? 2 * apart : Math.signum(apart) / 2) / dimensions.size();
    }

    private boolean hasFeature(int axis, double x) {
        return !Double.isNaN(x) && starts[axis + 1] > starts[axis];
    }

    private int index(int axis, double x) {
        return starts[axis] + (dimensions.get(axis).isOrdered() ? 0 : (int) x);
    }

    /** Over an ordered parameter's range, this has a mean of 0 and a variance of 1. */
    private double value(int axis, double x) {
        return dimensions.get(axis).isOrdered() ? ROOT_3 * (2 * x - 1) : 1;
    }
}
