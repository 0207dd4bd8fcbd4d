package antrace.tuner.surrogate;

import java.util.Arrays;
import java.util.List;

/**
 * How alike the Gaussian process expects the costs of two configurations to be. Their correlation is a product with a
 * factor for each parameter:
 *
 * <pre>1 - relevance + relevance / (1 + (distance / length)²)</pre>
 *
 * With small relevances the parameters' effects merely add up, and with large ones any number of parameters may
 * interact. Two different categories are infinitely far apart, and so are an active and an inactive value.
 */
final class Kernel {
    // A distance, in lengths, at which the correlation is as good as zero.
    private static final double FAR = 300;

    final double[] relevances;

    /** The share of the prior variance in which two configurations differ if all their values are far apart. */
    final double varyingShare;

    private final List<Dimension> dimensions;
    private final double[] lengths;

    Kernel(List<Dimension> dimensions, double[] relevances, double[] lengths) {
        this.dimensions = dimensions;
        this.relevances = relevances;
        this.lengths = lengths;
        double constantShare = Arrays.stream(relevances).reduce(1, (product, relevance) -> product * (1 - relevance));
        this.varyingShare = dimensions.isEmpty() ? 1 : 1 - constantShare;
    }

    /** One axis's factor in the correlation of two points that are this many lengths apart. */
    static double factor(double relevance, double distance) {
        return 1 - relevance + relevance / (1 + distance * distance);
    }

    /** Multiplies each product, from the index {@code first} on, by the factor between x and the other coordinate. */
    static void multiply(double[] products, double relevance, double x, double[] others, int first) {
        for (int j = first; j < products.length; j++) {
            products[j] *= factor(relevance, x - others[j]);
        }
    }

    int axes() {
        return relevances.length;
    }

    /** The coordinate in units of the axis's length. */
    double scaled(int axis, double x) {
        if (Double.isNaN(x)) {
            return -FAR;
        }
        return dimensions.get(axis).isOrdered() ? x / lengths[axis] : FAR * x;
    }

    /** The scaled coordinates of the points, with a row for each axis. */
    double[][] scaled(List<double[]> points) {
        double[][] rows = new double[axes()][points.size()];
        for (int i = 0; i < points.size(); i++) {
            for (int axis = 0; axis < rows.length; axis++) {
                rows[axis][i] = scaled(axis, points.get(i)[axis]);
            }
        }
        return rows;
    }

    double correlation(double[] one, double[] other) {
        double product = 1;
        for (int axis = 0; axis < one.length; axis++) {
            product *= factor(relevances[axis], scaled(axis, one[axis]) - scaled(axis, other[axis]));
        }
        return product;
    }

    /** The correlations of a point with {@code size} {@linkplain #scaled(List) scaled points}. */
    double[] correlationsWith(double[] point, double[][] scaled, int size) {
        double[] products = new double[size];
        Arrays.fill(products, 1);
        for (int axis = 0; axis < scaled.length; axis++) {
            multiply(products, relevances[axis], scaled(axis, point[axis]), scaled[axis], 0);
        }
        return products;
    }

    /** The correlations between all {@code size} {@linkplain #scaled(List) scaled points}, in the upper triangle. */
    double[][] correlations(double[][] scaled, int size) {
        double[][] matrix = new double[size][size];
        for (int i = 0; i < size; i++) {
            Arrays.fill(matrix[i], i, size, 1);
            for (int axis = 0; axis < scaled.length; axis++) {
                multiply(matrix[i], relevances[axis], scaled[axis][i], scaled[axis], i);
            }
        }
        return matrix;
    }
}
