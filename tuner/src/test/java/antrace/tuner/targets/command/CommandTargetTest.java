package antrace.tuner.targets.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import antrace.tuner.Tuner;
import antrace.tuner.Workshop;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandTargetTest extends Workshop {
    @Test
    void tunesAProgramAndCallsItOnceForEachReportedRun() throws IOException {
        script(
                "solver",
                LOG + "echo 'warning: 12 things' >&2; echo 'reading 7 clauses'\n" + BOWL + "echo; echo 99 >&2");
        JsonNode result = result(scenario("", X), "--set", "instances.test=[g, h, i, j, k]");
        assertThat(best(result, "x")).isCloseTo(30, within(4.0));
        assertThat(result.get("runs").asInt()).isBetween(95, 100);
        assertThat(calls()).hasSameSizeAs(runs()).hasSize(result.get("runs").asInt() + 60);
        assertThat(result.get("test").get("default").get("mean").asDouble()).isCloseTo(3702, within(2.0));
        assertThat(result.get("test").get("verdict").asText()).isEqualTo("better");
    }

    @Test
    void valuesAndPathsStayText() throws IOException {
        script("my solver", LOG + "echo 1");
        Path instance = write("da ta/it's $(touch pwned) {seed}.cnf", "p");
        race(write("scenario.yaml", """
                        target: {command: [./my solver, "in={instance}", {parameters}, "{{seed}}", "${HOME}", "{ print $1 }", ""]}
                        parameters:
                          a: {values: ["$(touch pwned); `id` 'x' \\"y\\" {seed} *", " b "]}
                          c: {values: ["007"], switch: "-c="}
                          d: {values: ["", "--fast"], switch: ""}
                          e: {values: [0.50], switch: "-set e "}
                        instances: {train: "da ta/*.cnf"}
                        budget: {runs: 40}
                        """)).output();
        List<String> tail = List.of("-set", "e", "0.50", "{seed}", "${HOME}", "{ print $1 }", "");
        assertThat(calls())
                .contains(
                        Stream.concat(
                                        Stream.of(
                                                "in=" + instance,
                                                "--a",
                                                "$(touch pwned); `id` 'x' \"y\" {seed} *",
                                                "-c=007"),
                                        tail.stream())
                                .toList(),
                        Stream.concat(Stream.of("in=" + instance, "--a", " b ", "-c=007", "--fast"), tail.stream())
                                .toList());
        assertThat(folder.resolve("pwned")).doesNotExist();
    }

    @Test
    void aParameterMayHaveItsOwnPlaceAndAnInactiveOneTakesItsArgumentAway() throws IOException {
        script("solver", LOG + "echo 1");
        race(write("scenario.yaml", """
                        target: {command: "./solver 'depth:{depth}' --depth {depth} {parameters}", switch: "-{name}="}
                        parameters: {mode: [fast, deep], depth: {values: [3], when: mode == "deep"}}
                        budget: {runs: 20}
                        """)).output();
        assertThat(new HashSet<>(calls()))
                .containsExactlyInAnyOrder(List.of("-mode=fast"), List.of("depth:3", "--depth", "3", "-mode=deep"));
    }

    @Test
    void runsInItsDirectoryWithItsEnvironmentAndNoInput() throws IOException {
        script("solver", "cat; cat here; test \"$WORD\" = 'a b'");
        write("work/here", "42.5");
        Tuner check = Tuner.call("check", scenario("directory: work, environment: {WORD: a b}", X), "--json");
        assertThat(check.json().get("trial").get("cost").asDouble()).isEqualTo(42.5);
    }

    @Test
    void maximisesAndReportsScoresAsPrinted() throws IOException {
        script("solver", LOG + "echo 'Best 1'; echo \"Best $((5000 - (x - 30) * (x - 30)))\"; echo 'Done in 3 s'");
        JsonNode result =
                result(scenario("cost: 'Best (\\S+)', maximize: true", X), "--set", "instances.test=[g, h, i, j, k]");
        assertThat(best(result, "x")).isCloseTo(30, within(4.0));
        assertThat(result.get("test").get("default").get("mean").asDouble()).isEqualTo(1400);
        assertThat(result.get("test").get("wins").asInt()).isEqualTo(5);
        assertThat(result.get("test").get("verdict").asText()).isEqualTo("better");
    }

    @Test
    void withoutInstancesTheTestUsesFreshSeeds() throws IOException {
        script("solver", LOG + BOWL);
        JsonNode result = result(write(
                "scenario.yaml",
                "target: {command: [./solver, --seed, '{seed}', '{parameters}']}\nparameters: {" + X
                        + "}\nbudget: {runs: 80}\ntest: {repetitions: 8}"));
        assertThat(result.get("test").get("wins").asInt()).isEqualTo(8);
        assertThat(runs().stream()
                        .filter(run -> run.get("phase").equals("test"))
                        .map(run -> run.get("seed"))
                        .distinct())
                .hasSize(8);
    }

    @Test
    void floodsOfOutputAreDrainedAndTheCostIsFoundAnywhereInThem() throws IOException {
        script("solver", "echo 'Best 7'; head -c 30000000 /dev/zero | tr '\\0' y; yes noise | head -c 30000000 >&2");
        assertThat(Tuner.call("check", scenario("cost: 'Best (\\d+)'", X), "--json")
                        .json()
                        .get("trial")
                        .get("cost")
                        .asInt())
                .isEqualTo(7);
        Tuner failed = Tuner.call("check", scenario("", X));
        assertThat(failed.err()).contains("holds no number").hasSizeLessThan(10_000);
    }

    @Test
    void generatedInstancesAreWrittenForTheProgram() throws IOException {
        script("solver", "grep -c . \"$3\"");
        result(
                scenario("", X),
                "--budget",
                20,
                "--set",
                "instances.train=[{generate: sat, variables: 50, count: 1}, {generate: uniform, cities: 300, count: 1}]");
        assertThat(runs().stream()
                        .map(run -> run.get("instance") + " " + run.get("cost"))
                        .distinct())
                .hasSize(2)
                .contains("sat-50-1-1.cnf 214")
                .anyMatch(line -> line.matches("uniform-300-1-1.tsp 30\\d"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "command: [./solvr, '{parameters}']         | there is no program",
                "command: [solver, '{parameters}']          | write ./solver",
                "command: [./plain, '{parameters}']         | chmod +x",
                "command: [./crlf, '{parameters}']          | Windows line ends (CRLF)",
                "command: [./bom, '{parameters}']           | byte-order mark",
                "command: [./alien, '{parameters}']         | \"no-such-python\", which is not installed",
                "command: [./solver]                        | never given the parameters",
                "command: [./solver, '{parameter}']         | Did you mean \"parameters\"?",
                "command: [./solver, 'a {parameters}']      | an item of its own",
                "command: './solver {parameters} > log'     | needs a shell",
                "command: [./solver, '{x}', '{cutoff}']     | the target has none",
                "command: [./solver, '{x}'], directory: no  | there is no folder",
                "command: [./solver, '{x}'], cost: '(a'     | not a regular expression",
                "command: [./solver, '{x}'], penalty: 10    | add cost: time",
                "command: [./solver, '{x}'], timout: 1      | Did you mean \"timeout\"?",
                "comand: [./solver, '{x}']                  | Did you mean \"command\"?"
            })
    void troubleWithTheRunnerIsNamedBeforeAnyRun(String target, String message) throws IOException {
        script("solver", "echo 1");
        write("plain", "#!/bin/sh\necho 1");
        Files.writeString(script("crlf", ""), "#!/bin/sh\r\necho 1\r\n");
        Files.writeString(script("bom", ""), "\ufeff#!/bin/sh\necho 1\n");
        Files.writeString(script("alien", ""), "#!/usr/bin/env no-such-python\n");
        Path scenario = write("scenario.yaml", "parameters: {" + X + "}\ntarget: {" + target + "}\nbudget: {runs: 50}");
        assertThat(race(scenario).refusal()).startsWith(scenario + ":2:").contains(message);
        assertThat(out()).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"data/a.cnf", "a.cnf", "data/*.cnf"})
    void aMissingFileIsNotTakenForText(String instance) throws IOException {
        script("solver", "echo 1");
        assertThat(race(scenario("", X), "--set", "instances.train=" + instance).refusal())
                .contains("If it is plain text");
    }

    @Test
    void aChangedProgramOrInstanceIsRefusedByName() throws IOException {
        script("solver", LOG + BOWL);
        write("data/one.cnf", "1");
        Path scenario = scenario("", X);
        Object[] options = {"--budget", 20, "--set", "instances.train=data"};
        race(scenario, options).output();
        script("solver", LOG + BOWL + "# mended");
        String refusal = race(scenario, options).refusal();
        assertThat(refusal).contains("the program has changed");
        race(
                        scenario,
                        "--budget",
                        30,
                        options[2],
                        options[3],
                        "--set",
                        refusal.replaceAll("(?s).*--set (\\S+).*", "$1"))
                .output();
        assertThat(calls()).hasSameSizeAs(runs());
        write("data/one.cnf", "2");
        assertThat(race(scenario, options).refusal()).contains("data/one.cnf has other content");
    }
}
