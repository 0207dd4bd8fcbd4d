package antrace.tuner.scenario.peers;

import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One field of a table of configurations.
 *
 * @param isQuoted whether the field is in R's quotes, which make even NA ordinary text
 */
record TableField(String text, boolean isQuoted) {
    private static final Pattern FIELD =
            Pattern.compile("\"((?:[^\"\\\\]++|\\\\.)*+)\"|'([^']*+)'|(#.*)|(\\S++)", Pattern.DOTALL);
    private static final Pattern ESCAPE = Pattern.compile("\\\\(u\\p{XDigit}{4}|[\"\\\\])");

    /** Splits a line in R's format: white space between fields, backslash escapes inside quotes, and # comments. */
    static List<TableField> ofR(String line) {
        return FIELD.matcher(line)
                .results()
                .takeWhile(field -> field.group(3) == null)
                .map(TableField::of)
                .toList();
    }

    boolean isMissing() {
        return !isQuoted && Set.of("NA", "<NA>", "").contains(text);
    }

    private static TableField of(MatchResult field) {
        if (field.group(1) != null) {
            return new TableField(
                    ESCAPE.matcher(field.group(1))
                            .replaceAll(escape -> Matcher.quoteReplacement(
                                    escape.group(1).length() == 1
                                            ? escape.group(1)
                                            : Character.toString(Integer.parseInt(
                                                    escape.group(1).substring(1), 16)))),
                    true);
        }
        return field.group(2) != null ? new TableField(field.group(2), true) : new TableField(field.group(), false);
    }
}
