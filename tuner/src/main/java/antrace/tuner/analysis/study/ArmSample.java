package antrace.tuner.analysis.study;

import antrace.core.collect.Lists;
import antrace.tuner.history.study.Checkpoint;
import antrace.tuner.history.study.InstanceSet;
import antrace.tuner.history.study.StudyHistory;
import antrace.tuner.run.Curve;
import antrace.tuner.run.Notes;
import antrace.tuner.run.Outcome;
import antrace.tuner.run.RunNote;
import antrace.tuner.spec.Timing;
import antrace.tuner.statistics.Estimate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * An arm's runs on a test set with the configurations of one checkpoint, indexed by tuning, instance and repetition.
 */
public final class ArmSample {

    private static final double TIME_CONFIDENCE = 0.95;

    private final List<Checkpoint> checkpoints;
    private final List<List<List<Outcome>>> outcomes;
    private final Gaps gaps;
    private final double[][] table;
    private final double[] secondsByInstance;

    private ArmSample(List<Checkpoint> checkpoints, List<List<List<Outcome>>> outcomes, Gaps gaps) {
        this.checkpoints = checkpoints;
        this.outcomes = outcomes;
        this.gaps = gaps;
        this.table = table((instance, runs) -> Lists.mean(runs, run -> gaps.of(instance, run.cost())));
        this.secondsByInstance = Estimate.columnMeans(table((instance, runs) -> Lists.mean(runs, Outcome::seconds)));
    }

    /** {@code checkpoints} holds one checkpoint of each tuning. Empty while runs are missing. */
    static Optional<ArmSample> of(StudyHistory history, List<Checkpoint> checkpoints, InstanceSet set, Gaps gaps) {
        List<List<List<Outcome>>> outcomes = Lists.map(
                checkpoints,
                checkpoint -> IntStream.rangeClosed(1, set.members().size())
                        .mapToObj(instance -> history.outcomes(checkpoint, set, instance))
                        .toList());
        boolean whole = !outcomes.isEmpty()
                && outcomes.stream()
                        .flatMap(List::stream)
                        .allMatch(runs -> runs.size()
                                == history.repetitions(checkpoints.get(0).arm()));
        return whole ? Optional.of(new ArmSample(checkpoints, outcomes, gaps)) : Optional.empty();
    }

    /** The mean gap of each tuning on each instance. */
    public double[][] table() {
        return table;
    }

    /** A table of any statistic of each tuning's runs on each instance. Instances are indexed from 0. */
    double[][] table(ToDoubleBiFunction<Integer, List<Outcome>> figure) {
        return outcomes.stream()
                .map(tuning -> IntStream.range(0, tuning.size())
                        .mapToDouble(i -> figure.applyAsDouble(i, tuning.get(i)))
                        .toArray())
                .toArray(double[][]::new);
    }

    public double[] byInstance() {
        return Estimate.columnMeans(table);
    }

    public double[] byTuning() {
        return Estimate.rowMeans(table);
    }

    public Estimate gap() {
        return Estimate.of(table);
    }

    /** The runs of all tunings on this instance. */
    List<Outcome> runs(int instance) {
        return outcomes.stream()
                .flatMap(tuning -> tuning.get(instance).stream())
                .toList();
    }

    /** The cost of each run on this instance, or NaN for a run without one. */
    public double[] costs(int instance) {
        return Lists.doubles(runs(instance), Outcome::cost);
    }

    double[] runGaps(int instance) {
        return Lists.doubles(runs(instance), run -> gaps.of(instance, run.cost()));
    }

    /**
     * One gap for each seed on this instance. The tunings' runs share their seeds, so each gap is the mean over the
     * tunings.
     */
    double[] bySeed(int instance) {
        return Estimate.columnMeans(outcomes.stream()
                .map(tuning -> Lists.doubles(tuning.get(instance), run -> gaps.of(instance, run.cost())))
                .toArray(double[][]::new));
    }

    Stream<Outcome> all() {
        return outcomes.stream().flatMap(List::stream).flatMap(List::stream);
    }

    public double secondsPerRun() {
        return all().mapToDouble(Outcome::seconds).average().orElseThrow();
    }

    /** Whether the runs are shown to take over a fifth longer than the other sample's. All instances weigh the same, whatever their size. */
    public boolean isClearlySlowerThan(ArmSample other) {
        double[] excess = IntStream.range(0, secondsByInstance.length)
                .mapToDouble(i -> {
                    double allowed = Timing.SAME_TIME * other.secondsByInstance[i];
                    return allowed == secondsByInstance[i]
                            ? 0
                            : (secondsByInstance[i] - allowed) / (secondsByInstance[i] + allowed);
                })
                .toArray();
        return Estimate.of(new double[][] {excess})
                .interval(TIME_CONFIDENCE)
                .filter(interval -> interval.low() > 0)
                .isPresent();
    }

    /** The median, over the instances, of this sample's time divided by the other's. */
    double timesAsLongAs(ArmSample other) {
        return StatUtils.percentile(
                IntStream.range(0, secondsByInstance.length)
                        .mapToDouble(i -> secondsByInstance[i] / other.secondsByInstance[i])
                        .toArray(),
                50);
    }

    /** How often the rule of adaptation changed a parameter in a run, on average. Empty if the runs do not say. */
    public OptionalDouble adaptations() {
        return all().mapToDouble(run -> run.statistic(Notes.ADAPTATIONS))
                .filter(Double::isFinite)
                .average();
    }

    public long failures() {
        return all().filter(run -> run.lacksCost()).count();
    }

    /** Whether all runs have curves over seconds. */
    boolean hasCurves() {
        return all().noneMatch(run -> run.curve().isEmpty() || run.has(RunNote.CURVE_OVER_WORK));
    }

    boolean hasCurvesOverWork() {
        return all().allMatch(run -> !run.curve().isEmpty() && run.has(RunNote.CURVE_OVER_WORK));
    }

    /** The runs' curves, with costs for which less is better. */
    List<Curve> curves(List<Outcome> runs) {
        return Lists.map(runs, run -> run.curve().oriented(gaps.goal()));
    }

    /** The training budget at this checkpoint, in the budget's unit (runs or seconds). */
    public double budget() {
        return checkpoints.get(0).budget();
    }

    /** The mean number of training runs that a tuning had made at this checkpoint. */
    public double trainingRuns() {
        return Lists.mean(checkpoints, Checkpoint::runs);
    }

    public double trainingSeconds() {
        return Lists.mean(checkpoints, Checkpoint::seconds);
    }
}
