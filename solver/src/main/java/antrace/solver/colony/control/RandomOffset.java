package antrace.solver.colony.control;

import antrace.core.random.Rng;

/**
 * Random offsets around zero: Gaussian with standard deviation {@code width}, or uniform between {@code -width} and
 * {@code width}.
 */
public record RandomOffset(boolean gaussian, double width) {
    double draw(Rng rng) {
        return width * (gaussian ? rng.nextGaussian() : 2 * rng.nextDouble() - 1);
    }
}
