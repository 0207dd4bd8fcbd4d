package antrace.solver.problem.tsp;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** Distances that are given one by one. */
public final class DistanceMatrix implements Metric {
    public static final int MAX_CITIES = 5000;

    private final int size;
    private final int[] weights;

    /** Takes over a full symmetric matrix, row after row. */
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
