package antrace.tuner.surrogate;

import static org.assertj.core.api.Assertions.assertThat;

import antrace.core.random.Rng;
import antrace.tuner.run.Goal;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One switch, tried ten times on each of forty cases. */
class RegressionTest {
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

    private static List<Observation> runs(Costs costs) {
        List<Observation> runs = new ArrayList<>();
        for (int i = 0; i < 400; i++) {
            runs.add(new Observation(i, new double[] {i % 2}, i / 10, i / 10, costs.of(i / 10, i % 2), false, 1));
        }
        return runs;
    }

    private static double effect(List<Observation> runs, Goal goal) {
        Surface surface = new Regression(SWITCH, goal).fit(runs, 5);
        return surface.at(new double[] {1}) - surface.at(new double[] {0});
    }
}
