package antrace.tuner.scenario.yaml;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import antrace.tuner.Workshop;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The faults that users of tuners report about spaces, each with a real process. */
class DeclaredSpaceTest extends Workshop {
    @ParameterizedTest
    @ValueSource(strings = {"classic", "random"})
    void noForbiddenConfigurationReachesTheTargetEvenIfTheMiddleIsOne(String strategy) throws IOException {
        script("solver", LOG + "echo $((200 - x - y))");
        JsonNode result = result(
                scenario(
                        "",
                        "x: {type: integer, range: [0, 100]}, y: {type: integer, range: [0, 100]}",
                        "forbidden: [x + y > 60]"),
                "--strategy",
                strategy,
                "--budget",
                200);
        assertThat(calls()).hasSizeGreaterThan(150).allMatch(call -> after(call, "--x") + after(call, "--y") <= 60);
        assertThat(best(result, "x") + best(result, "y")).isGreaterThan(50);
    }

    @Test
    void roundingNeverLeavesATinyOrADependentRange() throws IOException {
        script("solver", LOG + "echo $((seed % 7 + n))");
        result(scenario("", """
                        t: {type: real, range: [1e-12, 1e-9], log: true},
                        r: {type: real, range: [0.13, 0.27], digits: 1},
                        k: {type: integer, range: [n / 2, "min(n, 20)"], log: true},
                        u: {type: real, range: [r, r + 0.001]},
                        n: {type: integer, range: [1, 60]},
                        big: {type: integer, range: [9e8, 1.8e10]},
                        w: {type: real, range: [0, v]},
                        v: {type: real, range: [0, 1], when: n > 30}
                        """.replace("\n", " ")), "--budget", 300);
        assertThat(calls()).allSatisfy(call -> {
            assertThat(after(call, "--t")).isBetween(1e-12, 1e-9);
            assertThat(after(call, "--r")).isIn(0.13, 0.2, 0.27);
            assertThat(after(call, "--k")).isBetween(after(call, "--n") / 2, Math.min(20, after(call, "--n")));
            assertThat(after(call, "--u")).isBetween(after(call, "--r"), after(call, "--r") + 0.001);
            assertThat(Long.parseLong(call.get(call.indexOf("--big") + 1))).isBetween(900_000_000L, 18_000_000_000L);
            assertThat(call.contains("--w")).isEqualTo(after(call, "--n") > 30);
            assertThat(call).noneMatch(word -> word.matches(".*\\d[eE].*"));
        });
        assertThat(calls().stream()
                        .map(call -> after(call, "--t"))
                        .filter(t -> t < 1e-11)
                        .distinct())
                .hasSizeGreaterThan(2);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aTinySpaceEndsOnceExhaustedUnlessItIsNoisy(boolean deterministic) throws IOException {
        script("solver", LOG + BOWL);
        JsonNode result = result(scenario("deterministic: " + deterministic, "x: [10, 30, 50]"));
        assertThat(result.get("best").get("parameters").get("x").numberValue()).isEqualTo(30);
        assertThat(calls()).hasSizeBetween(deterministic ? 15 : 99, deterministic ? 18 : 100);
    }

    @Test
    void tooSmallABudgetIsAnsweredWithOneThatWorks() throws IOException {
        script("solver", LOG + BOWL);
        Path scenario = scenario("", X);
        String enough = race(scenario, "--budget", 5).refusal().replaceAll("(?s).*at least (\\d+) runs.*", "$1");
        assertThat(result(scenario, "--budget", enough).get("runs").asInt()).isBetween(15, Integer.parseInt(enough));
    }

    @Test
    void twoThousandParametersWork() throws IOException {
        script("solver", "echo $#");
        String parameters = IntStream.range(0, 2000)
                .mapToObj(i -> "p" + i + ": {type: real, range: [0, 1]}")
                .collect(joining(", "));
        assertThat(result(scenario("", parameters), "--budget", 60).get("best").get("parameters"))
                .hasSize(2000);
        assertThat(runs()).allMatch(run -> run.get("cost").equals("4003"));
    }

    @ParameterizedTest
    @CsvSource({
        "true, true, 1, runs=90",
        "false, true, 3, seconds=100",
        "false, false, 3, runs=90",
        "true, false, 1, seconds=100"
    })
    void optionsInCombinationFinishAndCountTheirRuns(boolean elitist, boolean finalRace, int workers, String budget)
            throws IOException {
        script("solver", LOG + "echo \"took 1.$((seed % 5))\"\n" + BOWL);
        JsonNode result = result(
                scenario("time: 'took (\\S+)'", X, "race: {elitist: " + elitist + ", final_race: " + finalRace + "}"),
                "--workers",
                workers,
                "--set",
                "budget." + budget);
        assertThat(calls())
                .hasSize(result.get("runs").asInt())
                .hasSizeBetween(55, 100)
                .doesNotHaveDuplicates();
    }

    @Test
    void workersAndDirectoryOrderChangeNothing() throws IOException {
        script(
                "solver",
                LOG + "[ $((x % 7)) != 0 ] || exit 1; echo $(( (x - 30) * (x - 30) + x * $(cat \"$3\") % 50 ))");
        List<String> results = new ArrayList<>();
        for (List<Integer> order : List.of(List.of(1, 2, 3, 4, 5), List.of(4, 2, 5, 1, 3))) {
            for (int number : order) {
                write("data" + results.size() + "/" + number + ".cnf", number + "");
            }
            results.add(result(
                            scenario("", X),
                            "--restart",
                            "--workers",
                            1 + 4 * results.size(),
                            "--set",
                            "instances.train=data" + results.size())
                    + runs().stream()
                            .map(run -> run.get("x") + " " + run.get("cost"))
                            .toList()
                            .toString());
        }
        assertThat(results.get(1)).isEqualTo(results.get(0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"best.yaml", "elites.txt"})
    void whatItWritesItReadsBack(String file) throws IOException {
        script("solver", LOG + BOWL);
        String parameters =
                "x: {type: integer, range: [0, 100]}, 'a b': {values: ['', NA, 'it''s \"so\" #1', '007', 'no', 'a\\b']}, n: {values: [null, ' ']},"
                        + " t: {type: real, range: [1e-30, 1e-25], when: x > 99}, r: {type: real, range: [1e-30, 1e-25]}";
        for (int seed = 1; seed <= 4; seed++) {
            JsonNode winner = result(scenario("", parameters), "--restart", "--seed", seed, "--budget", 60)
                    .get("best")
                    .get("parameters");
            Files.copy(out().resolve(file), folder.resolve(file), StandardCopyOption.REPLACE_EXISTING);
            Path again = scenario("", parameters, "initial: " + file);
            assertThat(result(again, "--restart", "--budget", 40).get("default").get("parameters"))
                    .isEqualTo(winner);
        }
    }

    @Test
    void setKeepsAParametersSwitchAndRefusesAnUnknownName() throws IOException {
        script("solver", LOG + "echo 1");
        Path scenario = scenario("", X + ", a.b: {type: real, range: [0, 1], switch: -q=}");
        result(scenario, "--set", "a.b=0.25", "--set", "x={range: [89, 91]}", "--budget", 20);
        assertThat(calls()).allMatch(call -> call.contains("-q=0.25") && Math.abs(after(call, "--x") - 90) <= 1);
        assertThat(race(scenario, "--set", "xx=1").refusal()).contains("Did you mean \"x\"?");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "x: [1, 5]                                          | ambiguous",
                "x: {range: [1, 5]}                                 | \"type\" is missing",
                "x: {type: int, range: [1, 5]}                      | Choose from: real, integer",
                "x: {type: integer, range: [1.5, 5]}                | not a whole number",
                "x: {type: integer, range: [1, 1e16]}               | to 1000000000000000",
                "x: {type: real, range: [5, 1]}                     | backwards",
                "x: {type: real, range: [0, 1], log: true}          | log scale",
                "x: {type: real, range: [0, y]}                     | no parameter \"y\"",
                "x: {type: real, range: [0, x]}                     | cycle: x -> x",
                "x: {type: real, range: [0, 1], default: 2}         | out of range",
                "x: {type: real, values: [0, 1]}                    | cannot have values",
                "x: {values: [a, a]}                                | listed twice",
                "x: {values: [a], when: mode == 1}                  | no parameter \"mode\""
            })
    void mistakesAreLocated(String parameters, String message) throws IOException {
        script("solver", "echo 1");
        Path scenario = scenario("", parameters);
        assertThat(race(scenario).refusal()).startsWith(scenario + ":2:").contains(message);
    }
}
