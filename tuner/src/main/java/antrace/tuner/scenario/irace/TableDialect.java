package antrace.tuner.scenario.irace;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** How the lines of a table of configurations divide into fields. */
enum TableDialect {
    /** R's format: white space between fields, backslash escapes inside quotes, and # comments. */
    SPACES(' '),
    COMMAS(','),
    SEMICOLONS(';'),
    TABS('\t');

    private static final Pattern FIELD =
            Pattern.compile("\"((?:[^\"\\\\]++|\\\\.)*+)\"|'([^']*+)'|(#.*)|(\\S++)", Pattern.DOTALL);
    private static final Pattern ESCAPE = Pattern.compile("\\\\(u\\p{XDigit}{4}|[\"\\\\])");

    /**
     * One field.
     *
     * @param isQuoted whether the field is in R's quotes, which make even NA ordinary text
     */
    record Field(String text, boolean isQuoted) {
        boolean isMissing() {
            return !isQuoted && Set.of("NA", "<NA>", "").contains(text);
        }
    }

    final char separator;

    TableDialect(char separator) {
        this.separator = separator;
    }

    /** The line's fields, or empty if a quote is still open at its end, as in a spreadsheet cell with a line break. */
    Optional<List<Field>> fields(String line) {
        if (this == SPACES) {
            return Optional.of(FIELD.matcher(line)
                    .results()
                    .takeWhile(field -> field.group(3) == null)
                    .map(TableDialect::field)
                    .toList());
        }
        try (CSVParser csv = CSVParser.parse(
                line,
                CSVFormat.DEFAULT
                        .builder()
                        .setDelimiter(separator)
                        .setIgnoreSurroundingSpaces(true)
                        .get())) {
            return Optional.of(csv.getRecords().get(0).stream()
                    .map(text -> new Field(text, false))
                    .toList());
        } catch (IOException | UncheckedIOException e) {
            return Optional.empty();
        }
    }

    private static Field field(MatchResult field) {
        if (field.group(1) != null) {
            return new Field(
                    ESCAPE.matcher(field.group(1))
                            .replaceAll(escape -> Matcher.quoteReplacement(
                                    escape.group(1).length() == 1
                                            ? escape.group(1)
                                            : Character.toString(Integer.parseInt(
                                                    escape.group(1).substring(1), 16)))),
                    true);
        }
        return field.group(2) != null ? new Field(field.group(2), true) : new Field(field.group(), false);
    }
}
