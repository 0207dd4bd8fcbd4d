package antrace.tuner.history.study;

import java.util.List;
import java.util.Map;

/**
 * A tuning's incumbent at the moment when a given part of its budget was spent. An arm that is not tuned has a single
 * checkpoint, at a budget of 0.
 *
 * @param tuning the number of the tuning within its arm, counted from 1
 * @param budget the part of the budget that was spent, in the budget's unit
 * @param runs the number of training runs up to the checkpoint
 * @param seconds the total time of those runs
 * @param choices for a portfolio, its choice on each instance of each test set, in place of the incumbent
 */
public record Checkpoint(
        ArmId arm, int tuning, double budget, long runs, double seconds, int configuration, Choices choices) {
    /** {@code seconds} is the time of the choice, where that counts in the cost. */
    public record Choice(int configuration, double seconds) {}

    /** By the names of the test sets. */
    public record Choices(Map<String, List<Choice>> sets) {
        public static final Choices NONE = new Choices(Map.of());
    }

    /** Instances count from 1. */
    public Choice on(InstanceSet set, int instance) {
        List<Choice> own = choices.sets.getOrDefault(set.name(), List.of());
        return own.isEmpty() ? new Choice(configuration, 0) : own.get(instance - 1);
    }

    /** The portfolio's members that run on some test instance. */
    public List<Integer> members() {
        return choices.sets.values().stream()
                .flatMap(List::stream)
                .map(Choice::configuration)
                .distinct()
                .sorted()
                .toList();
    }
}
