package antrace.tuner.search.guided;

import antrace.core.collect.Lists;
import antrace.core.random.Rng;
import antrace.core.space.Configuration;
import antrace.tuner.surrogate.Dimension;
import antrace.tuner.surrogate.Encoding;
import antrace.tuner.surrogate.Surface;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** Minimises a surface by {@link CoordinateDescent} from the best configurations that have run. */
final class MultiStartDescent implements Optimiser {
    // A descent starts from the lowest of a few points, which are drawn from the best configurations.
    private static final int STARTS = 15;
    private static final int STARTS_COMPARED = 6;

    private final List<Dimension> dimensions;
    private final Perturbation perturbation;
    private final CoordinateDescent descent;
    private final Rng rng;
    private final List<double[]> startPoints;
    private final List<double[]> fullStartPoints;

    MultiStartDescent(Encoding encoding, Stream<Configuration> bestFirst, Rng rng) {
        this.dimensions = encoding.dimensions();
        this.perturbation = new Perturbation(encoding, rng);
        this.descent = new CoordinateDescent(encoding, rng);
        this.rng = rng;
        List<Configuration> starts = bestFirst.limit(STARTS).toList();
        this.startPoints = Lists.map(starts, encoding::point);
        this.fullStartPoints = Lists.map(starts, perturbation::fullPoint);
    }

    @Override
    public double[] lowPoint(Surface surface) {
        return descend(surface).full();
    }

    @Override
    public double[] lowestPoint(Surface surface) {
        return lowest(Stream.concat(
                        Stream.of(descent.from(fullStartPoints.get(0), surface, CoordinateDescent.Moves.ANY)),
                        Stream.generate(() -> descend(surface)).limit(STARTS_COMPARED)))
                .full();
    }

    @Override
    public double[] lowPointAwayFrom(double[] full, int axis, Surface surface) {
        CoordinateDescent.Result moved = descendWithMoved(axis, full, surface);
        // Of many categories, a random one is seldom the runner-up.
        return (dimensions.get(axis).categories() > 2
                        ? descent.from(moved.full(), surface, (own, x) -> own != axis || x != full[axis])
                        : lowest(Stream.of(moved, descendWithMoved(axis, full, surface))))
                .full();
    }

    /** Another category may need other values of all other parameters, so a second descent starts with one category changed and held fixed. */
    private CoordinateDescent.Result descend(Surface surface) {
        int start = Stream.generate(() -> rng.nextInt(startPoints.size()))
                .limit(STARTS_COMPARED)
                .min(Comparator.comparingDouble(i -> surface.at(startPoints.get(i))))
                .orElseThrow();
        CoordinateDescent.Result first = descent.from(fullStartPoints.get(start), surface, CoordinateDescent.Moves.ANY);
        double[] chances = Lists.doubles(dimensions, d -> Math.max(0, d.categories() - 1) * (d.parent() ? 4 : 1));
        return StatUtils.sum(chances) == 0
                ? first
                : lowest(Stream.of(first, descendWithMoved(rng.nextWeighted(chances), first.full(), surface)));
    }

    private CoordinateDescent.Result descendWithMoved(int moved, double[] full, Surface surface) {
        return descent.from(perturbation.movedFar(full, moved), surface, CoordinateDescent.Moves.holding(moved));
    }

    private static CoordinateDescent.Result lowest(Stream<CoordinateDescent.Result> results) {
        return results.min(Comparator.comparingDouble(CoordinateDescent.Result::value))
                .orElseThrow();
    }
}
