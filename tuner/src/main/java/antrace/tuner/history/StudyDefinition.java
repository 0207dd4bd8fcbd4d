package antrace.tuner.history;

import antrace.tuner.statistics.Correction;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What a study is of.
 *
 * @param text the study file as it was read
 * @param sets the training set, if there is one, and the test sets
 * @param warnings on its fairness, which its reports repeat
 */
public record StudyDefinition(
        String name, String text, Design design, List<ArmInfo> arms, List<InstanceSet> sets, List<String> warnings) {
    /**
     * The numbers that all arms share.
     *
     * @param budget of each tuning
     * @param runs of each configuration on each test instance
     * @param control the arm that Friedman's test compares the others with; empty for the best ranked
     */
    public record Design(
            long seed,
            Goal goal,
            Optional<Budget> budget,
            int tunings,
            int runs,
            double confidence,
            Correction correction,
            String control) {}

    public List<InstanceSet> testSets() {
        return sets.stream()
                .filter(set -> !set.name().equals(InstanceSet.TRAIN))
                .toList();
    }

    public List<String> groups() {
        return arms.stream().map(arm -> arm.id().group()).distinct().toList();
    }

    /** What keeps stored results from being used. Arms and test sets may come and go, but not change under their names. */
    public List<Change> changesSince(StudyDefinition stored) {
        List<Change> changes = new ArrayList<>();
        if (design.seed != stored.design.seed) {
            changes.add(new Change.OfSetting(
                    Definition.SEED, String.valueOf(stored.design.seed), String.valueOf(design.seed)));
        }
        for (InstanceSet set : sets) {
            stored.sets.stream()
                    .filter(old -> old.name().equals(set.name()))
                    .forEach(old -> set.changeSince(old).ifPresent(changes::add));
        }
        for (ArmInfo arm : arms) {
            stored.arms.stream()
                    .filter(old -> old.id().equals(arm.id()))
                    .flatMap(old -> Change.ofSettings(old.settings(), arm.settings()))
                    .forEach(change -> changes.add(new Change.OfArm(arm.id(), change)));
        }
        return changes;
    }
}
