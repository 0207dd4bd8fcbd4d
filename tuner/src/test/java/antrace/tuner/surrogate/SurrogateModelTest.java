package antrace.tuner.surrogate;

import static org.assertj.core.api.Assertions.assertThat;

import antrace.core.random.Rng;
import antrace.tuner.history.Goal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One switch, tried ten times on each of forty cases. */
class SurrogateModelTest {
    private static final List<Dimension> SWITCH = List.of(new Dimension(2, false, false, Double.NaN));

    private interface Costs {
        double of(int on, int value);
    }

    @Test
    void ofRunTimesTheLongCasesDecideAndOtherwiseTheMany() {
        // The switch costs a tenth on three short cases in five, and saves a tenth on the long ones.
        Rng rng = new Rng(1);
        List<Observation> runs = runs(
                (on, value) -> (on % 5 < 3 ? 1 + 0.1 * value : 10 - value) * StrictMath.exp(0.1 * rng.nextGaussian()));

        assertThat(effect(runs, Goal.RUN_TIME)).isNegative();
        assertThat(effect(runs, Goal.MINIMIZE)).isPositive();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, Double.POSITIVE_INFINITY})
    void casesWithoutATimeDoNotSpoilTheOthers(double cost) {
        for (int spoilt : List.of(5, 30)) {
            assertThat(effect(runs((on, value) -> on < spoilt ? cost : 2 - value), Goal.RUN_TIME))
                    .isFinite()
                    .isNegative();
        }
    }

    @Test
    void aCaseIsNoisyIfManyOfItsRunsAreOffButNotForOneOutlier() {
        double[] usual = IntStream.range(0, 10).mapToDouble(i -> i % 2 * 2 - 1).toArray();
        double[] noisy = IntStream.range(0, 10).mapToDouble(i -> 4 * usual[i]).toArray();
        double[] outlier = usual.clone();
        outlier[0] = 1000;

        assertThat(CaseWeights.noise(usual)).isEqualTo(1);
        assertThat(CaseWeights.noise(noisy)).isGreaterThan(5);
        assertThat(CaseWeights.noise(outlier)).isLessThan(2);
        assertThat(CaseWeights.noise(new double[0])).isEqualTo(1);
        assertThat(CaseWeights.noise(new double[10])).isBetween(0.3, 0.5);
    }

    private static List<Observation> runs(Costs costs) {
        List<Observation> runs = new ArrayList<>();
        for (int i = 0; i < 400; i++) {
            runs.add(new Observation(i, new double[] {i % 2}, i / 10, costs.of(i / 10, i % 2), false, 1));
        }
        return runs;
    }

    private static double effect(List<Observation> runs, Goal goal) {
        Surface surface = new SurrogateModel(SWITCH, goal).fit(runs, 5).mean();
        return surface.at(new double[] {1}) - surface.at(new double[] {0});
    }
}
