package antrace.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import antrace.core.space.Configuration;
import antrace.tuner.history.Case;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LandscapeTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void theMeanCostExceedsTheOptimumByTheRegret(Landscape.Family family) {
        BenchmarkTarget target = BenchmarkTarget.landscape(family.toString(), 1, folder);
        Configuration poor = target.space().defaults();
        Configuration tuned = target.tune("guided", 250, 1, folder.resolve("out"));
        double ratio = 0;
        for (int seed = 1; seed <= 5000; seed++) {
            Case on = new Case(1 + seed % Landscape.INSTANCES, seed);
            ratio += target.cost(poor, on) / target.cost(tuned, on) / 5000;
        }

        assertThat(target.score(tuned, 1)).isPositive().isLessThan(target.score(poor, 1));
        assertThat(ratio).isCloseTo((100 + target.score(poor, 1)) / (100 + target.score(tuned, 1)), within(0.005));
    }
}
