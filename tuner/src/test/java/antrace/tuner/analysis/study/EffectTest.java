package antrace.tuner.analysis.study;

import static org.assertj.core.api.Assertions.assertThat;

import antrace.core.random.Rng;
import antrace.tuner.history.study.PlannedEffect;
import antrace.tuner.run.Outcome;
import antrace.tuner.run.Status;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class EffectTest {
    private static final double MARGIN = 0.5;
    private static final int STUDIES = 400;

    /** Each planted difference is that of a tuned arm from a tuned baseline, with noise between instances, tunings and runs. */
    private static List<Effect> effects(long seed, int instances, int tunings, double noise, double... differences) {
        Rng rng = new Rng(seed);
        double[] hardness = DoubleStream.generate(() -> 5 + rng.nextGaussian())
                .limit(instances + 1L)
                .toArray();
        Simulated study = new Simulated(instances, tunings, false);
        for (int i = 0; i < 2 * differences.length; i++) {
            double shift = i % 2 == 0 ? differences[i / 2] : 0;
            double[] ofTuning = DoubleStream.generate(() -> noise / 2 * rng.nextGaussian())
                    .limit(tunings + 1L)
                    .toArray();
            double[] ofInstance = DoubleStream.generate(() -> noise / 2 * rng.nextGaussian())
                    .limit(instances + 1L)
                    .toArray();
            study.tuned(
                    "arm" + i,
                    (tuning, budget, instance) -> Simulated.gap(hardness[instance]
                            + shift
                            + ofTuning[tuning]
                            + ofInstance[instance]
                            + noise * rng.nextGaussian()));
        }
        for (int i = 0; i < differences.length; i++) {
            study.planning(PlannedEffect.Kind.ADAPTATION_AFTER_TUNING, "arm" + 2 * i, "arm" + (2 * i + 1), MARGIN);
        }
        return study.comparison().effects();
    }

    private static Effect untuned(int instances, double margin, IntFunction<Outcome> arm) {
        return new Simulated(instances, 1, false)
                .fixed("arm", true, arm)
                .fixed("twin", false, instance -> Simulated.gap(5))
                .planning(PlannedEffect.Kind.ADAPTATION, "arm", "twin", margin)
                .comparison()
                .effects()
                .get(0);
    }

    @Test
    void aPlantedGainAPlantedHarmAndATrueTieAreEachFound() {
        for (long seed = 1; seed <= 20; seed++) {
            assertThat(effects(seed, 30, 10, 0.25, -1, 1, 0))
                    .map(Effect::finding)
                    .containsExactly(Finding.HELPS, Finding.HARMS, Finding.EQUAL);
        }
    }

    /** Ties must not be called differences, and differences of the margin's size must not be called equal. */
    @ParameterizedTest
    @CsvSource({"0, 1", "0.5, 0.2", "-0.5, 0.2"})
    void falseFindingsStayWithinTheLevelOverAllPlannedEffects(double truth, double noise) {
        Set<Finding> wrong = truth == 0
                ? Set.of(Finding.HELPS, Finding.HARMS)
                : Set.of(Finding.EQUAL, truth > 0 ? Finding.HELPS : Finding.HARMS);

        long misled = LongStream.range(0, STUDIES)
                .filter(seed -> effects(seed, 12, 5, noise, truth, truth, truth, truth).stream()
                        .map(Effect::finding)
                        .anyMatch(wrong::contains))
                .count();

        assertThat(misled).isLessThanOrEqualTo((long) (0.05 * STUDIES));
    }

    @Test
    void aRealDifferenceWithinTheMarginDoesNotMatter() {
        IntFunction<Outcome> slightlyBetter = instance -> Simulated.gap(4.9 + 0.01 * (instance % 2));

        assertThat(untuned(10, MARGIN, slightlyBetter).finding()).isEqualTo(Finding.EQUAL);
        assertThat(untuned(10, 0, slightlyBetter).finding()).isEqualTo(Finding.HELPS);
    }

    @Test
    void withoutAMarginOrWithFewInstancesATieIsUndecided() {
        assertThat(untuned(10, 0, instance -> Simulated.gap(5)).finding()).isEqualTo(Finding.UNDECIDED);
        assertThat(untuned(10, 0, instance -> Simulated.gap(5)).moreData()).isEmpty();
        assertThat(untuned(4, MARGIN, instance -> Simulated.gap(5)).obstacle())
                .contains("a finding needs 1 more instance at least");
        assertThat(untuned(1, MARGIN, instance -> Simulated.gap(1)).finding()).isEqualTo(Finding.UNDECIDED);
        assertThat(untuned(5, MARGIN, instance -> Simulated.gap(5)).finding()).isEqualTo(Finding.EQUAL);
    }

    @Test
    void anArmThatFailsMoreOftenNeitherHelpsNorIsEqual() {
        Effect effect = untuned(
                40, MARGIN, instance -> instance == 1 ? Outcome.of(Status.REJECTED, Double.NaN, 1) : Simulated.gap(1));

        assertThat(effect.finding()).isEqualTo(Finding.UNDECIDED);
        assertThat(effect.obstacle()).contains("arm fails more often than twin");
    }

    @Test
    void theInstancesThatAnUndecidedEffectAsksForDecideIt() {
        IntFunction<Outcome> noisy = instance -> Simulated.gap(instance % 2 == 0 ? 3.7 : 5.7);
        SampleSizeNeeded more = untuned(10, 0, noisy).moreData().orElseThrow();

        assertThat(more.tunings()).isZero();
        assertThat(untuned(10 + more.instances() + more.instances() % 2, 0, noisy)
                        .finding())
                .isEqualTo(Finding.HELPS);
        assertThat(untuned(10 + more.instances() / 4 * 2, 0, noisy).finding()).isEqualTo(Finding.UNDECIDED);
    }

    @Test
    void whereTuningsDifferOnlyMoreTuningsHelp() {
        IntFunction<Effect> withTunings = tunings -> new Simulated(20, tunings, false)
                .tuned("tuned", (tuning, budget, instance) -> Simulated.gap(tuning % 2 == 0 ? 3.5 : 5.5))
                .fixed("default", false, instance -> Simulated.gap(5))
                .planning(PlannedEffect.Kind.TUNING, "tuned", "default", 0)
                .comparison()
                .effects()
                .get(0);
        SampleSizeNeeded more = withTunings.apply(4).moreData().orElseThrow();

        assertThat(more.instances()).isZero();
        assertThat(more.toString()).isEqualTo(more.tunings() + " more tunings");
        assertThat(withTunings.apply(4 + more.tunings() + more.tunings() % 2).finding())
                .isEqualTo(Finding.HELPS);
    }

    @Test
    void theDifferenceThatAPilotCallsDetectableIsFoundAboutAsOftenAsPromised() {
        int studies = 200;
        double detectable = LongStream.range(0, 50)
                .mapToDouble(seed -> effects(seed, 8, 3, 2, 0).get(0).detectable(20, 8, 0.95))
                .average()
                .orElseThrow();

        long found = LongStream.range(100, 100 + studies)
                .filter(seed -> effects(seed, 20, 8, 2, -detectable).get(0).finding() == Finding.HELPS)
                .count();

        assertThat((double) found / studies).isBetween(Effect.POWER - 0.1, Effect.POWER + 0.1);
    }

    @ParameterizedTest
    @CsvSource({
        "4, 1.15, HELPS",
        "4, 1.3, UNDECIDED",
        "4, 0.5, HELPS",
        "5, 1.15, EQUAL",
        "5, 1.3, UNDECIDED",
        "5, 0.7, UNDECIDED",
        "6, 1.3, HARMS",
        "6, 0.7, UNDECIDED"
    })
    void noFindingFavoursAnArmThatTakesClearlyLonger(double gap, double time, Finding finding) {
        IntFunction<Outcome> arm = instance -> Outcome.of(
                100 + gap + 0.01 * (instance % 2), time * Simulated.SECONDS_A_RUN * (1 + 0.01 * (instance % 3)));

        assertThat(untuned(10, MARGIN, arm).finding()).isEqualTo(finding);
    }

    @Test
    void oneSlowRunDoesNotShowThatAnArmTakesLonger() {
        IntFunction<Outcome> arm = instance ->
                Outcome.of(104 + 0.01 * (instance % 2), (instance == 1 ? 100 : 1) * Simulated.SECONDS_A_RUN);

        assertThat(untuned(10, MARGIN, arm).finding()).isEqualTo(Finding.HELPS);
    }
}
