package antrace.tuner.targets.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import antrace.tuner.Needs;
import antrace.tuner.Tuner;
import antrace.tuner.Workshop;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RunTimeTest extends Workshop {
    /** Reports a time that grows with the distance from x = 30, and stops at its cutoff. It takes no real time. */
    private static final String SIMULATED = LOG + """
            time=$(( (10 + (x - 30) * (x - 30) / 8) * (2 + seed % 3) + (seed + x) % 3 ))
            echo "took $(( time < $1 ? time : $1 ))"
            """;

    private Path simulated() throws IOException {
        script("solver", SIMULATED);
        return write("scenario.yaml", """
                target:
                  command: [./solver, "{cutoff}", --seed, "{seed}", "{parameters}"]
                  cost: time
                  time: 'took (\\d+)'
                  cutoff: 1000
                  cutoff_digits: 0
                parameters: {%s}
                budget: {runs: 300}
                """.formatted(X));
    }

    @Test
    void aRunThatReachesTheCutoffCostsThePenaltyButIsChargedItsTime() throws IOException {
        result(simulated(), "--set", "race.capping=false", "--budget", 60);
        assertThat(runs("timeout"))
                .isNotEmpty()
                .allMatch(run -> run.get("cost").equals("10000")
                        && run.get("cpu_seconds").equals("1000"));
        assertThat(calls()).allMatch(call -> call.get(0).equals("1000"));
    }

    @Test
    void cappingCutsHopelessRunsShortAndFindsAsGoodAWinner() throws IOException {
        Path scenario = simulated();
        assertThat(best(result(scenario, "--set", "race.capping=false"), "x")).isCloseTo(30, within(3.0));
        double uncapped = seconds();
        JsonNode result = result(scenario, "--restart");
        assertThat(best(result, "x")).isCloseTo(30, within(3.0));
        assertThat(seconds()).isLessThan(uncapped);
        List<CSVRecord> capped = runs("capped");
        assertThat(capped).isNotEmpty().allMatch(run -> Double.parseDouble(run.get("cpu_seconds")) < 1000);
        assertThat(capped.stream().map(run -> run.get("configuration")))
                .doesNotContain(result.get("best").get("id").asText());
    }

    @Test
    void aBudgetOfTimeCountsTheReportedTimes() throws IOException {
        result(simulated(), "--set", "budget.seconds=20000");
        assertThat(seconds()).isBetween(18_000.0, 21_000.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"guided", "classic"})
    void aMeasuredRunIsKilledAtItsCap(String strategy) throws Exception {
        script("solver", LOG + "if [ $mode = slow ]; then echo $$ >> pids; exec sleep 600; fi");
        JsonNode result = result(
                scenario("cost: time, timeout: 30", "mode: [fast, slow]", "race: {survivors: 1}"),
                "--budget",
                18,
                "--set",
                "instances.train=a",
                "--strategy",
                strategy);
        assertThat(runs("timeout")).isEmpty();
        assertThat(result.get("best").get("parameters").get("mode").asText()).isEqualTo("fast");
        assertThat(runs("capped")).isNotEmpty().allMatch(run -> run.get("mode").equals("slow"));
    }

    @Test
    void theTimeoutOfAMeasuredRunIsItsCutoff() throws IOException {
        script("solver", "sleep 600");
        JsonNode trial = Tuner.call("check", scenario("cost: time, timeout: 0.2, penalty: 5", X), "--json")
                .json()
                .get("trial");
        assertThat(trial.get("status").asText()).isEqualTo("timeout");
        assertThat(trial.get("cost").asDouble()).isEqualTo(1);
    }

    @Test
    void theCadicalExampleRuns() throws IOException {
        Needs.program("cadical");
        Path scenario = Needs.ROOT.resolve("scenarios/external/cadical.yaml");
        assertThat(Tuner.call("check", scenario, "--json", "--no-run").json().get("warnings"))
                .isEmpty();
        JsonNode result = result(
                scenario, "--budget", 150, "--set", "instances={train: {generate: sat, variables: 50, count: 10}}");
        assertThat(result.get("failed_runs").asInt()).isZero();
        assertThat(runs("done")).hasSizeGreaterThan(20);
    }

    private double seconds() throws IOException {
        return runs().stream()
                .mapToDouble(run -> Double.parseDouble(run.get("cpu_seconds")))
                .sum();
    }
}
