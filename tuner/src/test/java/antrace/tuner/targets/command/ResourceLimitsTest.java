package antrace.tuner.targets.command;

import static org.assertj.core.api.Assertions.assertThat;

import antrace.tuner.Needs;
import antrace.tuner.Workshop;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** target.clock and target.memory. The programs use known amounts, so nothing here depends on the machine's speed. */
class ResourceLimitsTest extends Workshop {
    /** Takes so many megabytes, forks so many idle children, and then computes for so many CPU seconds. */
    @BeforeEach
    void buildTheLoad() throws Exception {
        Needs.linux();
        compile("use", """
                #include <stdlib.h>
                #include <string.h>
                #include <time.h>
                #include <unistd.h>
                int main(int count, char **words) {
                    size_t bytes = (size_t) atoi(words[1]) << 20;
                    memset(malloc(bytes + 1), 1, bytes);
                    for (int child = 0; child < atoi(words[2]); child++) {
                        if (fork() == 0) { close(1); close(2); usleep(400000); return 0; }
                    }
                    while (clock() < atof(words[3]) * CLOCKS_PER_SEC) {}
                    return 0;
                }
                """);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "./use 0 0 0.6; sleep 0.5",
                "./use 0 0 0.3 & ./use 0 0 0.3 | cat; wait",
                "(./use 0 0 0.3 &); ./use 0 0 0.3",
                "./use 0 0 0.6 &"
            })
    void theCpuClockCountsTheWholeTreeAndNoWaiting(String body) throws IOException {
        script("solver", body);

        // A process that nobody waits for loses what it used since the last sample.
        assertThat(trial(scenario("cost: time, clock: cpu, cutoff: 20", X))
                        .get("cost")
                        .asDouble())
                .isBetween(0.45, 0.75);
    }

    @Test
    void theCutoffIsInCpuTime() throws IOException {
        script("solver", "sleep 1");
        assertThat(trial(scenario("cost: time, clock: cpu, cutoff: 0.5", X))
                        .get("status")
                        .asText())
                .isEqualTo("done");

        script("solver", "./use 0 0 600 & ./use 0 0 600");
        JsonNode trial = trial(scenario("cost: time, clock: cpu, cutoff: 0.5", X));
        assertThat(trial.get("status").asText()).isEqualTo("timeout");
        assertThat(trial.get("cost").asDouble()).isEqualTo(5);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "./use 60 0 0.3                        ; done",
                "./use 60 3 0.3                        ; done",
                "./use 150 0 600                       ; memout",
                "./use 60 0 600 & ./use 60 0 600       ; memout",
                "(./use 150 0 600 &) && sleep 600      ; memout"
            })
    void theMemoryLimitCountsTheWholeTreeAndSharedPagesOnce(String body, String status) throws IOException {
        script("solver", body + "; echo 1");

        JsonNode trial = trial(scenario("memory: 100M", X));

        assertThat(trial.get("status").asText()).isEqualTo(status);
        assertThat(trial.get("peak_memory_mb").asDouble()).isBetween(status.equals("done") ? 60.0 : 100.0, 160.0);
    }

    @Test
    void aConfigurationBeyondTheLimitCannotWinAndEachRunsUsageIsStored() throws IOException {
        script(
                "solver",
                LOG + "if [ $mode = greedy ]; then ./use 150 0 600; fi; ./use 20 0 0.03; [ $mode = greedy ]; echo $?");

        JsonNode result = result(scenario("memory: 0.1G", "mode: [greedy, modest]"), "--budget", 20);

        assertThat(result.get("best").get("parameters").get("mode").asText()).isEqualTo("modest");
        assertThat(runs("memout")).isNotEmpty().allMatch(run -> run.get("cost").isEmpty());
        assertThat(runs("done"))
                .isNotEmpty()
                .allMatch(run -> Double.parseDouble(run.get("measured_cpu_seconds")) >= 0.03
                        && Double.parseDouble(run.get("wall_seconds")) >= 0.03
                        && Double.parseDouble(run.get("peak_memory_mb")) < 30);
    }

    @Test
    void whereRunTimeIsTunedAMemoutCostsThePenalty() throws IOException {
        script("solver", "./use 150 0 600");

        assertThat(trial(scenario("cost: time, cutoff: 30, memory: 100MB", X))
                        .get("cost")
                        .asDouble())
                .isEqualTo(300);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "memory: 2000                          ; with its unit",
                "memory: 0G                            ; no amount of memory",
                "clock: gpu                            ; cpu",
                "clock: cpu, cost: time, time: 'a(.)'  ; cannot go with a time that the program reports",
                "unsolved: UNKNOWN                     ; add cost: time",
                "cost: time, unsolved_exit_codes: [0]  ; the target has none"
            })
    void keysThatCannotWorkAreRefused(String keys, String message) throws IOException {
        script("solver", "echo 1");

        assertThat(race(scenario(keys, X)).refusal()).contains("scenario.yaml:1:", message);
    }
}
