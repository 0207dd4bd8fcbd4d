package antrace.tuner.analysis.study;

import antrace.core.collect.Lists;
import antrace.core.text.Numbers;
import antrace.tuner.analysis.OutputMeans;
import antrace.tuner.history.study.ArmInfo;
import antrace.tuner.history.study.Checkpoint;
import antrace.tuner.history.study.HeadStart;
import antrace.tuner.history.study.InstanceSet;
import antrace.tuner.history.study.StudyHistory;
import antrace.tuner.run.Goal;
import antrace.tuner.run.Run;
import antrace.tuner.spec.Constraint;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An arm's results on one test set.
 *
 * @param samples the arm's sample at each checkpoint, by growing budget. The last sample, which may be the only one, is
 *     that of the tunings' winners
 * @param headStarts the distinct {@linkplain HeadStart head starts} of the winners; empty for a program
 * @param broken for each winner, the constraints that its runs on this set show it to break
 * @param keptDefault how many tunings ended with the configuration that they began with
 * @param needsEqualTime whether time that the arm takes beyond a rival's counts against it
 */
public record ArmResults(
        ArmInfo arm,
        List<ArmSample> samples,
        List<String> headStarts,
        List<List<Constraint>> broken,
        long keptDefault,
        boolean needsEqualTime) {
    /** Empty until all test runs of the arm's winners have been made. */
    static Optional<ArmResults> of(StudyHistory history, ArmInfo arm, InstanceSet set, Gaps gaps) {
        List<Optional<ArmSample>> samples = Lists.map(
                history.checkpoints(arm.id()).stream()
                        .collect(Collectors.groupingBy(Checkpoint::budget, TreeMap::new, Collectors.toList()))
                        .values(),
                checkpoints -> ArmSample.of(history, checkpoints, set, gaps));
        if (samples.isEmpty() || samples.get(samples.size() - 1).isEmpty()) {
            return Optional.empty();
        }
        List<ArmSample> known = samples.stream().flatMap(Optional::stream).toList();
        int first = (set.crossover() && known.size() == samples.size()) ? 0 : known.size() - 1;
        List<List<Constraint>> broken = Lists.map(history.winners(arm.id()), winner -> {
            Stream<Run> runs = history.runs(arm.id(), set).filter(run -> run.configuration() == winner.configuration());
            return OutputMeans.broken(arm.spec().target(), set.members().size(), runs);
        });
        return Optional.of(new ArmResults(
                arm,
                known.subList(first, known.size()),
                headStarts(history, arm),
                broken,
                keptDefault(history, arm),
                !history.info().design().allowsUnequalTime() && !chargesForTime(arm, set, known.get(0))));
    }

    /** A cost that is a time, or a program's mean cost over time, gives nothing for a longer run. */
    private static boolean chargesForTime(ArmInfo arm, InstanceSet set, ArmSample sample) {
        return arm.goal() == Goal.RUN_TIME
                || (!arm.isBuiltIn() && !set.anytime().isEmpty() && sample.hasCurves());
    }

    private static long keptDefault(StudyHistory history, ArmInfo arm) {
        int start = history.checkpoints(arm.id()).get(0).configuration();
        return Lists.count(
                history.winners(arm.id()),
                winner -> arm.isTuned()
                        && winner.configuration() == start
                        && winner.members().isEmpty());
    }

    private static List<String> headStarts(StudyHistory history, ArmInfo arm) {
        return history.winners(arm.id()).stream()
                .filter(winner -> arm.isBuiltIn())
                .flatMap(winner ->
                        winner.members().isEmpty() ? Stream.of(winner.configuration()) : winner.members().stream())
                .map(id -> HeadStart.describe(history.values(id)))
                .distinct()
                .toList();
    }

    /** How the two arms differ in local search or head start, as a clause. Empty if they are not known to differ. */
    public Optional<String> otherHeadStart(ArmResults other) {
        return headStarts.stream()
                .flatMap(own -> other.headStarts.stream()
                        .filter(theirs -> !theirs.equals(own))
                        .map(theirs -> name() + " runs with " + own + ", and " + other.name() + " with " + theirs))
                .findFirst();
    }

    public String name() {
        return arm.name();
    }

    public ArmSample end() {
        return samples.get(samples.size() - 1);
    }

    /** How many of the winners break a constraint. */
    public long breaches() {
        return Lists.count(broken, constraints -> !constraints.isEmpty());
    }

    /**
     * Why this arm is never declared better than the other, or equal to it, as a clause. The gap of a failed run is only a
     * convention, and a gap may have been bought by breaking a constraint, or with more time.
     */
    public Optional<String> handicap(ArmResults other) {
        if (end().failures() * other.end().all().count()
                > other.end().failures() * end().all().count()) {
            return Optional.of(name() + " fails more often than " + other.name());
        }
        if (breaches() * other.broken.size() > other.breaches() * broken.size()) {
            return Optional.of(name() + " breaks its constraints more often than " + other.name());
        }
        return (needsEqualTime && end().isClearlySlowerThan(other.end()))
                ? Optional.of(name() + " takes "
                        + Numbers.format(end().timesAsLongAs(other.end()), 2) + " times as long as "
                        + other.name())
                : Optional.empty();
    }

    /** Whether the arm is tuned and does not adapt during a run. */
    public boolean isOffline() {
        return arm.isTuned() && !arm.online();
    }

    /** Whether the arm adapts during a run and is not tuned. */
    public boolean isOnline() {
        return !arm.isTuned() && arm.online();
    }
}
