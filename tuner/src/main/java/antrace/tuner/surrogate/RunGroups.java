package antrace.tuner.surrogate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;

/** Sorts runs into groups whose costs can be compared directly. A group is an array of indices of runs. */
final class RunGroups {
    // The seed counts as part of the problem if ignoring it multiplies the variance of the costs by more than this.
    private static final double SEED_EFFECT = 2;

    private RunGroups() {}

    /**
     * A group for each instance, since larger groups give more comparisons. But where the seed shifts the costs of all
     * configurations alike, as when a program generates its problem from the seed, there is a group for each case.
     */
    static int[][] of(List<Observation> runs, double[] costs) {
        int[][] byInstance = byInstance(runs);
        int[][] byCase = byCase(runs);
        return pooledVariance(byInstance, costs, i -> 1) > SEED_EFFECT * pooledVariance(byCase, costs, i -> 1)
                ? byCase
                : byInstance;
    }

    static int[][] byCase(List<Observation> runs) {
        return by(runs.size(), i -> runs.get(i).on());
    }

    static int[][] byInstance(List<Observation> runs) {
        return by(runs.size(), i -> runs.get(i).instance());
    }

    /** The weighted variance of the values around their own group's mean, ignoring NaNs; 0 if no group has two values. */
    static double pooledVariance(int[][] groups, double[] values, IntToDoubleFunction weight) {
        double squares = 0;
        int freedom = 0;
        for (int[] members : groups) {
            int[] known =
                    Arrays.stream(members).filter(i -> !Double.isNaN(values[i])).toArray();
            if (known.length > 1) {
                double mean = Arrays.stream(known)
                                .mapToDouble(i -> weight.applyAsDouble(i) * values[i])
                                .sum()
                        / Arrays.stream(known).mapToDouble(weight).sum();
                for (int i : known) {
                    squares += weight.applyAsDouble(i) * (values[i] - mean) * (values[i] - mean);
                }
                freedom += known.length - 1;
            }
        }
        return squares / Math.max(1, freedom);
    }

    /** The indices up to {@code count}, grouped by their keys, in the order of each key's first index. */
    static int[][] by(int count, IntUnaryOperator key) {
        Map<Integer, List<Integer>> members = new LinkedHashMap<>();
        for (int i = 0; i < count; i++) {
            members.computeIfAbsent(key.applyAsInt(i), group -> new ArrayList<>())
                    .add(i);
        }
        return members.values().stream()
                .map(own -> own.stream().mapToInt(i -> i).toArray())
                .toArray(int[][]::new);
    }
}
