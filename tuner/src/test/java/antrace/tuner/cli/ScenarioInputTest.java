package antrace.tuner.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import antrace.core.random.Rng;
import antrace.tuner.Tuner;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ScenarioInputTest {
    @TempDir
    Path folder;

    static Stream<Arguments> refusals() {
        String rho = "rho: {range: [0.01, 0.5], log: true}";
        String train = "{generate: uniform, cities: 30, count: 10}";
        String bomb = IntStream.range(1, 12)
                .mapToObj(i -> "a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ", ").repeat(9) + "]\n")
                .collect(joining("", "a0: &a0 x\n", ""));
        return Stream.of(
                changed("rho:", "rh0:", ":7:3: mmas has no parameter \"rh0\". Did you mean \"rho\"?"),
                changed("budget:", "bugdet:", ":11:1: a scenario has no key \"bugdet\". Did you mean \"budget\"?"),
                changed("budget: {runs: 200}", "", ":1:1: \"budget\" is missing. Add it"),
                changed("mmas", "maas", ":3:14: there is no algorithm \"maas\". Did you mean \"mmas\"?"),
                changed(rho, "local_search: 2-opt", ":7:3: the key \"local_search\" is repeated from line 6"),
                changed("0.5]", "1.5]", ":7:23: rho: 1.5 is out of range"),
                changed("0.01, 0.5", "0.5, 0.01", ":7:16: the range runs backwards"),
                changed("0.01, 0.5", "0,01, 0,5", ":7:16: a range has two bounds, and this has 4"),
                changed(rho, "rho: 0,5", ":7:8: rho: \"0,5\" is not a number. Write it with a decimal point"),
                changed(rho, "rho: [0.1, 0.5]", ":7:8: a bare list of numbers is ambiguous"),
                changed(rho, "rho:", ":7:7: expected a single value, but found nothing"),
                changed(rho, "q0: {log: true}", ":7:7: a log scale cannot start at 0"),
                changed("log: true", "default: 0.9", ":7:38: rho: 0.9 is out of range"),
                changed("log: true", "type: integer", ":7:35: rho is real"),
                changed(
                        rho,
                        "rho: {when: ants > 1}\n  ants: {when: rho > 0}",
                        ":8:3: these parameters depend on each other in a cycle: ants -> rho -> ants"),
                changed(rho, "rho: {when: ants = 1}", ":7:15: cannot read \"ants = 1\""),
                changed(rho, "rho: {when: ! (ants > 1)}", ":7:15: ! starts a YAML tag"),
                changed("tours: 60", "tours: 0", ":4:18: tours is 0"),
                changed("tours: 60", "tours: 1,000", ":4:20: limit has no key \"000\". A comma"),
                changed("tours: 60", "tours:60", ":4:11: limit has no key \"tours:60\". Put a space"),
                changed("{tours: 60}", "{tours: 60", ":4:10: this is not valid YAML"),
                changed(
                        "runs: 200",
                        "runs: 17",
                        ":11:9: a budget of 17 runs is too small for a race to reach its first test. Give at least 18 runs."),
                changed("runs: 200", "", ":11:9: the budget has no limit"),
                changed(train, "[data/*.tsp]", ":9:11: \"data/*.tsp\" matches no instance file"),
                changed(train, "[*.tsp]", ":9:12: this is not valid YAML"),
                changed(train, "[missing.tsp]", ":9:11: there is no file"),
                changed(train, "[]", ":9:10: there are no training instances"),
                changed(train, "[tsplib:kroA20]", ":9:11: tsplib:kroA20 is not in the cache"),
                changed(train, "[tsplib:../../x]", ":9:11: \"tsplib:../../x\" is not the name"),
                changed("cities: 30, count: 10", "cities: 2000000000, count: 10", ":9:38: cities is 2000000000"),
                changed("cities: 30, count: 10", "cities: 1e6, count: 1e5", ":9:10: a scenario is limited to"),
                changed(train, train + "\n  block_size: 3", ":10:15: the 10 training instances do not divide"),
                added("forbidden: [ants > 10]", ":12:13: this clause forbids the default"),
                added(
                        "forbidden: [deposit == 'periodc']",
                        ":12:13: deposit: \"periodc\" is not one of its values. Did you mean"),
                added("forbidden: [ants > 30]\ninitial: [{ants: 40}]", ":13:11: these values are forbidden"),
                added("initial: [{rho: 0.9}]", ":12:17: rho: 0.9 is out of range"),
                Arguments.of(
                        Tuner.SMALL.replace(rho, "ants: {values: [1e5, 25]}").replace("cities: 30", "cities: 1500"),
                        ":6:3: 100000 ants on 1500 cities"),
                added("forbidden: [deposit > 3]", ":12:13: deposit is a word"),
                added("race: {confidence: 95}", ":12:20: confidence is 95"),
                added("race: {elitist: perhaps}", ":12:17: \"perhaps\" is not a truth value"),
                added("seed: !!java.io.File x", ":12:7: ! starts a YAML tag"),
                added("seed: &a [*a]", ":12:11: there is no anchor"),
                added("seed: \u0007", ":12: this line holds a control character"),
                added("---\nseed: 1", ":13:1: a second document"),
                added("seed: " + "[".repeat(100_000), ":12:27: values are nested more than 20 deep"),
                Arguments.of(bomb, ":7:15: with its aliases written out"),
                Arguments.of("", ":1:1: \"target\" is missing"),
                Arguments.of("- a", ":1:1: expected keys with values"),
                Arguments.of("#".repeat(3 << 20), ": the file is larger than 2 MB"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource
    void refusals(String text, String message) throws IOException {
        Path file = write(text);
        assertThat(Tuner.call("race", file, "--out", folder.resolve("out")).refusal())
                .contains(file + message);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    static Stream<String> asSaved() {
        return Stream.of(
                "\ufeff" + Tuner.SMALL.replace("\n", "\r\n"),
                Tuner.SMALL.replace("  ", "\t"),
                Tuner.SMALL.replace("  rho", "\trho"),
                Tuner.SMALL.replace(": ", ":\t").replace("\n", "\t# a remark\n"),
                Tuner.SMALL.replace(' ', '\u00a0'),
                Tuner.SMALL.replace("0.01", "1e-2").replace("200", "2e2").replace("0.5", "'.5'"),
                Tuner.SMALL.replace("log: true", "log: Yes").replace("search: none", "search: no"),
                "---\n" + Tuner.SMALL + "race: {capping: off}\nforbidden:\n...\n",
                Tuner.SMALL
                        .replace("train: {", "train: &t {")
                        .replace("generate: uniform, cities: 30, count: 6", "<<: *t, count: 6"));
    }

    @ParameterizedTest
    @MethodSource
    void asSaved(String text) throws IOException {
        assertThat(check(text)).isEqualTo(check(Tuner.SMALL));
    }

    @Property(seed = "1", tries = 400)
    void aDamagedScenarioIsReadOrRefusedWithItsLine(@ForAll long seed) throws IOException {
        Rng rng = new Rng(seed);
        StringBuilder text = new StringBuilder(Tuner.SMALL + "forbidden: [ants > 50 & deposit != 'schedule']\n");
        String noise = " \n\t,:-'\"[]{}*&!#|>?%\\0e";
        for (int edits = 1 + rng.nextInt(3); edits > 0; edits--) {
            int at = rng.nextInt(text.length());
            text.replace(at, at + rng.nextInt(6), String.valueOf(noise.charAt(rng.nextInt(noise.length()))));
        }
        Path file = Files.writeString(Files.createTempFile("antrace", ".yaml"), text);
        Tuner result = Tuner.call("check", file, "--no-run");
        Files.delete(file);
        if (result.status() != 0) {
            assertThat(result.refusal()).containsPattern("\\.yaml:\\d+");
        }
    }

    @Test
    void parametersAreNarrowedAndFixed() throws IOException {
        JsonNode check = check(
                Tuner.SMALL.replace("  rho", "  ants: {values: [5, 20, 50]}\n  deposit: [periodic, schedule]\n  rho"));
        Map<String, JsonNode> parameters = new HashMap<>();
        check.get("parameters").forEach(p -> parameters.put(p.get("name").asText(), p));

        assertThat(parameters.get("ants").toString())
                .contains("\"type\":\"ordinal\",\"values\":[5,20,50]", "\"default\":20");
        assertThat(parameters.get("rho").toString()).contains("\"range\":[0.01,0.5],\"log\":true");
        assertThat(parameters.get("deposit").get("values")).hasSize(2);
        assertThat(parameters.get("ls_neighbours").get("tuned").asBoolean()).isFalse();
        assertThat(check.get("warnings").toString()).contains("the default of ants, 25, is not in {5, 20, 50}");
    }

    @Test
    void warnsOfUnfairLimitsAndOfTestInstancesThatAreTrainedOn() throws IOException {
        String unfair = Tuner.SMALL.replace("  local_search: none\n", "").replace("count: 6", "count: 6, seed: 1");
        assertThat(check(unfair.replace("tours", "iterations")).get("warnings").toString())
                .contains("local_search is tuned under", "ants is tuned under", "is also a training instance");
        assertThat(check(unfair.replace("tours", "seconds")).get("warnings")).hasSize(1);
    }

    @Test
    void warnsOfAnInitialValueThatHasNoEffect() throws IOException {
        assertThat(check(Tuner.SMALL + "initial: [{p_best: 0.1}]")
                        .get("warnings")
                        .toString())
                .contains(":12:11: p_best has no effect unless");
    }

    @Test
    void patternsAreRelativeToTheScenarioAndSorted() throws IOException {
        Path data = folder.resolve("odd [name]/data");
        Tuner.call("instances", "generate", "--cities", 9, "--count", 3, "--out", data)
                .output();
        Tuner.call("instances", "generate", "clustered", "--cities", 9, "--out", data.resolve("deep"))
                .output();
        Files.writeString(data.resolve("._uniform.tsp"), "junk");
        Path file = Files.writeString(data.resolveSibling("s.yaml"), Tuner.SMALL);
        for (Map.Entry<String, Integer> pattern :
                Map.of("data", 3, "data\\*-[12].tsp", 2, "data/**/*.tsp", 4).entrySet()) {
            JsonNode check = Tuner.call("check", file, "--json", "--set", "instances.train=" + pattern.getKey())
                    .json();
            assertThat(check.at("/instances/train").asInt()).isEqualTo(pattern.getValue());
        }
        assertThat(Tuner.call("check", file, "--set", "instances.train=data").output())
                .contains("on data/uniform-9-1-1.tsp");
    }

    @Test
    void theCommandLineReplacesKeysAndIsNamedInErrors() throws IOException {
        Path file = write(Tuner.SMALL);
        assertThat(Tuner.call("check", file, "--json", "--set", "budget.seconds=9", "--no-run")
                        .json()
                        .get("budget"))
                .hasToString("{\"seconds\":9}");
        assertThat(Tuner.call("check", file, "--set", "race.elitist=no", "--budget", 99, "--strategy", "classic")
                        .output())
                .contains("non-elitist", "99 runs");
        assertThat(Tuner.call("check", file, "--set", "race.elitist=no").err())
                .contains("race.elitist has no effect on the guided race");
        assertThat(Tuner.call("check", file, "--set", "rho=7").refusal())
                .startsWith("--set rho=7: rho: 7 is out of range");
        assertThat(Tuner.call("race", file, "--budget", 3).refusal()).startsWith("--budget: ");
        assertThat(Tuner.call("race", file, "--workers", 0).refusal())
                .contains("--workers: the number of workers is 0");
        assertThat(Tuner.call("race", file, "--strategy", "randon").refusal()).contains("Did you mean \"random\"?");
    }

    private static Arguments changed(String from, String to, String message) {
        return Arguments.of(Tuner.SMALL.replace(from, to), message);
    }

    private static Arguments added(String lines, String message) {
        return Arguments.of(Tuner.SMALL + lines, message);
    }

    private JsonNode check(String text) throws IOException {
        return Tuner.call("check", write(text), "--json", "--no-run").json();
    }

    private Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("s.yaml"), text);
    }
}
