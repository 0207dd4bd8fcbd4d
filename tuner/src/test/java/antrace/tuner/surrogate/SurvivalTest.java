package antrace.tuner.surrogate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import antrace.core.random.Rng;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SurvivalTest {
    private static final List<Dimension> DIMENSIONS = List.of(new Dimension(0, false, false, 0.5));
    private static final double[] POINT = {0.5};

    /** Times of which each doubling ends half of those that are left, so that a run goes on for a factor of e in the geometric mean. */
    @Test
    void aCappedRunGetsTheTimeThatItsTailPredicts() {
        Rng rng = new Rng(1);
        List<Observation> runs = IntStream.range(0, 4000)
                .mapToObj(i -> run(1, 1 / rng.nextDouble(), i % 2 == 0 ? 5 : 20))
                .toList();
        double[] times = Survival.times(DIMENSIONS, runs);
        for (int i = 0; i < times.length; i++) {
            assertThat(times[i] / runs.get(i).cost())
                    .isCloseTo(
                            runs.get(i).capped() ? Math.E : 1,
                            within(runs.get(i).capped() ? 0.6 : 0));
        }
    }

    @Test
    void eachInstanceHasItsOwnTail() {
        List<Observation> runs = new ArrayList<>(List.of(run(1, 3, 2), run(2, 3000, 2)));
        for (int i = 0; i < 60; i++) {
            runs.add(run(1, 3, 9999));
            runs.add(run(2, 3000, 9999));
        }
        double[] times = Survival.times(DIMENSIONS, runs);
        assertThat(times[0]).isLessThan(times[1] / 50);
        assertThat(times[1]).isBetween(1000.0, 5000.0);
    }

    @Test
    void eachRegionOfTheSpaceHasItsOwnTail() {
        List<Observation> runs = new ArrayList<>();
        for (int i = 0; i < 200; i++) {
            double time = i % 2 == 0 ? 100 + i : 30000;
            double bound = i < 100 ? 5 : i < 190 ? 300 : 99999;
            runs.add(new Observation(i, new double[] {i % 2}, 1, i, Math.min(time, bound), time > bound, 1));
        }
        double[] times = Survival.times(DIMENSIONS, runs);
        assertThat(times[0]).isBetween(100.0, 500.0);
        assertThat(times[1]).isGreaterThan(5000);
    }

    /** One region is capped more often than the other. Only one of its runs has gone on, and ended soon. */
    @Test
    void oneLongRunDoesNotDecideARegionsTail() {
        List<Observation> runs = new ArrayList<>();
        for (int i = 0; i < 400; i++) {
            double time = i == 0 ? 30 : i % 2 == 0 || i % 4 == 1 ? 3000 : 10;
            double bound = i == 0 || i % 40 == 1 ? 9999 : 10.5 - i % 3 / 2.0;
            runs.add(new Observation(i, new double[] {i % 2}, 1 + i % 7, i, Math.min(time, bound), time > bound, 1));
        }
        assertThat(Survival.times(DIMENSIONS, runs)[2]).isGreaterThan(100);
    }

    @Test
    void timesOfZeroAndFailuresDoNoHarm() {
        double[] times = Survival.times(
                DIMENSIONS,
                List.of(
                        run(1, 0, 1),
                        run(1, 5, 1),
                        new Observation(0, POINT, 2, 0, Double.POSITIVE_INFINITY, false, 1)));
        assertThat(times[0]).isZero();
        assertThat(times[1]).isBetween(1.0, 100.0);
        assertThat(times[2]).isInfinite();
    }

    private static Observation run(int instance, double time, double bound) {
        return new Observation(0, POINT, instance, instance, Math.min(time, bound), time > bound, 1);
    }
}
