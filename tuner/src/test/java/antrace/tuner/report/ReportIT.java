package antrace.tuner.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import antrace.tuner.Tuner;
import antrace.tuner.Workshop;
import antrace.tuner.history.Explanation;
import antrace.tuner.store.StoreReader;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each kind of report in a real browser. The expected values come from runs.csv and the store's tables. */
@Timeout(300)
class ReportIT extends Workshop {
    private static final String MARKUP = "</script><img src=x onerror=alert(1)>\"&{a|50%_a}";

    @TempDir
    static Path downloads;

    private static Browser browser;

    @BeforeAll
    static void start() {
        browser = new Browser(downloads);
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"guided", "classic", "evolve"})
    void aTuningDrawsItsStoredRuns(String strategy) throws IOException {
        JsonNode result = result(write("s.yaml", Tuner.SMALL), "--strategy", strategy);
        browser.open(out().resolve("report.html"));

        assertThat(browser.text(".answer"))
                .startsWith(result.at("/test/summary").asText());
        assertThat(browser.charts())
                .contains(
                        "test-boxes",
                        "test-scatter",
                        "progress",
                        strategy.equals("classic") ? "races" : "challengers",
                        "parallel");
        Map<String, Double> winner = testMeans(result.at("/best/id").asText());
        Map<String, Double> byDefault = testMeans("1");
        List<double[]> points = Stream.of(
                        browser.drawn("test-scatter", 0, "xy"), browser.drawn("test-scatter", 1, "xy"))
                .flatMap(Arrays::stream)
                .toList();
        assertThat(points).hasSize(6);
        winner.forEach((instance, mean) -> assertThat(points).anySatisfy(point -> {
            assertThat(point[0]).isCloseTo(byDefault.get(instance), withinPercentage(1e-3));
            assertThat(point[1]).isCloseTo(mean, withinPercentage(1e-3));
        }));
        assertThat(browser.drawn("test-boxes", 0, "yxxxxx")[0][1])
                .isCloseTo(Collections.min(winner.values()), withinPercentage(1e-3));
        List<CSVRecord> training =
                runs().stream().filter(run -> run.get("phase").equals("train")).toList();
        String rho = browser.charts().stream()
                .filter(id -> id.matches("sampling-\\d+-rho"))
                .findFirst()
                .orElseThrow();
        assertThat(Arrays.stream(browser.drawn(rho, 0, "xy"))
                        .mapToDouble(dot -> dot[1])
                        .sum())
                .isCloseTo(
                        training.stream()
                                .collect(Collectors.toMap(
                                        run -> run.get("configuration"),
                                        run -> Double.valueOf(run.get("rho")),
                                        (a, b) -> a))
                                .values()
                                .stream()
                                .mapToDouble(value -> value)
                                .sum(),
                        withinPercentage(1e-3));
        browser.click(".listing button");
        assertThat(browser.driver.executeScript("return getSelection().toString()"))
                .isEqualTo(browser.text(".listing pre"));

        browser.click("[data-name=configurations] th:nth-child(2) button");
        List<Integer> counts = browser.column("configurations", 1).stream()
                .map(Integer::valueOf)
                .toList();
        assertThat(counts).isSorted();
        assertThat(counts.stream().mapToInt(count -> count).sum()).isEqualTo(training.size());
    }

    @Test
    void anExplainedProgramKeepsNamesAsTextInTipsAndExports() throws Exception {
        script("solver", LOG + "[ $x -gt 95 ] && { echo '<img src=x>' >&2; exit 3; }\n" + BOWL);
        race(
                        scenario("", X + ", mode: {values: ['=cmd()', '" + MARKUP + "']}", "name: '" + MARKUP + "'"),
                        "--set",
                        "instances.test={text: ['" + MARKUP + "', h, i]}",
                        "--set",
                        "initial=[{x: 99}]")
                .output();
        Tuner.call("explain", out(), "--cases", 6).output();
        Explanation explanation =
                StoreReader.read(out().resolve("tuning.db")).explanation().orElseThrow();
        browser.open(out().resolve("report.html"));

        assertThat(browser.text("h1")).isEqualTo(MARKUP);
        assertThat(browser.text("main")).contains("Failed runs", "<img src=x>");
        assertThat(browser.tip("test-scatter", 0)).startsWith(MARKUP);
        assertThat(browser.drawn("importance", 0, "yxx")[0][2])
                .isCloseTo(100 * explanation.effects().get(0).importance(), within(1e-3));
        assertThat(browser.drawn("ablation", 0, "yxx")[0][2])
                .isCloseTo(explanation.ablation().get(1).total(), within(1e-3));
        assertThat(Tuner.csv(browser.download(".table:has([data-name=configurations]) .export", "configurations.csv")))
                .extracting(row -> row.get("mode"))
                .containsOnly("'=cmd()", MARKUP);
        assertThat(textOf(browser.download("figure:has(#sampling-2-mode) button", "sampling-2-mode.svg")))
                .contains("</script><img", "=cmd()");
        browser.assertQuiet();

        Tuner.call("report", out(), "--figures").output();
        for (String chart : browser.charts()) {
            assertThat(textOf(out().resolve("figures/" + chart + ".svg"))).isNotBlank();
        }
        assertThat(textOf(out().resolve("figures/sampling-2-mode.svg"))).contains("</script><img");
    }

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

    @ParameterizedTest
    @ValueSource(strings = {"haaco", "haacs", "multi-caste", "mmas"})
    void aRunDrawsItsTourAndItsAdaptation(String algorithm) throws IOException {
        Tuner.call("instances", "generate", "--cities", 40, "--out", folder).output();
        JsonNode run = Tuner.call(
                        "solve",
                        folder.resolve("uniform-40-1-1.tsp"),
                        "--algorithm",
                        algorithm,
                        "--json",
                        "--report",
                        folder.resolve("run.html"))
                .json();
        browser.open(folder.resolve("run.html"));

        double[][] tour = browser.drawn("tour", 0, "xy");
        assertThat(tour).hasDimensions(41, 2);
        assertThat(IntStream.range(0, 40)
                        .mapToLong(
                                i -> Math.round(Math.hypot(tour[i][0] - tour[i + 1][0], tour[i][1] - tour[i + 1][1])))
                        .sum())
                .isEqualTo(run.get("cost").asLong());
        assertThat(browser.charts()).contains("convergence").hasSizeGreaterThan(2);
    }

    @Test
    void aPlacementShowsEveryNode() throws IOException {
        Path file =
                Path.of(Tuner.call("instances", "generate", "placement", "--rows", 4, "--columns", 5, "--out", folder)
                        .output()
                        .strip());
        Tuner.call("solve", file, "--algorithm", "mc-ant", "--tours", 200, "--report", folder.resolve("run.html"))
                .output();
        browser.open(folder.resolve("run.html"));

        assertThat(browser.drawn("placement", 0, "xy-")).hasDimensions(20, 3);
    }

    private Map<String, Double> testMeans(String configuration) throws IOException {
        return runs().stream()
                .filter(run -> run.get("phase").equals("test")
                        && run.get("configuration").equals(configuration))
                .collect(Collectors.groupingBy(
                        run -> run.get("instance"),
                        Collectors.averagingDouble(run -> Double.parseDouble(run.get("cost")))));
    }

    /** After checking that it is well formed, and that no name has become an element. */
    private static String textOf(Path svg) throws Exception {
        org.w3c.dom.Document document =
                DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(svg.toFile());
        assertThat(document.getElementsByTagName("img").getLength()).isZero();
        return document.getDocumentElement().getTextContent();
    }

    @Test
    void aFrontIsDrawnWithTheDefaultAndEachPointGivesItsCommand() throws IOException {
        script(
                "solver",
                LOG + "echo size $(( 1000 - 9 * x + seed % 3 )) steps $(( 10 + x * x )) depth $(( x % 7 + $4 ))");
        JsonNode result = result(write(
                "s.yaml",
                "target: {command: [./solver, --seed, '{seed}', '{instance}', '{fidelity}', '{parameters}'], fidelity: {range: [1, 5]},"
                        + " objectives: {size: 'size (\\d+)', steps: 'steps (\\d+)'}, constraints: [steps < 6000]}\nparameters: {"
                        + X + ", mode: [a, '" + MARKUP
                        + "']}\ninstances: {train: [a, b], test: [c, d, e, f, g]}\nbudget: {runs: 120}"));
        browser.open(out().resolve("report.html"));

        assertThat(browser.charts())
                .contains("front-1-2", "front-parameter-1", "short-runs")
                .doesNotContain("progress", "test-boxes");
        // The layers are the intervals, the limit, the members, the default and the winner.
        List<double[]> drawn = Stream.of(browser.drawn("front-1-2", 2, "xy"), browser.drawn("front-1-2", 4, "xy"))
                .flatMap(Arrays::stream)
                .toList();
        assertThat(drawn).hasSize(result.get("front").size());
        result.get("front")
                .forEach(member -> assertThat(drawn).anySatisfy(point -> {
                    assertThat(point[0])
                            .isCloseTo(member.at("/objectives/steps").asDouble(), withinPercentage(1e-3));
                    assertThat(point[1]).isCloseTo(member.at("/objectives/size").asDouble(), withinPercentage(1e-3));
                }));
        assertThat(browser.drawn("front-1-2", 3, "xy")[0][0]).isCloseTo(8110, withinPercentage(1e-3));
        assertThat(browser.tip("front-1-2", 4)).contains("solver", "--x " + result.at("/best/parameters/x"));
        assertThat(browser.tip("front-1-2", 2)).contains("solver", "--x ");
        browser.assertQuiet();
    }
}
