package antrace.tuner.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import antrace.tuner.Tuner;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveCommandTest {
    @TempDir
    Path folder;

    private Path pentagon;

    @BeforeEach
    void writeInstance() throws IOException {
        pentagon = Files.writeString(folder.resolve("house.csv"), "x;y\n0;0\n0,6;0,5\n0,6;0\n0;0,5\n0,3;0,9\n");
    }

    @Test
    void printsALineOfJsonForEachRunAndWritesTheTour() throws IOException {
        Path tour = folder.resolve("best.tour");
        List<String> lines = Tuner.call(
                        "solve",
                        pentagon,
                        "--algorithm",
                        "acs",
                        "--set",
                        "q0=0.5",
                        "--tours",
                        25,
                        "--seed",
                        7,
                        "--repeat",
                        2,
                        "--tour",
                        tour,
                        "--json")
                .output()
                .lines()
                .toList();
        JsonNode second = Tuner.JSON.readTree(lines.get(1));

        assertThat(lines).hasSize(2);
        assertThat(second.get("cost").asDouble()).isEqualTo(2.6);
        assertThat(second.get("seed").asInt()).isEqualTo(8);
        assertThat(second.get("tours").asInt()).isEqualTo(25);
        assertThat(second.get("cpu_seconds").isNumber()).isTrue();
        assertThat(second.at("/parameters/q0").asDouble()).isEqualTo(0.5);
        assertThat(Tuner.call("evaluate", pentagon, tour).output().strip()).isEqualTo("2.6");
    }

    @ParameterizedTest
    @CsvSource({
        "--set=rh0=1, mmas has no parameter \"rh0\". Did you mean \"rho\"?",
        "--set=ants=0, ants: 0 is out of range",
        "--set=ants, Write --set NAME=VALUE",
        "--tours=-1, --tours is -1",
        "--seconds=0, must be above 0",
        "--seconds=NaN, is not a number",
        "--seed=x, is not a number",
        "--algorithm=mmsa, Did you mean \"mmas\"?",
        "--config=none.yaml, no such file",
        "--tour=no/such/folder, cannot be written there",
        "--tuors=1, Unknown option"
    })
    void refusesBadOptions(String option, String message) {
        assertThat(Tuner.call("solve", pentagon, option).refusal()).contains(message);
    }

    @Test
    void neverWritesTheTourOverTheInstance() {
        assertThat(Tuner.call("solve", pentagon, "--tour", pentagon).refusal()).contains("would overwrite");
    }

    @Test
    void aConfigurationOfAnotherAlgorithmIsRefused() throws IOException {
        Path config = Files.writeString(
                folder.resolve("c.yaml"), "algorithm: acs\nparameters: {xi: 1e-3, dont_look_bits: no}");
        assertThat(Tuner.call("solve", pentagon, "--config", config).output())
                .contains("acs: ", "xi=0.001", "dont_look_bits=false");
        assertThat(Tuner.call("solve", pentagon, "--config", config, "--algorithm", "as")
                        .refusal())
                .contains("c.yaml:1:12: ");
    }

    @Test
    void anEmptyConfigurationIsRefused() throws IOException {
        assertThat(Tuner.call("solve", pentagon, "--config", Files.createFile(folder.resolve("c.yaml")))
                        .refusal())
                .contains("c.yaml:1:1: the configuration is empty");
    }

    @Test
    void warnsOfAValueThatHasNoEffect() {
        assertThat(Tuner.call("solve", pentagon, "--set", "p_best=0.1").err()).contains("p_best has no effect unless");
    }

    @Test
    void algorithmsAreListedWithTheirSpaces() throws IOException {
        assertThat(Tuner.call("algorithms", "--json").json().findValuesAsText("title"))
                .hasSize(22);
        assertThat(Tuner.call("algorithms", "acs", "--json")
                        .json()
                        .get("parameters")
                        .findValuesAsText("name"))
                .contains("xi", "q0");
        assertThat(Tuner.call("algorithms").output()).contains("bwas: ", "ranks", "[0.01, 1] log");
        assertThat(Tuner.call("algorithms", "mmas").output()).contains("active when trail_limits == 'p-best'");
    }

    @Test
    void withoutACommandItShowsTheCommands() {
        assertThat(Tuner.call().refusal()).contains("race", "solve");
        assertThat(Tuner.call("instances").refusal()).contains("generate", "fetch");
        assertThat(Tuner.call("instances", "fetch", "--help").output()).contains("--base-url");
    }
}
