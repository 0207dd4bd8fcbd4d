package antrace.tuner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import antrace.tuner.Tuner;
import antrace.tuner.Workshop;
import antrace.tuner.store.StoreReader;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvolveCommandTest extends Workshop {
    @Test
    void tunesAProgramWithTheScenariosOperatorsAndResumes() throws IOException {
        script("solver", LOG + BOWL);
        Path scenario = scenario(
                "",
                X,
                "evolve: {population: 8, offspring_selector: {type: linear-rank}, alterers: [mean, {type: gaussian, width: 0.3}]}");

        assertThat(evolve(scenario).output()).contains("Winner: configuration");
        JsonNode result = Tuner.JSON.readTree(out().resolve("result.json").toFile());
        assertThat(result.get("strategy").asText()).isEqualTo("evolve");
        assertThat(best(result, "x")).isBetween(24.0, 36.0);
        assertThat(calls()).hasSize(result.get("runs").asInt());
        assertThat(StoreReader.read(out().resolve("tuning.db")).races().get(0).entrants())
                .hasSize(8);

        List<List<String>> calls = calls();
        evolve(scenario).output();
        assertOnlyCheckedSince(calls);
        assertThat(evolve(scenario, "--set", "evolve.offspring_selector.worst=0.5")
                        .refusal())
                .contains("evolve.offspring_selector.worst was 0, and is now 0.5");
        assertThat(race(scenario).refusal()).contains("strategy was evolve, and is now guided");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {populaton: 8}                                   | 12:10: evolve has no key "populaton". Did you mean "population"?
            {population: 2}                                  | population
            {population: 80}                                 | too small for two generations of 80 runs. Give at least 160 runs
            {survivors: 1}                                   | survivors: 1 is out of range
            {offspring_selector: turnament}                  | Did you mean "tournament"?
            {survivors_selector: {type: truncation, size: 3}} | truncation has no key "size"
            {alterers: []}                                   | there are 0 alterers
            {alterers: [{width: 0.1}]}                       | "type" is missing
            {alterers: [{type: gaussian, probability: 2}]}   | probability: 2 is out of range
            """)
    void refusesBadSettings(String section, String message) throws IOException {
        assertThat(evolve(write("s.yaml", Tuner.SMALL.replace("runs: 200", "runs: 100") + "evolve: " + section))
                        .refusal())
                .contains("s.yaml:", message);
    }

    private Tuner evolve(Path scenario, Object... options) {
        return Tuner.call(Stream.concat(Stream.of("evolve", scenario, "--out", out(), "--quiet"), Stream.of(options))
                .toArray());
    }
}
