package antrace.tuner.analysis.study;

import antrace.core.text.Words;
import antrace.tuner.history.study.PlannedEffect;
import antrace.tuner.statistics.Differences;
import antrace.tuner.statistics.Estimate;
import antrace.tuner.statistics.VarianceSources;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A planned effect, as measured on one test set.
 *
 * @param sources the arm's mean gap minus the baseline's, with its variances. A negative difference favours the arm
 * @param confidence the level of this effect's interval, which is raised so that the intervals of all the comparison's
 *     planned effects hold together (Bonferroni's correction)
 */
public record Effect(
        PlannedEffect plan, ArmResults arm, ArmResults baseline, VarianceSources sources, double confidence) {
    /** With fewer instances, a few ties or near ties could pass for an exact result. */
    public static final int FEWEST_INSTANCES = 5;

    /** The chance with which a study detects a {@link #detectable} difference. */
    public static final double POWER = 0.8;

    static Effect of(PlannedEffect plan, ArmResults arm, ArmResults baseline, double confidence) {
        return new Effect(
                plan,
                arm,
                baseline,
                VarianceSources.ofDifference(arm.end().table(), baseline.end().table()),
                confidence);
    }

    /** The level of each interval, if those of this many effects are to hold together at the study's level. */
    public static double confidenceOfEach(double together, long effects) {
        return 1 - (1 - together) / (double) effects;
    }

    public PlannedEffect.Kind kind() {
        return plan.kind();
    }

    /** By how many points of gap the arm is better than its baseline. */
    public double gain() {
        return 0 - sources.mean();
    }

    /** The interval of the gain. Empty if there is only one instance. */
    public Optional<Differences.Interval> gainInterval() {
        return sources.estimate().interval(confidence).map(i -> new Differences.Interval(0 - i.high(), 0 - i.low()));
    }

    public Finding finding() {
        return obstacle().isPresent() ? Finding.UNDECIDED : shownBy(sources.estimate());
    }

    /**
     * Whether this is the effect of adaptation, and every run has the cost of the twin's run with the same seed. The
     * runs may then be too short for the adaptation to act, or so long that both arms find the optimum.
     */
    public boolean changesNoRun() {
        return kind().isOfUntunedTwins()
                && IntStream.range(0, sources.count())
                        .allMatch(i ->
                                Arrays.equals(arm.end().costs(i), baseline.end().costs(i)));
    }

    /** Why the effect is undecided whatever its interval shows, as a clause. */
    public Optional<String> obstacle() {
        Finding shown = shownBy(sources.estimate());
        if (sources.count() < FEWEST_INSTANCES) {
            return Optional.of("a finding needs " + Words.count(FEWEST_INSTANCES - sources.count(), "more instance")
                    + " at least");
        }
        if (shown != Finding.HARMS && arm.handicap(baseline).isPresent()) {
            return arm.handicap(baseline);
        }
        if (shown != Finding.HELPS && baseline.handicap(arm).isPresent()) {
            return baseline.handicap(arm);
        }
        // What a tuning gains by choosing a head start or a local search is a gain of tuning.
        boolean creditsTuning =
                kind().isOfTuning() || (kind() == PlannedEffect.Kind.OFFLINE_AGAINST_ONLINE && shown == Finding.HELPS);
        return creditsTuning ? Optional.empty() : arm.otherHeadStart(baseline);
    }

    /** What would decide the effect. Empty if it is decided, if it has an obstacle, or if no study of a possible size would. */
    public Optional<SampleSizeNeeded> moreData() {
        return (obstacle().isPresent() || finding() != Finding.UNDECIDED)
                ? Optional.empty()
                : SampleSizeNeeded.toDecide(sources, estimate -> shownBy(estimate) != Finding.UNDECIDED);
    }

    /** The smallest true difference that a study of this size would detect, if its variances were those of this effect. */
    public double detectable(int instances, int tunings, double confidenceOfEach) {
        Estimate expected =
                sources.with(instances, sources.tuningCount() < 2 ? 1 : tunings).estimate();
        return expected.margin((1 + confidenceOfEach) / 2) + expected.margin(POWER);
    }

    private Finding shownBy(Estimate difference) {
        return difference
                .interval(confidence)
                .map(interval -> Finding.of(interval, plan.margin()))
                .orElse(Finding.UNDECIDED);
    }
}
