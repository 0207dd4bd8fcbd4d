package antrace.tuner.search;

import antrace.core.space.Configuration;
import antrace.tuner.run.Case;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** On which instances runs have failed, and which configurations have run on which instances without failing. */
public final class FailuresByInstance {
    /**
     * An instance on which some runs have failed and others have not.
     *
     * @param on the case of the instance's first failure
     * @param failedAfterSuccess whether a configuration has failed on it after working on another instance
     */
    public record Risky(Case on, boolean failedAfterSuccess, int failures, int successes) {
        double failureRate() {
            return (double) failures / (failures + successes);
        }

        public int instance() {
            return on.instance();
        }
    }

    private record Failures(Case first, int count, boolean afterSuccessElsewhere) {}

    private final Map<Integer, Failures> failures = new LinkedHashMap<>();
    private final Map<Integer, Integer> successes = new HashMap<>();
    private final Map<Configuration, Set<Integer>> workedOn = new HashMap<>();

    /** The risky instances. Those on which a working configuration has failed come first, and then those on which runs fail most often. */
    public List<Risky> risky() {
        return failures.entrySet().stream()
                .filter(entry -> successes.containsKey(entry.getKey()))
                .map(entry -> new Risky(
                        entry.getValue().first,
                        entry.getValue().afterSuccessElsewhere,
                        entry.getValue().count,
                        successes.getOrDefault(entry.getKey(), 0)))
                .sorted(Comparator.comparing(Risky::failedAfterSuccess)
                        .thenComparingDouble(Risky::failureRate)
                        .reversed())
                .toList();
    }

    /** The numbers of the risky instances. */
    public Set<Integer> riskyInstances() {
        return failures.keySet().stream().filter(successes::containsKey).collect(Collectors.toSet());
    }

    /** Whether the configuration has run on this instance without failing, with any seed. */
    public boolean hasWorked(Configuration configuration, int instance) {
        return workedOn.getOrDefault(configuration, Set.of()).contains(instance);
    }

    boolean hasWorked(Configuration configuration) {
        return workedOn.containsKey(configuration);
    }

    void addSuccess(Trial trial) {
        successes.merge(trial.on().instance(), 1, Integer::sum);
        workedOn.computeIfAbsent(trial.configuration(), c -> new HashSet<>())
                .add(trial.on().instance());
    }

    void addFailure(Trial trial) {
        int instance = trial.on().instance();
        boolean workedElsewhere =
                workedOn.getOrDefault(trial.configuration(), Set.of()).stream().anyMatch(other -> other != instance);
        failures.merge(
                instance,
                new Failures(trial.on(), 1, workedElsewhere),
                (before, now) ->
                        new Failures(before.first, before.count + 1, before.afterSuccessElsewhere || workedElsewhere));
    }
}
