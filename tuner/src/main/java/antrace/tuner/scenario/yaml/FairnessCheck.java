package antrace.tuner.scenario.yaml;

import static java.util.Objects.requireNonNull;

import antrace.core.collect.Lists;
import antrace.core.text.Words;
import antrace.tuner.history.study.ArmInfo;
import antrace.tuner.history.study.InstanceSet;
import antrace.tuner.history.study.PlannedEffect;
import antrace.tuner.history.study.StudyInfo;
import antrace.tuner.scenario.Arm;
import antrace.tuner.scenario.builtin.ColonyFairness;
import antrace.tuner.statistics.Differences;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Refuses a study whose arms cannot be compared, and warns of what favours one of them. */
final class FairnessCheck {
    private FairnessCheck() {}

    static void checkGoals(List<ArmReader.Read> arms) {
        ArmInfo first = arms.get(0).arm().info();
        for (ArmReader.Read read : arms) {
            ArmInfo other = read.arm().info();
            if (other.goal() != first.goal()) {
                throw read.error("the goal of " + other.id() + " is "
                        + Words.quote(other.goal().toString()) + ", and that of " + first.id() + " is "
                        + Words.quote(first.goal().toString()) + ". Give all arms the same goal.");
            }
        }
    }

    /** Checks that all arms find equally many instances in each set, and merges what the arms know of each instance. */
    static List<InstanceSet> sameInstances(List<ArmReader.Read> arms) {
        Map<String, InstanceSet> sets = new LinkedHashMap<>();
        for (ArmReader.Read arm : arms) {
            arm.sets().forEach((name, set) -> sets.merge(name, set, (known, own) -> merged(known, own, arm)));
        }
        return List.copyOf(sets.values());
    }

    private static InstanceSet merged(InstanceSet known, InstanceSet own, ArmReader.Read arm) {
        if (known.members().size() != own.members().size()) {
            throw arm.error(arm.arm().info().id() + " finds "
                    + Words.count(own.members().size(), "instance") + " in " + own.key()
                    + ", but the arms before it find " + known.members().size()
                    + ". List the files so that programs and algorithms take the same instances.");
        }
        if (!known.anytime().equals(own.anytime())) {
            throw arm.error(arm.arm().info().id() + " is judged on " + own.key() + " by " + own.cost()
                    + ", but the arms before it by " + known.cost()
                    + ". Give the study cost: anytime or cost: final at its top, and all arms the same axis.");
        }
        if (!own.anytime().isEmpty() && known.limit().isEmpty() != own.limit().isEmpty()) {
            throw arm.error(
                    "the anytime costs of a program and of a built-in algorithm have different scales. Give the study cost: final.");
        }
        // A built-in algorithm parses the instances, so its arm knows more about them than a program's arm does.
        InstanceSet fuller = known.limit().isEmpty() ? own : known;
        return new InstanceSet(
                known.name(),
                fuller.limit(),
                known.anytime(),
                known.crossover(),
                Lists.generate(known.members().size(), i -> {
                    InstanceSet.Member member = fuller.members().get(i);
                    Set<String> fingerprints =
                            new TreeSet<>(known.members().get(i).fingerprints());
                    fingerprints.addAll(own.members().get(i).fingerprints());
                    return new InstanceSet.Member(member.name(), fingerprints, member.bestKnown(), member.dynamics());
                }));
    }

    static void checkHeldOut(List<InstanceSet> sets, SetsSection section) {
        Map<String, String> trained = new HashMap<>();
        sets.stream()
                .filter(set -> set.name().equals(InstanceSet.TRAIN))
                .flatMap(set -> set.members().stream())
                .forEach(member ->
                        member.fingerprints().forEach(fingerprint -> trained.putIfAbsent(fingerprint, member.name())));
        for (SetsSection.TestSet test : section.tests()) {
            sets.stream()
                    .filter(set -> set.name().equals(test.name()))
                    .flatMap(set -> set.members().stream())
                    .forEach(member -> member.fingerprints().stream()
                            .filter(trained::containsKey)
                            .forEach(fingerprint -> {
                                throw test.sources()
                                        .error(
                                                "the test instance " + Words.quote(member.name())
                                                        + " has the content of the training instance "
                                                        + Words.quote(requireNonNull(trained.get(fingerprint)))
                                                        + ", which would favour the tuned arms. Remove it, or generate the set with another seed.");
                            }));
        }
    }

    static List<String> warnings(
            List<Arm> arms, List<InstanceSet> sets, List<PlannedEffect> effects, StudyInfo.Design design) {
        List<String> warnings = new ArrayList<>();
        List<Arm> builtIn = Lists.filter(arms, arm -> arm.info().isBuiltIn());
        List<InstanceSet> tests = Lists.filter(sets, set -> !set.name().equals(InstanceSet.TRAIN));
        if (builtIn.size() < arms.size()
                && arms.stream().map(arm -> arm.info().target()).distinct().count() > 1) {
            warnings.add("a study cannot limit a program's effort. See to it that these get no more than the others: "
                    + Arm.names(arms.stream().filter(arm -> !builtIn.contains(arm))) + ".");
        }
        warnings.addAll(ColonyFairness.warnings(builtIn, tests));
        if (arms.stream().anyMatch(arm -> design.tuningsOf(arm.info()) == 1)) {
            warnings.add(
                    "each tuning is made once, so a verdict is about the one configuration that it found, and not about tuning. Raise repetitions.tunings.");
        }
        for (InstanceSet set : tests) {
            arms.stream()
                    .filter(arm -> arm.runsOn(set))
                    .collect(Collectors.groupingBy(
                            arm -> arm.info().id().group(), LinkedHashMap::new, Collectors.counting()))
                    .forEach((group, compared) -> ofTooFewInstances(set, compared, design, !effects.isEmpty())
                            .ifPresent(warnings::add));
        }
        warnings.addAll(ColonyFairness.ofTunedHeadStarts(builtIn, effects));
        return warnings.stream().distinct().toList();
    }

    private static Optional<String> ofTooFewInstances(
            InstanceSet set, long arms, StudyInfo.Design design, boolean hasEffects) {
        int fewest = Differences.fewestForSignedRank((1 - design.confidence()) / ((double) (arms * (arms - 1)) / 2));
        return set.members().size() >= fewest
                ? Optional.empty()
                : Optional.of("the test set " + set.name() + " has "
                        + Words.count(set.members().size(), "instance") + ", and telling " + arms + " arms apart needs "
                        + fewest + ". The verdict on each of its pairs will be \"cannot tell\"."
                        + (hasEffects ? " Planned effects need fewer instances." : ""));
    }
}
