package antrace.tuner.selection;

import antrace.core.collect.Lists;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * An order of some instances, whose beginnings are the instances for which a {@link Split} holds. A learner walks along it, and so
 * scores all those splits in one pass.
 *
 * @param order positions in the list of instances
 * @param isCut for each count, whether a split holds for just that many of the first instances
 * @param split that split, for such a count
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Cuts(int[] order, boolean[] isCut, IntFunction<Split> split) {
    // Of more families, each is only split from all the others.
    private static final int MOST_COMBINED = 8;

    /** The instances must all have the same features. */
    public static List<Cuts> byFeatures(List<Traits> instances) {
        List<Cuts> all = new ArrayList<>();
        for (int feature = 0; feature < instances.get(0).names().size(); feature++) {
            int column = feature;
            double[] values = Lists.doubles(instances, own -> own.values()[column]);
            String name = instances.get(0).names().get(column);
            all.add(along(name, values, true));
            if (Arrays.stream(values).anyMatch(Double::isNaN)) {
                all.add(along(name, values, false));
            }
        }
        return all;
    }

    public static List<Cuts> byFamilies(List<Traits> instances) {
        List<String> families = Lists.distinct(Lists.map(instances, Traits::family));
        if (families.size() > MOST_COMBINED) {
            return Lists.map(families, own -> inside(List.of(own), instances));
        }
        return Lists.generate((1 << (families.size() - 1)) - 1, set -> {
            Predicate<String> isInside = own -> ((set + 1) >> families.indexOf(own) & 1) == 1;
            List<String> some = Lists.filter(families, isInside);
            // The shorter list reads better.
            return inside(
                    2 * some.size() <= families.size() ? some : Lists.filter(families, isInside.negate()), instances);
        });
    }

    private static Cuts inside(List<String> families, List<Traits> instances) {
        Split split = new Split.OfFamilies(families);
        boolean[] isCut = new boolean[instances.size() + 1];
        isCut[(int) Lists.count(instances, split::holds)] = true;
        return new Cuts(sorted(Lists.doubles(instances, own -> split.holds(own) ? 0 : 1)), isCut, count -> split);
    }

    private static Cuts along(String feature, double[] values, boolean missingFirst) {
        double missing = missingFirst ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        double[] keys = Arrays.stream(values)
                .map(value -> Double.isNaN(value) ? missing : value)
                .toArray();
        int[] order = sorted(keys);
        boolean[] isCut = new boolean[order.length + 1];
        for (int count = 1; count < order.length; count++) {
            isCut[count] = keys[order[count - 1]] < keys[order[count]] && Double.isFinite(keys[order[count]]);
        }
        boolean lacksSome = Arrays.stream(values).anyMatch(Double::isNaN);
        // If no value is missing here, one that is missing later joins the larger side.
        return new Cuts(
                order,
                isCut,
                count -> new Split.AtMost(
                        feature,
                        between(keys[order[count - 1]], keys[order[count]]),
                        lacksSome ? missingFirst : 2 * count >= order.length));
    }

    /** A round number from the middle half of the gap. */
    private static double between(double low, double high) {
        if (Double.isInfinite(low)) {
            return Split.AtMost.LOWEST;
        }
        double middle = low / 2 + high / 2;
        return IntStream.rangeClosed(1, 17)
                .mapToDouble(digits ->
                        new BigDecimal(middle).round(new MathContext(digits)).doubleValue())
                .filter(round -> round < high && Math.abs(round - middle) <= (middle - low) / 2)
                .findFirst()
                .orElse(low);
    }

    private static int[] sorted(double[] keys) {
        return IntStream.range(0, keys.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> keys[i]))
                .mapToInt(i -> i)
                .toArray();
    }
}
