package antrace.tuner.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import antrace.tuner.Tuner;
import antrace.tuner.Workshop;
import antrace.tuner.history.InstanceInfo;
import antrace.tuner.history.ScenarioInfo;
import antrace.tuner.run.Phase;
import antrace.tuner.store.StoreReader;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TestCommandTest extends Workshop {
    private static final String TESTS = "instances.test=[g, h, i, j, k, l]";

    @BeforeEach
    void writeSolver() throws IOException {
        script("solver", LOG + "[ $x = 99 ] && exit 3\n" + BOWL);
    }

    @Test
    void eachConfigurationIsComparedWithTheFirstOnTheSameCases() throws IOException {
        Tuner test = compare("default", write("good.yaml", "x: 30"), "x=100", "{x: 99}");
        assertThat(test.output())
                .contains(
                        "Better than default: " + folder.resolve("good.yaml") + ".",
                        "Worse than default: x=100 and {x: 99}.",
                        "exit status 3");

        JsonNode rows =
                Tuner.JSON.readTree(out().resolve("result.json").toFile()).get("configurations");
        assertThat(rows.findValuesAsText("verdict")).containsExactly("same", "better", "worse", "worse");
        assertThat(rows.at("/1/mean").asDouble())
                .isCloseTo(
                        runs().stream()
                                .filter(run -> run.get("x").equals("30"))
                                .mapToDouble(run -> Double.parseDouble(run.get("cost")))
                                .average()
                                .orElseThrow(),
                        within(1e-9));
        assertThat(rows.at("/1/change_percent/mean").asDouble()).isCloseTo(100.0 * 102 / 3702 - 100, within(0.1));
        assertThat(runs()).hasSize(4 * 30).allMatch(run -> run.get("phase").equals("test"));
        assertThat(runs().stream()
                        .map(run -> run.get("instance") + run.get("seed"))
                        .distinct())
                .hasSize(30);
        assertThat(out().resolve("best.yaml")).doesNotExist();
        assertThat(Tuner.call("status", out()).output()).contains("finished", "Better than default");
    }

    @Test
    void aTuningsFolderGivesItsWinnerWithTheFiguresOfItsOwnTest() throws IOException {
        Path tuned = folder.resolve("tuned");
        Tuner.call("race", scenario("", X), "--set", TESTS, "--out", tuned, "--quiet")
                .output();
        compare(tuned).output();
        assertThat(Tuner.JSON.readTree(out().resolve("result.json").toFile()).at("/configurations/1/change_percent"))
                .isEqualTo(Tuner.JSON
                        .readTree(tuned.resolve("result.json").toFile())
                        .at("/test/change_percent"));
        assertThat(Tuner.call("test", scenario("", X), "x=1", "--set", TESTS, "--out", tuned)
                        .refusal())
                .contains("holds a single tuning, and not a comparison");
    }

    @Test
    void theSameComparisonResumesAndAnotherMovesItAside() throws IOException {
        String first = compare("x=10", "x=20").output();
        List<List<String>> calls = calls();
        assertThat(calls).noneMatch(call -> after(call, "--x") == 90);
        assertThat(compare("x=10", "x=20").output()).isEqualTo(first);
        assertOnlyCheckedSince(calls);

        assertThat(compare("x=10", "x=40").output()).contains("Better than x=10: x=40.");
        assertThat(out().resolve("previous-1/tuning.db")).exists();
    }

    @Test
    void iracesOnlyTestComparesTheRowsOfATable() throws IOException {
        script("target-runner", LOG + BOWL);
        write("parameters.txt", "x \"--x \" i (0, 100)\n");
        write("train.txt", "a\n");
        write("test.txt", "g\nh\ni\nj\nk\n");
        Path scenario = write(
                "scenario.txt",
                "trainInstancesDir = ''\ntrainInstancesFile = 'train.txt'\ntestInstancesDir = ''\ntestInstancesFile = 'test.txt'\n");
        Path table = write("rows.txt", "x\n80\n30\n");
        assertThat(Tuner.call("race", "--scenario", scenario, "--only-test", table, "--out", out())
                        .output())
                .contains("Better than " + table + " #1: " + table + " #2.");
        assertThat(calls()).hasSize(10);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x=1.5 | whole number",
                "y=1 | no parameter",
                "x=1,x=2 | repeats a name",
                "missing.yaml | missing.yaml"
            })
    void aBadConfigurationIsRefusedBeforeAnyRun(String configuration, String message) throws IOException {
        assertThat(compare(configuration).refusal()).contains(message);
        assertThat(out()).doesNotExist();
    }

    @Test
    void aScenarioWithoutTestInstancesIsRefused() throws IOException {
        assertThat(Tuner.call("test", scenario("", X), "x=1", "--out", out()).refusal())
                .contains("test: {share: 0.3}");
    }

    @Test
    void aShareHoldsOutTheSameInstancesUnderAnySeedAndOrderAndKeepsCopiesTogether() throws IOException {
        for (int i = 0; i < 20; i++) {
            write("data/" + i + ".txt", "content " + i % 10);
        }
        Set<Set<String>> splits = new HashSet<>();
        for (String train : List.of(
                "[data]",
                IntStream.range(0, 20)
                        .mapToObj(i -> "data/" + (19 - i) + ".txt")
                        .toList()
                        .toString())) {
            result(
                    scenario("", X),
                    "--restart",
                    "--seed",
                    train.length(),
                    "--set",
                    "instances={train: " + train + ", test: {share: 0.3}}");
            ScenarioInfo info = StoreReader.read(out().resolve("tuning.db")).info();
            assertThat(info.instances(Phase.TRAIN)).hasSize(14);
            assertThat(info.heldOut()).hasSize(6);
            splits.add(
                    info.instances(Phase.TEST).stream().map(InstanceInfo::name).collect(Collectors.toSet()));
        }
        assertThat(splits).singleElement().satisfies(names -> assertThat(names).hasSize(6));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{train: [a, b], test: {share: 30}} | between 0 and 1",
                "{train: [a], test: {share: 0.3}} | at least two"
            })
    void anImpossibleShareIsRefused(String instances, String message) throws IOException {
        assertThat(Tuner.call("check", scenario("", X), "--set", "instances=" + instances)
                        .refusal())
                .contains(message);
    }

    private Tuner compare(Object... configurations) throws IOException {
        return Tuner.call(Stream.concat(
                        Stream.of("test", scenario("", X), "--set", TESTS, "--out", out(), "--quiet"),
                        Stream.of(configurations))
                .toArray());
    }
}
