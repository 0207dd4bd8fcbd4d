package antrace.tuner.surrogate;

import java.util.function.DoubleUnaryOperator;

/**
 * A function over the parameter space, on a model's own scale. Less is better, and only differences between its values
 * are meaningful.
 */
@FunctionalInterface
public interface Surface {

    Surface FLAT = point -> 0;

    /** A function of one coordinate of a point. */
    @FunctionalInterface
    interface OfAxis {
        double at(int axis, double x);
    }

    /** The surface in which each parameter acts alone. */
    static Surface sumOfAxes(OfAxis term) {
        return new Surface() {
            @Override
            public double at(double[] point) {
                double sum = 0;
                for (int axis = 0; axis < point.length; axis++) {
                    sum += term.at(axis, point[axis]);
                }
                return sum;
            }

            @Override
            public DoubleUnaryOperator along(int axis, double[] point) {
                return x -> term.at(axis, x);
            }
        };
    }

    double at(double[] point);

    /**
     * The function of one coordinate while the point's other coordinates stay fixed, up to a constant. Most surfaces
     * can evaluate it much more quickly than {@link #at}.
     */
    default DoubleUnaryOperator along(int axis, double[] point) {
        double[] moved = point.clone();
        return x -> {
            moved[axis] = x;
            return at(moved);
        };
    }

    /** False if the value is known not to depend on this axis. */
    default boolean uses(int axis) {
        return true;
    }

    /** The sum of this surface and a multiple of another. */
    default Surface plus(double factor, Surface other) {
        Surface own = this;
        return new Surface() {
            @Override
            public double at(double[] point) {
                return own.at(point) + factor * other.at(point);
            }

            @Override
            public DoubleUnaryOperator along(int axis, double[] point) {
                DoubleUnaryOperator first = own.along(axis, point);
                DoubleUnaryOperator second = other.along(axis, point);
                return x -> first.applyAsDouble(x) + factor * second.applyAsDouble(x);
            }
        };
    }
}
