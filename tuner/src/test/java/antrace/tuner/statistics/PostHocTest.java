package antrace.tuner.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import antrace.core.random.Rng;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;

class PostHocTest {
    /** Demšar (JMLR 7, 2006), section 3.2.2, has four classifiers on 14 data sets, and a critical value of 2.394. */
    @Test
    void comparisonsWithAControlFollowDemsar() {
        double[][] costs = IntStream.range(0, 14)
                .mapToObj(row -> row < 7 ? new double[] {1, 2, 3, 4} : new double[] {2, 1, 3, 4})
                .toArray(double[][]::new);
        Friedman friedman = new Friedman(costs);
        double error = Math.sqrt(4 * 5 / (6.0 * 14));

        assertThat(friedman.dunnDifference(0.05)).isCloseTo(2.394 * error, within(1e-3));
        assertThat(friedman.rankDifferenceP(0, 1)).isEqualTo(1);
        assertThat(friedman.rankDifferenceP(2, 0))
                .isCloseTo(2 * new NormalDistribution().cumulativeProbability(-1.5 / error), within(1e-12));
    }

    @Test
    void anIntervalOverTuningsAndInstancesCoversTheTrueMean() {
        Rng rng = new Rng(1);
        int covered = 0;
        for (int study = 0; study < 2000; study++) {
            double[] instances =
                    DoubleStream.generate(rng::nextGaussian).limit(20).toArray();
            double[][] table = DoubleStream.generate(() -> 0.5 * rng.nextGaussian()).limit(5).boxed().toList().stream()
                    .map(tuning -> Arrays.stream(instances)
                            .map(instance -> instance + tuning + rng.nextGaussian())
                            .toArray())
                    .toArray(double[][]::new);
            Differences.Interval interval = Estimate.of(table).interval(0.95).orElseThrow();
            covered += (interval.low() < 0 && interval.high() > 0) ? 1 : 0;
        }
        assertThat(covered / 2000.0).isBetween(0.935, 0.975);
    }
}
