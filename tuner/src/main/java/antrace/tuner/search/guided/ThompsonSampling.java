package antrace.tuner.search.guided;

import antrace.core.random.Rng;
import antrace.core.space.Configuration;
import antrace.tuner.surrogate.Dimension;
import antrace.tuner.surrogate.Encoding;
import antrace.tuner.surrogate.Surface;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Proposes the optimum of a surface drawn from the posterior, so an uncertain choice is tried about as often as it is
 * likely to be the best. Each proposal is slightly perturbed.
 */
final class ThompsonSampling implements Acquisition {
    // This share of the proposals has one relevant parameter held far from its optimum, and the others fitted to that.
    // Without them, the search would stay in the first basin that it finds.
    private static final double ALTERNATIVES = 0.35;
    // A categorical parameter has more alternatives than a number, and nothing between them to learn from.
    private static final double CHANCE_OF_NUMBER = 0.15;
    // A large batch perturbs the optima of this many surfaces again, which bounds the time for each fit.
    private static final int MOST_SURFACES = 12;

    private final Fit fit;
    private final Optimiser optimiser;
    private final Encoding encoding;
    private final Perturbation perturbation;
    private final Rng rng;
    private final List<double[]> optima = new ArrayList<>();

    ThompsonSampling(Fit fit, Optimiser optimiser, Encoding encoding, Rng rng) {
        this.fit = fit;
        this.optimiser = optimiser;
        this.encoding = encoding;
        this.perturbation = new Perturbation(encoding, rng);
        this.rng = rng;
    }

    @Override
    public Optional<Configuration> next() {
        if (optima.size() == MOST_SURFACES) {
            return perturbation.near(optima.get(rng.nextInt(optima.size())));
        }
        Surface surface = fit.draw(rng);
        double[] optimum = optimiser.lowPoint(surface);
        optima.add(rng.nextDouble() < ALTERNATIVES ? alternativeTo(optimum, surface) : optimum);
        return perturbation.near(optima.get(optima.size() - 1));
    }

    private double[] alternativeTo(double[] optimum, Surface surface) {
        List<Dimension> dimensions = encoding.dimensions();
        double[] point = encoding.configuration(optimum).map(encoding::point).orElse(optimum);
        double[] chances = IntStream.range(0, point.length)
                .mapToDouble(axis -> Double.isNaN(point[axis])
                        ? 0
                        : fit.relevance(axis)
                                * (dimensions.get(axis).isOrdered()
                                        ? CHANCE_OF_NUMBER
                                        : Math.min(3, dimensions.get(axis).categories())))
                .toArray();
        return StatUtils.sum(chances) == 0
                ? optimum
                : optimiser.lowPointAwayFrom(optimum, rng.nextWeighted(chances), surface);
    }
}
