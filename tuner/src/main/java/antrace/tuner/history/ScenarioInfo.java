package antrace.tuner.history;

import antrace.core.collect.Lists;
import antrace.tuner.instances.Fingerprints;
import antrace.tuner.run.Goal;
import antrace.tuner.run.Phase;
import antrace.tuner.selection.Traits;
import antrace.tuner.spec.Criteria;
import antrace.tuner.spec.Runner;
import antrace.tuner.spec.Spec;
import antrace.tuner.spec.TargetSpec;
import antrace.tuner.spec.ValueTypes;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a store keeps of its scenario. It resumes only if the spec and the instances are unchanged.
 *
 * @param text the scenario file as it was read
 * @param repetitions the number of independent tunings
 * @param traits those of each instance; none if the instances have neither families nor features
 * @param parameters the parameters that are tuned
 */
public record ScenarioInfo(
        String name,
        String text,
        Spec spec,
        int repetitions,
        List<InstanceInfo> instances,
        List<Traits> traits,
        List<ParameterInfo> parameters,
        ValueTypes types,
        EarlierResults warmStart,
        Origin origin) {
    public static final String NO_INSTANCE = "none";

    /**
     * What is needed to read the scenario again.
     *
     * @param folder the folder against which the scenario's relative paths are resolved
     * @param yaml the scenario or the study, with the command line's changes applied; empty if the target was a Java object
     */
    public record Origin(String folder, String yaml) {
        public static final Origin NONE = new Origin("", "");
    }

    public ScenarioInfo with(Spec other) {
        return new ScenarioInfo(
                name, text, other, repetitions, instances, traits, parameters, types, warmStart, origin);
    }

    /** One of several independent tunings. It has no test of its own. */
    public ScenarioInfo repetition(int number, long seed) {
        return new ScenarioInfo(
                name + ", tuning " + number,
                text,
                spec.with(seed, spec.test()),
                1,
                instances(Phase.TRAIN),
                trainingTraits(),
                parameters,
                types,
                warmStart,
                origin);
    }

    public TargetSpec target() {
        return spec.target();
    }

    public Goal goal() {
        return target().scoring().goal();
    }

    public Criteria criteria() {
        return target().criteria();
    }

    /** The name of the built-in algorithm; empty if the target is the user's own. */
    public Optional<String> algorithm() {
        return target().algorithm().map(Runner::name);
    }

    /**
     * Whether the scenario gives instances. If it does not, there is one placeholder instance for training, and one for
     * each seed of the test.
     */
    public boolean hasInstances() {
        return !instances.get(0).fingerprint().equals(NO_INSTANCE);
    }

    public List<String> parameterNames() {
        return List.copyOf(spec.space().parameters().keySet());
    }

    public InstanceInfo instance(int id) {
        return instances.get(id - 1);
    }

    public Traits traits(InstanceInfo instance) {
        return traits.isEmpty() ? Traits.NONE : traits.get(instance.id() - 1);
    }

    /** The families of the training instances. */
    public List<String> families() {
        return Lists.distinct(Lists.map(trainingTraits(), Traits::family));
    }

    public List<Traits> trainingTraits() {
        return traits.isEmpty()
                ? traits
                : traits.subList(0, instances(Phase.TRAIN).size());
    }

    public List<InstanceInfo> instances(Phase phase) {
        return Lists.filter(instances, instance -> instance.phase() == phase);
    }

    /** The test instances that count, since no tuning of a tested configuration has seen them. */
    public List<InstanceInfo> heldOut() {
        Predicate<InstanceInfo> isSeen = spec.test()
                .seenInTraining()
                .map(Set::copyOf)
                .<Predicate<InstanceInfo>>map(ids -> instance -> ids.contains(instance.id()))
                // Without instances, another seed would only repeat a deterministic target's training run.
                .orElseGet(() -> hasTrainedOn().or(instance -> !hasInstances() && target().deterministic()));
        return Lists.filter(instances(Phase.TEST), isSeen.negate());
    }

    /** Tells whether an instance has the content of one of this tuning's training instances. */
    public Predicate<InstanceInfo> hasTrainedOn() {
        Set<String> trained =
                instances(Phase.TRAIN).stream().map(InstanceInfo::fingerprint).collect(Collectors.toSet());
        return instance -> trained.contains(instance.fingerprint())
                || trained.contains(Fingerprints.withoutChecksum(instance.fingerprint()));
    }

    /** Each difference from a stored scenario. Instances are compared by content, so their files may move. */
    public List<Change> changesSince(ScenarioInfo stored) {
        Stream<Change> ofInstances = Stream.of(Phase.TRAIN, Phase.TEST)
                .flatMap(phase -> Change.ofInstances(
                        "instances." + phase,
                        stored.instances(phase),
                        instances(phase),
                        InstanceInfo::name,
                        (now, before) -> Fingerprints.matches(now.fingerprint(), before.fingerprint()))
                        .stream());
        return Stream.concat(ofInstances, Change.ofSpecs(stored.spec, spec)).toList();
    }
}
