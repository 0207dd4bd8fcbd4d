package antrace.tuner.comparison;

import antrace.tuner.history.ArmInfo;
import antrace.tuner.history.Checkpoint;
import antrace.tuner.history.InstanceSet;
import antrace.tuner.history.StudyHistory;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * An arm's results on one test set.
 *
 * @param course its samples at growing budgets. The last is that of its winners, and may be the only one
 */
public record ArmResults(ArmInfo arm, List<ArmSample> course) {
    /** Empty while its winners lack runs. */
    static Optional<ArmResults> of(StudyHistory history, ArmInfo arm, InstanceSet set, Gaps gaps) {
        List<Optional<ArmSample>> course = history.checkpoints(arm.id()).stream()
                .collect(Collectors.groupingBy(Checkpoint::budget, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(checkpoints -> ArmSample.of(history, checkpoints, set, gaps))
                .toList();
        return course.isEmpty()
                ? Optional.empty()
                : course.get(course.size() - 1)
                        .map(last -> new ArmResults(
                                arm,
                                (set.crossover() && course.stream().allMatch(Optional::isPresent))
                                        ? course.stream()
                                                .flatMap(Optional::stream)
                                                .toList()
                                        : List.of(last)));
    }

    public String name() {
        return arm.name();
    }

    public ArmSample end() {
        return course.get(course.size() - 1);
    }

    /** A failure's gap is a convention, so such an arm is never shown to be the better. */
    public boolean failsMoreThan(ArmResults other) {
        return end().failures() * other.end().all().count()
                > other.end().failures() * end().all().count();
    }

    /** Tuned, and not adapting. */
    public boolean isOffline() {
        return arm.isTuned() && !arm.online();
    }

    /** Adapting, and not tuned. */
    public boolean isOnline() {
        return !arm.isTuned() && arm.online();
    }
}
