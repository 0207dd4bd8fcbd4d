package antrace.tuner.targets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import antrace.tuner.Tuner;
import antrace.tuner.Workshop;
import antrace.tuner.run.RunFailure;
import antrace.tuner.store.StoreReader;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FailedRunsTest extends Workshop {
    /** The lowest costs lie where it crashes, and it prints them first. */
    @ParameterizedTest
    @ValueSource(strings = {"echo 'no memory' >&2; exit 3", "kill -SEGV $$", "echo NaN", "echo Inf"})
    void aConfigurationThatCrashesCannotWinAndIsNotRunAgain(String crash) throws IOException {
        script("solver", LOG + "echo $x; if [ $x -lt 40 ]; then " + crash + "; fi");
        JsonNode result = result(scenario("", X), "--budget", 150);
        assertThat(best(result, "x")).isBetween(40.0, 45.0);
        List<CSVRecord> bad = runs(crash.contains("Inf") ? "rejected" : "failed");
        assertThat(bad)
                .isNotEmpty()
                .hasSize(result.get("failed_runs").asInt())
                .allMatch(run -> run.get("cost").isEmpty());
        // At most in the opening runs, which are spread over the cases, and then on the first case.
        assertThat(bad.stream()
                        .collect(Collectors.groupingBy(run -> run.get("x"), Collectors.counting()))
                        .values())
                .allMatch(count -> count <= 2);
        assertThat(calls()).hasSameSizeAs(runs());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void norCanOneThatCrashesOnFewSeedsAfterItsRivalsAreDropped(int seed) throws IOException {
        script("solver", LOG + "echo $x; [ $x -ge 40 ] || [ $((seed % 6)) != 0 ]");
        String winner = result(scenario("", X), "--budget", 200, "--seed", seed)
                .get("best")
                .get("id")
                .asText();
        assertThat(runs("failed")).noneMatch(run -> run.get("configuration").equals(winner));
    }

    @Test
    void anInstanceThatBreaksEveryConfigurationRulesOutNone() throws IOException {
        script("solver", LOG + "[ $3 != c ] || exit 1\n" + BOWL);
        Path scenario = scenario("", X);
        assertThat(best(result(scenario, "--budget", 200), "x")).isCloseTo(30, within(4.0));
        assertThat(race(scenario, "--budget", 200).output()).contains("The winner itself has", "Check those instances");
    }

    @Test
    void aFailedRunIsStoredWithItsCommandAndTheEndOfItsStderr() throws Exception {
        script("solver", LOG + "if [ $x = 90 ]; then seq 100000 >&2; echo \"<b>$WORD\" >&2; exit 3; fi\n" + BOWL);
        JsonNode result =
                result(scenario("environment: {WORD: it's $(x)}", X), "--set", "instances.test=[g, h, i, j, k]");
        RunFailure fault = StoreReader.read(out().resolve("tuning.db"))
                .runs()
                .get(0)
                .outcome()
                .failure()
                .orElseThrow();
        assertThat(fault.reason()).isEqualTo("it ended with exit status 3.");
        assertThat(fault.stderr()).endsWith("100000\n<b>it's $(x)\n").hasSize(4096);
        Process pasted = new ProcessBuilder("sh", "-c", fault.command()).start();
        assertThat(new String(pasted.getErrorStream().readAllBytes(), StandardCharsets.UTF_8))
                .endsWith(fault.stderr());
        assertThat(pasted.waitFor()).isEqualTo(3);
        assertThat(Files.readString(out().resolve("report.html")))
                .contains("&lt;b&gt;it")
                .doesNotContain("<b>it");
        assertThat(result.get("test").get("default").get("failed_instances").asInt())
                .isEqualTo(5);
        assertThat(result.get("test").get("verdict").asText()).isEqualTo("better");
    }

    @Test
    void ifTheFirstRunsAllFailItStopsAndStartsAfreshOnceMended() throws IOException {
        script("solver", LOG + "echo 'libfoo.so: not found' >&2; exit 127");
        Path scenario = scenario("", X);
        Tuner stopped = race(scenario, "--budget", 1000, "--workers", 1);
        assertThat(stopped.status()).isEqualTo(1);
        assertThat(stopped.err())
                .contains(
                        "the first 10 runs all failed",
                        "libfoo.so: not found",
                        "&& " + folder.resolve("solver") + " --seed ");
        assertThat(calls()).hasSize(10);
        script("solver", LOG + BOWL);
        assertThat(result(scenario).get("failed_runs").asInt()).isZero();
    }

    @Test
    void thereIsNoWinnerIfAllAreRejected() throws IOException {
        script("solver", "echo Inf");
        Tuner stopped = race(scenario("", X));
        assertThat(stopped.status()).isEqualTo(1);
        assertThat(stopped.err()).contains("there is no winner");
        assertThat(out().resolve("best.yaml")).doesNotExist();
    }

    @Test
    void anOutageStopsTheTuningAndCostsNoRun() throws IOException {
        script("solver", LOG + "if [ -e down ] && [ $(wc -l < calls) -gt 100 ]; then exit 1; fi\n" + BOWL);
        Path scenario = scenario("", X);
        JsonNode unbroken = result(scenario, "--budget", 300);
        Files.delete(folder.resolve("calls"));
        Path down = write("down", "");
        assertThat(race(scenario, "--budget", 300, "--restart", "--workers", 1).err())
                .contains("the target has stopped working");
        Files.delete(down);
        assertThat(result(scenario, "--budget", 300)).isEqualTo(unbroken);
    }

    @Test
    void aFailedRunIsTriedAgain() throws IOException {
        script("solver", LOG + "mkdir \"seen-$x-$seed\" 2> /dev/null && exit 1\n" + BOWL);
        assertThat(result(scenario("retries: 1", X), "--budget", 30)
                        .get("failed_runs")
                        .asInt())
                .isZero();
        assertThat(runs())
                .hasSize(calls().size() / 2)
                .allMatch(run -> run.get("retries").equals("1"));
    }

    /** One child ignores SIGTERM, and the other has lost its parent. */
    @Test
    void aHungRunAndItsChildrenAreKilled() throws Exception {
        script("solver", LOG + """
                if [ $x = 90 ]; then
                  (sleep 600 & echo $! >> pids)
                  (trap '' TERM; exec sleep 600) &
                  echo $! >> pids; echo $$ >> pids; echo 0; wait
                fi
                """ + BOWL);
        assertThat(best(result(scenario("timeout: 2", X), "--budget", 30), "x")).isNotEqualTo(90);
        assertThat(runs("failed"))
                .singleElement()
                .matches(run -> run.get("reason").equals("it was killed after 2 s, the timeout."));
        assertAllEnd("pids");
    }

    @Test
    void whatRunsLeaveInTheBackgroundEndsWithTheTuning() throws Exception {
        script("solver", "sleep 600 > /dev/null 2>&1 & echo $! >> pids; echo 5");
        result(scenario("", X), "--budget", 18);
        assertAllEnd("pids");
    }

    @Test
    void aChildLeftHoldingTheOutputDoesNotHangTheRun() throws Exception {
        script("solver", "sleep 600 & echo $! > pids; echo 5; sleep 0.3");
        assertThat(Tuner.call("check", scenario("", X), "--json")
                        .json()
                        .get("trial")
                        .get("cost")
                        .asInt())
                .isEqualTo(5);
        assertAllEnd("pids");
    }

    @Test
    void theLargestDoubleRejectsAsInfinityDoes() throws IOException {
        script("solver", LOG + "[ $x -gt 80 ] && { echo 1.7e308; exit; }\n" + BOWL);
        assertThat(best(result(scenario("", X), "--set", "instances.test=[g, h, i]"), "x"))
                .isLessThan(50);
        assertThat(runs("rejected")).isNotEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"guided", "classic", "evolve", "random"})
    void oneFailureOfAConfigurationThatHasWorkedIsTriedAgain(String strategy) throws IOException {
        // Each configuration's third call fails, as when a licence server is away.
        script("solver", LOG + "echo >> calls-$x; [ $(wc -l < calls-$x) != 3 ] || exit 1\n" + BOWL);

        JsonNode result = result(scenario("", X), "--strategy", strategy, "--budget", 200, "--workers", 1);

        assertThat(result.get("failed_runs").asInt()).isZero();
        assertThat(calls()).hasSizeGreaterThan(runs().size());
        assertThat(best(result, "x")).isCloseTo(30, within(10.0));
    }
}
