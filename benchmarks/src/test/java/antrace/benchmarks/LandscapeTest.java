package antrace.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import antrace.core.random.Rng;
import antrace.core.space.Configuration;
import antrace.core.space.Domain;
import antrace.tuner.history.History;
import antrace.tuner.run.Case;
import antrace.tuner.search.CaseSeries;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LandscapeTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(names = {"SMOOTH", "CONDITIONAL", "SPARSE"})
    void theMeanCostExceedsTheOptimumByTheRegret(Landscape.Family family) {
        BenchmarkTarget target = BenchmarkTarget.landscape(family.toString(), 1, folder);
        Configuration poor = target.space().defaults();
        Configuration tuned = target.winner(target.history("guided", 250, 1, List.of()));
        double ratio = 0;
        for (int seed = 1; seed <= 5000; seed++) {
            Case on = new Case(1 + seed % Landscape.INSTANCES, seed);
            ratio += target.cost(poor, on) / target.cost(tuned, on) / 5000;
        }

        assertThat(target.score(tuned, 1)).isPositive().isLessThan(target.score(poor, 1));
        assertThat(ratio).isCloseTo((100 + target.score(poor, 1)) / (100 + target.score(tuned, 1)), within(0.005));
    }

    @ParameterizedTest
    @EnumSource(names = {"SMOOTH", "CONDITIONAL", "SPARSE"})
    void theCProgramGivesTheSameCosts(Landscape.Family family) throws Exception {
        boolean hasCompiler = Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .anyMatch(bin -> Files.isExecutable(Path.of(bin, "cc")));
        assumeTrue(hasCompiler || System.getenv("ANTRACE_NO_SKIPS") != null, "needs cc on the PATH");
        String program = folder.resolve("landscape").toString();
        assertThat(new ProcessBuilder("cc", "targets/landscape.c", "-o", program, "-lm")
                        .start()
                        .waitFor())
                .isZero();
        BenchmarkTarget target = BenchmarkTarget.landscape(family.toString(), 7, folder);
        Rng rng = new Rng(1);
        for (int instance = 1; instance <= Landscape.INSTANCES; instance++) {
            Configuration configuration =
                    target.space().configure(parameter -> parameter.range().fromUnit(rng.nextDouble()));
            Case on = CaseSeries.seeded(instance, rng);
            List<String> command =
                    new ArrayList<>(List.of(program, "1", "1", "" + on.seed(), family + ":7:" + instance));
            configuration.values().forEach((name, value) -> command.addAll(List.of("--" + name, Domain.format(value))));

            String printed = new ProcessBuilder(command)
                    .start()
                    .inputReader(StandardCharsets.UTF_8)
                    .readLine();
            assertThat(target.cost(configuration, on)).isCloseTo(Double.parseDouble(printed), within(2e-4));
        }
    }

    @Test
    void noTuningBeatsTheDefaultOfTheCentredLandscape() {
        BenchmarkTarget target = BenchmarkTarget.landscape("centred", 1, folder);
        double ofDefault = target.score(target.space().defaults(), 1);
        History history = target.history("guided", 250, 1, List.of());

        assertThat(ofDefault).isLessThan(0.001);
        assertThat(history.configurations().values())
                .hasSizeGreaterThan(100)
                .allMatch(values -> target.score(target.space().restore(values), 1) >= ofDefault);
    }
}
