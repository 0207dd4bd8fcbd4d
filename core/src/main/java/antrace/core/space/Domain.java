package antrace.core.space;

import antrace.core.text.Numbers;
import java.util.List;

/**
 * A set of values of one of the four kinds. Each maps the unit interval onto its values, so that a sampler needs to
 * know nothing of scales and rounding.
 */
public sealed interface Domain<T> permits RealDomain, IntegerDomain, Choices {
    /** {@code real}, {@code integer}, {@code ordinal} or {@code categorical}. */
    String kind();

    /** Reads a value, and refuses one that is not in the domain. */
    T parse(String text);

    boolean contains(T value);

    /** The value at a point of [0, 1]. Even points give even values, on the domain's own scale. */
    T fromUnit(double unit);

    /** The middle of the points that give this value. */
    double toUnit(T value);

    /** Whether there is just one value. */
    boolean isFixed();

    /** Whether one value lies next to another, so that a search can move a little. */
    default boolean isOrdered() {
        return true;
    }

    default boolean log() {
        return false;
    }

    /** The values from one to another of this domain's. */
    Domain<T> between(T low, T high, boolean log);

    /** Some of this domain's values. */
    default Domain<T> only(List<T> values) {
        return new Choices<>(values, isOrdered());
    }

    /** A value as the user would write it. */
    static String format(Object value) {
        return value instanceof Double real ? Numbers.format(real) : value.toString();
    }
}
