package antrace.tuner.search.guided;

import antrace.core.random.Rng;
import antrace.tuner.surrogate.Dimension;
import antrace.tuner.surrogate.Encoding;
import antrace.tuner.surrogate.Surface;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Walks downhill on a surface, one coordinate at a time, and never into what is forbidden. */
final class CoordinateDescent {
    private static final int SWEEPS = 3;
    private static final double[] STEPS = {0.02, -0.02, 0.07, -0.07, 0.2, -0.2};
    private static final int MOST_CATEGORIES_TRIED = 12;

    /** A place in the space. Its inactive parameters keep their coordinates, for when they are switched on. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Spot(double[] whole, double value) {}

    private final Encoding encoding;
    private final List<Dimension> dimensions;
    private final int[] entangled;
    private final Rng rng;

    /** For the entangled coordinates, a point that shows which parameters are active; empty if they are forbidden. */
    private final Map<List<Double>, Optional<double[]>> patterns = new HashMap<>();

    CoordinateDescent(Encoding encoding, Rng rng) {
        this.encoding = encoding;
        this.dimensions = encoding.dimensions();
        this.entangled = IntStream.range(0, dimensions.size())
                .filter(encoding::isEntangled)
                .toArray();
        this.rng = rng;
    }

    /** The held axes stay as they are. The value is infinite if no allowed place was reached. */
    Spot from(double[] start, Surface surface, IntPredicate held) {
        double[] whole = start.clone();
        double[] point = active(whole).orElse(null);
        if (point == null) {
            return new Spot(whole, Double.POSITIVE_INFINITY);
        }
        int[] order = new int[whole.length];
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            rng.permutation(order);
            for (int axis : order) {
                if (!Double.isNaN(point[axis]) && surface.uses(axis) && !held.test(axis)) {
                    point = encoding.isEntangled(axis)
                            ? jump(axis, whole, point, surface)
                            : slide(axis, whole, point, surface);
                }
            }
        }
        return new Spot(whole, surface.at(point));
    }

    private double[] slide(int axis, double[] whole, double[] point, Surface surface) {
        double lowest = surface.along(axis, point);
        for (double trial : trials(axis, whole[axis])) {
            point[axis] = trial;
            double value = surface.along(axis, point);
            if (value < lowest) {
                lowest = value;
                whole[axis] = trial;
            }
        }
        point[axis] = whole[axis];
        return point;
    }

    private double[] jump(int axis, double[] whole, double[] point, Surface surface) {
        double[] best = point;
        double lowest = surface.at(point);
        for (double trial : trials(axis, whole[axis])) {
            whole[axis] = trial;
            Optional<double[]> next = active(whole);
            double value = next.isPresent() ? surface.at(next.get()) : lowest;
            if (value < lowest) {
                lowest = value;
                best = next.get();
            }
        }
        whole[axis] = best[axis];
        return best;
    }

    private double[] trials(int axis, double now) {
        int categories = dimensions.get(axis).categories();
        double[] trials = new double[categories == 0 ? STEPS.length : Math.min(categories - 1, MOST_CATEGORIES_TRIED)];
        double chance = rng.nextDouble();
        for (int i = 0; i < trials.length; i++) {
            trials[i] = categories == 0
                    ? Math.max(0, Math.min(1, now + STEPS[i] * (0.5 + chance)))
                    : (now + 1 + (i + (int) (chance * categories)) % (categories - 1)) % categories;
        }
        return trials;
    }

    /** The point with NaN for each inactive parameter. Empty if it is forbidden. */
    private Optional<double[]> active(double[] whole) {
        if (entangled.length == 0) {
            return Optional.of(whole.clone());
        }
        return patterns.computeIfAbsent(
                        Arrays.stream(entangled).mapToObj(axis -> whole[axis]).toList(),
                        key -> encoding.configuration(whole).map(encoding::point))
                .map(pattern -> {
                    double[] point = new double[whole.length];
                    Arrays.setAll(point, axis -> Double.isNaN(pattern[axis]) ? Double.NaN : whole[axis]);
                    return point;
                });
    }
}
