package antrace.tuner.yaml;

import antrace.core.text.Numbers;
import antrace.core.text.Place;
import antrace.core.text.Words;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * A YAML value. A scalar gets its type from whoever reads it, so {@code no} can be a word or a truth value, and {@code
 * 1e-3} is a number wherever one is expected.
 */
public sealed interface Node permits Node.Scalar, Node.Sequence, Mapping {
    /**
     * A single value.
     *
     * @param value stripped; empty text stands for a missing value
     * @param exact as it was written, for text that is passed on
     */
    record Scalar(String value, String exact, Place place) implements Node {
        public static Scalar of(String text, Place place) {
            return new Scalar(text.strip(), text, place);
        }
    }

    record Sequence(List<Node> items, Place place) implements Node {}

    Place place();

    default boolean isMissing() {
        return this instanceof Scalar scalar && scalar.value.isEmpty();
    }

    default String text() {
        if (this instanceof Scalar scalar && !isMissing()) {
            return scalar.value;
        }
        throw place().error("expected a single value, but found " + shape() + ".");
    }

    /** Text that may be empty, and whose spaces count. */
    default String exact() {
        return text();
    }

    /** Reads the text, and gives any complaint this node's place. */
    default <T> T as(Function<String, T> reader) {
        return place().locate(() -> reader.apply(text()));
    }

    default long whole(String what, long min, long max) {
        return as(text -> Numbers.whole(text, what, min, max));
    }

    default double positive(String what) {
        double value = as(Numbers::real);
        if (value <= 0) {
            throw place().error(what + " is " + text() + ". Give a number above 0.");
        }
        return value;
    }

    default boolean truth() {
        return Numbers.truth(text())
                .orElseThrow(() -> place().error(Words.quote(text()) + " is not a truth value. Write true or false."));
    }

    /** A single value counts as a list of one. */
    default List<Node> list() {
        return this instanceof Sequence sequence ? sequence.items : isMissing() ? List.of() : List.of(this);
    }

    /** The example shows the user what was expected. */
    default Mapping mapping(String example) {
        if (this instanceof Mapping mapping) {
            return mapping;
        }
        if (isMissing()) {
            return new Mapping(Map.of(), place());
        }
        throw place().error("expected keys with values, as in " + example + ", but found " + shape() + ".");
    }

    private String shape() {
        if (this instanceof Scalar scalar) {
            return isMissing() ? "nothing. Add the value, or remove the key" : Words.quote(scalar.value);
        }
        return this instanceof Sequence ? "a list" : "keys with values";
    }
}
