package antrace.tuner.search.guided;

import antrace.core.random.Rng;
import antrace.core.space.Configuration;
import antrace.tuner.surrogate.Dimension;
import antrace.tuner.surrogate.Encoding;
import antrace.tuner.surrogate.Posterior;
import antrace.tuner.surrogate.Surface;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Configurations that the surrogate model suggests. Each is the optimum of one surface drawn from the posterior
 * (Thompson sampling), so an uncertain choice is tried about as often as it is likely to be the best.
 */
public final class Proposals {
    private static final double WIDENING = 1.3;
    private static final int STARTS_COMPARED = 4;
    private static final int FLIPS = 2;
    private static final int SURFACES_DRAWN = 40;

    private final Encoding encoding;
    private final List<Dimension> dimensions;
    private final Posterior posterior;
    private final List<double[]> starts;
    private final CoordinateDescent descent;
    private final Rng rng;

    /** The {@code starts} are the points of good configurations, best first. The descents begin at these points. */
    public Proposals(Encoding encoding, Posterior posterior, List<double[]> starts, Rng rng) {
        this.encoding = encoding;
        this.dimensions = encoding.dimensions();
        this.posterior = posterior;
        this.starts = starts;
        this.descent = new CoordinateDescent(encoding, rng);
        this.rng = rng;
    }

    /**
     * A random configuration near {@code centre}, with about {@code share} of its coordinates perturbed. Empty if that
     * configuration is forbidden.
     */
    public static Optional<Configuration> near(
            Encoding encoding, Configuration centre, double width, double share, Rng rng) {
        return encoding.configuration(perturbed(
                encoding.dimensions(), filled(encoding.dimensions(), encoding.point(centre)), width, share, rng));
    }

    /**
     * The next proposal: the optimum of a drawn surface, perturbed by about {@code width} of a parameter's range, since
     * runs exactly at the estimated optimum would not show where the true one lies. Empty if the proposal is forbidden.
     */
    public Optional<Configuration> next(double width, double share) {
        return encoding.configuration(
                perturbed(dimensions, optimum(posterior.draw(WIDENING, rng)).full(), width, share, rng));
    }

    /** The optimum of the posterior mean. */
    public Optional<Configuration> best() {
        return encoding.configuration(optimumOfMean().full());
    }

    /**
     * Candidates for the final race: the optimum of the posterior mean, and then an optimum for each promising
     * combination of categories. The combination that is best on the most drawn surfaces comes first.
     */
    public List<Configuration> finalCandidates() {
        Surface mean = posterior.mean();
        CoordinateDescent.Result best = optimumOfMean();
        List<Configuration> finalCandidates = new ArrayList<>();
        encoding.configuration(best.full()).ifPresent(finalCandidates::add);
        Stream.generate(() -> optimum(posterior.draw(1, rng)).full())
                .limit(SURFACES_DRAWN)
                .collect(Collectors.groupingBy(this::choices, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .sorted(Comparator.comparingInt(optima -> -optima.size()))
                .map(optima -> {
                    double[] centre = optima.get(0).clone();
                    Arrays.setAll(
                            centre,
                            axis -> dimensions.get(axis).isOrdered()
                                    ? optima.stream()
                                            .mapToDouble(drawn -> drawn[axis])
                                            .average()
                                            .orElseThrow()
                                    : centre[axis]);
                    return optima.size() > SURFACES_DRAWN / 4
                            ? centre
                            : descent.from(
                                            centre,
                                            mean,
                                            axis -> !dimensions.get(axis).isOrdered())
                                    .full();
                })
                .forEach(full -> encoding.configuration(full).ifPresent(finalCandidates::add));
        return finalCandidates;
    }

    private CoordinateDescent.Result optimumOfMean() {
        Surface mean = posterior.mean();
        return Stream.concat(
                        Stream.of(descent.from(filled(dimensions, starts.get(0)), mean, axis -> false)),
                        Stream.generate(() -> optimum(mean)).limit(STARTS_COMPARED))
                .min(Comparator.comparingDouble(CoordinateDescent.Result::value))
                .orElseThrow();
    }

    /**
     * The lowest point found on a surface. Another category may need other values of all other parameters, so after the
     * first descent, further descents start with one category changed and held fixed.
     */
    private CoordinateDescent.Result optimum(Surface surface) {
        double[] start = Stream.generate(() -> starts.get(rng.nextInt(starts.size())))
                .limit(STARTS_COMPARED)
                .min(Comparator.comparingDouble(surface::at))
                .orElseThrow();
        CoordinateDescent.Result first = descent.from(filled(dimensions, start), surface, axis -> false);
        double[] weights = dimensions.stream()
                .mapToDouble(d -> Math.max(0, d.categories() - 1) * (d.parent() ? 4 : 1))
                .toArray();
        if (StatUtils.sum(weights) == 0) {
            return first;
        }
        CoordinateDescent.Result best = first;
        for (int i = 0; i < FLIPS; i++) {
            int flipped = rng.nextWeighted(weights);
            double[] other = best.full().clone();
            other[flipped] = otherCategory(dimensions.get(flipped), other[flipped], rng);
            CoordinateDescent.Result second = descent.from(other, surface, axis -> axis == flipped);
            best = second.value() < best.value() ? second : best;
        }
        return best;
    }

    private List<Double> choices(double[] full) {
        return IntStream.range(0, full.length)
                .filter(axis -> !dimensions.get(axis).isOrdered())
                .mapToObj(axis -> full[axis])
                .toList();
    }

    private static double[] filled(List<Dimension> dimensions, double[] point) {
        return IntStream.range(0, point.length)
                .mapToDouble(
                        axis -> Double.isNaN(point[axis]) ? dimensions.get(axis).home() : point[axis])
                .toArray();
    }

    private static double[] perturbed(List<Dimension> dimensions, double[] full, double width, double share, Rng rng) {
        double[] perturbed = full.clone();
        for (int axis = 0; axis < full.length; axis++) {
            Dimension dimension = dimensions.get(axis);
            if (dimension.isOrdered() && rng.nextDouble() < share) {
                perturbed[axis] = Math.max(0, Math.min(1, full[axis] + width * rng.nextGaussian()));
            } else if (!dimension.isOrdered() && rng.nextDouble() < share * width) {
                perturbed[axis] = otherCategory(dimension, full[axis], rng);
            }
        }
        return perturbed;
    }

    private static double otherCategory(Dimension dimension, double now, Rng rng) {
        return (now + 1 + rng.nextInt(dimension.categories() - 1)) % dimension.categories();
    }
}
