package antrace.tuner.execution.process;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * A program with its arguments, working directory and environment.
 *
 * @param environment the variables that are added to the tuner's own
 */
public record Invocation(List<String> words, Path directory, Map<String, String> environment) {
    /** A command line that starts the program in the same way when pasted into a shell. */
    public String pasteable() {
        return "(cd " + ShellWords.quote(directory.toString()) + " && "
                + ShellWords.assignments(environment)
                + ShellWords.join(words) + ")";
    }
}
