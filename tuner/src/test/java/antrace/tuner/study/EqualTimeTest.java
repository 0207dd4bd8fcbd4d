package antrace.tuner.study;

import static org.assertj.core.api.Assertions.assertThat;

import antrace.tuner.Tuner;
import antrace.tuner.Workshop;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No verdict, in a study or after a tuning, may hide that a lead was bought with time. */
class EqualTimeTest extends Workshop {
    private static final String STUDY = """
            limit: {tours: 100}
            repetitions: {runs: 1}
            arms:
              searching: {algorithm: acs, parameters: {dont_look_bits: false}}
              plain: {algorithm: acs, parameters: {local_search: none}}
            instances:
              test: {generate: uniform, cities: 150, count: 10}
            """;

    private JsonNode comparison(String... settings) throws IOException {
        List<Object> words =
                new ArrayList<>(List.of("study", write("study.yaml", STUDY), "--out", out(), "--restart", "--quiet"));
        Stream.of(settings).forEach(setting -> words.addAll(List.of("--set", setting)));
        Tuner.call(words.toArray()).output();
        return Tuner.JSON.readTree(out().resolve("result.json").toFile()).at("/comparisons/0");
    }

    @Test
    void equalToursGiveNoVerdictForTheArmWithDearerTours() throws IOException {
        JsonNode comparison = comparison();

        assertThat(comparison.at("/pairs/0/first").asText()).isEqualTo("searching");
        assertThat(comparison.at("/pairs/0/p").asDouble()).isLessThan(0.01);
        assertThat(comparison.at("/pairs/0/verdict").asText()).isEqualTo("unclear");
        assertThat(comparison.get("summary").toString())
                .contains("No arm beats or equals one that takes clearly less time");
    }

    @ParameterizedTest
    @ValueSource(strings = {"limit={seconds: 0.02}", "statistics.equal_time=false"})
    void equalTimeOrAnExplicitWishGivesTheVerdict(String setting) throws IOException {
        assertThat(comparison(setting).at("/pairs/0/verdict").asText()).isEqualTo("better");
    }

    @Test
    void aTuningUnderALimitOfToursGivesTheWinnersTime() throws IOException {
        Path scenario = write("scenario.yaml", """
                target: {algorithm: acs, limit: {tours: 50}}
                parameters: {local_search: {values: [none, 3-opt], default: none}, dont_look_bits: false}
                instances:
                  train: {generate: uniform, cities: 150, count: 10}
                  test: {generate: uniform, cities: 150, count: 6}
                budget: {runs: 100}
                """);
        String output = Tuner.call("race", scenario, "--out", out(), "--quiet").output();

        assertThat(output)
                .containsPattern(
                        "Median CPU time of a run: winner .* ms, default .* ms. The winner takes [\\d.]+ times as long");
        assertThat(out().resolve("report.html")).content().contains("Median CPU time of a run");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{generate: uniform, cities: 20, count: 4} | false",
                "{dynamic: {generate: uniform, cities: 20, count: 4}, frequency: 20, magnitude: 0.5} | true"
            })
    void theResponseToAChangeIsTunedOnlyUnderTraffic(String instances, boolean isTuned) throws IOException {
        Path scenario = write(
                "scenario.yaml",
                "target: {algorithm: acs, limit: {tours: 60}}\nbudget: {runs: 100}\nstrategy: random\ninstances: {train: "
                        + instances + "}");
        Tuner.call("race", scenario, "--out", out(), "--quiet").output();

        assertThat(runs().stream().map(run -> run.get("on_change")).distinct()).hasSize(isTuned ? 2 : 1);
    }

    @Test
    void aParameterThatWasFixedCannotBeOpenedInAResume() throws IOException {
        String text =
                "target: {algorithm: acs, limit: {tours: 20}}\nbudget: {runs: 20}\nstrategy: random\ninstances: {train: {generate: uniform, cities: 20, count: 4}}\n";
        Tuner.call("race", write("scenario.yaml", text + "parameters: {beta: 2}"), "--out", out())
                .output();

        assertThat(Tuner.call("race", write("scenario.yaml", text), "--out", out())
                        .refusal())
                .contains("parameters.beta was 2");
    }
}
