package antrace.tuner.history;

import antrace.tuner.execution.process.ShellWords;
import antrace.tuner.instances.Fingerprints;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What is being tuned, and how. A stored tuning resumes only if its settings and instances are unchanged.
 *
 * @param text the scenario file as it was read
 * @param settings the resolved value of every setting that affects the search, under the scenario's keys joined by dots
 * @param parameters the parameters that are tuned
 */
public record Definition(
        String name,
        String text,
        Goal goal,
        Map<String, String> settings,
        List<InstanceInfo> instances,
        List<ParameterInfo> parameters,
        ValueTypes types,
        EarlierResults warmStart,
        Origin origin) {
    /**
     * What is needed to read the scenario again.
     *
     * @param folder the folder against which the scenario's relative paths are resolved
     * @param yaml the scenario with the command line's changes applied; empty if the target was a Java object
     */
    public record Origin(String folder, String yaml) {
        public static final Origin NONE = new Origin("", "");
    }

    public static final String ALGORITHM = "target.algorithm";
    public static final String LIMIT = "target.limit";
    public static final String COMMAND = "target.command";
    public static final String CLASS = "target.class";
    public static final String GOAL = "target.goal";
    public static final String VERSION = "target.version";
    /** The key that is set if the cost is the anytime cost. Its value describes the axis. */
    public static final String ANYTIME = "target.anytime";

    public static final String FIDELITY = "target.fidelity";
    public static final String DETERMINISTIC = "target.deterministic";
    public static final String CUTOFF = "target.cutoff";
    public static final String UNSOLVED = "target.unsolved";
    public static final String UNSOLVED_CODES = "target.unsolved_exit_codes";
    public static final String CLOCK = "target.clock";
    public static final String MEMORY = "target.memory";
    /** The key that is set if the scenario gives no default, so that the tuner assumed one. */
    public static final String ASSUMED_DEFAULT = "default.assumed";

    public static final String NO_INSTANCE = "none";
    public static final String PARAMETER = "parameters.";
    public static final String STRATEGY = "strategy";
    public static final String SEED = "seed";
    /**
     * The prefix of the keys that describe the traffic of dynamic instances. They are set if all training instances
     * have the same traffic.
     */
    public static final String TRAFFIC = "instances.traffic.";

    public static final String REPETITIONS = "test.repetitions";

    /** The prefix of the keys that {@code tuner test} sets: each is completed by a configuration's id, and has its label. */
    public static final String COMPARED = "compared.";

    /** The key under which {@code tuner test} lists the numbers of the test instances that it leaves out. */
    public static final String SEEN_IN_TRAINING = "test.seen_in_training";

    public static final String FORBIDDEN = "forbidden";

    static final String NOT_SET = "not set";

    public String setting(String key) {
        return settings.getOrDefault(key, NOT_SET);
    }

    /** Whether given configurations are compared on the test instances, with no search. */
    public boolean isComparison() {
        return !compared().isEmpty();
    }

    /** The labels of the compared configurations, by id. The first is the baseline. */
    public Map<Integer, String> compared() {
        Map<Integer, String> labels = new LinkedHashMap<>();
        section(COMPARED).forEach((id, label) -> labels.put(Integer.valueOf(id), label));
        return labels;
    }

    public Criteria criteria() {
        return Criteria.of(this);
    }

    public FidelityRange fidelity() {
        return settings.containsKey(FIDELITY) ? FidelityRange.parse(setting(FIDELITY)) : FidelityRange.NONE;
    }

    /** The name of the target's algorithm, program or class. */
    public String targetName() {
        return targetName(settings);
    }

    /** The name of the target that these settings describe. */
    public static String targetName(Map<String, String> settings) {
        if (settings.containsKey(COMMAND)) {
            return ShellWords.split(settings.get(COMMAND)).get(0);
        }
        return settings.getOrDefault(ALGORITHM, settings.getOrDefault(CLASS, NOT_SET));
    }

    /** The name of the built-in algorithm; empty if the target is the user's own. */
    public Optional<String> algorithm() {
        return Optional.ofNullable(settings.get(ALGORITHM));
    }

    /**
     * Whether the scenario gives instances. If it does not, there is one placeholder instance for training, and one for
     * each seed of the test.
     */
    public boolean hasInstances() {
        return !instances.get(0).fingerprint().equals(NO_INSTANCE);
    }

    public List<String> parameterNames() {
        return List.copyOf(section(PARAMETER).keySet());
    }

    /** The settings whose keys begin with the prefix {@code start}, with that prefix removed. */
    public Map<String, String> section(String start) {
        Map<String, String> section = new LinkedHashMap<>();
        settings.forEach((key, value) -> {
            if (key.startsWith(start)) {
                section.put(key.substring(start.length()), value);
            }
        });
        return section;
    }

    public InstanceInfo instance(int id) {
        return instances.get(id - 1);
    }

    public List<InstanceInfo> instances(Phase phase) {
        return instances.stream().filter(instance -> instance.phase() == phase).toList();
    }

    /** The test instances that count, since no tuning of a tested configuration has seen them. */
    public List<InstanceInfo> heldOut() {
        if (isComparison()) {
            Set<String> seen = Set.copyOf(
                    List.of(settings.getOrDefault(SEEN_IN_TRAINING, "").split(" ", -1)));
            return instances(Phase.TEST).stream()
                    .filter(i -> !seen.contains(String.valueOf(i.id())))
                    .toList();
        }
        // Another seed would only repeat a training run.
        if (!hasInstances() && Boolean.parseBoolean(setting(DETERMINISTIC))) {
            return List.of();
        }
        Predicate<InstanceInfo> isSeen = hasTrainedOn();
        return instances(Phase.TEST).stream().filter(isSeen.negate()).toList();
    }

    /** Tells whether an instance has the content of one of this tuning's training instances. */
    public Predicate<InstanceInfo> hasTrainedOn() {
        Set<String> trained =
                instances(Phase.TRAIN).stream().map(InstanceInfo::fingerprint).collect(Collectors.toSet());
        return instance -> trained.contains(instance.fingerprint())
                || trained.contains(Fingerprints.withoutChecksum(instance.fingerprint()));
    }

    /** Each difference from a stored definition. Instances are compared by content, so their files may move. */
    public List<Change> changesSince(Definition stored) {
        Stream<Change> ofInstances = Arrays.stream(Phase.values())
                .flatMap(phase -> Change.ofInstances(
                        "instances." + phase,
                        stored.instances(phase),
                        instances(phase),
                        InstanceInfo::name,
                        (now, before) -> Fingerprints.matches(now.fingerprint(), before.fingerprint()))
                        .stream());
        return Stream.concat(ofInstances, Change.ofSettings(stored.settings, settings))
                .toList();
    }

    /** Whether the setting of this key describes the target, the instances or the space, and not the search. */
    public static boolean affectsRuns(String key) {
        return key.equals(FORBIDDEN)
                || Stream.of("target.", "instances.", PARAMETER).anyMatch(key::startsWith);
    }
}
