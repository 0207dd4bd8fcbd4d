package antrace.tuner.targets.command.reading;

import static java.util.Objects.requireNonNull;

import antrace.core.text.InputException;
import antrace.core.text.Words;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Follows one run's output for the objectives and measures that have patterns. Standard error counts for a pattern only
 * if no line of standard output matches it, since the order of lines on two streams is unknown.
 */
final class NamedOutputs {
    private record Matches(Pattern pattern, LastMatch out, LastMatch err) {}

    private final Map<String, Matches> matches = new LinkedHashMap<>();

    NamedOutputs(OutputPatterns patterns) {
        patterns.byName()
                .forEach((name, pattern) ->
                        matches.put(name, new Matches(pattern, new LastMatch(pattern), new LastMatch(pattern))));
    }

    void stdout(String line) {
        matches.values().forEach(own -> own.out.accept(line));
    }

    void stderr(String line) {
        matches.values().forEach(own -> own.err.accept(line));
    }

    Set<String> names() {
        return matches.keySet();
    }

    /** Throws {@link InputException} if the output has no such number, or it is ambiguous. */
    CostLine.Choice number(String name) {
        Matches own = requireNonNull(matches.get(name));
        if (own.out.isSilent() && own.err.isSilent()) {
            throw new InputException("no line of its output matches " + Words.quote(own.pattern.pattern())
                    + ", the pattern for " + name + ".");
        }
        return (own.out.isSilent() ? own.err : own.out).number(false);
    }
}
