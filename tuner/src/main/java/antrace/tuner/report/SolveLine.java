package antrace.tuner.report;

import antrace.core.collect.Lists;
import antrace.core.space.Domain;
import antrace.tuner.execution.process.ShellWords;
import antrace.tuner.spec.RunLimit;
import java.util.Map;

/** The command line that runs a built-in algorithm as a tuning or a study did. */
public final class SolveLine {
    private SolveLine() {}

    /** The command with each parameter set by a flag.  */
    public static String of(String algorithm, Map<String, Object> values, RunLimit limit) {
        return "tuner solve INSTANCE --algorithm " + algorithm + flags(limit.bounds())
                + Lists.join(
                        "",
                        values.entrySet(),
                        value -> " --set " + ShellWords.quote(value.getKey() + "=" + Domain.format(value.getValue())));
    }

    static String of(String configFile, RunLimit limit) {
        return "tuner solve INSTANCE --config " + ShellWords.quote(configFile) + flags(limit.bounds());
    }

    /** The options as flags, each with a leading space, so that they can be appended to a command. */
    public static String flags(Map<String, ?> options) {
        return Lists.join(
                "",
                options.entrySet(),
                option -> " --" + option.getKey() + " " + ShellWords.quote(Domain.format(option.getValue())));
    }
}
