package antrace.core.space;

import antrace.core.expression.Condition;
import antrace.core.text.InputException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The declaration of one parameter. It is also the typed key that reads the parameter's value from a
 * {@link Configuration}.
 *
 * @param valid every value that the algorithm accepts
 * @param range the valid values that a tuner tries
 * @param condition when the parameter has an effect; otherwise it is inactive and has no value
 * @param bounds formulas that narrow the range according to other parameters' values. If one of those parameters is
 *     inactive, this parameter is inactive too
 */
public record Parameter<T>(
        String name,
        String description,
        Domain<T> valid,
        Domain<T> range,
        T defaultValue,
        Condition condition,
        Optional<Bounds> bounds) {
    public Parameter {
        if (!valid.contains(defaultValue)) {
            throw new IllegalArgumentException("The default of " + name + ", " + defaultValue + ", is not in " + valid);
        }
    }

    public static Parameter<Double> real(String name, double defaultValue, double low, double high) {
        return of(name, defaultValue, new RealDomain(low, high, false));
    }

    public static Parameter<Integer> integer(String name, int defaultValue, int low, int high) {
        return of(name, defaultValue, new IntegerDomain(low, high, false));
    }

    public static <T> Parameter<T> ordinal(String name, T defaultValue, List<T> values) {
        return of(name, defaultValue, new Choices<>(values, true));
    }

    public static <T> Parameter<T> categorical(String name, T defaultValue, List<T> values) {
        return of(name, defaultValue, new Choices<>(values, false));
    }

    public static <T> Parameter<T> of(String name, T defaultValue, Domain<T> valid) {
        return new Parameter<>(name, "", valid, valid, defaultValue, Condition.ALWAYS, Optional.empty());
    }

    public Parameter<T> describedAs(String text) {
        return new Parameter<>(name, text, valid, range, defaultValue, condition, bounds);
    }

    public Parameter<T> tuned(T low, T high) {
        return withRange(valid.between(low, high, false));
    }

    public Parameter<T> tunedLog(T low, T high) {
        return withRange(valid.between(low, high, true));
    }

    /** Restricts the tuning range to one value, which also becomes the default. */
    public Parameter<T> fixedAt(T value) {
        return withRange(valid instanceof Choices ? valid.only(List.of(value)) : valid.between(value, value, false))
                .withDefault(value);
    }

    public Parameter<T> withRange(Domain<T> values) {
        return new Parameter<>(name, description, valid, values, defaultValue, condition, bounds);
    }

    /** A copy that accepts these values, which must be of this parameter's type and include its range. */
    @SuppressWarnings("unchecked") // The constructor checks the default against them.
    public Parameter<T> withValid(Domain<?> values) {
        return new Parameter<>(name, description, (Domain<T>) values, range, defaultValue, condition, bounds);
    }

    public Parameter<T> withDefault(T value) {
        return new Parameter<>(name, description, valid, range, value, condition, bounds);
    }

    /** Adds to the condition under which the parameter is active. */
    public Parameter<T> when(Condition also) {
        return new Parameter<>(name, description, valid, range, defaultValue, condition.and(also), bounds);
    }

    public Parameter<T> within(Bounds dependent) {
        return new Parameter<>(name, description, valid, range, defaultValue, condition, Optional.of(dependent));
    }

    /** The parameters that this parameter's condition and bounds mention. */
    public List<String> dependencies() {
        return Stream.concat(condition.names().stream(), bounds.stream().flatMap(b -> b.names().stream()))
                .distinct()
                .toList();
    }

    /**
     * This parameter with its bounds evaluated for the given values of the other parameters. The range is narrowed to
     * the bounds, and a default outside the narrowed range moves to its nearer end.
     */
    public Parameter<T> given(Map<String, ?> values) {
        return bounds.flatMap(b -> b.cut(range, values))
                .map(cut -> {
                    T inside = cut.contains(defaultValue)
                            ? defaultValue
                            : cut.fromUnit(cut.toUnit(defaultValue) < 0.5 ? 0 : 1);
                    return new Parameter<>(name, description, cut, cut, inside, condition, Optional.empty());
                })
                .orElse(this);
    }

    /**
     * The position, from 0 to 1, of this parameter's value within the range that applies in the given configuration.
     */
    public double unit(Configuration configuration) {
        return given(configuration.values()).range().toUnit(configuration.get(this));
    }

    /** The range as the user gave it. */
    public String rangeText() {
        return bounds.map(b -> b
                        + (range.log() ? " log" : "")
                        + (range instanceof SteppedDomain<T> stepped ? stepped.stepText() : ""))
                .orElseGet(range::toString);
    }

    boolean isActive(Map<String, ?> values) {
        return condition.holds(values) && bounds.map(b -> b.areKnown(values)).orElse(true);
    }

    boolean isOutOfBounds(Configuration configuration) {
        return bounds.isPresent()
                && configuration.isActive(this)
                && bounds.get()
                        .cut(range, configuration.values())
                        .filter(cut -> cut.contains(configuration.get(this)))
                        .isEmpty();
    }

    public Parameter<T> when(String also) {
        return when(Condition.parse(also));
    }

    /** Reads any valid value. */
    public T parse(String text) {
        return parse(text, valid);
    }

    /** Reads a value, and refuses one outside the tuning range. */
    public T parseInRange(String text) {
        return parse(Domain.format(parse(text)), range);
    }

    private T parse(String text, Domain<T> domain) {
        try {
            return domain.parse(text);
        } catch (InputException e) {
            throw new InputException(name + ": " + e.problem());
        }
    }
}
