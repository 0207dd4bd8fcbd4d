package antrace.tuner.features;

import antrace.core.text.DecimalMarks;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;

/** The names and values that a table and a command have in common. */
final class FeatureValues {
    static final String FAMILY = "family";
    static final String SECONDS = "feature_seconds";
    static final int MOST_FEATURES = 2000;

    private static final Set<String> MISSING = Set.of("", "na", "n/a", "#n/a", "nan", "-nan", "null", "none", "?", "-");
    private static final double HUGE = 1e308;

    private FeatureValues() {}

    static boolean isValue(String text) {
        return DecimalMarks.isNumber(text) || special(text).isPresent();
    }

    /** NaN for the usual words for a missing value, and the largest numbers for the infinities. */
    static OptionalDouble special(String text) {
        if (!text.isEmpty() && Character.isDigit(text.charAt(text.length() - 1))) {
            return OptionalDouble.empty();
        }
        String word = text.toLowerCase(Locale.ROOT);
        if (MISSING.contains(word)) {
            return OptionalDouble.of(Double.NaN);
        }
        return word.matches("[-+]?inf(?:inity)?")
                ? OptionalDouble.of(word.startsWith("-") ? -HUGE : HUGE)
                : OptionalDouble.empty();
    }
}
