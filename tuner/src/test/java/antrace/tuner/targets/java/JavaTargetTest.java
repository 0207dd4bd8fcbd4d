package antrace.tuner.targets.java;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import antrace.core.random.Rng;
import antrace.spi.Objective;
import antrace.spi.Trial;
import antrace.tuner.Manual;
import antrace.tuner.Workshop;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JavaTargetTest extends Workshop {
    private static final antrace.api.Space SPACE = new antrace.api.Space()
            .real("x", -5, 5)
            .categorical("mode", "plain", "deep")
            .integer("depth", 1, 1000)
            .log("depth")
            .when("depth", "mode == 'deep'")
            .forbid("x > 4");

    @Test
    void theManualsExamplesCompileAndRun() throws Exception {
        Manual manual = new Manual("java-api.md");
        Path classes = manual.compile(folder);
        for (String example : List.of("Example", "AskAndTell")) {
            assertThat(Double.parseDouble(Manual.run(classes, example).get(0))).isCloseTo(2, within(0.3));
        }

        JsonNode result = result(write("scenario.yaml", manual.blocks("yaml").get(0)));
        assertThat(best(result, "x")).isCloseTo(2, within(0.3));
        assertThat(result.get("failed_runs").asInt()).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "Missing, there is no class",
        "java.lang.String, implements antrace.spi.Objective",
        "org.yaml.snakeyaml.Yaml, there is no class"
    })
    void aWrongClassIsNamed(String name, String message) throws IOException {
        assertThat(race(write("s.yaml", "target: {class: " + name + "}\nparameters: {" + X + "}\nbudget: {runs: 50}"))
                        .refusal())
                .contains("s.yaml:1:", message);
    }

    @Test
    void twoTunersInOneJvmAndAnyWorkerCountAgree() {
        antrace.api.Tuner tuner =
                antrace.api.Tuner.of(SPACE, JavaTargetTest::bowl).train(List.of("1", "2", "3"));
        List<String> winners = Stream.of(1, 4)
                .map(workers -> CompletableFuture.supplyAsync(
                        () -> tuner.workers(workers).race(300).best().toString(), work -> new Thread(work).start()))
                .toList()
                .stream()
                .map(CompletableFuture::join)
                .toList();
        assertThat(winners).containsOnly(tuner.race(300).best().toString());
        assertThat(tuner.seed(2).race(300).best().toString()).isNotIn(winners);
    }

    @Test
    void withAFolderItResumesAndReports() {
        AtomicInteger calls = new AtomicInteger();
        antrace.api.Tuner tuner = antrace.api.Tuner.of(SPACE.byDefault("x", -4), trial -> {
                    calls.incrementAndGet();
                    return -bowl(trial);
                })
                .maximize()
                .train(List.of("1", "2"))
                .test(List.of("3", "4", "5", "6", "7"))
                .set("test.repetitions", "1")
                .folder(out());
        antrace.api.Result result = tuner.race(200);
        assertThat(result.toString()).contains("The winner is better than the default");
        assertThat(tuner.race(200).toString()).isEqualTo(result.toString());
        // The test's ten runs, and four that show the objective to be the same.
        assertThat(calls).hasValue(result.runs() + 10 + 4);
        assertThat(out().resolve("report.html")).exists();
    }

    @Test
    void anExceptionIsAFailedRunAndMistakesAreTheJdksExceptions() {
        Objective brittle = trial -> trial.real("x") > 0 ? trial.real("depht") : bowl(trial);
        assertThat(antrace.api.Tuner.of(SPACE, brittle)
                        .train(List.of("1"))
                        .race(200)
                        .best()
                        .real("x"))
                .isBetween(-1.0, 0.0);
        assertThatThrownBy(() -> antrace.api.Tuner.of(SPACE, trial -> trial.real("depht"))
                        .race(200))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("Did you mean \"depth\"?")
                .hasMessageContaining("JavaTargetTest");
        assertThatThrownBy(() -> antrace.api.Tuner.of(SPACE.log("x"), brittle).race(200))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("parameter x: a log scale cannot start at -5");
    }

    private static double bowl(Trial trial) {
        double depth = trial.isActive("depth") ? Math.abs(Math.log(trial.integer("depth") / 20.0)) : 1;
        return Double.parseDouble(trial.instance()) * (10 + Math.pow(trial.real("x") - 2, 2) + depth)
                + new Rng(trial.seed()).nextDouble();
    }
}
