package antrace.tuner.analysis.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import antrace.core.random.Rng;
import antrace.tuner.run.Curve;
import antrace.tuner.run.Goal;
import antrace.tuner.run.Outcome;
import antrace.tuner.run.RunFailure;
import antrace.tuner.statistics.Correction;
import antrace.tuner.statistics.Differences;
import antrace.tuner.statistics.Estimate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComparisonTest {
    private static final int STUDIES = 400;
    // A test whose true rate is 5% passes this in 99 of 100 series of so many studies.
    private static final int MOST_FALSE = 31;

    /** The spread is that between the tunings of one arm, whose winners really do differ. */
    @ParameterizedTest
    @CsvSource({
        "2, 1, 0, 20, HOLM",
        "4, 1, 0, 12, HOCHBERG",
        "2, 3, 0, 20, HOLM",
        "2, 3, 0.3, 20, HOLM",
        "2, 3, 2, 20, HOLM",
        "2, 5, 1, 40, HOLM",
        "4, 5, 1, 20, BONFERRONI"
    })
    void identicalArmsAreCalledDifferentNoMoreOftenThanTheLevelAllows(
            int arms, int tunings, double spread, int instances, Correction correction) {
        long called = IntStream.range(0, STUDIES)
                .mapToObj(seed -> noisy(seed, new double[arms], tunings, spread, instances, correction))
                .filter(study -> study.pairs().stream().anyMatch(PairComparison::decided))
                .count();

        assertThat(called).isLessThanOrEqualTo(MOST_FALSE);
    }

    /** The spread is that between tunings, against 1 between instances and in each run. */
    @ParameterizedTest
    @CsvSource({"2, 0", "2, 0.3", "2, 0.6", "2, 3", "3, 0.3", "3, 1", "4, 0.5", "5, 0.5"})
    void anIntervalCoversTheTrueMeanAsOftenAsItSays(int tunings, double spread) {
        Rng rng = new Rng(1);
        int missed = 0;
        for (int study = 0; study < 4000; study++) {
            double[] hardness =
                    DoubleStream.generate(rng::nextGaussian).limit(30).toArray();
            double[][] table = DoubleStream.generate(() -> spread * rng.nextGaussian())
                    .limit(tunings)
                    .mapToObj(quality -> Arrays.stream(hardness)
                            .map(hard -> quality + hard + rng.nextGaussian())
                            .toArray())
                    .toArray(double[][]::new);
            Differences.Interval interval = Estimate.of(table).interval(0.95).orElseThrow();
            missed += (interval.low() > 0 || interval.high() < 0) ? 1 : 0;
        }

        // A true rate of 5% stays below this in 99 of 100 series.
        assertThat(missed).isLessThanOrEqualTo(233);
    }

    @Test
    void theSignedRankTestAloneWouldTellIdenticalTunedArmsApart() {
        long called = IntStream.range(0, 100)
                .filter(seed -> noisy(seed, new double[2], 5, 1, 40, Correction.HOLM)
                                .pairs()
                                .get(0)
                                .evidence()
                                .instances()
                                .signedRankP()
                        < 0.05)
                .count();

        assertThat(called).isGreaterThan(40);
    }

    @ParameterizedTest
    @CsvSource({"1, 0, 1.2", "5, 0.3, 1.5"})
    void aPlantedDifferenceIsFound(int tunings, double spread, double planted) {
        long found = IntStream.range(0, 100)
                .mapToObj(seed -> noisy(seed, new double[] {planted, 0, planted}, tunings, spread, 30, Correction.HOLM))
                .filter(study -> study.arms().get(0).name().equals("arm 1")
                        && study.pairs().get(0).decided()
                        && study.pairs().get(1).decided())
                .count();

        assertThat(found).isGreaterThanOrEqualTo(90);
    }

    @ParameterizedTest
    @CsvSource({"1, UNCLEAR", "5, UNCLEAR", "6, OFFLINE"})
    void tooFewInstancesCannotTellHoweverLargeTheDifference(int instances, ArmComparison.Verdict verdict) {
        ArmComparison comparison = new Simulated(instances, 2, false)
                .tuned("tuned", (tuning, budget, instance) -> Simulated.gap(1))
                .fixed("online", true, instance -> Simulated.gap(50))
                .comparison();

        assertThat(comparison.verdict()).isEqualTo(verdict);
    }

    @Test
    void aVerdictNeedsEveryArmOfTheOtherKindBeaten() {
        Simulated study = new Simulated(20, 2, false)
                .tuned("tuned", (tuning, budget, instance) -> Simulated.gap(5))
                .fixed("poor", true, instance -> Simulated.gap(9 + instance / 10.0));

        assertThat(study.comparison().verdict()).isEqualTo(ArmComparison.Verdict.OFFLINE);
        assertThat(study.fixed("level", true, instance -> Simulated.gap(5 + Math.sin(instance)))
                        .comparison()
                        .verdict())
                .isEqualTo(ArmComparison.Verdict.UNCLEAR);
        assertThat(study.fixed("good", true, instance -> Simulated.gap(instance / 10.0))
                        .comparison()
                        .verdict())
                .isEqualTo(ArmComparison.Verdict.ONLINE);
    }

    @Test
    void theCrossoverIsTheBudgetFromWhichOnTheLeadHolds() {
        // Ahead at 100 by luck, behind at 200, and ahead for good at 400.
        Map<Double, Double> gaps = Map.of(0.0, 9.0, 100.0, 4.0, 200.0, 6.0, 400.0, 2.0);
        ArmComparison comparison = new Simulated(20, 3, true)
                .tuned(
                        "tuned",
                        (tuning, budget, instance) ->
                                Simulated.gap(gaps.get(budget) + tuning / 100.0 + instance / 100.0))
                .fixed("at 1", true, instance -> Simulated.gap(1))
                .fixed("at 5", true, instance -> Simulated.gap(5))
                .fixed("at 7", true, instance -> Simulated.gap(7))
                .fixed("at 10", false, instance -> Simulated.gap(10))
                .comparison();

        assertThat(comparison.crossovers().stream()
                        .map(crossover ->
                                crossover.overtakes().map(at -> List.of(at.trainingRuns(), at.trainingSeconds()))))
                .containsExactly(
                        Optional.empty(),
                        Optional.of(List.of(400.0, 200.0)),
                        Optional.of(List.of(100.0, 50.0)),
                        Optional.of(List.of(0.0, 0.0)));
    }

    @Test
    void breakEvenDividesTheTuningsTimeByTheTimeSavedAtEqualQuality() {
        ArmComparison comparison = new Simulated(10, 2, false)
                .tuned(
                        "tuned",
                        (tuning, budget, instance) ->
                                Simulated.gap(1).with(Curve.parse("1000:130 50000:103 400000:101")))
                .fixed("online", true, instance -> Simulated.gap(3).with(Curve.parse("1000:120 300000:103")))
                .fixed("quick", true, instance -> Simulated.gap(0).with(Curve.parse("1000:100")))
                .comparison();
        BreakEven quick = comparison.crossovers().get(0).breakEven().orElseThrow();
        BreakEven online = comparison.crossovers().get(1).breakEven().orElseThrow();

        assertThat(online.saved().mean()).isCloseTo(0.25, within(1e-12));
        assertThat(online.solves(0.95)).hasValue(800);
        assertThat(quick.saved().mean()).isCloseTo(-0.399, within(1e-12));
        assertThat(quick.solves(0.95)).isEmpty();
        assertThat(comparison.anytime(comparison.arms().get(1)).stream()
                        .map(at -> Math.round(at.gap().mean()))
                        .distinct())
                .containsExactly(30L, 3L, 1L);
    }

    @Test
    void effectSizesAndCountsFollowTheirDefinitions() {
        double[] differences = {-3, -2, -1, 0, 4, -5};
        PairComparison pair = new Simulated(6, 1, false)
                .fixed("a", false, instance -> Simulated.gap(10 + differences[instance - 1]))
                .fixed("b", false, instance -> Simulated.gap(10))
                .comparison()
                .pairs()
                .get(0);

        assertThat(List.of(pair.wins(), pair.ties(), pair.losses())).containsExactly(4, 1, 1);
        assertThat(pair.chanceOfBeating()).isCloseTo(4.5 / 6, within(1e-12));
        assertThat(pair.rankBiserial()).isCloseTo((11 - 4) / 15.0, within(1e-12));
        assertThat(pair.evidence().difference().interval(0.95).orElseThrow().low())
                .isCloseTo(new Differences(differences).interval(0.95).low(), within(1e-9));
    }

    @Test
    void aHigherScoreWinsAndAFailedRunCountsAsTheWorst() {
        ArmComparison comparison = new Simulated(10, 1, false, Goal.MAXIMIZE, Correction.HOLM)
                .fixed("low", false, instance -> Outcome.of(80, 1))
                .fixed("high", false, instance -> Outcome.of(95, 1))
                .fixed("broken", false, instance -> Outcome.of(Double.POSITIVE_INFINITY, 1))
                .comparison();

        assertThat(comparison.arms().stream()
                        .map(arm -> arm.name() + " " + arm.end().gap().mean()))
                .containsExactly("high 5.0", "low 20.0", "broken 21.0");
        assertThat(comparison.arms().get(2).end().failures()).isEqualTo(20);
    }

    /** Instances differ in hardness, and runs have skewed noise. */
    private static ArmComparison noisy(
            long seed, double[] offsets, int tunings, double spread, int instances, Correction correction) {
        Rng rng = new Rng(seed);
        double[] hardness = DoubleStream.generate(() -> 10 * rng.nextDouble())
                .limit(instances + 1L)
                .toArray();
        Simulated study = new Simulated(instances, tunings, false, Goal.MINIMIZE, correction);
        for (int arm = 0; arm < offsets.length; arm++) {
            double offset = offsets[arm];
            double[] quality = DoubleStream.generate(() -> spread * rng.nextGaussian())
                    .limit(tunings + 1L)
                    .toArray();
            study.tuned(
                    "arm " + arm,
                    (tuning, budget, instance) -> Simulated.gap(
                            offset + quality[tuning] + hardness[instance] - Math.log(1 - rng.nextDouble())));
        }
        return study.comparison();
    }

    @Test
    void tuningsThatDifferAreNamedAsTheReasonForDoubt() {
        ArmComparison comparison = new Simulated(20, 3, false)
                .tuned("tuned", (tuning, budget, instance) -> Simulated.gap(3 * tuning + Math.sin(instance)))
                .fixed("worse", true, instance -> Simulated.gap(9))
                .comparison();
        assertThat(comparison.pairs().get(0).wins()).isEqualTo(20);
        assertThat(comparison.isUndecidedByTuningVariance(comparison.pairs().get(0)))
                .isTrue();

        ArmComparison level = new Simulated(20, 3, false)
                .tuned("tuned", (tuning, budget, instance) -> Simulated.gap(9 + Math.sin(instance)))
                .fixed("level", true, instance -> Simulated.gap(9))
                .comparison();
        assertThat(level.isUndecidedByTuningVariance(level.pairs().get(0))).isFalse();
    }

    @Test
    void anArmThatFailsMoreOftenBeatsNobody() {
        ArmComparison comparison = new Simulated(40, 1, false)
                .fixed(
                        "crashy",
                        false,
                        instance -> instance == 1
                                ? Outcome.failed(new RunFailure("it broke.", "", "", ""), 1)
                                : Simulated.gap(0))
                .fixed("steady", false, instance -> Simulated.gap(10))
                .comparison();
        assertThat(comparison.pairs().get(0).p()).isLessThan(0.001);
        assertThat(comparison.pairs().get(0).decided()).isFalse();
    }
}
