package antrace.tuner.search.guided;

import antrace.core.random.Rng;
import antrace.core.space.Configuration;
import antrace.tuner.surrogate.Encoding;
import java.util.Arrays;
import java.util.Optional;

/** Random changes of a configuration's point. */
record Perturbation(Encoding encoding, Rng rng) {
    private static final double PERTURBED_SHARE = 0.5;

    // In a large space, only about this many parameters are perturbed at once.
    private static final double MOST_PERTURBED = 8;

    /** The configuration's full point, in which the inactive parameters have the coordinates of their defaults. */
    double[] fullPoint(Configuration configuration) {
        double[] point = encoding.point(configuration);
        Arrays.setAll(
                point,
                axis -> Double.isNaN(point[axis])
                        ? encoding.dimensions().get(axis).home()
                        : point[axis]);
        return point;
    }

    /**
     * A configuration near this full point, with some numbers moved by about {@code width} of their range, and a few
     * categories changed. Empty if that configuration is forbidden.
     */
    Optional<Configuration> near(double[] full, double width) {
        double share = Math.min(PERTURBED_SHARE, MOST_PERTURBED / Math.max(1, full.length));
        double[] perturbed = full.clone();
        for (int axis = 0; axis < full.length; axis++) {
            boolean isOrdered = encoding.dimensions().get(axis).isOrdered();
            if (isOrdered && rng.nextDouble() < share) {
                perturbed[axis] = Math.max(0, Math.min(1, full[axis] + width * rng.nextGaussian()));
            } else if (!isOrdered && rng.nextDouble() < share * width) {
                perturbed[axis] = otherCategory(axis, full[axis]);
            }
        }
        return encoding.configuration(perturbed);
    }

    /** A copy of the full point with another category on this axis, or a number at least a quarter of the range away. */
    double[] movedFar(double[] full, int axis) {
        double[] moved = full.clone();
        if (encoding.dimensions().get(axis).isOrdered()) {
            do {
                moved[axis] = rng.nextDouble();
            } while (Math.abs(moved[axis] - full[axis]) < 0.25);
        } else {
            moved[axis] = otherCategory(axis, full[axis]);
        }
        return moved;
    }

    private double otherCategory(int axis, double now) {
        int categories = encoding.dimensions().get(axis).categories();
        return (now + 1 + rng.nextInt(categories - 1)) % categories;
    }
}
