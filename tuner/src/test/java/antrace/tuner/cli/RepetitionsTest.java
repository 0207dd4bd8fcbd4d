package antrace.tuner.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import antrace.tuner.Tuner;
import antrace.tuner.Workshop;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;

class RepetitionsTest extends Workshop {
    private Path repeated(String... more) throws IOException {
        script("solver", LOG + BOWL);
        Path scenario = scenario(
                "",
                X,
                Stream.concat(Stream.of("repetitions: 3", "test: {repetitions: 2}"), Stream.of(more))
                        .toArray(String[]::new));
        return write(
                "scenario.yaml",
                Files.readString(scenario)
                        .replace("e, f]}", "e, f], test: [g, h, i, j, k, l]}")
                        .replace("runs: 100", "runs: 30"));
    }

    @Test
    void eachTuningIsThatOfItsSeedAndTheWinnersAreTestedAsAGroup() throws IOException {
        Path scenario = repeated("seed: 5");
        String text = race(scenario).output();
        JsonNode result = result(scenario);
        JsonNode winners = result.at("/configurations/1");
        double[] means = winners.at("/spread/means")
                .valueStream()
                .mapToDouble(JsonNode::asDouble)
                .toArray();

        assertThat(text).contains("Independent tunings", "range of members", "Better than default: winners.");
        assertThat(result.get("tunings"))
                .extracting(tuning -> tuning.get("seed").asInt())
                .containsExactly(5, 6, 7);
        assertThat(winners.get("mean").asDouble()).isCloseTo(StatUtils.mean(means), within(1e-9));
        assertThat(winners.at("/spread/sd").asDouble())
                .isPositive()
                .isCloseTo(Math.sqrt(StatUtils.variance(means)), within(1e-9));
        assertThat(runs())
                .filteredOn(run -> run.get("tuning").equals("2"))
                .hasSize(result.at("/tunings/1/runs").asInt());
        assertThat(out().resolve("tables.tex")).content().contains("\\begin{tabular}", "winners");
        assertThat(out().resolve("best.yaml")).hasSameTextualContentAs(out().resolve("tunings/1/best.yaml"));
        assertThat(Tuner.call("status", out()).output()).contains("3 of 3 tunings over");
        Tuner.call("explain", out().resolve("tunings/2"), "--cases", 3).output();

        JsonNode alone = result(scenario, "--set", "repetitions=1", "--seed", 6, "--restart");
        assertThat(alone.get("best")).isEqualTo(result.at("/tunings/1/best"));
        assertThat(alone.at("/best/parameters")).isEqualTo(winners.at("/members/1/parameters"));
    }

    @Test
    void moreRepetitionsMakeOnlyTheNewTuningsAndAnotherScenarioIsRefused() throws IOException {
        Path scenario = repeated();
        JsonNode three = result(scenario);
        int before = calls().size();
        JsonNode four = result(scenario, "--set", "repetitions=4");

        assertThat(four.get("tunings")).hasSize(4).containsAll(three.get("tunings"));
        assertThat(calls().size() - before).isBetween(25, 30 + 12 + 4);
        assertThat(race(scenario, "--set", "strategy=random").refusal()).contains("strategy was guided");
        assertThat(race(scenario, "--set", "repetitions=1").refusal()).contains("--restart");
        assertThat(result(scenario)).isEqualTo(three);
    }

    @Test
    void withoutTestInstancesTheWinnersAreListed() throws IOException {
        script("solver", LOG + BOWL);

        assertThat(race(scenario("", X, "repetitions: 2")).output())
                .contains("Independent tunings", "The winners are untested");
        assertThat(out().resolve("tunings/2/best.yaml")).exists();
    }

    @Test
    void tunerTestTakesTheWinnersAsOneGroupAndValuesBeyondTheRange() throws IOException {
        Path scenario = repeated();
        JsonNode tuned = result(scenario).at("/configurations/1");
        Path compared = folder.resolve("compared");
        Tuner.call("test", scenario, "default", out(), "x=250", "--out", compared)
                .output();
        JsonNode rows =
                Tuner.JSON.readTree(compared.resolve("result.json").toFile()).get("configurations");

        assertThat(rows).hasSize(3);
        assertThat(rows.at("/1/spread")).isEqualTo(tuned.get("spread"));
        assertThat(rows.at("/1/change_percent")).isEqualTo(tuned.get("change_percent"));
        assertThat(rows.at("/2/mean").asDouble()).isBetween(220.0 * 220 + 100, 220.0 * 220 + 105);
        assertThat(rows.at("/2/verdict").asText()).isEqualTo("worse");
        assertThat(compared.resolve("tables.tex")).content().contains("x=250");
    }

    /** One winner is far better than the default on every instance, and the other is worse. More instances would not settle that. */
    @Test
    void aGroupWhoseMembersDisagreeGetsNoVerdict() throws IOException {
        Path scenario = repeated();
        result(scenario, "--set", "repetitions=2");
        write("out/tunings/1/best.yaml", "parameters: {x: 30}");
        write("out/tunings/2/best.yaml", "parameters: {x: 95}");
        Path compared = folder.resolve("compared");
        Tuner.call("test", scenario, out(), "--out", compared).output();
        JsonNode group =
                Tuner.JSON.readTree(compared.resolve("result.json").toFile()).at("/configurations/1");

        assertThat(group.at("/change_percent/mean").asDouble()).isLessThan(-30);
        assertThat(group.at("/change_percent/high").asDouble()).isPositive();
        assertThat(group.get("verdict").asText()).isEqualTo("unclear");
    }
}
