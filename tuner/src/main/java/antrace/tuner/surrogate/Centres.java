package antrace.tuner.surrogate;

import antrace.core.collect.Lists;
import antrace.core.random.Rng;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Chooses the points between whose correlations a {@link SparseInference} interpolates. Each is drawn in proportion to the
 * variance that the earlier ones leave at it (randomly pivoted Cholesky; Chen, Epperly, Tropp and Webber, 2022). So they are
 * densest where most runs are, and yet a basin with few runs gets its own.
 */
final class Centres {
    private static final int CANDIDATES_FOR_EACH = 3;
    // A point that the centres explain this well would add nothing but rounding errors.
    static final double LEAST_VARIANCE = 1e-5;

    private Centres() {}

    /** Up to {@code most} of these points. The newest are preferred, since the search goes on near them, and so are the oldest, which lie furthest apart. */
    static List<double[]> among(List<double[]> newestFirst, int most, Kernel kernel, Rng rng) {
        int count = Math.min(CANDIDATES_FOR_EACH * most, newestFirst.size());
        int skipped = newestFirst.size() - count;
        List<double[]> candidates =
                Lists.generate(count, i -> newestFirst.get(i + (int) (skipped * smoothStep((double) i / count))));
        double[][] scaled = kernel.scaled(candidates);
        double[] left = new double[count];
        Arrays.fill(left, 1);
        List<double[]> columns = new ArrayList<>();
        List<double[]> centres = new ArrayList<>();
        while (centres.size() < most && Vectors.sum(left) > 0) {
            int pivot = rng.nextWeighted(left);
            double[] column = kernel.correlationsWith(candidates.get(pivot), scaled, count);
            columns.forEach(earlier -> Vectors.add(column, -earlier[pivot], earlier, 0, count));
            double scale = 1 / Math.sqrt(left[pivot]);
            for (int i = 0; i < count; i++) {
                column[i] *= scale;
                left[i] -= column[i] * column[i];
                left[i] = left[i] < LEAST_VARIANCE ? 0 : left[i];
            }
            columns.add(column);
            centres.add(candidates.get(pivot));
        }
        return centres;
    }

    /** Rises from 0 to 1, and is flat at both ends. */
    private static double smoothStep(double x) {
        return x * x * (3 - 2 * x);
    }
}
