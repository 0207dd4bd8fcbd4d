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
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Minimises a surface one coordinate at a time, without ever moving to a forbidden configuration. */
final class CoordinateDescent {
    private static final int SWEEPS = 2;

    // In a larger space, each sweep takes a random sample of the axes.
    private static final int MOST_AXES_PER_SWEEP = 100;

    // Besides the steps from its value, a number tries this many values that are spread over its whole range.
    private static final int JUMPS = 3;
    private static final double[] STEPS = {0.02, -0.02, 0.07, -0.07, 0.2, -0.2};
    private static final int MOST_CATEGORIES_TRIED = 24;

    /**
     * The point at which a descent ended, and the surface's value there. In a full point, inactive parameters keep
     * their coordinates, in case they become active again.
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Result(double[] full, double value) {}

    private final Encoding encoding;
    private final List<Dimension> dimensions;
    private final int[] entangled;
    private final Rng rng;

    /**
     * For each combination of the entangled coordinates (see {@link Encoding#affectsConditionsOrForbidden}), a point whose NaNs mark the
     * inactive parameters; empty if the combination is forbidden.
     */
    private final Map<List<Double>, Optional<double[]>> activityPatterns = new HashMap<>();

    CoordinateDescent(Encoding encoding, Rng rng) {
        this.encoding = encoding;
        this.dimensions = encoding.dimensions();
        this.entangled = IntStream.range(0, dimensions.size())
                .filter(encoding::affectsConditionsOrForbidden)
                .toArray();
        this.rng = rng;
    }

    /** Which values a descent may give to a coordinate. */
    @FunctionalInterface
    interface Moves {
        Moves ANY = (axis, x) -> true;

        boolean allow(int axis, double x);

        static Moves holding(int held) {
            return (axis, x) -> axis != held;
        }
    }

    /**
     * Descends from {@code start}. The result's value is infinite if the start
     * is forbidden.
     */
    Result from(double[] start, Surface surface, Moves moves) {
        double[] full = start.clone();
        double[] point = active(full).orElse(null);
        if (point == null) {
            return new Result(full, Double.POSITIVE_INFINITY);
        }
        int[] order = new int[full.length];
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            rng.permutation(order);
            for (int axis : Arrays.copyOf(order, Math.min(order.length, MOST_AXES_PER_SWEEP))) {
                double[] values = Double.isNaN(point[axis])
                        ? new double[0]
                        : Arrays.stream(candidates(axis, full[axis]))
                                .filter(x -> moves.allow(axis, x))
                                .toArray();
                if (values.length > 0) {
                    point = encoding.affectsConditionsOrForbidden(axis)
                            ? searchEntangledAxis(axis, values, full, point, surface)
                            : searchFreeAxis(axis, values, full, point, surface);
                }
            }
        }
        return new Result(full, surface.at(point));
    }

    /**
     * Finds the best value along an axis that no condition or forbidden clause mentions. The other coordinates
     * then stay as they are.
     */
    private double[] searchFreeAxis(int axis, double[] values, double[] full, double[] point, Surface surface) {
        DoubleUnaryOperator along = surface.along(axis, point);
        double lowest = along.applyAsDouble(point[axis]);
        for (double candidate : values) {
            double value = along.applyAsDouble(candidate);
            if (value < lowest) {
                lowest = value;
                full[axis] = candidate;
            }
        }
        point[axis] = full[axis];
        return point;
    }

    /** Finds the best value along an axis whose change may switch other parameters on or off, or be forbidden. */
    private double[] searchEntangledAxis(int axis, double[] values, double[] full, double[] point, Surface surface) {
        double[] best = point;
        double bestCoordinate = full[axis];
        double lowest = surface.at(point);
        for (double candidate : values) {
            full[axis] = candidate;
            Optional<double[]> next = active(full);
            double value = next.isPresent() ? surface.at(next.get()) : lowest;
            if (value < lowest) {
                lowest = value;
                best = next.get();
                bestCoordinate = candidate;
            }
        }
        full[axis] = bestCoordinate;
        return best;
    }

    private double[] candidates(int axis, double now) {
        int categories = dimensions.get(axis).categories();
        double chance = rng.nextDouble();
        if (categories > 0) {
            double[] others = new double[Math.min(categories - 1, MOST_CATEGORIES_TRIED)];
            Arrays.setAll(others, i -> (now + 1 + (i + (int) (chance * categories)) % (categories - 1)) % categories);
            return others;
        }
        double[] values = new double[STEPS.length + JUMPS];
        Arrays.setAll(
                values,
                i -> i < STEPS.length
                        ? Math.max(0, Math.min(1, now + STEPS[i] * (0.5 + chance)))
                        : (i - STEPS.length + chance) / JUMPS);
        return values;
    }

    /** The full point with NaN for each inactive parameter, and with its weights scaled. Empty if its configuration is forbidden. */
    private Optional<double[]> active(double[] full) {
        if (entangled.length == 0) {
            return Optional.of(full.clone());
        }
        List<Double> key = Arrays.stream(entangled).mapToObj(axis -> full[axis]).toList();
        Optional<double[]> known = activityPatterns.computeIfAbsent(
                key, unused -> encoding.configuration(full).map(encoding::point));
        return known.map(pattern -> {
            double[] point = new double[full.length];
            Arrays.setAll(point, i -> (Double.isNaN(pattern[i]) || encoding.isWeight(i)) ? pattern[i] : full[i]);
            return point;
        });
    }
}
