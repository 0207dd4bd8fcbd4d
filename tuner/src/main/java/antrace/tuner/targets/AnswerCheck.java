package antrace.tuner.targets;

import antrace.core.collect.Lists;
import antrace.core.expression.Condition;
import antrace.core.text.Numbers;
import antrace.tuner.run.Outcome;
import antrace.tuner.run.Status;
import antrace.tuner.spec.Output;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A target's {@code valid} on one instance.
 *
 * @param reference the instance's values that are known
 */
public record AnswerCheck(String condition, List<Output> outputs, Map<String, Double> reference) {
    public static final String COST = "cost";
    public static final String EXIT_CODE = "exit_code";

    /** Why the run's answer is wrong. Empty if it is right, if it cannot be told for lack of a reference value, or if the run gave none. */
    public Optional<String> fault(Outcome run, int exitCode) {
        Map<String, Double> values = new HashMap<>(reference);
        values.put(COST, run.cost());
        values.put(EXIT_CODE, (double) exitCode);
        outputs.forEach(output -> values.put(output.name(), output.of(run)));
        values.values().removeIf(value -> value.isNaN());
        Condition valid = Condition.parse(condition);
        if (run.status() != Status.DONE || !valid.fails(values)) {
            return Optional.empty();
        }
        return Optional.of("its answer is wrong: " + condition + " does not hold for "
                + Lists.join(
                        ", ",
                        Lists.filter(Lists.distinct(valid.names()), values::containsKey),
                        name -> name + " = " + Numbers.format(values.getOrDefault(name, Double.NaN)))
                + ".");
    }
}
