package antrace.solver.problem.format;

import antrace.core.text.InputException;
import antrace.core.text.Numbers;
import antrace.solver.problem.tsp.DistanceMatrix;
import antrace.solver.problem.tsp.Metric;
import antrace.solver.problem.tsp.Points;
import antrace.solver.problem.tsp.TspInstance;
import antrace.solver.problem.tsp.WeightType;
import java.util.Arrays;
import java.util.function.Consumer;

/** A metric and the power of ten by which it was scaled up. The factory methods decide whether to round distances. */
record ScaledMetric(Metric metric, int decimals) {
    // Scaled distances keep about eight digits and still fit an int.
    private static final int DIGITS = 8;
    private static final double SMALLEST_SCALED_DISTANCE = 10;
    // TSPLIB's densest instance, eil101, has a spacing of 7.
    private static final double COARSE_SPACING = 5;

    /** Rounds distances as the TSPLIB specification says, unless most short distances would become 0 or 1. */
    static ScaledMetric asTsplib(WeightType type, double[] xyz, Consumer<String> warn) {
        if (type.isScalable() && !areWhole(xyz)) {
            if (spacing(xyz) < 1) {
                warn.accept(type + " would round most short distances to 0 or 1, so they are left unrounded.");
                return exact(type, xyz);
            }
            if (spacing(xyz) < COARSE_SPACING) {
                warn.accept(type + " rounds distances to whole numbers, which is coarse for cities this close."
                        + " Scale the coordinates up, or give them as a plain list.");
            }
        }
        return new ScaledMetric(new Points(type, xyz), 0);
    }

    /**
     * The metric for a plain coordinate list. Distances are not rounded, unless the coordinates are widely spaced whole
     * numbers, so that a TSPLIB instance saved as a list keeps its known tour lengths.
     */
    static ScaledMetric asList(WeightType type, double[] xyz) {
        return areWhole(xyz) && spacing(xyz) >= COARSE_SPACING && Points.extent(xyz) <= 1e9
                ? new ScaledMetric(new Points(type, xyz), 0)
                : exact(type, xyz);
    }

    /** The power of ten by which to scale a matrix up; 0 for a matrix of whole numbers. */
    static int decimalsFor(double[][] rows) {
        return Arrays.stream(rows).allMatch(ScaledMetric::areWhole)
                ? 0
                : decimalsForLargest(Arrays.stream(rows)
                        .flatMapToDouble(Arrays::stream)
                        .max()
                        .orElseThrow());
    }

    /** Scales a square matrix up by 10^decimals, and returns the rounded entries in row-major order. */
    static int[] wholeNumbers(double[][] rows, int decimals) {
        double factor = StrictMath.pow(10, decimals);
        int[] numbers = new int[rows.length * rows.length];
        Arrays.setAll(numbers, i -> (int) Math.round(rows[i / rows.length][i % rows.length] * factor));
        return numbers;
    }

    TspInstance instance(String name) {
        return new TspInstance(name, metric, decimals);
    }

    /** Scales a symmetric matrix of distances, whose diagonal is 0. */
    static ScaledMetric ofMatrix(double[][] rows) {
        int decimals = decimalsFor(rows);
        // Good tours consist of short edges, so those are the ones that must keep their digits.
        double[] nearest = Arrays.stream(rows)
                .flatMapToDouble(row -> Arrays.stream(row).filter(distance -> distance > 0).min().stream())
                .sorted()
                .toArray();
        if (!Arrays.stream(rows).allMatch(ScaledMetric::areWhole)
                && nearest[nearest.length / 2] * StrictMath.pow(10, decimals) < SMALLEST_SCALED_DISTANCE) {
            throw new InputException(
                    "the largest distance is over a million times the usual distance to a nearest city, which is "
                            + Numbers.format(nearest[nearest.length / 2], 3)
                            + ", so rounding would lose the short distances. If a large number marks a missing edge, use a smaller one.");
        }
        return new ScaledMetric(new DistanceMatrix(rows.length, wholeNumbers(rows, decimals)), decimals);
    }

    private static ScaledMetric exact(WeightType type, double[] xyz) {
        int decimals = decimalsForLargest(Points.extent(xyz));
        double factor = StrictMath.pow(10, decimals);
        return new ScaledMetric(
                new Points(type, Arrays.stream(xyz).map(v -> v * factor).toArray()), decimals);
    }

    private static int decimalsForLargest(double largest) {
        if (largest != 0 && !(largest >= 1e-100 && largest <= 1e100)) {
            throw new InputException("the numbers span less than 1e-100 or more than 1e100, the limits. Scale them.");
        }
        return largest == 0 ? 0 : DIGITS - (int) Math.ceil(StrictMath.log10(largest));
    }

    /** Roughly the distance between neighbouring cities, if the cities were spread evenly. */
    private static double spacing(double[] xyz) {
        return Points.extent(xyz) / Math.sqrt(xyz.length / 3.0);
    }

    private static boolean areWhole(double[] values) {
        return Arrays.stream(values).allMatch(v -> v == Math.rint(v));
    }
}
