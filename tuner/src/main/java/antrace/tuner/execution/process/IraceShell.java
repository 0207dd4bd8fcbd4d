package antrace.tuner.execution.process;

import antrace.core.text.InputException;
import antrace.core.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Splits text into arguments like the shell through which irace runs its command lines. Only ~ is expanded, and nothing
 * is run.
 */
public final class IraceShell {
    private static final String SPECIAL = "\"' \t$`\\()<>|&;*?[]#~{}!";
    private static final String SPECIAL_IN_QUOTES = "\"$`\\";
    // A piece of a word: in single quotes, in double quotes, after a backslash, or bare. Spaces end a word.
    private static final Pattern PIECE = Pattern.compile(
            "'([^']*+)'|\"((?:[^\"\\\\]++|\\\\.)*+)\"|\\\\(.?)|([^\\s'\"\\\\]++)|\\s++", Pattern.DOTALL);
    private static final Pattern EXPANSION = Pattern.compile("(?<!\\\\)(?:\\$[\\w{(]|`)");

    private IraceShell() {}

    public static List<String> split(String line) {
        return split(line, UnaryOperator.identity());
    }

    /** Splits the line, and applies {@code quoted} to each piece of text that is in quotes. */
    public static List<String> split(String line, UnaryOperator<String> quoted) {
        List<String> words = new ArrayList<>();
        boolean inWord = false;
        Matcher piece = PIECE.matcher(line);
        for (int at = 0; at < line.length(); at = piece.end()) {
            if (!piece.region(at, line.length()).lookingAt()) {
                throw new InputException(Words.quote(line) + " has a " + line.charAt(at)
                        + " that is not closed. Close it, or put a backslash before it.");
            }
            boolean isSpace = Character.isWhitespace(line.charAt(at)) && piece.group(4) == null;
            if (!isSpace) {
                String text = text(piece, quoted);
                words.add(
                        inWord
                                ? words.remove(words.size() - 1) + text
                                : piece.group(4) != null ? withHome(text) : text);
            }
            inWord = !isSpace;
        }
        return words;
    }

    /** A path with the user's home folder in place of a leading ~. */
    public static String withHome(String path) {
        return (path.equals("~") || path.startsWith("~/"))
                ? System.getenv().getOrDefault("HOME", System.getProperty("user.home")) + path.substring(1)
                : path;
    }

    /** A warning if the shell would put a variable's value or a command's output into this text. */
    public static Optional<String> warning(String line) {
        return PIECE.matcher(line)
                .results()
                .filter(piece -> piece.group(2) != null || piece.group(4) != null)
                .filter(piece -> EXPANSION.matcher(piece.group()).find())
                .findFirst()
                .map(piece -> "irace's shell would expand " + Words.quote(piece.group())
                        + ", and here it stays text. Write its value, or have the runner expand it.");
    }

    private static String text(MatchResult piece, UnaryOperator<String> quoted) {
        if (piece.group(1) != null) {
            return quoted.apply(piece.group(1));
        }
        if (piece.group(2) != null) {
            return quoted.apply(piece.group(2).replaceAll("\\\\([" + Pattern.quote(SPECIAL_IN_QUOTES) + "])", "$1"));
        }
        // Before any other character, a backslash is more likely part of a Windows path.
        return (piece.group(3) != null && !piece.group(3).isEmpty() && SPECIAL.contains(piece.group(3)))
                ? piece.group(3)
                : piece.group();
    }
}
