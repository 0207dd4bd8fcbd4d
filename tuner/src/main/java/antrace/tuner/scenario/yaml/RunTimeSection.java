package antrace.tuner.scenario.yaml;

import antrace.tuner.spec.Scoring;
import antrace.tuner.targets.command.reading.Durations;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.Node;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Reads the keys for {@code cost: time}, which commands and Java code share. */
final class RunTimeSection {
    private static final double DEFAULT_PENALTY = 10;
    private static final int DEFAULT_DIGITS = 3;
    private static final int MOST_DIGITS = 15;
    private static final int HIGHEST_STATUS = 255;

    private RunTimeSection() {}

    /** Empty for any other cost. A target runner may apply its own penalty, so under {@code irace} there is none by default. */
    static Optional<Scoring> read(ReadContext context, OptionalDouble cutoff, boolean irace) {
        Mapping target = context.target();
        for (String key : List.of("penalty", "cutoff_digits", "unsolved", "unsolved_exit_codes")) {
            if (target.has(key) && !context.isRunTime()) {
                throw target.get(key).error(key + " is for tuning the run time. Remove it, or add cost: time.");
            }
            if (target.has(key) && key.startsWith("unsolved") && cutoff.isEmpty()) {
                throw target.get(key)
                        .error(
                                "an unsolved run costs a multiple of the cutoff, and the target has none. Add one, as in cutoff: 60.");
            }
        }
        OptionalDouble penalty = target.number("penalty", node -> node.positive("the penalty"));
        if (penalty.isPresent()
                && (penalty.getAsDouble() < 1 || !Double.isFinite(penalty.getAsDouble() * cutoff.orElse(Double.NaN)))) {
            throw target.get("penalty")
                    .error(
                            "a penalty multiplies the cutoff, by 1 or more. Give both, as in cutoff: 60 and penalty: 10.");
        }
        Scoring time = new Scoring.RunTime(
                (penalty.isEmpty() && cutoff.isPresent() && !irace) ? OptionalDouble.of(DEFAULT_PENALTY) : penalty,
                target.count("cutoff_digits", 0, MOST_DIGITS, DEFAULT_DIGITS),
                target.find("unsolved").map(Node::pattern),
                exitCodes(target.get("unsolved_exit_codes")));
        return Optional.of(time).filter(unused -> context.isRunTime());
    }

    static OptionalDouble seconds(Mapping target, String key) {
        return target.number(key, node -> node.positive("the " + key, Durations::seconds));
    }

    static List<Integer> exitCodes(Node node) {
        return node.list().stream()
                .map(code -> (int) code.whole("an exit code", 0, HIGHEST_STATUS))
                .distinct()
                .sorted()
                .toList();
    }
}
