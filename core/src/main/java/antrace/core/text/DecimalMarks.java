package antrace.core.text;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads one file's numbers, with a decimal point or a decimal comma. It tracks which of the two marks the file uses, so
 * that a thousands separator is refused and not taken for a decimal mark.
 */
public final class DecimalMarks {
    private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

    private record Occurrence(String text, Place place) {}

    private @Nullable Occurrence point;
    private @Nullable Occurrence comma;
    private boolean couldAllBeThousands = true;
    private boolean sawWhole;
    private boolean semicolons;

    public static boolean isNumber(String field) {
        return Numbers.isNumber(field.replace(',', '.').replace('\u2212', '-'));
    }

    public double read(String field, Delimiter delimiter, Place place) {
        boolean hasComma = field.indexOf(',') >= 0;
        boolean hasPoint = field.indexOf('.') >= 0;
        if (!hasComma && !hasPoint && isShortWhole(field)) {
            sawWhole = true;
            couldAllBeThousands &= field.length() <= 3;
            return Long.parseLong(field);
        }
        double value =
                place.locate(() -> Numbers.real((hasComma && isNumber(field)) ? field.replace(',', '.') : field));
        comma = comma == null && hasComma ? new Occurrence(field, place) : comma;
        point = point == null && hasPoint ? new Occurrence(field, place) : point;
        if (comma != null && point != null) {
            throw place.error("the file has both " + Words.quote(point.text) + " and " + Words.quote(comma.text)
                    + ". Use one decimal mark, and no thousands separators.");
        }
        semicolons |= delimiter == Delimiter.SEMICOLON;
        couldAllBeThousands = couldAllBeThousands
                && ((hasComma || hasPoint) ? THOUSANDS.matcher(field).matches() : Math.abs(value) < 1000);
        return value;
    }

    /**
     * Refuses a file whose decimal mark could be a thousands separator. Semicolons between fields suggest a decimal
     * comma, so a point is then in doubt. Any other delimiter suggests a decimal point, so a comma is in doubt.
     */
    public void checkUnambiguous() {
        Occurrence doubtful = semicolons ? (sawWhole ? point : null) : comma;
        if (doubtful != null && couldAllBeThousands) {
            throw doubtful.place.error(
                    Words.quote(doubtful.text) + " could be a fraction or have a thousands separator."
                            + " Save the file without thousands separators, or with another number of decimals.");
        }
    }

    private static boolean isShortWhole(String field) {
        for (int i = 0; i < field.length(); i++) {
            if (field.charAt(i) < '0' || field.charAt(i) > '9') {
                return false;
            }
        }
        return !field.isEmpty() && field.length() < 16;
    }
}
