package antrace.tuner.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import antrace.tuner.Tuner;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** A study's report in a real browser. The expected values come from result.json. */
@Timeout(300)
class StudyReportIT extends ReportReader {

    @Test
    void aStudyWithTwinsOpensWithWhatToDoAndItsPrice() throws IOException {
        Path study = write("study.yaml", """
                limit: {tours: 100}
                budget: {runs: 40}
                repetitions: {tunings: 2, runs: 1}
                checkpoints: []
                arms:
                  haaco: {algorithm: haaco, adaptation: compare, parameters: {local_search: none}}
                  castes: {algorithm: multi-caste, adaptation: compare, tune: none}
                instances:
                  train: {generate: uniform, cities: 25, count: 8}
                  test: {generate: uniform, cities: 25, count: 8}
                """);
        Tuner.call("study", study, "--out", out(), "--quiet").output();
        JsonNode effects =
                Tuner.JSON.readTree(out().resolve("result.json").toFile()).at("/comparisons/0/effects");
        browser.open(out().resolve("report.html"));

        assertThat(browser.column("what-to-do", 0)).containsExactly("test: haaco", "test: multi-caste");
        assertThat(browser.column("what-to-do", 2))
                .containsExactly(
                        ReportFormat.gap(0 - effects.at("/3/difference/mean").asDouble()),
                        ReportFormat.gap(0 - effects.at("/4/difference/mean").asDouble()));
        assertThat(browser.column("what-to-do", 4))
                .satisfiesExactly(
                        tuned -> assertThat(tuned).endsWith("s"),
                        untuned -> assertThat(untuned).isEmpty());
        assertThat(browser.charts()).as("a crossover through two points").noneMatch(id -> id.endsWith("crossover"));
    }

    @Test
    void theReaderPicksAnAlgorithmAndAGroupAndSeesItsVerdictPriceAndFigures() throws IOException {
        Path study = write("study.yaml", """
limit: {tours: 100}
budget: {runs: 40}
repetitions: {tunings: 2, runs: 1}
checkpoints: [20]
statistics: {margin: 1, equal_time: false}
groups:
  plain: {parameters: {local_search: none}}
  searched: {parameters: {local_search: 2-opt}, arms: [castes, mmas]}
arms:
  haaco: {algorithm: haaco, adaptation: compare}
  castes: {algorithm: multi-caste, adaptation: compare}
  mmas:
instances:
  train: {generate: uniform, cities: 25, count: 8}
  test: {generate: uniform, cities: 25, count: 12}
""");
        Tuner.call("study", study, "--out", out(), "--quiet").output();
        JsonNode result = Tuner.JSON.readTree(out().resolve("result.json").toFile());
        browser.open(out().resolve("report.html"));
        assertThat(browser.shown("figure:has(#plain-test-anytime) figcaption").get(0))
                .endsWith("8 leading arms of 9.");

        browser.pick("Group and test set", "searched, test");
        assertThat(browser.shown("h2")).contains("searched, test").doesNotContain("plain, test");

        // The picked group lacks this algorithm, and so is no longer picked.
        browser.pick("Algorithm", "haaco");
        assertThat(browser.shown("h2")).contains("plain, test").doesNotContain("searched, test");
        assertThat(browser.shown(".part .answer")).singleElement().satisfies(verdict -> {
            assertThat(verdict).startsWith("haaco: ").containsPattern("One tuning takes \\d+ runs and|That is free");
            assertThat(result.at("/advice/0").asText()).startsWith("plain, test, " + verdict);
        });
        assertThat(browser.isInFirstScreen(".part .answer")).isTrue();
        assertThat(browser.shown(".part table")).isEmpty();
        assertThat(browser.shown("summary")).noneMatch(text -> text.contains("castes"));
        assertThat(browser.charts().stream().filter(id -> !id.startsWith("adaptation")))
                .containsExactly(
                        "plain-test-haaco-effects",
                        "plain-test-haaco-boxes",
                        "plain-test-haaco-crossover",
                        "plain-test-haaco-anytime");
        assertThat(browser.shown("#plain-test-haaco-anytime text"))
                .contains("haaco", "haaco-twin", "haaco-tuned", "haaco-twin-tuned")
                .noneMatch(text -> text.contains("castes"));
        browser.assertLabelled();

        browser.resize(360);
        browser.pick("Algorithm", "mmas");
        browser.pick("Group and test set", "plain, test");
        assertThat(browser.shown(".part .answer")).singleElement().asString().startsWith("mmas has a mean gap of ");
        browser.pick("Algorithm", "multi-caste");
        assertThat(browser.shown("#plain-test-multi-caste-effects text").stream()
                        .filter(text -> text.matches("-?[\\d.]+")))
                .as("the numbers on a phone's axis")
                .contains("0")
                .hasSizeGreaterThan(2)
                .doesNotHaveDuplicates();
        browser.assertQuiet();
    }

    @Test
    void aStudyDrawsItsGaps() throws IOException {
        Path study = write("study.yaml", """
                limit: {tours: 100}
                budget: {runs: 40}
                repetitions: 2
                groups: {plain: {parameters: {local_search: none}}}
                arms: {'%s': {algorithm: mmas, tune: race}, haaco: , multi-caste: }
                instances:
                  train: {generate: uniform, cities: 25, count: 8}
                  test:
                    same: {generate: uniform, cities: 25, count: 8}
                    jams:
                      - {dynamic: {generate: uniform, cities: 20, count: 2, seed: 3}, frequency: 20, magnitude: 0.1}
                      - {dynamic: {generate: uniform, cities: 20, count: 2, seed: 4}, frequency: 50, magnitude: 0.5}
                """.formatted(MARKUP));
        Tuner.call("study", study, "--out", out(), "--quiet").output();
        JsonNode same =
                Tuner.JSON.readTree(out().resolve("result.json").toFile()).at("/comparisons/0/arms");
        browser.open(out().resolve("report.html"));

        assertThat(browser.charts())
                .contains(
                        "plain-same-boxes",
                        "plain-same-critical-difference",
                        "plain-same-crossover",
                        "plain-same-anytime",
                        "plain-jams-dynamics")
                .anyMatch(id -> id.startsWith("adaptation-"));
        List<String> names = browser.column("plain-same-arms", 0);
        for (int row = 0; row < 3; row++) {
            assertThat(names.get(row)).isEqualTo(same.get(row).get("name").asText());
            assertThat(Arrays.stream(browser.drawn("plain-same-boxes", 2 * row + 1, "xy"))
                            .mapToDouble(mean -> mean[0])
                            .average()
                            .orElseThrow())
                    .isCloseTo(same.get(row).at("/gap_percent/mean").asDouble(), within(1e-4));
        }
        double[][] crossover = browser.drawn("plain-same-crossover", 0, "xy");
        JsonNode checkpoints = same.get(names.indexOf(MARKUP)).get("checkpoints");
        assertThat(crossover).hasDimensions(checkpoints.size(), 2);
        assertThat(crossover[0][1])
                .isCloseTo(checkpoints.at("/0/gap_percent/mean").asDouble(), within(1e-4));
        assertThat(browser.tip("plain-same-crossover", 0)).startsWith(MARKUP);
        assertThat(browser.drawn("plain-jams-dynamics", 0, "xy-")).hasDimensions(2, 3);
        browser.assertQuiet();
    }
}
