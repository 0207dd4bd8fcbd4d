package antrace.tuner.execution.process;

import static java.util.stream.Collectors.joining;

import antrace.core.collect.Lists;
import antrace.core.text.InputException;
import antrace.core.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Converts between a list of arguments and a command line with a POSIX shell's quoting. Nothing is ever expanded or
 * run.
 */
public final class ShellWords {
    private static final Pattern PLAIN = Pattern.compile("[\\w@%+:,./-][\\w@%+=:,./-]*");
    private static final Pattern OPERATOR = Pattern.compile("[|&;]{1,2}|\\d?[<>].*|&>.*");

    private ShellWords() {}

    /**
     * Splits at white space outside quotes. A backslash keeps a following quote or space from being special, and is
     * otherwise text, as in a Windows path.
     */
    public static List<String> split(String line) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        boolean begun = false;
        char quote = 0;
        int at = 0;
        while (at < line.length()) {
            char c = line.charAt(at++);
            if (c == '\\'
                    && quote != '\''
                    && at < line.length()
                    && (quote == 0 ? "\"' " : "\"").indexOf(line.charAt(at)) >= 0) {
                word.append(line.charAt(at++));
            } else if (quote == 0 ? (c == '"' || c == '\'') : c == quote) {
                quote = quote == 0 ? c : 0;
            } else if (quote == 0 && Character.isWhitespace(c)) {
                if (begun) {
                    words.add(word.toString());
                }
                word.setLength(0);
                begun = false;
                continue;
            } else {
                word.append(c);
            }
            begun = true;
        }
        if (quote != 0) {
            throw new InputException(Words.quote(line) + " has a " + quote
                    + " that is not closed. Close it, or put a backslash before it.");
        }
        if (begun) {
            words.add(word.toString());
        }
        return words;
    }

    /** Splits a command, and refuses a pipe or a redirection, which would silently become arguments. */
    public static List<String> command(String line) {
        return withoutOperators(split(line));
    }

    /** Refuses a pipe or a redirection among a command's words. */
    public static List<String> withoutOperators(List<String> words) {
        for (String word : words) {
            if (OPERATOR.matcher(word).matches()) {
                throw new InputException(
                        Words.quote(word) + " needs a shell, and the command runs without one. Move it into a script.");
            }
        }
        return words;
    }

    public static String quote(String word) {
        return PLAIN.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
    }

    public static String join(List<String> words) {
        return words.stream().map(ShellWords::quote).collect(joining(" "));
    }

    /** The words that set these variables for the command that follows. */
    public static String assignments(Map<String, String> variables) {
        return Lists.join(
                "", variables.entrySet(), variable -> variable.getKey() + "=" + quote(variable.getValue()) + " ");
    }
}
