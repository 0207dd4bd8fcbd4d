package antrace.tuner.surrogate;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * A weighted sum of the correlations with some points, the centres. It remembers the correlations of the last point
 * that it was asked about, since a descent changes one coordinate at a time.
 */
final class KernelSurface implements Surface {
    private final Kernel kernel;
    private final double[][] centres;

    /** The scaled coordinates of the last point; NaN before the first point. */
    private final double[] last;

    /** For each centre, its weight times its correlation with the last point. */
    private final double[] terms;

    private final double[] scratch;

    /** The centres are {@linkplain Kernel#scaled(List) scaled points}. */
    KernelSurface(Kernel kernel, double[][] centres, double[] weights) {
        this.kernel = kernel;
        this.centres = centres;
        this.terms = weights.clone();
        this.scratch = new double[weights.length];
        this.last = new double[kernel.axes()];
        Arrays.fill(last, Double.NaN);
    }

    @Override
    public double at(double[] point) {
        moveTo(point);
        return Vectors.sum(terms);
    }

    @Override
    public DoubleUnaryOperator along(int axis, double[] point) {
        moveTo(point);
        double[] withoutAxis = terms.clone();
        divide(withoutAxis, kernel.relevances[axis], last[axis], centres[axis]);
        return x -> {
            System.arraycopy(withoutAxis, 0, scratch, 0, scratch.length);
            Kernel.multiply(scratch, kernel.relevances[axis], kernel.scaled(axis, x), centres[axis], 0);
            return Vectors.sum(scratch);
        };
    }

    private void moveTo(double[] point) {
        for (int axis = 0; axis < last.length; axis++) {
            double x = kernel.scaled(axis, point[axis]);
            if (x != last[axis]) {
                if (!Double.isNaN(last[axis])) {
                    divide(terms, kernel.relevances[axis], last[axis], centres[axis]);
                }
                Kernel.multiply(terms, kernel.relevances[axis], x, centres[axis], 0);
                last[axis] = x;
            }
        }
    }

    /** The inverse of {@link Kernel#multiply}. */
    private static void divide(double[] products, double relevance, double x, double[] others) {
        for (int j = 0; j < products.length; j++) {
            double square = (x - others[j]) * (x - others[j]);
            products[j] *= (1 + square) / (1 + (1 - relevance) * square);
        }
    }
}
