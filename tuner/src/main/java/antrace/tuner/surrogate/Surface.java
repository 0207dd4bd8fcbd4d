package antrace.tuner.surrogate;

/**
 * A function over the parameter space, on the model's own scale. Less is better, and only differences between its
 * values are meaningful.
 */
public final class Surface {
    private final Basis basis;
    private final double[] weights;

    Surface(Basis basis, double[] weights) {
        this.basis = basis;
        this.weights = weights;
    }

    public double at(double[] point) {
        double sum = 0;
        for (int t = 0; t < basis.terms.size(); t++) {
            sum += basis.terms.get(t).value(point, weights, basis.starts[t]);
        }
        return sum;
    }

    /** The part of the value at this point that depends on the axis: the sum of the terms that use the axis. */
    public double along(int axis, double[] point) {
        double sum = 0;
        for (int t : basis.using[axis]) {
            sum += basis.terms.get(t).value(point, weights, basis.starts[t]);
        }
        return sum;
    }

    public boolean uses(int axis) {
        return basis.using[axis].length > 0;
    }
}
