package antrace.tuner.selection;

import antrace.core.collect.Lists;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What is known of an instance before any run on it.
 *
 * @param family empty if it has none
 * @param values one for each of the features' names; NaN where it is missing
 * @param seconds the time that the features took to compute
 */
@SuppressWarnings("ArrayRecordComponent") // Compared by content below.
public record Traits(String family, List<String> names, double[] values, double seconds) {
    public static final Traits NONE = new Traits("", List.of(), new double[0], 0);

    public static Traits of(String family, Map<String, Double> features, double seconds) {
        return new Traits(
                family, List.copyOf(features.keySet()), Lists.doubles(features.values(), own -> own), seconds);
    }

    public double value(String feature) {
        int index = names.indexOf(feature);
        return index < 0 ? Double.NaN : values[index];
    }

    public Traits in(String otherFamily) {
        return new Traits(otherFamily, names, values, seconds);
    }

    /** With just these features, in this order. */
    public Traits with(List<String> features) {
        return new Traits(
                family, features, names.equals(features) ? values : Lists.doubles(features, this::value), seconds);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Traits that
                && family.equals(that.family)
                && names.equals(that.names)
                && Arrays.equals(values, that.values)
                && seconds == that.seconds;
    }

    @Override
    public int hashCode() {
        return 31 * family.hashCode() + Arrays.hashCode(values);
    }
}
