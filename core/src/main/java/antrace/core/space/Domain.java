package antrace.core.space;

import antrace.core.text.Numbers;
import java.util.List;

/**
 * The values of a real, integer, ordinal or categorical parameter. A domain maps the unit interval onto its values, so
 * that a sampler needs to know nothing of scales and rounding.
 */
public sealed interface Domain<T> permits RealDomain, IntegerDomain, SteppedDomain, WeightDomain, Choices {
    /** {@code real}, {@code integer}, {@code ordinal} or {@code categorical}. */
    String kind();

    /** Reads a value, and refuses one that is not in the domain. */
    T parse(String text);

    boolean contains(T value);

    /**
     * The value at a point of [0, 1]. Uniformly distributed points give values that are uniform on the domain's scale,
     * linear or logarithmic.
     */
    T fromUnit(double unit);

    /** The inverse of {@link #fromUnit}: the middle of the part of [0, 1] that maps to this value. */
    double toUnit(T value);

    /** Whether there is just one value. */
    boolean isFixed();

    /** Whether the values have an order, so that a search can move to a nearby value. */
    default boolean isOrdered() {
        return true;
    }

    default boolean log() {
        return false;
    }

    /** The part of this domain from {@code low} to {@code high}. */
    Domain<T> between(T low, T high, boolean log);

    /** A domain of only the given values. */
    default Domain<T> only(List<T> values) {
        return new Choices<>(values, isOrdered());
    }

    /** A value as the user would write it. */
    static String format(Object value) {
        return value instanceof Double real ? Numbers.format(real) : value.toString();
    }

    /** A value as the Java APIs show it: a number, a truth value, or else text. */
    static Object plain(Object value) {
        return (value instanceof Number || value instanceof Boolean) ? value : value.toString();
    }
}
