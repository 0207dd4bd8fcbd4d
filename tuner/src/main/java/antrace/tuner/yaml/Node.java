package antrace.tuner.yaml;

import antrace.core.space.Parameter;
import antrace.core.text.Located;
import antrace.core.text.Numbers;
import antrace.core.text.Place;
import antrace.core.text.Words;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * A YAML value. A scalar gets its type from the code that reads it, so {@code no} can be a word or a truth value, and
 * {@code
 * 1e-3} is a number wherever one is expected.
 */
public sealed interface Node extends Located permits Node.Scalar, Node.Sequence, Mapping {
    /**
     * A single value.
     *
     * @param value the text without surrounding white space; empty text stands for a missing value
     * @param exact the text as it was written, for values that are passed on to a program
     */
    record Scalar(String value, String exact, Style style, Place place) implements Node {
        public static Scalar of(String text, Place place) {
            return new Scalar(text.strip(), text, Style.TRANSLATED, place);
        }
    }

    /** How a scalar was written. YAML reads a plain {@code 1} as a number, and a quoted one as text. */
    enum Style {
        PLAIN,
        QUOTED,
        /** The value comes from another format, or from Java. */
        TRANSLATED
    }

    record Sequence(List<Node> items, Place place) implements Node {}

    default boolean isMissing() {
        return this instanceof Scalar scalar && scalar.value.isEmpty();
    }

    default String text() {
        if (this instanceof Scalar scalar && !isMissing()) {
            return scalar.value;
        }
        throw error("expected a single value, but found " + shape() + ".");
    }

    /** The scalar's text as it was written: it may be empty, and keeps its surrounding spaces. */
    default String exact() {
        return text();
    }

    /** Converts the text with {@code reader}, and attaches this node's place to any input error. */
    default <T> T as(Function<String, T> reader) {
        return locate(() -> reader.apply(text()));
    }

    default long whole(String what, long min, long max) {
        return as(text -> Numbers.whole(text, what, min, max));
    }

    default double positive(String what) {
        return positive(what, Numbers::real);
    }

    default double positive(String what, Function<String, Double> reader) {
        double value = as(reader);
        if (value <= 0) {
            throw error(what + " is " + text() + ". Give a number above 0.");
        }
        return value;
    }

    /** The text, which must be a regular expression. */
    default String pattern() {
        try {
            return Pattern.compile(exact().isEmpty() ? text() : exact()).pattern();
        } catch (PatternSyntaxException e) {
            throw error(Words.quote(text()) + " is not a regular expression: " + e.getDescription()
                    + ". Write one like 'Best (\\S+)'.");
        }
    }

    /** The constant that the text names, or the usual one if the value is missing. */
    default <T> T choice(String what, T[] constants, T usual) {
        return isMissing() ? usual : as(Parameter.categorical(what, usual, List.of(constants))::parse);
    }

    default boolean truth() {
        return Numbers.truth(text())
                .orElseThrow(() -> error(Words.quote(text()) + " is not a truth value. Write true or false."));
    }

    /** The node's items. A single value counts as a list of one, and a missing value as an empty list. */
    default List<Node> list() {
        return this instanceof Sequence sequence ? sequence.items : isMissing() ? List.of() : List.of(this);
    }

    /**
     * The node as a mapping, which is empty for a missing value. The error for any other node shows {@code example}.
     */
    default Mapping mapping(String example) {
        if (this instanceof Mapping mapping) {
            return mapping;
        }
        if (isMissing()) {
            return new Mapping(Map.of(), place());
        }
        throw error("expected keys with values, as in " + example + ", but found " + shape() + ".");
    }

    private String shape() {
        if (this instanceof Scalar scalar) {
            return isMissing() ? "nothing. Add the value, or remove the key" : Words.quote(scalar.value);
        }
        return this instanceof Sequence ? "a list" : "keys with values";
    }
}
