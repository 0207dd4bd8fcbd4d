package antrace.tuner.surrogate;

import java.util.function.DoubleUnaryOperator;

/** A weighted sum of the regression's terms. */
final class RegressionSurface implements Surface {
    private final Basis basis;
    private final double[] weights;

    RegressionSurface(Basis basis, double[] weights) {
        this.basis = basis;
        this.weights = weights;
    }

    @Override
    public double at(double[] point) {
        double sum = 0;
        for (int t = 0; t < basis.terms.size(); t++) {
            sum += basis.terms.get(t).value(point, weights, basis.starts[t]);
        }
        return sum;
    }

    @Override
    public DoubleUnaryOperator along(int axis, double[] point) {
        double[] moved = point.clone();
        return x -> {
            moved[axis] = x;
            double sum = 0;
            for (int t : basis.using[axis]) {
                sum += basis.terms.get(t).value(moved, weights, basis.starts[t]);
            }
            return sum;
        };
    }

    @Override
    public boolean uses(int axis) {
        return basis.using[axis].length > 0;
    }
}
