package antrace.tuner.spec;

import antrace.core.text.Numbers;
import antrace.core.text.Words;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.Stream;

/**
 * When a search may end before its budget is spent.
 *
 * @param cost the mean cost that is good enough
 * @param stagnation the number of runs after which the best configuration must have improved
 */
public record StopRules(OptionalDouble cost, OptionalLong stagnation) {
    public static final StopRules NONE = new StopRules(OptionalDouble.empty(), OptionalLong.empty());

    /** The rules in words, to follow a budget. Empty if there are none. */
    public String clause() {
        return Stream.concat(
                        cost.stream().mapToObj(enough -> "at a cost of " + Numbers.format(enough)),
                        stagnation.stream()
                                .mapToObj(runs -> "after " + Words.count(runs, "run") + " without improvement"))
                .reduce((one, other) -> one + " or " + other)
                .map(rules -> ", stopping early " + rules)
                .orElse("");
    }
}
