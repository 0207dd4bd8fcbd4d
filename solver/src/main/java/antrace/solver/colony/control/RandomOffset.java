package antrace.solver.colony.control;

import antrace.core.random.Rng;

/** Random offsets around zero: Gaussian with this standard deviation, or even within this distance. */
public record RandomOffset(boolean gaussian, double width) {
    double draw(Rng rng) {
        return width * (gaussian ? rng.nextGaussian() : 2 * rng.nextDouble() - 1);
    }
}
