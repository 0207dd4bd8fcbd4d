package antrace.tuner.history;

import antrace.tuner.spec.Spec;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * One difference between what is stored and what is asked for now. Any difference prevents a resume.
 *
 * @param overridingSetting the KEY=VALUE with which a user declares that a changed program still gives the stored results
 */
public record Change(String description, Optional<String> overridingSetting) {
    private static final String VERSION = "target.version";
    private static final String NOT_SET = "not set";

    public static Change of(String description) {
        return new Change(description, Optional.empty());
    }

    /** The change of a program since the stored runs. {@code evidence} says in words what shows it. */
    public static Change ofProgram(String evidence, Spec stored) {
        return new Change(
                evidence, Optional.of(VERSION + "=" + stored.target().runner().version()));
    }

    public static Stream<Change> ofSpecs(Spec stored, Spec given) {
        if (stored.equals(given)) {
            return Stream.empty();
        }
        Map<String, String> before = stored.settings();
        Map<String, String> now = given.settings();
        return Stream.concat(now.keySet().stream(), before.keySet().stream())
                .distinct()
                .filter(key -> !Objects.equals(now.get(key), before.get(key)))
                .map(key -> {
                    String text = key + " was " + before.getOrDefault(key, NOT_SET) + ", and is now "
                            + now.getOrDefault(key, NOT_SET);
                    return key.equals(VERSION) ? ofProgram(text + ": the program has changed", stored) : of(text);
                });
    }

    /** The first difference between two lists of instances, if there is any. */
    public static <T> Optional<Change> ofInstances(
            String key, List<T> before, List<T> now, Function<T, String> name, BiPredicate<T, T> same) {
        for (int i = 0; i < Math.min(now.size(), before.size()); i++) {
            if (!same.test(now.get(i), before.get(i))) {
                String old = name.apply(before.get(i));
                String current = name.apply(now.get(i));
                return Optional.of(of(key + ": "
                        + (old.equals(current)
                                ? old + " has other content"
                                : "instance " + (i + 1) + " was " + old + ", and is now " + current)));
            }
        }
        if (now.size() == before.size()) {
            return Optional.empty();
        }
        return Optional.of(of(key + ": "
                + (now.size() > before.size()
                        ? name.apply(now.get(before.size())) + " is new"
                        : name.apply(before.get(now.size())) + " is gone")));
    }

    /** The description, followed by any way to resume in spite of the change. */
    public String withRemedy() {
        return description
                + overridingSetting
                        .map(". If the program's results have not changed, resume with --set "::concat)
                        .orElse("");
    }
}
