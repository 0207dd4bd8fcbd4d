package antrace.solver.problem.tsp;

import antrace.core.random.Rng;
import java.util.Arrays;
import java.util.List;

/** Small instances of every kind, with the awkward ones: ties, cities at one place, and no triangle inequality. */
public final class RandomInstances {
    private RandomInstances() {}

    public static TspInstance of(long seed, int cities) {
        Rng rng = new Rng(seed);
        int kind = rng.nextInt(WeightType.values().length + 3);
        if (kind >= WeightType.values().length) {
            return new TspInstance("matrix", matrix(cities, rng), 0);
        }
        WeightType type = List.of(WeightType.values()).get(kind);
        int side = type.isGeographical() ? 80 : new int[] {1, 4, 100, 1_000_000}[rng.nextInt(4)];
        return new TspInstance(type.name(), points(type, cities, side, rng), 0);
    }

    public static Points points(WeightType type, int cities, int side, Rng rng) {
        double[] xyz = new double[3 * cities];
        Arrays.setAll(xyz, i -> i % 3 < type.dimensions() ? rng.nextInt(side) : 0);
        return new Points(type, xyz);
    }

    private static DistanceMatrix matrix(int cities, Rng rng) {
        int bound = new int[] {3, 1000, Integer.MAX_VALUE}[rng.nextInt(3)];
        int[] weights = new int[cities * cities];
        for (int a = 0; a < cities; a++) {
            for (int b = 0; b < a; b++) {
                weights[a * cities + b] = rng.nextInt(bound);
                weights[b * cities + a] = weights[a * cities + b];
            }
        }
        return new DistanceMatrix(cities, weights);
    }
}
