package antrace.tuner.scenario.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import antrace.api.Space;
import antrace.core.random.Rng;
import antrace.core.space.ParameterSpace;
import antrace.core.text.TextFile;
import antrace.spi.Values;
import antrace.tuner.Tuner;
import antrace.tuner.Workshop;
import antrace.tuner.search.Sampler;
import antrace.tuner.store.StoreReader;
import antrace.tuner.yaml.YamlReader;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StepsAndWeightsTest extends Workshop {
    private static final String SPACE =
            "mix: {type: weights, names: [a, b, c], default: [0.2, 0.3, 0.5]}, x: {type: integer, range: [8, 100], step: 8, default: 96}, y: {type: real, range: [0.1, 2], step: 0.1, log: true}";
    private static final String COST =
            "awk -v a=$a -v b=$b -v x=$x 'BEGIN { print 1 + 9 * (a - 0.7) ^ 2 + 9 * (b - 0.2) ^ 2 + (x - 30) ^ 2 / 2000 }'";

    @ParameterizedTest
    @ValueSource(strings = {"guided", "classic", "evolve", "random"})
    void everySearchGivesAProgramStepsAndWeightsThatSumToOne(String strategy) throws IOException {
        script("solver", LOG + COST);
        JsonNode result = result(scenario("", SPACE, "forbidden: [c > 0.9]"), "--strategy", strategy, "--budget", 200);

        assertThat(calls()).hasSizeGreaterThan(150).allSatisfy(call -> {
            assertThat(Stream.of("--a", "--b", "--c")
                            .map(name -> new BigDecimal(call.get(call.indexOf(name) + 1)))
                            .reduce(BigDecimal::add)
                            .orElseThrow())
                    .isEqualByComparingTo("1");
            assertThat(after(call, "--c")).isBetween(0.0, 0.9);
            assertThat(after(call, "--x") % 8).isZero();
            assertThat(call.get(call.indexOf("--y") + 1)).matches("[12]|[01]\\.[1-9]");
        });
        assertThat(best(result, "a")).isGreaterThan(0.4);
        assertThat(result(scenario("", SPACE, "forbidden: [c > 0.9]"), "--strategy", strategy, "--budget", 200))
                .as("resumed")
                .isEqualTo(result);
    }

    @Test
    void anAblationChangesTheWeightsTogether() throws IOException {
        script("solver", LOG + COST);
        result(scenario("", SPACE));
        assertThat(Tuner.call("explain", out(), "--cases", 3).output()).containsPattern("a = \\S+ b = \\S+ c = ");
    }

    @Test
    void javaDeclaresBothAndTheGuidedRaceFindsAnOptimumOnTheEdge() {
        Space space = new Space()
                .weights("mix", "a", "b", "c")
                .byDefault("mix", List.of(0.2, 0.3, 0.5))
                .integer("tile", 8, 256)
                .step("tile", 8);
        Values best = antrace.api.Tuner.of(
                        space,
                        trial -> 1
                                + 9 * Math.abs(trial.real("a") - 0.7)
                                + 9 * trial.real("c")
                                + Math.abs(trial.integer("tile") - 63) / 50.0)
                .race(300)
                .best();
        assertThat(best.real("a")).isCloseTo(0.7, within(0.03));
        assertThat(best.real("c")).isLessThan(0.02);
        assertThat(best.integer("tile")).isIn(56, 64, 72);
    }

    @Test
    void theGuidedRaceSearchesInsideARangeThatDependsOnAnotherParameter() throws IOException {
        script("solver", LOG + "echo $(( 100 + (a - 70) * (a - 70) + (b - 24) * (b - 24) ))");
        JsonNode result = result(
                scenario("", "a: {type: integer, range: [4, 100]}, b: {type: integer, range: [4, a], step: 4}"),
                "--budget",
                200);

        assertThat(calls()).allMatch(call -> after(call, "--b") <= after(call, "--a") && after(call, "--b") % 4 == 0);
        assertThat(calls().subList(100, 170))
                .filteredOn(call -> Math.abs(after(call, "--b") - 24) <= 8)
                .hasSizeGreaterThan(35);
        assertThat(best(result, "b")).isEqualTo(24);
        assertThat(StoreReader.read(out().resolve("tuning.db"))
                        .info()
                        .parameters()
                        .get(1)
                        .high())
                .isEqualTo(100);
    }

    @Test
    void aBuiltInAlgorithmTakesAStep() throws IOException {
        result(write("s.yaml", Tuner.SMALL), "--set", "ants={range: [5, 50], step: 5}");
        assertThat(runs().stream().map(run -> Integer.valueOf(run.get("ants"))).distinct())
                .hasSizeGreaterThan(3)
                .allMatch(ants -> ants % 5 == 0);
    }

    @Test
    void uniformSamplesCoverAllMixturesAndAllStepsEvenly() {
        ParameterSpace space = DeclaredSpace.read(
                        YamlReader.parse(new TextFile("space", "parameters: {" + SPACE + "}"))
                                .mapping(""),
                        warning -> {})
                .space();
        Sampler sampler = new Sampler(space, List.of(), new Rng(1));
        List<Map<String, Object>> samples = Stream.generate(
                        () -> sampler.uniform().orElseThrow().values())
                .limit(6000)
                .toList();
        // A quarter of the triangle has a weight above a half.
        assertThat(samples).filteredOn(values -> (Double) values.get("b") > 0.5).hasSizeBetween(1400, 1600);
        assertThat(samples.stream()
                        .collect(Collectors.groupingBy(values -> values.get("x"), Collectors.counting()))
                        .values())
                .hasSize(12)
                .allMatch(count -> Math.abs(count - 500) < 80);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x={default: 20} | Give 16 or 24",
                "x={step: 2.5} | not a whole number",
                "y={step: 5} | wider than the range",
                "y={step: 0} | above 0",
                "y={digits: 2} | Remove digits",
                "mix={default: [0.5, 0.5, 0.5]} | sum to 1.5",
                "mix={default: [0.5, 0.5]} | Give one for each",
                "mix={names: [a]} | Name 2 to",
                "mix={names: [a, b, x]} | declared twice",
                "mix={step: 0.1} | has no key",
                "initial=[{a: 0.9}] | sum to 1.7"
            })
    void mistakesAreRefused(String setting, String message) throws IOException {
        script("solver", "echo 1");
        assertThat(Tuner.call("check", scenario("", SPACE), "--set", setting).refusal())
                .contains(message);
    }
}
