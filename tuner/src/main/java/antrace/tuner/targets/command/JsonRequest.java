package antrace.tuner.targets.command;

import antrace.tuner.execution.process.ShellWords;
import antrace.tuner.output.Json;
import antrace.tuner.output.Literal;
import antrace.tuner.spec.FidelityRange;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;

/**
 * What a long-lived program is told of a run.
 *
 * @param instance the instance's words: its path or text, and any arguments
 * @param parameters the active parameters, as a JSON object
 */
public record JsonRequest(
        List<String> instance, long seed, String parameters, OptionalDouble cutoff, OptionalDouble fidelity) {
    /** {@code bound} is the run's time limit, and {@code share} its share of a full run's effort. */
    static JsonRequest of(
            Map<String, Object> parameters,
            List<String> instance,
            long seed,
            double bound,
            FidelityRange range,
            double share) {
        return new JsonRequest(
                instance,
                seed,
                Json.line(parameters),
                DoubleStream.of(bound).filter(Double::isFinite).findAny(),
                range.hasShortRuns() ? OptionalDouble.of(range.effort(share)) : OptionalDouble.empty());
    }

    JsonRequest withInstanceWords(UnaryOperator<String> change) {
        return new JsonRequest(instance.stream().map(change).toList(), seed, parameters, cutoff, fidelity);
    }

    /** The request in ASCII, which a program reads correctly under any locale. */
    String line() {
        return line(new Json());
    }

    /** The request after these further fields. */
    public String line(Json first) {
        String json = Json.line(first.put("instance", String.join(" ", instance))
                .put("seed", seed)
                .put("parameters", new Literal(parameters))
                .put("cutoff", cutoff)
                .put("fidelity", fidelity));
        StringBuilder ascii = new StringBuilder();
        json.chars()
                .forEach(
                        c -> ascii.append(c < 0x80 ? Character.toString(c) : String.format(Locale.ROOT, "\\u%04x", c)));
        return ascii.toString();
    }

    /** A shell's command line that gives this request to the command. */
    String pipedTo(String command) {
        return "printf '%s\\n' " + ShellWords.quote(line()) + " | " + command;
    }
}
