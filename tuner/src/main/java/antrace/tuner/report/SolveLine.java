package antrace.tuner.report;

import static java.util.stream.Collectors.joining;

import antrace.core.space.Domain;
import antrace.tuner.execution.process.ShellWords;
import java.util.Map;

/** The command line that runs a built-in algorithm as a tuning or a study did. */
public final class SolveLine {
    private SolveLine() {}

    /** The command with each parameter set by a flag. The limit is text such as {@code 2000 tours or 1 seconds}. */
    public static String of(String algorithm, Map<String, Object> values, String limit) {
        return "tuner solve INSTANCE --algorithm " + algorithm + " " + flags(limit)
                + values.entrySet().stream()
                        .map(value ->
                                " --set " + ShellWords.quote(value.getKey() + "=" + Domain.format(value.getValue())))
                        .collect(joining());
    }

    static String of(String configFile, String limit) {
        return "tuner solve INSTANCE --config " + ShellWords.quote(configFile) + " " + flags(limit);
    }

    /** The options as flags, each with a leading space, so that they can be appended to a command. */
    public static String flags(Map<String, String> options) {
        return options.entrySet().stream()
                .map(option -> " --" + option.getKey() + " " + ShellWords.quote(option.getValue()))
                .collect(joining());
    }

    private static String flags(String limit) {
        return limit.replaceAll("(\\S+) (\\w+)( or)?", "--$2 $1");
    }
}
