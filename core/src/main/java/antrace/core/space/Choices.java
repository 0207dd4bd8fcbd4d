package antrace.core.space;

import antrace.core.collect.Lists;
import antrace.core.text.InputException;
import antrace.core.text.Numbers;
import antrace.core.text.Words;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** A list of values: ordinal if their order means something, else categorical. */
public record Choices<T>(List<T> values, boolean isOrdered) implements Domain<T> {
    public Choices {
        values = List.copyOf(values);
        if (values.isEmpty()) {
            throw new InputException("the list of values is empty. Give at least one.");
        }
        Set<T> seen = new HashSet<>();
        for (T value : values) {
            if (!seen.add(value)) {
                throw new InputException(Words.quote(Domain.format(value)) + " is listed twice. Remove one.");
            }
        }
    }

    /** Whether this is one of YAML's spellings of null. */
    public static boolean isNull(String text) {
        return text.equals("~") || text.equals("null") || text.equals("Null") || text.equals("NULL");
    }

    @Override
    public String kind() {
        return isOrdered ? "ordinal" : "categorical";
    }

    /**
     * Reads a value. If no value matches exactly, other spellings are accepted: another case ({@code 2-OPT}), an equal
     * number ({@code 0.50}), {@code null} for {@code ~}, or {@code no} for false or none.
     */
    @Override
    public T parse(String text) {
        return find(text::equals)
                .or(() -> find(text::equalsIgnoreCase))
                .or(() -> find(label -> isNull(label) && isNull(text)))
                .or(() -> find(label ->
                        Numbers.isNumber(label) && Numbers.isNumber(text) && Numbers.real(label) == Numbers.real(text)))
                .or(() -> Numbers.truth(text)
                        .flatMap(truth ->
                                find(label -> label.equals(truth.toString()) || (!truth && label.equals("none")))))
                .orElseThrow(() -> new InputException(
                        Words.quote(text) + " is not one of its values. " + Words.suggest(text, labels())));
    }

    @Override
    public boolean contains(T value) {
        return values.contains(value);
    }

    @Override
    public T fromUnit(double unit) {
        return values.get(Math.max(0, Math.min(values.size() - 1, (int) (unit * values.size()))));
    }

    /**
     * A value that is not listed is treated as the nearest listed number or, if it is not a number, as the first value.
     */
    @Override
    public double toUnit(T value) {
        int index = values.indexOf(value);
        if (index < 0 && value instanceof Number number) {
            index = values.indexOf(Collections.min(
                    values,
                    Comparator.comparingDouble(v -> Math.abs(((Number) v).doubleValue() - number.doubleValue()))));
        }
        return (Math.max(index, 0) + 0.5) / values.size();
    }

    @Override
    public boolean isFixed() {
        return values.size() == 1;
    }

    @Override
    public Domain<T> between(T low, T high, boolean log) {
        if (!isOrdered || log || values.indexOf(low) > values.indexOf(high)) {
            throw new InputException("it has no such range. List its values, as in {values: " + labels() + "}.");
        }
        return only(values.subList(values.indexOf(low), values.indexOf(high) + 1));
    }

    private Optional<T> find(Predicate<String> matches) {
        return Lists.first(values, v -> matches.test(Domain.format(v)));
    }

    private List<String> labels() {
        return Lists.map(values, Domain::format);
    }

    @Override
    public String toString() {
        return "{" + String.join(", ", labels()) + "}";
    }
}
