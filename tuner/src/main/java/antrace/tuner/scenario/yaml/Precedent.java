package antrace.tuner.scenario.yaml;

import antrace.tuner.history.EarlierResults;
import antrace.tuner.history.ScenarioInfo;
import antrace.tuner.history.StoredInstanceNames;
import antrace.tuner.history.study.InstanceSet;
import antrace.tuner.history.study.StudyInfo;
import antrace.tuner.spec.Spec;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What a resume takes from the store, so that a scenario or a study reads as it did at first.
 *
 * @param spaces the stored space of each arm, by the arm's id as text; a scenario's has the empty name
 */
public record Precedent(StoredInstanceNames instances, EarlierResults warmStart, Map<String, Spec.Space> spaces) {
    public static final Precedent NONE = new Precedent(StoredInstanceNames.NONE, EarlierResults.NONE, Map.of());

    /** With {@code sameInstances}, files that have since appeared in a folder or a pattern are left out. */
    public static Precedent of(ScenarioInfo stored, boolean sameInstances) {
        Map<String, Spec.Space> spaces = new HashMap<>(Map.of("", stored.spec().space()));
        spaces.put(
                stored.name().replaceFirst(", tuning \\d+$", ""), stored.spec().space());
        return new Precedent(StoredInstanceNames.of(stored, sameInstances), stored.warmStart(), spaces);
    }

    public static Precedent of(StudyInfo stored) {
        Set<String> names = stored.sets().stream()
                .flatMap(set -> set.members().stream())
                .map(InstanceSet.Member::name)
                .collect(Collectors.toSet());
        Map<String, Spec.Space> spaces = new HashMap<>();
        stored.arms().forEach(arm -> spaces.put(arm.id().toString(), arm.spec().space()));
        return new Precedent(new StoredInstanceNames(names, Set.of()), EarlierResults.NONE, spaces);
    }

    Optional<Spec.Space> space(String owner) {
        return Optional.ofNullable(spaces.get(owner));
    }
}
