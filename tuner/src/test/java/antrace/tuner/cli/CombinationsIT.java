package antrace.tuner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import antrace.core.random.Rng;
import antrace.tuner.Needs;
import antrace.tuner.RandomCases;
import antrace.tuner.Tuner;
import antrace.tuner.Workshop;
import antrace.tuner.spec.Feature;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Features that the table of conflicts does not forbid work together, also across a kill. */
class CombinationsIT extends Workshop {
    static LongStream seeds() {
        return LongStream.rangeClosed(1, RandomCases.of(12));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aKilledAndResumedCombinationEndsAsAnUnbrokenOne(long seed) throws Exception {
        Combination combination = Combination.allowed(seed);
        script("solver", Combination.PROGRAM);
        Path file = write("s.yaml", combination.yaml());
        JsonNode unbroken = finish(combination, file, "unbroken", 2);
        int calls = Files.readAllLines(folder.resolve("calls")).size();
        Files.delete(folder.resolve("calls"));

        Process tuner = new ProcessBuilder(
                        Needs.ROOT.resolve("bin/tuner").toString(),
                        combination.command(),
                        file.toString(),
                        "--out",
                        out().toString(),
                        "--workers",
                        "1")
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        write("victim", tuner.pid() + " " + (1 + new Rng(seed).nextInt(calls - 1)) + "\n");
        assertThat(tuner.waitFor()).as(combination.yaml()).isEqualTo(137);

        assertThat(finish(combination, file, "out", 3)).as(combination.yaml()).isEqualTo(unbroken);
        // The killed run is made again, and four runs check the program: of both arms, and of both tunings.
        assertThat(Files.readAllLines(folder.resolve("calls"))).hasSizeBetween(calls, calls + 1 + 4 * 4);
        Tuner.call("report", out()).output();
        assertThat(Tuner.JSON.readTree(out().resolve("result.json").toFile())).isEqualTo(unbroken);
    }

    private JsonNode finish(Combination combination, Path file, String out, int workers) throws IOException {
        Tuner call =
                Tuner.call(combination.command(), file, "--out", folder.resolve(out), "--workers", workers, "--quiet");
        assertThat(call.status())
                .as(combination.yaml() + "\n" + call.err())
                .isIn(0, combination.features().contains(Feature.CONSTRAINTS) ? 3 : 0);
        JsonNode result =
                Tuner.JSON.readTree(folder.resolve(out).resolve("result.json").toFile());
        assertThat(result.get("finished").asBoolean()).isTrue();
        return result;
    }
}
