package antrace.tuner.targets.command;

import antrace.core.text.InputException;
import antrace.core.text.Numbers;
import antrace.core.text.Words;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The syntax of a config file, as far as it decides how a value is written so that it stays one value. */
enum Syntax {
    JSON,
    YAML,
    TOML,
    XML,
    PLAIN;

    private static final Pattern VALUE_BEGINS = Pattern.compile("(?:.*[:-]\\s|.*[\\[{](?:.*,)?)?\\s*");
    private static final Pattern VALUE_ENDS = Pattern.compile("\\s*(?:[,\\]}].*)?|\\s+#.*");
    private static final Pattern BREAKS_YAML = Pattern.compile(":\\s|:$|\\s#|^[-?\\s#&*!|>%@`'\"]|[,\\[\\]{}]");
    private static final Pattern BLOCK = Pattern.compile("[:-]\\s+[|>][-+\\d]*\\s*(?:#.*\\s*)?$");
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cntrl}\\x85\\u2028\\u2029&&[^\\t]]");

    static Syntax of(String fileName) {
        return switch (fileName.toLowerCase(Locale.ROOT).replaceFirst(".*\\.", "")) {
            case "json" -> JSON;
            case "yaml", "yml" -> YAML;
            case "toml" -> TOML;
            case "xml" -> XML;
            default -> PLAIN;
        };
    }

    /**
     * What takes a placeholder's place.
     *
     * @param text the value as a command line has it
     * @param literal the value with its type, in JSON
     * @param before the template's line up to the placeholder
     * @param after the rest of that line
     */
    String write(String text, String literal, String before, String after) {
        if (this == XML) {
            return text.replace("&", "&amp;")
                    .replace("<", "&lt;")
                    .replace(">", "&gt;")
                    .replace("\"", "&quot;")
                    .replace("'", "&apos;");
        }
        char open = this == PLAIN ? '#' : opener(before);
        if (open == '"') {
            return new String(JsonStringEncoder.getInstance().quoteAsString(text));
        }
        if (open == 0
                && (this != YAML
                        || (VALUE_BEGINS.matcher(before).matches()
                                && VALUE_ENDS.matcher(after).matches()))) {
            if (this == TOML && literal.equals("null")) {
                throw new InputException(
                        "TOML has no null. Give the parameter another value, or put the placeholder in double quotes.");
            }
            return literal;
        }
        if (CONTROL.matcher(text).find()
                || (open == '\'' && this == TOML && text.contains("'"))
                || (open == 0
                        && !Numbers.isNumber(text)
                        && BREAKS_YAML.matcher(text).find())) {
            throw new InputException(Words.quote(text) + " cannot stand here without changing the file's structure."
                    + (this == PLAIN ? "" : " Put the whole value in double quotes."));
        }
        return open == '\'' ? text.replace("'", "''") : text;
    }

    /** For each line, what to put before it to stand for a string that earlier lines have left open. */
    List<String> openings(List<String> lines) {
        List<String> openings = new ArrayList<>();
        String open = "";
        int ofBlock = -1;
        for (String line : lines) {
            int indent = line.length() - line.stripLeading().length();
            ofBlock = (line.isBlank() || indent > ofBlock) ? ofBlock : -1;
            // A block of YAML takes any text on one line, as a comment does.
            openings.add(ofBlock >= 0 ? "#" : open);
            if (this == YAML && ofBlock < 0 && BLOCK.matcher(line).find()) {
                ofBlock = indent;
            }
            char last = (this == PLAIN || this == XML || ofBlock >= 0) ? 0 : opener(open + line);
            open = (last == '"' || last == '\'') ? String.valueOf(last) : "";
        }
        return openings;
    }

    /** The quote that is open at the end of this text, # in a comment, or else 0. */
    private char opener(String line) {
        char open = 0;
        for (int i = 0; i < line.length() && open != '#'; i++) {
            char c = line.charAt(i);
            if (open == '"' && c == '\\') {
                i++;
            } else if (open == '\'' && this == YAML && line.startsWith("''", i)) {
                i++;
            } else if (open != 0) {
                open = c == open ? 0 : open;
            } else if (c == '#'
                    && this != JSON
                    && (this == TOML || i == 0 || Character.isWhitespace(line.charAt(i - 1)))) {
                open = c;
            } else if ((c == '"' || (c == '\'' && this != JSON))
                    && (this != YAML
                            || VALUE_BEGINS.matcher(line.substring(0, i)).matches())) {
                open = c;
            }
        }
        return open;
    }
}
