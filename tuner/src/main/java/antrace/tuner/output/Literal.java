package antrace.tuner.output;

import antrace.core.text.Numbers;
import com.fasterxml.jackson.annotation.JsonRawValue;
import com.fasterxml.jackson.annotation.JsonValue;

/** A value that is written without quotes, as text that means the same in JSON and in every version of YAML. */
public record Literal(@JsonValue @JsonRawValue String text) {
    public static final Literal NULL = new Literal("null");

    /** The number with a decimal point, since many programs take 1 and 1.0 for different things. */
    public static Literal real(double value) {
        return new Literal(Numbers.format(value).replaceFirst("^(-?\\d+)(?=E|$)", "$1.0"));
    }

    @Override
    public String toString() {
        return text;
    }
}
