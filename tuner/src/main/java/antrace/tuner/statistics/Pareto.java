package antrace.tuner.statistics;

import antrace.core.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** Compares vectors of objectives, in each of which less is better. Results are indices into the given list. */
public final class Pareto {
    private Pareto() {}

    /** Whether one vector is nowhere worse than the other, and somewhere better. */
    public static boolean dominates(double[] one, double[] other) {
        return shortfall(one, other) <= 0 && shortfall(other, one) > 0;
    }

    /** The most by which one vector is worse than the other in any objective. Negative if it is better in all. */
    public static double shortfall(double[] one, double[] other) {
        double most = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < one.length; k++) {
            most = Math.max(most, one[k] - other[k]);
        }
        return most;
    }

    /** By how much the vector is ahead of all the others, each in its best objective. Negative if one of them dominates it. */
    public static double lead(double[] vector, List<double[]> others) {
        double least = Double.POSITIVE_INFINITY;
        for (double[] other : others) {
            least = Math.min(least, shortfall(other, vector));
        }
        return least;
    }

    /** The vectors that no other dominates. Of equal vectors, the first stands for all. */
    public static List<Integer> front(List<double[]> vectors) {
        return IntStream.range(0, vectors.size())
                .filter(i -> IntStream.range(0, vectors.size())
                        .noneMatch(j -> j < i
                                ? shortfall(vectors.get(j), vectors.get(i)) <= 0
                                : dominates(vectors.get(j), vectors.get(i))))
                .boxed()
                .toList();
    }

    /**
     * The vectors with each objective scaled from 0 for the best value to 1 for the worst. The scale is logarithmic if the
     * objective's values all have one sign.
     */
    public static List<double[]> normalised(List<double[]> vectors) {
        List<double[]> scaled = Lists.map(vectors, double[]::clone);
        for (int k = 0; !vectors.isEmpty() && k < vectors.get(0).length; k++) {
            int objective = k;
            double[] values = logarithmsIfOneSign(Lists.doubles(vectors, vector -> vector[objective]));
            double low = StatUtils.min(values);
            double range = StatUtils.max(values) - low;
            for (int i = 0; i < values.length; i++) {
                scaled.get(i)[k] = range > 0 ? (values[i] - low) / range : 0;
            }
        }
        return scaled;
    }

    /** The values on a logarithmic scale, in the same order, if all are positive or all are negative. Otherwise the values themselves. */
    public static double[] logarithmsIfOneSign(double[] values) {
        return haveOneSign(values)
                ? Arrays.stream(values)
                        .map(value -> Math.signum(value) * StrictMath.log(Math.abs(value)))
                        .toArray()
                : values;
    }

    public static boolean haveOneSign(double[] values) {
        return Arrays.stream(values).allMatch(value -> value > 0)
                || Arrays.stream(values).allMatch(value -> value < 0);
    }

    /** Of vectors that are scaled from 0 to 1, the one whose worst objective is the best.  */
    public static int compromise(List<double[]> scaled) {
        return IntStream.range(0, scaled.size())
                .boxed()
                .min(Comparator.<Integer>comparingDouble(i -> StatUtils.max(scaled.get(i)))
                        .thenComparingDouble(i -> StatUtils.sum(scaled.get(i))))
                .orElseThrow();
    }

    /**
     * Up to {@code most} of these scaled vectors, in an order of which every beginning covers the front well: the
     * compromise, and then always the vector with the greatest {@link #lead} over those before it.
     */
    public static List<Integer> spread(List<double[]> scaled, int most) {
        List<Integer> order = new ArrayList<>(List.of(compromise(scaled)));
        while (order.size() < Math.min(most, scaled.size())) {
            List<double[]> chosen = Lists.map(order, scaled::get);
            order.add(IntStream.range(0, scaled.size())
                    .boxed()
                    .filter(i -> !order.contains(i))
                    .max(Comparator.comparingDouble(i -> lead(scaled.get(i), chosen)))
                    .orElseThrow());
        }
        return order;
    }
}
