package antrace.tuner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import antrace.tuner.Tuner;
import antrace.tuner.Workshop;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Limits and rules for stopping, with real processes. */
@Timeout(120)
class StopCommandTest extends Workshop {
    @ParameterizedTest
    @ValueSource(strings = {"guided", "classic", "evolve"})
    void aDeadlineAloneEndsASearchThatStillTestsItsWinner(String strategy) throws IOException {
        script("solver", LOG + "sleep 0.01\n" + BOWL);
        Path scenario = scenario("", X);
        Object[] options = {
            "--strategy",
            strategy,
            "--set",
            "budget={wall_seconds: 6}",
            "--set",
            "instances.test=[g, h, i, j, k]",
            "--set",
            "test.repetitions=1"
        };
        assertThat(race(scenario, options).output())
                .contains("The deadline ended the search.", "6 seconds of wall-clock time");

        JsonNode result = result(scenario, options);
        assertThat(result.get("stopped_by").asText()).isEqualTo("wall_seconds");
        assertThat(result.at("/budget/wall_seconds").asInt()).isEqualTo(6);
        assertThat(result.at("/test/instances").asInt()).isEqualTo(5);
    }

    @Test
    void aScoreThatIsGoodEnoughEndsTheSearchUntilABetterOneIsAskedFor() throws IOException {
        script("solver", LOG + "echo $(( 10000 - (x - 30) * (x - 30) + (seed + x) % 5 ))");
        Path scenario = scenario("maximize: true", X, "stop: {cost: 9000}");
        assertThat(race(scenario, "--budget", 600).output())
                .contains("confirmed that the winner reaches a mean cost of 9000");
        JsonNode first = result(scenario, "--budget", 700);
        assertThat(first.get("stopped_by").asText()).isEqualTo("cost");
        assertThat(first.get("runs").asInt()).isLessThan(150);
        assertThat(best(first, "x")).isBetween(0.0, 61.0);

        JsonNode second = result(scenario, "--budget", 700, "--set", "stop={cost: 20000, stagnation: 60}");
        assertThat(second.get("stopped_by").asText()).isEqualTo("stagnation");
        assertThat(second.get("runs").asInt()).isBetween(first.get("runs").asInt() + 60, 500);
    }

    @Test
    void oneHardInstanceOverspendsABudgetOfSecondsByAtMostItsOwnRun() throws IOException {
        script("solver", LOG + "[ $3 = f ] && echo took 30 || echo took 0.1\n" + BOWL);
        for (int seed = 1; seed <= 4; seed++) {
            result(
                    scenario("time: 'took (.*)'", X),
                    "--restart",
                    "--seed",
                    seed,
                    "--set",
                    "budget.seconds=200",
                    "--set",
                    "race.first_test=2");
            assertThat(runs().stream()
                            .mapToDouble(run -> Double.parseDouble(run.get("cpu_seconds")))
                            .sum())
                    .isLessThanOrEqualTo(230);
        }
    }

    @Test
    void anOptionReplacesRunsOrSecondsAndKeepsTheDeadline() throws IOException {
        script("solver", BOWL);
        JsonNode check = Tuner.call(
                        "check",
                        scenario("", X),
                        "--no-run",
                        "--json",
                        "--set",
                        "budget.wall_seconds=60",
                        "--set",
                        "budget.seconds=9")
                .json();
        assertThat(check.get("budget")).isEqualTo(Tuner.JSON.valueToTree(Map.of("seconds", 9, "wall_seconds", 60)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "budget={} | seed=1 | has no limit",
                "budget.wall_seconds=0 | seed=1 | above 0",
                "stop.cost=low | seed=1 | not a number"
            })
    void mistakesAreRefused(String one, String other, String message) throws IOException {
        script("solver", BOWL);
        assertThat(Tuner.call("check", scenario("", X), "--set", one, "--set", other)
                        .refusal())
                .contains(message);
    }
}
