package antrace.tuner.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import antrace.tuner.Tuner;
import antrace.tuner.history.Explanation;
import antrace.tuner.store.StoreReader;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each kind of report in a real browser. The expected values come from runs.csv and the store's tables. */
@Timeout(300)
class ReportIT extends ReportReader {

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

        browser.click("[data-name=configurations] th:nth-child(3) button");
        assertThat(browser.column("configurations", 0).get(0)).isEqualTo("#" + result.at("/best/id"));
        assertThat(browser.column("configurations", 2).stream()
                        .map(Double::valueOf)
                        .toList())
                .isSorted()
                .startsWith(0.0);
        assertThat(browser.column("configurations", 3).stream().skip(1).map(Double::valueOf))
                .as("none but the winner is sure to be as good")
                .allMatch(bound -> bound > 0);
    }

    @Test
    void parallelCoordinatesHaveRealValuesColoursByCostAndBrushes() throws IOException {
        script("solver", LOG + BOWL);
        race(
                        scenario(
                                "",
                                X
                                        + ", mode: [fast, thorough], rate: {type: real, range: [0.001, 10], log: true, when: mode == 'fast'}"),
                        "--budget",
                        200)
                .output();
        browser.open(out().resolve("report.html"));

        assertThat(browser.shown("#parallel text"))
                .contains("fast", "thorough", "0.001", "0.1", "10", "100", "worse by (%)");
        double[][] worst = browser.drawn("parallel", 0, "----");
        double[][] best = browser.drawn("parallel", 3, "----");
        assertThat(Arrays.stream(best)
                        .mapToDouble(line -> Math.abs(line[0] - 30))
                        .max()
                        .orElseThrow())
                .isLessThan(Arrays.stream(worst)
                        .mapToDouble(line -> Math.abs(line[0] - 30))
                        .min()
                        .orElseThrow());
        assertThat(Arrays.asList(worst)).allMatch(line -> (line[1] == 1) == (line[2] < 0.001));

        List<Double> all = browser.unfaded(0);
        browser.brush(0, 20.5, 60.5);
        assertThat(browser.unfaded(0))
                .containsExactlyElementsOf(
                        all.stream().filter(x -> x > 20 && x < 61).toList())
                .hasSizeLessThan(all.size());
    }

    @Test
    void theSummarySaysWhetherMoreBudgetWouldHelp() throws IOException {
        script("solver", LOG + BOWL);
        String printed = race(scenario("", X), "--budget", 300).output();
        browser.open(out().resolve("report.html"));

        assertThat(browser.text(".answer + .answer")).startsWith("More budget would probably add little");
        assertThat(browser.isInFirstScreen(".answer + .answer")).isTrue();
        assertThat(printed).contains(browser.text(".answer + .answer"));
    }

    @Test
    void aPreferredMemberTakesThePlaceOfTheCompromiseAndMarginsLeaveOutTheInstances() throws Exception {
        script("solver", LOG + "echo size $(( $3 * 1000 + 900 - 9 * x + seed % 3 )) steps $((10 + x * x ))");
        result(
                write(
                        "s.yaml",
                        "target: {command: [./solver, --seed, '{seed}', '{instance}', '{parameters}'], objectives: {size: 'size (\\d+)', steps: 'steps (\\d+)'}}\nparameters: {"
                                + X
                                + "}\ninstances: {train: {text: [51, 61]}, test: {text: [50, 55, 60, 65, 70]}}\nbudget: {runs: 120}"));
        String id = Tuner.call("report", out(), "--prefer", "steps <= 100")
                .output()
                .replaceAll("(?s).*configuration (#\\d+).*", "$1");
        String x = Files.readString(out().resolve("best.yaml")).replaceAll("(?s).* x: (\\d+).*", "$1");
        browser.open(out().resolve("report.html"));

        assertThat(Integer.parseInt(x)).isLessThan(10);
        assertThat(browser.shown(".table:has([data-name=winner]) h3"))
                .containsExactly("Preferred: configuration " + id);
        assertThat(browser.column("winner", 1)).containsExactly(x);
        assertThat(browser.shown("main > .listing pre").get(0)).endsWith("--x " + x);
        assertThat(browser.tip("front-1-2", 3)).startsWith(id + ":");
        assertThat(browser.drawn("sampling-1-x", 1, "xy")[0][1]).isEqualTo(Double.valueOf(x));

        List<CSVRecord> rows = Tuner.csv(browser.download(".table:has([data-name=front]) .export", "front.csv"));
        assertThat(rows).hasSizeGreaterThan(3).allSatisfy(row -> {
            assertThat(Double.valueOf(row.get("size"))).isBetween(60_000.0, 61_000.0);
            // The instances alone would give a margin of about 10,000.
            assertThat(Double.valueOf(row.get("size \u00b1"))).isLessThan(100);
        });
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
