package antrace.tuner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import antrace.tuner.Tuner;
import antrace.tuner.Workshop;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WarmStartTest extends Workshop {
    @ParameterizedTest
    @ValueSource(strings = {"guided", "classic", "evolve"})
    void theEarlierWinnerEntersFirstAndItsRunsCostNothing(String strategy) throws IOException {
        script("solver", LOG + BOWL);
        Path scenario = scenario("", X);
        double winner = best(result(scenario), "x");
        Files.move(out(), folder.resolve("earlier"));
        Files.delete(folder.resolve("calls"));

        JsonNode result =
                result(scenario, "--warm-start", folder.resolve("earlier"), "--strategy", strategy, "--budget", 40);

        assertThat(calls()).hasSize(result.get("runs").asInt()).hasSizeBetween(30, 40);
        assertThat(runs())
                .filteredOn(run -> run.get("configuration").equals("2"))
                .isNotEmpty()
                .allMatch(run -> Double.parseDouble(run.get("x")) == winner);
        assertThat(best(result, "x")).isBetween(28.0, 32.0);
    }

    @Test
    void anotherSpaceTakesWhatFitsAndAChangeIsRefused() throws IOException {
        script("solver", LOG + BOWL);
        Path first = scenario("", X);
        race(first).output();
        Path earlier = Files.move(out(), folder.resolve("earlier"));
        Path scenario = scenario(
                "", "x: {type: integer, range: [0, 50]}, y: {type: real, range: [0, 1]}", "warm_start: earlier");

        assertThat(race(scenario).err())
                .containsPattern("scenario.yaml:5:\\d+: \\d+ of that tuning's \\d+ runs lie outside this space");
        assertThat(race(scenario, "--set", "target.maximize=true").refusal()).contains("the same goal");
        assertThat(race(scenario, "--warm-start", folder).refusal()).contains("--warm-start", "holds no runs");
        assertThat(race(scenario("", "y: {type: real, range: [0, 1]}", "warm_start: earlier"))
                        .refusal())
                .contains("none of these parameters");

        Tuner.call("race", scenario("", X), "--out", earlier, "--budget", 200).output();
        Path same = scenario(
                "", "x: {type: integer, range: [0, 50]}, y: {type: real, range: [0, 1]}", "warm_start: earlier");
        List<CSVRecord> before = runs();
        assertThat(race(same, "--warm-start", earlier.toAbsolutePath()).refusal())
                .contains("warm_start was ");

        // The tuning has its own copy of what it learnt.
        Files.move(earlier, folder.resolve("gone"));
        assertThat(result(same, "--budget", 140).get("runs").asInt()).isGreaterThan(before.size());
        assertThat(runs().stream().map(CSVRecord::toList))
                .containsAll(before.stream().map(CSVRecord::toList).toList());
    }
}
