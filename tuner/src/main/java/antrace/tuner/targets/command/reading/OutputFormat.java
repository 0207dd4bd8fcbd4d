package antrace.tuner.targets.command.reading;

import antrace.tuner.spec.Protocol;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Where a program's output has the cost and the time.
 *
 * @param cost the pattern for the cost. Without one, the cost is in the last line
 * @param unsolved matches a line by which the program says that it gave up
 */
public record OutputFormat(
        Optional<Pattern> cost,
        Optional<Pattern> time,
        Optional<Pattern> unsolved,
        Protocol protocol,
        OutputPatterns named) {
    /** Whether the output is that of a target runner: the cost, and perhaps the time. */
    public boolean irace() {
        return protocol == Protocol.IRACE;
    }

    /** The format for an evaluator, which prints only numbers. */
    public OutputFormat withoutPatterns() {
        return new OutputFormat(Optional.empty(), Optional.empty(), Optional.empty(), protocol, OutputPatterns.NONE);
    }

    public OutputParser reading() {
        return reading(Optional.empty());
    }

    public OutputParser reading(Optional<ProgressLines> progress) {
        return new OutputParser(this, progress);
    }
}
