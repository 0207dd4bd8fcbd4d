package antrace.tuner.surrogate;

import java.util.List;

/**
 * What the Gaussian process expects before it has seen a run: the cost is a little lower near the default, and a little
 * higher at the ends of a range, since users put their ranges around the values that work.
 */
final class PriorMean {
    // The depth of the dip at the default, and the height of the rise at the ends, in prior standard deviations.
    private static final double DIP = 0.5;
    private static final double RISE = 0.45;

    // The mean of the rise over a range. An inactive parameter gets it, so that being inactive is no advantage.
    private static final double MEAN_RISE = 0.2;

    // An end has no rise if the default lies beyond this share of the way from the middle of the range to that end.
    private static final double DEFAULT_AT_END = 0.8;

    private PriorMean() {}

    /** {@code unit} is the standard deviation of the responses within a group of runs. */
    static Surface of(List<Dimension> dimensions, Hyperparameters hyper, double unit) {
        Kernel kernel = hyper.kernel;
        double shared = hyper.of(Variance.SHARED_EFFECT);
        double[] home = dimensions.stream().mapToDouble(Dimension::home).toArray();
        double depth = DIP * unit * Math.sqrt(shared / kernel.varyingShare);
        double height = RISE * unit * Math.sqrt(shared * kernel.varyingShare / Math.max(1, dimensions.size()));
        return new KernelSurface(kernel, kernel.scaled(List.of(home)), new double[] {-depth})
                .plus(height, Surface.sumOfAxes((axis, x) -> rise(dimensions.get(axis), x)));
    }

    private static double rise(Dimension dimension, double x) {
        if (Double.isNaN(x) || !dimension.isOrdered()) {
            return MEAN_RISE;
        }
        double side = 2 * x - 1;
        boolean defaultIsAtThisEnd = Math.signum(side) * (2 * dimension.home() - 1) > DEFAULT_AT_END;
        return defaultIsAtThisEnd ? 0 : side * side * side * side;
    }
}
