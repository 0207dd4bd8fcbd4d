package antrace.tuner.search.guided;

import antrace.core.space.Configuration;
import antrace.tuner.spec.GuidedSettings;
import antrace.tuner.surrogate.Encoding;
import antrace.tuner.surrogate.Surface;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.special.Erf;

/**
 * Proposes where the lowest cost so far is expected to fall most (Jones, Schonlau and Welch, 1998), which suits costs without
 * noise. Each proposal keeps away from the batch's earlier ones. A variance takes quadratic time in the runs, so the rule
 * makes only the first proposals of a batch, and leaves the rest to another.
 */
final class ExpectedImprovement implements Acquisition {
    // Beyond this many configurations, it makes only the first.
    private static final int FEW_CONFIGURATIONS = 200;

    private final Fit fit;
    private final Optimiser optimiser;
    private final Encoding encoding;
    private final Acquisition further;
    private final List<double[]> earlier = new ArrayList<>();
    private int left;

    ExpectedImprovement(Fit fit, Optimiser optimiser, Encoding encoding, Acquisition further) {
        this.fit = fit;
        this.optimiser = optimiser;
        this.encoding = encoding;
        this.further = further;
        this.left = fit.estimates().size() <= FEW_CONFIGURATIONS ? GuidedSettings.SMALLEST_BATCH : 1;
    }

    @Override
    public Optional<Configuration> next() {
        Optional<Configuration> best = fit.ranking().findFirst();
        if (best.isEmpty() || left-- <= 0) {
            return further.next();
        }
        Optional<Configuration> next = encoding.configuration(optimiser.lowPoint(negatedLogarithm(best.get())));
        next.map(encoding::point).ifPresent(earlier::add);
        return next;
    }

    private Surface negatedLogarithm(Configuration best) {
        Surface mean = fit.mean();
        double lowest = fit.estimate(best);
        double[] ofBest = encoding.point(best);
        return point -> {
            double deviation = Math.sqrt(fit.varianceFrom(best, point));
            double logarithm = StrictMath.log(deviation) + logImprovement((lowest - mean.at(point)) / deviation);
            for (double[] other : earlier) {
                // The improvement halves at the distance that the other proposal has from the best configuration.
                logarithm -=
                        StrictMath.log1p(fit.distance(ofBest, other) / Math.max(1e-15, fit.distance(point, other)));
            }
            return -logarithm;
        };
    }

    /** The logarithm of the mean by which a standard normal number falls below z. It stays finite far from any improvement, so that a descent can start there. */
    private static double logImprovement(double z) {
        double logDensity = -z * z / 2 - StrictMath.log(2 * Math.PI) / 2;
        return z < -5
                ? logDensity - StrictMath.log(z * z + 3)
                : StrictMath.log(StrictMath.exp(logDensity) + z * Erf.erfc(-z / Math.sqrt(2)) / 2);
    }
}
