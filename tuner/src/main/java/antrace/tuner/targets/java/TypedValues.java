package antrace.tuner.targets.java;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import antrace.core.space.Domain;
import antrace.core.text.InputException;
import antrace.core.text.Numbers;
import antrace.core.text.Words;
import antrace.spi.Values;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/**
 * A configuration as Java code reads it.
 *
 * @param names the names of all parameters, active or not
 */
public record TypedValues(Collection<String> names, Map<String, Object> values) implements Values {
    /** A configuration's values with only the JDK's types, in the order of the space. */
    public static Map<String, Object> plain(Map<String, Object> values) {
        Map<String, Object> plain = new LinkedHashMap<>();
        values.forEach((name, value) -> plain.put(name, Domain.plain(value)));
        return Collections.unmodifiableMap(plain);
    }

    @Override
    public double real(String name) {
        return values.get(name) instanceof Number number
                ? number.doubleValue()
                : checked(() -> Numbers.real(text(name)));
    }

    @Override
    public int integer(String name) {
        return values.get(name) instanceof Integer whole
                ? whole
                : checked(() -> (int) Numbers.whole(text(name), name, Integer.MIN_VALUE, Integer.MAX_VALUE));
    }

    @Override
    public String text(String name) {
        if (!isActive(name)) {
            throw new IllegalArgumentException(name + " is inactive here, and has no value. Ask isActive first.");
        }
        return Domain.format(requireNonNull(values.get(name)));
    }

    @Override
    public boolean isActive(String name) {
        if (!names.contains(name)) {
            throw new IllegalArgumentException(
                    "the scenario has no parameter " + Words.quote(name) + ". " + Words.suggest(name, names));
        }
        return values.containsKey(name);
    }

    @Override
    public String toString() {
        return values.keySet().stream().map(name -> name + "=" + text(name)).collect(joining(" "));
    }

    private static <T> T checked(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (InputException e) {
            throw new IllegalArgumentException(e.getMessage());
        }
    }
}
