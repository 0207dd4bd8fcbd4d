package antrace.tuner.run;

import static java.util.stream.Collectors.joining;

import antrace.core.text.Words;
import java.util.List;

/**
 * Why a run failed.
 *
 * @param command a command line that repeats the run when pasted into a shell; empty for a Java target
 * @param stderr the end of the standard error, or a stack trace
 * @param stdout the end of the standard output
 */
public record RunFailure(String reason, String command, String stderr, String stdout) {
    private static final int LINES_SHOWN = 12;

    /** The failure as text for a terminal, written to follow words such as "It failed: ". */
    public String text() {
        return Words.printable(reason)
                + section(command.isEmpty() ? "Its stack trace ends" : "Its standard error ends", stderr)
                + section("Its standard output ends", stdout)
                + (command.isEmpty() ? "" : "\nTo repeat it:\n  " + command);
    }

    private static String section(String heading, String output) {
        List<String> lines = output.lines().filter(line -> !line.isBlank()).toList();
        return lines.isEmpty()
                ? ""
                : lines.stream()
                        .skip(Math.max(0, lines.size() - LINES_SHOWN))
                        .map(line -> "\n  " + Words.printable(line))
                        .collect(joining("", "\n" + heading + ":", ""));
    }
}
