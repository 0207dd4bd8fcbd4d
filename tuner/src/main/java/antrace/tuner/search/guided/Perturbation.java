package antrace.tuner.search.guided;

import antrace.core.random.Rng;
import antrace.core.space.Configuration;
import antrace.tuner.surrogate.Encoding;
import antrace.tuner.surrogate.Surface;
import java.util.Arrays;
import java.util.Optional;

/** Random changes of a configuration's point. */
record Perturbation(Encoding encoding, Rng rng) {
    private static final double USUAL_WIDTH = 0.06;
    private static final double PERTURBED_SHARE = 0.5;

    // In a large space, only about this many parameters are perturbed at once.
    private static final double MOST_PERTURBED = 8;

    private static final double FIRST_MUTATION_WIDTH = 0.1;
    private static final double AFTER_SUCCESS = 1.5;
    private static final double AFTER_FAILURE = 0.95;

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

    /** A configuration near this full point, since runs exactly at an estimated optimum would not show where the true one lies. Empty if it is forbidden. */
    Optional<Configuration> near(double[] full) {
        return near(full, USUAL_WIDTH);
    }

    /** Moves some numbers by about {@code width} of their range, and changes a few categories. */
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

    /** Where a (1+1) evolution strategy on the surface ends after this many mutations. */
    Configuration evolved(Configuration start, Surface surface, int mutations) {
        Configuration best = start;
        double lowest = surface.at(encoding.point(start));
        double width = FIRST_MUTATION_WIDTH;
        for (int i = 0; i < mutations; i++) {
            Configuration mutant = near(fullPoint(best), width).orElse(best);
            double value = mutant.equals(best) ? lowest : surface.at(encoding.point(mutant));
            width = Math.min(FIRST_MUTATION_WIDTH, width * (value < lowest ? AFTER_SUCCESS : AFTER_FAILURE));
            if (value < lowest) {
                best = mutant;
                lowest = value;
            }
        }
        return best;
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
