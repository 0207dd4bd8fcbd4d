package antrace.tuner.yaml;

import antrace.core.space.Choices;
import antrace.core.text.Numbers;
import antrace.tuner.output.Literal;
import java.math.BigDecimal;
import java.util.Set;
import java.util.regex.Pattern;

/** The types that YAML 1.2 gives to a value without quotes. */
public enum ScalarType {
    WHOLE,
    REAL,
    TRUTH,
    NULL,
    TEXT;

    // The versions of YAML disagree on whether 010 is 8 or 10, so it stays text. JSON has no infinity.
    private static final Pattern WHOLE_NUMBER = Pattern.compile("[-+]?(?:0|[1-9]\\d*+)");
    private static final Pattern DIGITS = Pattern.compile("[-+]?\\d++");
    private static final Set<String> TRUTH_VALUES = Set.of("true", "True", "TRUE", "false", "False", "FALSE");

    public static ScalarType of(String plain) {
        if (DIGITS.matcher(plain).matches()) {
            return WHOLE_NUMBER.matcher(plain).matches() ? WHOLE : TEXT;
        }
        if (Numbers.isNumber(plain) && Double.isFinite(Double.parseDouble(plain))) {
            return REAL;
        }
        return TRUTH_VALUES.contains(plain) ? TRUTH : Choices.isNull(plain) ? NULL : TEXT;
    }

    /** The value that this text stands for, ready to be written as JSON or YAML. */
    public Object value(String text) {
        return switch (this) {
            case WHOLE -> new Literal(new BigDecimal(text).toBigInteger().toString());
            case REAL -> Literal.real(Double.parseDouble(text));
            case TRUTH -> Boolean.valueOf(text);
            case NULL -> Literal.NULL;
            case TEXT -> text;
        };
    }
}
