package antrace.tuner.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import antrace.core.collect.Lists;
import antrace.tuner.Tuner;
import antrace.tuner.Workshop;
import antrace.tuner.analysis.Convergence;
import antrace.tuner.analysis.Excesses;
import antrace.tuner.analysis.TrainingSummary;
import antrace.tuner.history.History;
import antrace.tuner.output.Version;
import antrace.tuner.page.Block;
import antrace.tuner.spec.Strategy;
import antrace.tuner.store.StoreReader;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a tuning of a real program says while it runs, and at its end. */
class SummaryTest extends Workshop {
    private static final String SPACE = "threads: 1, mode: {values: [fast, deep], default: fast}, " + X;

    @Test
    void aLineOfProgressHasTheGainAndTheChangeOfANewBest() throws IOException {
        script("solver", LOG + BOWL);
        Tuner race = Tuner.call("race", scenario("", X), "--out", out(), "--budget", 300);
        List<MatchResult> lines = Pattern.compile(
                        "After \\d+ runs, the best is #(\\d+), (?:an estimated )?(\\S+)% better than the default[^:]*: x=(\\d+)")
                .matcher(race.err())
                .results()
                .toList();

        assertThat(race.err().lines().filter(line -> line.startsWith("After")))
                .hasSizeBetween(1, 20)
                .hasSameSizeAs(lines);
        assertThat(race.err()).doesNotContain("Round ", "the best are");
        assertThat(lines)
                .allSatisfy(line -> assertThat(Double.parseDouble(line.group(2)))
                        .isCloseTo(
                                100 - 100 * (102 + Math.pow(Integer.parseInt(line.group(3)) - 30, 2)) / 3702,
                                within(10.0)));
        assertThat(race.output())
                .contains(
                        "Winner: configuration #" + lines.get(lines.size() - 1).group(1) + "\n");
    }

    @Test
    void changedParametersComeFirstAndTrainingCostsAreThoseOfTheSharedCases() throws IOException {
        script("solver", LOG + "[ $mode = deep ] && x=$((x + 500))\n" + BOWL);
        assertThat(race(scenario("", SPACE)).output())
                .containsPattern("default\n  x +\\d+ +90\n  mode +fast +fast\n  Fixed: threads=1\n")
                .contains("Mean training cost (optimistic");

        JsonNode result = Tuner.JSON.readTree(out().resolve("result.json").toFile());
        Map<String, Double> winner = costsBySeed(result.at("/best/id").asText());
        Map<String, Double> byDefault = costsBySeed("1");
        winner.keySet().retainAll(byDefault.keySet());
        byDefault.keySet().retainAll(winner.keySet());
        assertThat(result.at("/training/best/mean").asDouble())
                .isCloseTo(
                        winner.values().stream()
                                .mapToDouble(cost -> cost)
                                .average()
                                .orElseThrow(),
                        within(1e-9));
        assertThat(result.at("/training/default/mean").asDouble())
                .isCloseTo(
                        byDefault.values().stream()
                                .mapToDouble(cost -> cost)
                                .average()
                                .orElseThrow(),
                        within(1e-9));
        assertThat(result.get("stopped_by").asText()).isEqualTo("runs");
    }

    @Test
    void theReportEndsWithTheMethods() throws IOException {
        script("solver", LOG + BOWL);
        result(scenario("", SPACE), "--seed", 42, "--set", "instances.test=[g, h, i]");
        List<Block> blocks = new TuningReport(StoreReader.read(out().resolve("tuning.db")), Optional.empty())
                .page()
                .blocks();
        assertThat(((Block.Listing) blocks.get(blocks.size() - 1)).text())
                .contains(
                        "AntRace " + Version.current(),
                        "strategy guided, revision " + Strategy.GUIDED.revision(),
                        "x (integer [0, 100], default 90)",
                        "1 was fixed",
                        "budget was 100 runs",
                        "6 training instances",
                        "3 test instances",
                        "10 seeds",
                        "Fieller's 95%",
                        "seed was 42");
    }

    @ParameterizedTest
    @ValueSource(strings = {"guided", "classic", "evolve"})
    void theLineOfTheBestSoFarFallsFromTheDefaultToTheWinnerAndNeverRises(String strategy) throws IOException {
        script("solver", LOG + "echo $(( (x - 30) * (x - 30) + (seed / 7 * (x + 1)) % 900 + 1000 ))");
        result(scenario("", X), "--strategy", strategy, "--budget", 300);
        History history = StoreReader.read(out().resolve("tuning.db"));
        Excesses excesses = new TrainingSummary(history).excesses();
        List<Double> line = Convergence.of(history, excesses).leads().stream()
                .map(lead -> excesses.percent(lead.fitted()))
                .toList();
        assertThat(line).isSortedAccordingTo(Comparator.reverseOrder()).endsWith(0.0);
        assertThat(line.get(0)).isBetween(150.0, 400.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"guided", "classic", "evolve"})
    void aDefaultThatIsTheOptimumGetsNoAdviceToGoOnOrToChangeTheInstances(String strategy) throws IOException {
        script("solver", LOG + "echo $(( (x - 90) * (x - 90) / 20 + (seed / 7 * (x + 1)) % 400 + 1000 ))");
        String printed = race(
                        scenario("", X),
                        "--strategy",
                        strategy,
                        "--budget",
                        300,
                        "--set",
                        "instances.test=[g, h, i, j, k]")
                .output();
        assertThat(printed).contains("There is no sign that more budget would help");
        assertThat(out().resolve("report.html")).content().doesNotContain("Train on more instances");
    }

    @Test
    void theTerminalSaysThatTheWinnerIsOnTheEdgeOfARange() throws IOException {
        script("solver", LOG + "echo $((100 + x))");
        assertThat(race(scenario("", X)).output())
                .contains("The winner lies on the edge of a range: x = 0 in [0, 100]");
    }

    @Test
    void aRunTimeIsComparedByItsMeanWithTheTimeOuts() throws IOException {
        // The default is ten times as fast as the rest, except on the one instance on which it does not finish.
        script("solver", LOG + "[ $x != 90 ] && echo time 2 || { [ ${3##*/} = a ] && echo time 99 || echo time 0.2; }");
        result(scenario("cost: time, time: 'time (\\S+)', cutoff: 10", X, "race: {capping: false}"), "--budget", 200);
        History history = StoreReader.read(out().resolve("tuning.db"));
        Map<String, Double> ofDefault = costsBySeed("1");
        ofDefault.keySet().retainAll(costsBySeed(String.valueOf(history.best())).keySet());

        assertThat(new TrainingSummary(history)
                        .of(History.DEFAULT)
                        .orElseThrow()
                        .worseBy())
                .isGreaterThan(100)
                .isCloseTo(100 * (Lists.mean(ofDefault.values(), cost -> cost) / 2 - 1), within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
x: {type: integer, range: [0, 100], default: 90} | random | 60 | More budget may help: the default led for
x: {type: real, range: [0, 1]}, y: {type: real, range: [0, 1]}, z: {type: real, range: [0, 1]} | guided | 25 | Make it about 6 times as large
""")
    void withoutATrendTheAdviceSaysWhy(String space, String strategy, int budget, String advice) throws IOException {
        script("solver", LOG + "echo ${x#*.}1");
        assertThat(race(scenario("", space), "--strategy", strategy, "--budget", budget)
                        .output())
                .contains(advice);
    }

    @Test
    void eachConfigurationIsComparedWithTheWinnerThroughTheCasesThatLinkThem() throws IOException {
        script("solver", LOG + "echo $(( ((x - 30) * (x - 30) + 1000) * (seed % 50 + 1) ))");
        result(scenario("", X), "--budget", 200);
        History history = StoreReader.read(out().resolve("tuning.db"));
        ToDoubleFunction<Integer> cost =
                id -> Math.pow(((Number) history.values(id).get("x")).doubleValue() - 30, 2) + 1000;
        assertThat(new TrainingSummary(history).all())
                .hasSizeGreaterThan(20)
                .allSatisfy(one -> assertThat(one.worseBy())
                        .isCloseTo(
                                100 * (cost.applyAsDouble(one.id()) / cost.applyAsDouble(history.best()) - 1),
                                within(1e-6)));
    }

    @Test
    void meansThatContradictTheVerdictAreExplained() throws IOException {
        // The winner halves the cost of each small instance, and adds a hundredth to that of the one large instance.
        script(
                "solver",
                LOG
                        + "if [ ${3##*/} = large ]; then echo $(( x == 90 ? 100000 : 101000 )); else echo $(( x == 90 ? 20 : 10 )); fi");
        String printed = race(scenario("", X), "--set", "instances.test=[g, h, i, j, k, l, m, large]")
                .output();
        assertThat(printed).contains("The winner is better", "The largest instances decide these means");
    }

    private Map<String, Double> costsBySeed(String configuration) throws IOException {
        return runs().stream()
                .filter(run -> run.get("configuration").equals(configuration))
                .collect(Collectors.toMap(run -> run.get("seed"), run -> Double.valueOf(run.get("cost"))));
    }
}
