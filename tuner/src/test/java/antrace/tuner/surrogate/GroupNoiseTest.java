package antrace.tuner.surrogate;

import static org.assertj.core.api.Assertions.assertThat;

import antrace.core.random.Rng;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GroupNoiseTest {
    private static final int GROUPS = 40;
    private static final int RUNS_EACH = 10;

    @Test
    void groupsThatDifferOnlyByChanceWeighAboutTheSame() {
        assertThat(precisions(group -> 1)).allMatch(precision -> precision > 0.75 && precision < 1.25);
    }

    @Test
    void everyQuietGroupWeighsMoreThanEveryNoisyOne() {
        List<Double> precisions = precisions(group -> group < GROUPS / 2 ? 0.2 : 1.5);

        assertThat(precisions.subList(0, GROUPS / 2)).containsOnly(2.0);
        assertThat(precisions.subList(GROUPS / 2, GROUPS)).allMatch(precision -> precision < 2);
        assertThat(precisions.stream()
                        .skip(GROUPS / 2)
                        .mapToDouble(precision -> precision)
                        .average()
                        .orElseThrow())
                .isLessThan(0.8);
    }

    @Test
    void groupsWhoseCostsAllTieDoNotDrownOutTheOthers() {
        assertThat(precisions(group -> group < 30 ? 0 : 1)).allMatch(precision -> precision > 0.7 && precision < 1.3);
    }

    @Test
    void errorsThatAreAllZeroOrUnknownChangeNoWeight() {
        assertThat(precisions(group -> 0)).containsOnly(1.0);
        assertThat(precisions(group -> Double.NaN)).containsOnly(1.0);
    }

    private static List<Double> precisions(IntToDoubleFunction deviationOfGroup) {
        Rng rng = new Rng(1);
        int[][] groups = IntStream.range(0, GROUPS)
                .mapToObj(group -> IntStream.range(group * RUNS_EACH, (group + 1) * RUNS_EACH)
                        .toArray())
                .toArray(int[][]::new);
        double[] errors = IntStream.range(0, GROUPS * RUNS_EACH)
                .mapToDouble(run -> deviationOfGroup.applyAsDouble(run / RUNS_EACH) * rng.nextGaussian())
                .toArray();
        return Arrays.stream(GroupNoise.precisions(groups, errors, errors))
                .boxed()
                .toList();
    }
}
