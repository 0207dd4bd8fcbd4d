package antrace.core.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Converts numbers and truth values to and from text, independently of the locale. */
public final class Numbers {
    // Stricter than Double.parseDouble, which also takes "NaN", "1d" and "0x1p3".
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d{1,4})?");
    private static final Pattern GROUPED = Pattern.compile("[+-]?\\d++(?:_\\d++)++");
    private static final int LONGEST = 400;

    private Numbers() {}

    public static boolean isNumber(String text) {
        return text.length() <= LONGEST && DECIMAL.matcher(text).matches();
    }

    public static double real(String text) {
        // Adding zero turns -0 into 0.
        double value =
                isNumber(text) ? Double.parseDouble(text) + 0.0 : decimal(text).doubleValue();
        if (!Double.isFinite(value)) {
            throw new InputException(Words.quote(text) + " is too large. The limit is 1e308.");
        }
        return value;
    }

    /** Reads a whole number. Also accepts {@code 1e3}, {@code 10.0} and {@code 10_000}. */
    public static long whole(String text) {
        BigDecimal value = decimal(text);
        if (value.stripTrailingZeros().scale() > 0) {
            throw new InputException(Words.quote(text) + " is not a whole number. Leave out the fraction.");
        }
        try {
            return value.longValueExact();
        } catch (ArithmeticException e) {
            throw new InputException(Words.quote(text) + " is too large. The limit is " + Long.MAX_VALUE + ".");
        }
    }

    public static long whole(String text, String what, long min, long max) {
        long value = whole(text);
        if (value < min || value > max) {
            throw new InputException(what + " is " + value + ". Give a number from " + min + " to " + max + ".");
        }
        return value;
    }

    public static Optional<Boolean> truth(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on", "1" -> Optional.of(true);
            case "false", "no", "off", "0" -> Optional.of(false);
            default -> Optional.empty();
        };
    }

    /** Text that reads back as the same number: no trailing zeros, and an exponent only at the extremes. */
    public static String format(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        if (value == (int) value) {
            return Integer.toString((int) value);
        }
        // Fast path: only one decimal of up to 15 digits reads back as this value, so the slower code below would give
        // the same text.
        String quick = Double.toString(value);
        if (quick.length() <= 16 && quick.indexOf('E') < 0 && !quick.endsWith(".0")) {
            return quick;
        }
        // Double.toString gives more digits than needed before Java 19, and stored text must not depend on the Java
        // version.
        BigDecimal exact = new BigDecimal(value);
        BigDecimal decimal = exact.round(new MathContext(15));
        for (int digits = 16; decimal.doubleValue() != value; digits++) {
            decimal = exact.round(new MathContext(digits));
        }
        decimal = decimal.stripTrailingZeros();
        return Math.abs(decimal.precision() - decimal.scale()) > 20 ? decimal.toString() : decimal.toPlainString();
    }

    /**
     * Formats a number for display, with at most {@code digits} significant digits. The integer part is always written
     * in full.
     */
    public static String format(double value, int digits) {
        if (!Double.isFinite(value)) {
            return format(value);
        }
        BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits));
        return format(rounded.scale() < 0 ? Math.rint(value) : rounded.doubleValue());
    }

    public static String fixed(double value, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "f", value);
    }

    private static BigDecimal decimal(String text) {
        String bare = text.strip().replace('\u2212', '-');
        if (GROUPED.matcher(bare).matches()) {
            bare = bare.replace("_", "");
        }
        if (!isNumber(bare)) {
            throw new InputException(Words.quote(text) + " is not a number. "
                    + (isNumber(bare.replace(",", ""))
                            ? "Write it with a decimal point and no commas."
                            : "Write one like 25, 0.5 or 1e-3."));
        }
        return new BigDecimal(bare);
    }
}
