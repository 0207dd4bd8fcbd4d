package antrace.solver.problem.tsp;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** Distances that are given explicitly, as a matrix. */
public final class DistanceMatrix implements Metric {
    public static final int MAX_CITIES = 5000;

    private final int size;
    private final int[] weights;

    /** {@code weights} is a full symmetric matrix in row-major order. It is not copied. */
    public DistanceMatrix(int size, int[] weights) {
        this.size = size;
        this.weights = weights;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public int distance(int a, int b) {
        return weights[a * size + b];
    }

    @Override
    public DoubleStream content() {
        return Arrays.stream(weights).asDoubleStream();
    }

    int[] weights() {
        return weights;
    }
}
