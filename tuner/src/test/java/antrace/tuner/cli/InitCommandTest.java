package antrace.tuner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import antrace.solver.catalog.Algorithm;
import antrace.solver.catalog.Catalog;
import antrace.tuner.Tuner;
import antrace.tuner.Workshop;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class InitCommandTest extends Workshop {
    static Stream<String> algorithms() {
        return Catalog.all().stream().map(Algorithm::name);
    }

    @ParameterizedTest
    @MethodSource("algorithms")
    void eachAlgorithmsStarterIsValidAndItsCommentsShowItsOwnSpace(String algorithm) throws IOException {
        Path file = folder.resolve("new/scenario.yaml");
        Tuner.call("init", "--algorithm", algorithm, "--out", file).output();
        String uncommented = Files.readString(file).replaceAll("(?m)^  # (\\w+: )", "  $1");

        assertThat(SchemaTest.faults(Files.readString(file))).isEmpty();
        assertThat(SchemaTest.faults(uncommented)).isEmpty();
        assertThat(file.resolveSibling("antrace.schema.json")).exists();
        JsonNode space = Tuner.call("check", file, "--no-run", "--json").json().get("parameters");
        JsonNode spelt = Tuner.call("check", write("all.yaml", uncommented), "--no-run", "--json")
                .json()
                .get("parameters");
        assertThat(spelt.findValues("range")).isNotEmpty().isEqualTo(space.findValues("range"));
    }

    @Test
    void aCommandsStarterTunesAsItStandsAndKeepsItsWordsText() throws IOException {
        Path solver = script("my solver", LOG + "echo 1");
        Path file = folder.resolve("scenario.yaml");
        Tuner.call("init", "--out", file, "--", solver, "--seed", "{seed}", "a: #b, 'c' %s")
                .output();

        assertThat(SchemaTest.faults(Files.readString(file))).isEmpty();
        assertThat(result(file, "--budget", 20).get("failed_runs").asInt()).isZero();
        assertThat(calls()).allMatch(call -> call.size() == 3 && call.get(2).equals("a: #b, 'c' %s"));
    }

    @Test
    void itOverwritesNothing() throws IOException {
        assertThat(Tuner.call("init", "--out", write("mine.yaml", "mine")).refusal())
                .contains("exists");
        assertThat(folder.resolve("mine.yaml")).hasContent("mine");
    }

    @Test
    void optionsBecomeParametersWithTheirDefaultsAndFilesInstances() throws IOException {
        Path solver = script("solver", LOG + "echo 1");
        Path input = write("data/input.cnf", "p cnf 1 1");
        Path file = folder.resolve("elsewhere/scenario.yaml");
        assertThat(Tuner.call(
                                "init", "--out", file, "--", solver, "--alpha", "0.5", "--depth", "3", "--mode", "fast",
                                input)
                        .output())
                .contains("alpha, depth, mode");

        assertThat(SchemaTest.faults(Files.readString(file))).isEmpty();
        assertThat(Files.readAllLines(file))
                .filteredOn(line -> line.contains("default: "))
                .hasSize(3)
                .allMatch(line -> line.contains("# guess"));
        assertThat(result(file, "--budget", 40).at("/default/parameters"))
                .isEqualTo(Tuner.JSON.valueToTree(Map.of("alpha", 0.5, "depth", 3, "mode", "fast")));
        assertThat(calls()).contains(List.of("--alpha", "0.5", "--depth", "3", "--mode", "fast", input.toString()));
        assertThat(calls().stream().map(call -> call.get(1) + " " + call.get(3)).distinct())
                .hasSizeGreaterThan(10);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.95", "0.9999", "0.04"})
    void aGuessedShareIsNeverZeroOrOne(String value) throws IOException {
        Path file = folder.resolve("scenario.yaml");
        Tuner.call("init", "--out", file, "--", script("solver", LOG + "echo $2"), "--decay", value)
                .output();

        result(file, "--budget", 40);

        assertThat(calls())
                .hasSizeGreaterThan(20)
                .allSatisfy(call -> assertThat(Double.parseDouble(call.get(1))).isStrictlyBetween(0.0, 1.0));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0",
                "1",
                "2",
                "007",
                "+4",
                "-3",
                "123456",
                "4000000000",
                "0.0",
                "1.0",
                ".5",
                "0.999",
                "1e-9",
                "-0.25",
                "2.5e20",
                "1e999",
                "true",
                "off",
                "null",
                "a,b",
                "a: #b",
                "é"
            })
    void anyValueGivesAValidParameterThatHasItAsItsDefault(String value) throws IOException {
        Path file = folder.resolve("scenario.yaml");
        Tuner.call("init", "--out", file, "--", script("solver", LOG + "echo 1"), "--x", value)
                .output();
        trial(file);
        assertThat(calls().get(0)).containsExactly("--x", value);
    }

    @Test
    void theFilesOfAShellsPatternAreSplitIntoTrainingAndTest() throws IOException {
        List<Object> arguments = new ArrayList<>(List.of(
                "init", "--out", folder.resolve("s.yaml"), "--", script("solver", "echo 1"), "--x", "5", "--quiet"));
        for (int i = 0; i < 10; i++) {
            arguments.add(write("data/" + i + ".cnf", "formula " + i));
        }
        Tuner.call(arguments.toArray()).output();
        assertThat(Tuner.call("check", folder.resolve("s.yaml"), "--json")
                        .json()
                        .get("instances"))
                .isEqualTo(Tuner.JSON.valueToTree(Map.of("train", 7, "test", 3)));
    }
}
