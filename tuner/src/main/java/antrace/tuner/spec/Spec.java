package antrace.tuner.spec;

import antrace.tuner.output.Json;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * All that decides the results of a tuning, a comparison or a study's arm, with every default filled in. The store keeps it as JSON, and a
 * resume needs an equal one. The budget may change, and so is no part of it.
 *
 * @param search empty if given configurations are only evaluated
 */
public record Spec(
        TargetSpec target, Space space, Instances instances, long seed, Test test, Optional<SearchSpec> search) {
    // These records only group keys, and are no sections of a scenario.
    private static final Pattern GROUPING = Pattern.compile(
            "^(?:space|search)\\.|(?<=^target\\.)(?:runner|scoring|criteria)\\.|(?<=^search\\.race\\.)sizes\\.|(?<=_selector\\.|alterers\\.\\d\\.)options\\.");

    /** Each parameter's declaration and the forbidden clauses, in words. */
    public record Space(Map<String, String> parameters, Optional<String> forbidden) {}

    /**
     * How the training instances are used.
     *
     * @param traffic the options of their traffic, if they all have the same
     * @param features identifies the features and families that a table or a command gives
     * @param reference identifies the values against which answers are checked
     * @param train identifies the instances of a study's group that has its own
     */
    public record Instances(
            int blockSize,
            boolean shuffle,
            Map<String, String> traffic,
            Optional<String> features,
            Optional<String> reference,
            Optional<String> train) {
        public static final Instances USUAL =
                new Instances(1, true, Map.of(), Optional.empty(), Optional.empty(), Optional.empty());
    }

    /** {@code seenInTraining} has the test instances that the tunings of given configurations have trained on. Without it, the scenario's own training counts. */
    public record Test(int repetitions, Optional<List<Integer>> seenInTraining) {
        public static final Test ONCE = new Test(1, Optional.empty());
    }

    public Spec withoutSearch() {
        return new Spec(target.uncapped(), space, instances, seed, test, Optional.empty());
    }

    public Spec with(long otherSeed, Test otherTest) {
        return new Spec(target, space, instances, otherSeed, otherTest, search);
    }

    /** Each value as text, under its keys joined by dots, to show it and to name a change. */
    public Map<String, String> settings() {
        Map<String, String> settings = new LinkedHashMap<>();
        Json.tree(this).forEachEntry((key, value) -> list(key, value, settings));
        return settings;
    }

    private static void list(String path, JsonNode value, Map<String, String> settings) {
        value.forEachEntry((key, inner) -> list(path + "." + key, inner, settings));
        if (value.path(0).isObject()) {
            IntStream.range(0, value.size()).forEach(i -> list(path + "." + (i + 1), value.get(i), settings));
        } else if (value.isValueNode() || value.has(0)) {
            settings.put(GROUPING.matcher(path).replaceAll(""), value.isTextual() ? value.asText() : Json.line(value));
        }
    }
}
