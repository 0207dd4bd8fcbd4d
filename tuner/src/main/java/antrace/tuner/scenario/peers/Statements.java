package antrace.tuner.scenario.peers;

import antrace.core.text.Place;
import antrace.core.text.TextFile;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Splits one of irace's files into statements. Comments are removed, and a statement continues on the next line while a
 * bracket is open or the line ends in an operator.
 */
final class Statements {
    private static final Pattern DANGLING = Pattern.compile("(?:&|\\|\\||<-|=)$");

    /** One statement, with the place of its first line. */
    record Statement(String text, Place place) {}

    private final String source;
    private final Iterator<String> lines;
    private int number;
    private int depth;

    Statements(TextFile file) {
        this.source = file.source();
        // Word processors replace straight quotes with curly ones.
        this.lines = file.text()
                .replaceAll("[\u201c\u201d]", "\"")
                .replaceAll("[\u2018\u2019]", "'")
                .lines()
                .iterator();
    }

    /** The next statement. Statements are read one at a time, so that the file's first mistake is the one reported. */
    Optional<Statement> next() {
        String line = "";
        while (line.isEmpty() && lines.hasNext()) {
            line = code(lines.next());
        }
        Place place = new Place(source, number, 0);
        StringBuilder text = new StringBuilder(line);
        while ((depth > 0 || DANGLING.matcher(line).find()) && lines.hasNext()) {
            String more = code(lines.next());
            line = more.isEmpty() ? line : more;
            text.append(' ').append(more);
        }
        if (depth > 0) {
            throw place.error("a ( in this line is never closed. Add the ).");
        }
        return text.isEmpty()
                ? Optional.empty()
                : Optional.of(new Statement(text.toString().strip(), place));
    }

    /** Splits the text at each separator outside quotes and brackets, and strips the parts. */
    static List<String> split(String text, char separator) {
        List<String> parts = new ArrayList<>();
        int start = 0;
        for (int end = find(text, 0, separator); end >= 0; end = find(text, start, separator)) {
            parts.add(text.substring(start, end).strip());
            start = end + 1;
        }
        parts.add(text.substring(start).strip());
        return parts;
    }

    /** The index of the next {@code wanted} character outside quotes and brackets, or -1. */
    static int find(String text, int from, char wanted) {
        int open = 0;
        for (int at = from; at >= 0 && at < text.length(); at = after(text, at)) {
            char c = text.charAt(at);
            if (c == wanted && open == 0) {
                return at;
            }
            open += c == '(' ? 1 : c == ')' ? -1 : 0;
        }
        return -1;
    }

    static boolean isQuoted(String text) {
        return text.length() > 1 && isQuote(text.charAt(0)) && after(text, 0) == text.length();
    }

    /**
     * The index after the character at {@code at}. If that character is a quote, the index after the closing quote, or
     * -1 if there is none.
     */
    static int after(String text, int at) {
        char quote = text.charAt(at);
        if (!isQuote(quote)) {
            return at + 1;
        }
        for (int i = at + 1; i < text.length(); i += text.charAt(i) == '\\' ? 2 : 1) {
            if (text.charAt(i) == quote) {
                return i + 1;
            }
        }
        return -1;
    }

    private String code(String line) {
        number++;
        int at = 0;
        while (at < line.length() && line.charAt(at) != '#') {
            depth = Math.max(0, depth + (line.charAt(at) == '(' ? 1 : line.charAt(at) == ')' ? -1 : 0));
            at = after(line, at);
            if (at < 0) {
                throw new Place(source, number, 0).error("a quote in this line is not closed. Close it.");
            }
        }
        return line.substring(0, at).strip();
    }

    private static boolean isQuote(char c) {
        return c == '"' || c == '\'';
    }
}
