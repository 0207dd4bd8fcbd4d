package antrace.tuner.targets.command.reading;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The last lines of one output stream, which are kept to read the cost from. */
final class LastLines {
    private static final Pattern NUMBERS = Pattern.compile(
            "\\s*+(?:\\[1] )?" + PrintedNumber.SYNTAX + "(?:\\s++" + PrintedNumber.SYNTAX + ")?\\s*+",
            Pattern.CASE_INSENSITIVE);
    // Enough to reach past the statistics that a solver prints after its result.
    private static final int KEPT = 12;

    private final Deque<String> lines = new ArrayDeque<>();
    private long count;

    /** Takes a line that is not blank. */
    void accept(String line) {
        count++;
        lines.addFirst(line);
        if (lines.size() > KEPT) {
            lines.removeLast();
        }
    }

    boolean isEmpty() {
        return count == 0;
    }

    String last() {
        return isEmpty() ? "" : lines.getFirst().replace('\u2212', '-');
    }

    /** The kept lines before the last one, newest first. */
    Stream<String> beforeLast() {
        return lines.stream().skip(1);
    }

    /** Whether the last line is one or two numbers, as a target runner prints them. */
    boolean endsWithNumbers() {
        return NUMBERS.matcher(last()).matches();
    }

    boolean endsWithSeveralNumberLines() {
        return endsWithNumbers() && beforeLast().limit(1).anyMatch(NUMBERS.asMatchPredicate());
    }

    /** Whether the stream has exactly {@code wanted} lines, with one number in each. */
    boolean isOneNumberOnEachOf(int wanted) {
        return count == wanted
                && lines.stream()
                        .allMatch(line ->
                                NUMBERS.matcher(line).matches() && line.strip().split("\\s+", -1).length == 1);
    }
}
