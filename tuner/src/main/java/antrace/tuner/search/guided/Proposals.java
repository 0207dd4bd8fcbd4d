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
 * Configurations that a model suggests. Each is the optimum of one surface that the runs leave possible (Thompson
 * sampling), so a doubtful choice is tried about as often as it may be the best.
 */
public final class Proposals {
    private static final double WIDENING = 1.3;
    private static final int STARTS_COMPARED = 4;
    private static final int FLIPS = 2;
    private static final int VOTES = 40;

    private final Encoding encoding;
    private final List<Dimension> dimensions;
    private final Posterior posterior;
    private final List<double[]> starts;
    private final CoordinateDescent descent;
    private final Rng rng;

    /** The starts are the points of good configurations, the best first. */
    public Proposals(Encoding encoding, Posterior posterior, List<double[]> starts, Rng rng) {
        this.encoding = encoding;
        this.dimensions = encoding.dimensions();
        this.posterior = posterior;
        this.starts = starts;
        this.descent = new CoordinateDescent(encoding, rng);
        this.rng = rng;
    }

    /** Near a configuration, with a share of its coordinates changed. Empty if that is forbidden. */
    public static Optional<Configuration> near(
            Encoding encoding, Configuration centre, double width, double share, Rng rng) {
        return encoding.configuration(shaken(
                encoding.dimensions(), filled(encoding.dimensions(), encoding.point(centre)), width, share, rng));
    }

    /** Shaken by so much of each range, since runs at the very optimum would not show where it lies. Empty if it is forbidden. */
    public Optional<Configuration> next(double width, double share) {
        return encoding.configuration(
                shaken(dimensions, optimum(posterior.draw(WIDENING, rng)).whole(), width, share, rng));
    }

    /** The optimum of the best guess. */
    public Optional<Configuration> best() {
        return encoding.configuration(bestSpot().whole());
    }

    /** That, and after it the optima for other categories, the likeliest to be the best first. */
    public List<Configuration> contenders() {
        Surface mean = posterior.mean();
        CoordinateDescent.Spot best = bestSpot();
        List<Configuration> contenders = new ArrayList<>();
        encoding.configuration(best.whole()).ifPresent(contenders::add);
        Stream.generate(() -> optimum(posterior.draw(1, rng)).whole())
                .limit(VOTES)
                .collect(Collectors.groupingBy(this::choices, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .sorted(Comparator.comparingInt(votes -> -votes.size()))
                .map(votes -> {
                    double[] centre = votes.get(0).clone();
                    Arrays.setAll(
                            centre,
                            axis -> dimensions.get(axis).isOrdered()
                                    ? votes.stream()
                                            .mapToDouble(vote -> vote[axis])
                                            .average()
                                            .orElseThrow()
                                    : centre[axis]);
                    return votes.size() > VOTES / 4
                            ? centre
                            : descent.from(
                                            centre,
                                            mean,
                                            axis -> !dimensions.get(axis).isOrdered())
                                    .whole();
                })
                .forEach(whole -> encoding.configuration(whole).ifPresent(contenders::add));
        return contenders;
    }

    private CoordinateDescent.Spot bestSpot() {
        Surface mean = posterior.mean();
        return Stream.concat(
                        Stream.of(descent.from(filled(dimensions, starts.get(0)), mean, axis -> false)),
                        Stream.generate(() -> optimum(mean)).limit(STARTS_COMPARED))
                .min(Comparator.comparingDouble(CoordinateDescent.Spot::value))
                .orElseThrow();
    }

    /** Another category may need other values everywhere, so further descents start with one changed and held. */
    private CoordinateDescent.Spot optimum(Surface surface) {
        double[] start = Stream.generate(() -> starts.get(rng.nextInt(starts.size())))
                .limit(STARTS_COMPARED)
                .min(Comparator.comparingDouble(surface::at))
                .orElseThrow();
        CoordinateDescent.Spot first = descent.from(filled(dimensions, start), surface, axis -> false);
        double[] weights = dimensions.stream()
                .mapToDouble(d -> Math.max(0, d.categories() - 1) * (d.parent() ? 4 : 1))
                .toArray();
        if (StatUtils.sum(weights) == 0) {
            return first;
        }
        CoordinateDescent.Spot best = first;
        for (int i = 0; i < FLIPS; i++) {
            int flipped = rng.nextWeighted(weights);
            double[] other = best.whole().clone();
            other[flipped] = otherCategory(dimensions.get(flipped), other[flipped], rng);
            CoordinateDescent.Spot second = descent.from(other, surface, axis -> axis == flipped);
            best = second.value() < best.value() ? second : best;
        }
        return best;
    }

    private List<Double> choices(double[] whole) {
        return IntStream.range(0, whole.length)
                .filter(axis -> !dimensions.get(axis).isOrdered())
                .mapToObj(axis -> whole[axis])
                .toList();
    }

    private static double[] filled(List<Dimension> dimensions, double[] point) {
        return IntStream.range(0, point.length)
                .mapToDouble(
                        axis -> Double.isNaN(point[axis]) ? dimensions.get(axis).home() : point[axis])
                .toArray();
    }

    private static double[] shaken(List<Dimension> dimensions, double[] whole, double width, double share, Rng rng) {
        double[] shaken = whole.clone();
        for (int axis = 0; axis < whole.length; axis++) {
            Dimension dimension = dimensions.get(axis);
            if (dimension.isOrdered() && rng.nextDouble() < share) {
                shaken[axis] = Math.max(0, Math.min(1, whole[axis] + width * rng.nextGaussian()));
            } else if (!dimension.isOrdered() && rng.nextDouble() < share * width) {
                shaken[axis] = otherCategory(dimension, whole[axis], rng);
            }
        }
        return shaken;
    }

    private static double otherCategory(Dimension dimension, double now, Rng rng) {
        return (now + 1 + rng.nextInt(dimension.categories() - 1)) % dimension.categories();
    }
}
