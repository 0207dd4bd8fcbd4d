package antrace.tuner.history;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * One difference between the stored definition of a tuning or study and the definition that is given now. Any
 * difference prevents a resume.
 */
public sealed interface Change {
    /** The difference in words. */
    String description();

    /**
     * Whether a run would now have another cost or another meaning. If not, only the search's settings have changed.
     */
    boolean affectsRuns();

    /** The description, followed by any way to resume in spite of the change. */
    default String withRemedy() {
        return description()
                + overridingSetting()
                        .map(setting -> ". If the program's results have not changed, resume with --set " + setting)
                        .orElse("");
    }

    /** The KEY=VALUE with which a user declares that a changed program still gives the stored results. */
    default Optional<String> overridingSetting() {
        return Optional.empty();
    }

    /** A resolved scenario key has another value. */
    record OfSetting(String key, String before, String now) implements Change {
        @Override
        public String description() {
            return key + " was " + before + ", and is now " + now;
        }

        @Override
        public boolean affectsRuns() {
            return Definition.affectsRuns(key);
        }
    }

    /** The instances under a key such as {@code instances.train} differ. */
    record OfInstances(String key, String difference) implements Change {
        @Override
        public String description() {
            return key + ": " + difference;
        }

        @Override
        public boolean affectsRuns() {
            return true;
        }
    }

    /**
     * The target's program is not the one that made the stored runs.
     *
     * @param storedVersion the {@code target.version} under which the runs are stored
     */
    record OfProgram(String description, String storedVersion) implements Change {
        @Override
        public boolean affectsRuns() {
            return true;
        }

        @Override
        public Optional<String> overridingSetting() {
            return Optional.of(Definition.VERSION + "=" + storedVersion);
        }
    }

    /** A change within one arm of a study. */
    record OfArm(ArmId arm, Change change) implements Change {
        @Override
        public String description() {
            return "arm " + arm + ": " + change.description();
        }

        @Override
        public boolean affectsRuns() {
            return change.affectsRuns();
        }

        @Override
        public Optional<String> overridingSetting() {
            return change.overridingSetting().map(setting -> "arms." + arm.name() + "." + setting);
        }
    }

    /**
     * The change for a program that differs from the stored one. {@code evidence} says in words what shows the
     * difference, and {@code stored} holds the stored settings.
     */
    static Change ofProgram(String evidence, Map<String, String> stored) {
        return new OfProgram(evidence, stored.getOrDefault(Definition.VERSION, Definition.NOT_SET));
    }

    static Stream<Change> ofSettings(Map<String, String> before, Map<String, String> now) {
        return Stream.concat(now.keySet().stream(), before.keySet().stream())
                .distinct()
                .filter(key -> !Objects.equals(now.get(key), before.get(key)))
                .map(key -> {
                    Change change = new OfSetting(
                            key,
                            before.getOrDefault(key, Definition.NOT_SET),
                            now.getOrDefault(key, Definition.NOT_SET));
                    return key.equals(Definition.VERSION)
                            ? ofProgram(change.description() + ": the program has changed", before)
                            : change;
                });
    }

    /** The first difference between two lists of instances, if there is any. */
    static <T> Optional<Change> ofInstances(
            String key, List<T> before, List<T> now, Function<T, String> name, BiPredicate<T, T> same) {
        for (int i = 0; i < Math.min(now.size(), before.size()); i++) {
            if (!same.test(now.get(i), before.get(i))) {
                String old = name.apply(before.get(i));
                String current = name.apply(now.get(i));
                return Optional.of(new OfInstances(
                        key,
                        old.equals(current)
                                ? old + " has other content"
                                : "instance " + (i + 1) + " was " + old + ", and is now " + current));
            }
        }
        if (now.size() == before.size()) {
            return Optional.empty();
        }
        return Optional.of(new OfInstances(
                key,
                now.size() > before.size()
                        ? name.apply(now.get(before.size())) + " is new"
                        : name.apply(before.get(now.size())) + " is gone"));
    }
}
