package antrace.core.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/**
 * What separates the fields in a line of a user's table. A comma is taken as the delimiter only if nothing else fits, since a comma may
 * also be a decimal mark.
 */
public enum Delimiter {
    SEMICOLON(';'),
    BAR('|'),
    TAB('\t'),
    COMMA(','),
    SPACE(' ');

    // Matches numbers separated by spaces, in which every comma is followed by a digit and so can be a decimal mark.
    private static final Pattern SPACED_NUMBERS =
            Pattern.compile("(?:[-+\\d.eE]++(?:,\\d[-+\\d.eE]*+)?+(?: ++|$)){2,}+");

    private final char character;

    Delimiter(char character) {
        this.character = character;
    }

    public static Delimiter of(String line) {
        String bare = line.indexOf('"') < 0 ? line : line.replaceAll("\"[^\"]*+\"", "0");
        for (Delimiter delimiter : List.of(SEMICOLON, BAR)) {
            if (bare.indexOf(delimiter.character) >= 0) {
                return delimiter;
            }
        }
        if (bare.indexOf(',') < 0) {
            // The tab is the delimiter only if the line has names, which may contain spaces. Between numbers, any
            // whitespace separates.
            return bare.indexOf('\t') >= 0 && bare.chars().anyMatch(c -> Character.isLetter(c) && c != 'e' && c != 'E')
                    ? TAB
                    : SPACE;
        }
        if (SPACED_NUMBERS.matcher(bare.replace('\t', ' ')).matches()) {
            return SPACE;
        }
        return bare.indexOf('\t') >= 0 && !bare.contains(",\t") ? TAB : COMMA;
    }

    /** Whether this delimiter occurs in the line. Always false for {@link #SPACE}. */
    public boolean separates(String line) {
        return this != SPACE && line.indexOf(character) >= 0;
    }

    /** Stripped fields, without the empty ones that a spreadsheet leaves at the end. */
    public List<String> split(String line) {
        List<String> fields = new ArrayList<>(cells(line)
                .orElseThrow(() -> new InputException(
                        "the quotes in " + Words.quote(line) + " do not match. Close or remove them.")));
        fields.replaceAll(String::strip);
        if (this == SPACE) {
            fields.removeIf(String::isEmpty);
        }
        while (!fields.isEmpty() && fields.get(fields.size() - 1).isEmpty()) {
            fields.remove(fields.size() - 1);
        }
        return fields;
    }

    /** All fields, the empty ones included. Empty if a quote is still open, as in a spreadsheet's cell with a line break. */
    public Optional<List<String>> cells(String line) {
        return line.indexOf('"') < 0 ? Optional.of(plain(line)) : quoted(line);
    }

    private List<String> plain(String line) {
        List<String> fields = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= line.length(); i++) {
            if (i == line.length() || line.charAt(i) == character || (this == SPACE && line.charAt(i) == '\t')) {
                fields.add(line.substring(start, i).strip());
                start = i + 1;
            }
        }
        return fields;
    }

    private Optional<List<String>> quoted(String line) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(character)
                .setIgnoreSurroundingSpaces(true)
                .get();
        try (CSVParser parser = CSVParser.parse(this == SPACE ? line.replace('\t', ' ') : line, format)) {
            return Optional.of(parser.iterator().next().toList());
        } catch (IOException | UncheckedIOException e) {
            return Optional.empty();
        }
    }
}
