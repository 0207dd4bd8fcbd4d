package antrace.tuner.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import antrace.tuner.Needs;
import antrace.tuner.Tuner;
import antrace.tuner.Workshop;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A verdict rests on runs that the search has not seen, and says what they measured. */
class HeldOutTest extends Workshop {
    @Test
    void aCopyOfATrainingInstanceIsNoTestInstance() throws IOException {
        script("solver", LOG + BOWL);
        for (String name : List.of("a", "b", "c", "d", "e", "f", "g", "h", "i", "j", "k")) {
            write(name, "problem " + name);
        }
        write("copy", "problem a");

        JsonNode test = result(scenario("", X), "--set", "instances.test=[b, copy, g, h, i, j, k]")
                .get("test");

        assertThat(test.get("instances").asInt()).isEqualTo(5);
        assertThat(runs())
                .filteredOn(run -> run.get("phase").equals("test"))
                .isNotEmpty()
                .allMatch(run -> run.get("instance").matches("[g-k]"));
    }

    @Test
    void aWinnerIsNotComparedOnTheInstancesThatItWasTunedOn() throws IOException {
        script("solver", LOG + BOWL);
        Path tuned = folder.resolve("tuned");
        Path scenario = scenario("", X);
        Tuner.call("race", scenario, "--out", tuned).output();

        for (Path winner : List.of(tuned, tuned.resolve("best.yaml"))) {
            assertThat(Tuner.call(
                                    "test",
                                    scenario,
                                    winner,
                                    "--set",
                                    "instances={train: [y, z], test: [a, b, c]}",
                                    "--out",
                                    out())
                            .refusal())
                    .contains("was a training instance");
        }
        Tuner.call("test", scenario, tuned, "--set", "instances={train: [y, z], test: [a, b, g, h, i]}", "--out", out())
                .output();

        assertThat(runs()).isNotEmpty().allMatch(run -> run.get("instance").matches("[ghi]"));
    }

    @ParameterizedTest
    @CsvSource({
        "'[./solver, \"{parameters}\"]', true, untested",
        "'[./solver, --seed, \"{seed}\", \"{parameters}\"]', false, better"
    })
    void repeatsOfATrainingRunAreNoTest(String command, boolean deterministic, String verdict) throws IOException {
        script("solver", LOG + BOWL);

        JsonNode result = result(write(
                "scenario.yaml",
                "target: {command: " + command + ", deterministic: " + deterministic + "}\nparameters: {" + X
                        + "}\ntest: {repetitions: 30}\nbudget: {runs: 100}\n"));

        assertThat(result.at("/test/verdict").asText("untested")).isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource({"'timeout: 5', false", "'cost: time, cutoff: 5', false", "'cost: time, clock: cpu, cutoff: 5', true"})
    void onlyCpuTimeIsCalledCpuTime(String keys, boolean isCpu) throws IOException {
        Needs.linux();
        script("solver", LOG + "sleep 0.02\n" + BOWL);
        Path study = write("study.yaml", """
                budget: {runs: 20}
                repetitions: {tunings: 1, runs: 1}
                arms:
                  fixed: {target: &t {command: [./solver, '{instance}', '{parameters}'], %s}, parameters: &p {%s}}
                  tuned: {target: *t, parameters: *p, tune: race}
                instances: {train: {text: [a, b, c]}, test: {text: [d, e, f, g, h]}}
                """.formatted(keys, X));

        String summary = Tuner.call("study", study, "--out", out(), "--quiet").output();

        assertThat(summary.contains("CPU second")).as(summary).isEqualTo(isCpu);
        assertThat(summary.contains("wall-clock second")).isEqualTo(!isCpu);
    }
}
