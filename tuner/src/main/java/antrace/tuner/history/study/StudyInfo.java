package antrace.tuner.history.study;

import antrace.core.collect.Lists;
import antrace.tuner.history.Change;
import antrace.tuner.run.Goal;
import antrace.tuner.spec.Budget;
import antrace.tuner.spec.Timing;
import antrace.tuner.statistics.Correction;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a study compares, and how.
 *
 * @param text the study file as it was read
 * @param sets the training set, if there is one, and the test sets
 * @param effects the differences between arms that the study sets out to measure
 * @param warnings warnings about the study's fairness, which its reports repeat
 */
public record StudyInfo(
        String name,
        String text,
        Design design,
        List<ArmInfo> arms,
        List<InstanceSet> sets,
        List<PlannedEffect> effects,
        List<String> warnings) {
    /**
     * The settings that all arms share.
     *
     * @param budget the budget of each tuning
     * @param groups the repetitions of those groups that have their own
     * @param control the arm with which Friedman's test compares the others; empty to use the best-ranked arm
     * @param allowsUnequalTime whether an arm may beat one that takes clearly less time
     */
    public record Design(
            long seed,
            Optional<Budget> budget,
            Repetitions repetitions,
            Map<String, Repetitions> groups,
            double confidence,
            Correction correction,
            String control,
            boolean allowsUnequalTime) {
        public int runsOf(ArmInfo arm) {
            Repetitions own = repetitions(arm.id().group());
            return arm.isTuned() ? own.runs() : own.untunedRuns();
        }

        /** 0 for an arm that is not tuned. */
        public int tuningsOf(ArmInfo arm) {
            return arm.isTuned() ? repetitions(arm.id().group()).tunings() : 0;
        }

        public Repetitions repetitions(String group) {
            return groups.getOrDefault(group, repetitions);
        }

        public Design withAtMostTunings(int most) {
            Map<String, Repetitions> fewer = new LinkedHashMap<>(groups);
            fewer.replaceAll((group, own) -> own.withAtMostTunings(most));
            return new Design(
                    seed,
                    budget,
                    repetitions.withAtMostTunings(most),
                    fewer,
                    confidence,
                    correction,
                    control,
                    allowsUnequalTime);
        }
    }

    /** The goal that all arms share. */
    public Goal goal() {
        return arms.get(0).goal();
    }

    public Timing timing() {
        return Timing.ofAll(arms.stream().map(ArmInfo::timing));
    }

    public List<InstanceSet> testSets() {
        return Lists.filter(sets, set -> !set.name().equals(InstanceSet.TRAIN));
    }

    public List<PlannedEffect> effects(String group) {
        return Lists.filter(effects, effect -> effect.arm().group().equals(group));
    }

    public List<String> groups() {
        return arms.stream().map(arm -> arm.id().group()).distinct().toList();
    }

    /**
     * The changes that keep the stored results from being reused. Arms and test sets may be added or removed, but one
     * that keeps its name must not change.
     */
    public List<Change> changesSince(StudyInfo stored) {
        List<Change> changes = new ArrayList<>();
        if (design.seed != stored.design.seed) {
            changes.add(Change.of("seed was " + stored.design.seed + ", and is now " + design.seed));
        }
        for (InstanceSet set : sets) {
            stored.sets.stream()
                    .filter(old -> old.name().equals(set.name()))
                    .forEach(old -> set.changeSince(old).ifPresent(changes::add));
        }
        for (ArmInfo arm : arms) {
            stored.arms.stream()
                    .filter(old -> old.id().equals(arm.id()))
                    .flatMap(old -> Change.ofSpecs(old.spec(), arm.spec()))
                    .forEach(change -> changes.add(arm.id().own(change)));
        }
        return changes;
    }
}
