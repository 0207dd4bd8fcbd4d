package antrace.tuner.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import antrace.tuner.Needs;
import antrace.tuner.Tuner;
import antrace.tuner.Workshop;
import antrace.tuner.history.Explanation;
import antrace.tuner.store.StoreReader;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExplainCommandTest extends Workshop {
    private static final String SPACE = "x: {type: integer, range: [0, 9], default: 9}, mode: {values: [fast, deep]},"
            + " depth: {type: integer, range: [1, 5], default: 1, when: mode == 'deep'}";

    /** From the default's 1000, x saves up to 450, the mode 100, and the depth 40. */
    private static final String STAIRS =
            LOG + "[ $mode = deep ] && echo $((450 + 50 * x - 10 * (depth - 1))) || echo $((550 + 50 * x))\n";

    private static final String BEST = "initial: [{x: 9, mode: fast}, {x: 0, mode: deep, depth: 5}]";

    @Test
    void theAblationFindsEachChangesShareAndRespectsConditions() throws IOException {
        script("solver", STAIRS);
        race(scenario("", SPACE, BEST)).output();

        assertThat(explain().output()).contains("2 changes of 3 give -55.00% of the winner's -59.00%");
        assertThat(explanation().ablation())
                .extracting(Explanation.Step::change, step -> Math.round(step.own()))
                .containsExactly(
                        tuple("default", 0L),
                        tuple("x = 0", -45L),
                        tuple("mode = deep", -10L),
                        tuple("depth = 5", -4L));
        assertThat(calls()).allMatch(call -> call.contains("--depth") == call.contains("deep"));
        assertThat(explanation().effects())
                .extracting(Explanation.Effect::parameter)
                .containsExactly("x", "mode", "depth");
        assertThat(out().resolve("report.html")).content().contains("Why it won");
    }

    @Test
    void aFailedRunIsNoCost() throws IOException {
        script("solver", LOG + "[ $mode = deep ] && [ $depth -gt 3 ] && exit 1\necho $((1000 + 50 * x))\n");
        race(scenario("", SPACE), "--strategy", "random", "--budget", 300).output();

        assertThat(explain("--no-run").output()).containsPattern("leaves out \\d+ runs without one");
        Map<String, Double> spans = explanation().effects().stream()
                .collect(Collectors.toMap(
                        Explanation.Effect::parameter,
                        effect -> effect.levels().stream()
                                .mapToDouble(Explanation.Level::percent)
                                .max()
                                .orElseThrow()));
        assertThat(spans.get("x")).isBetween(35.0, 55.0);
        assertThat(spans.get("depth")).isLessThan(3);
    }

    @Test
    void noForbiddenStepIsRun() throws IOException {
        script("solver", STAIRS);
        race(scenario("", SPACE, BEST, "forbidden: [\"(x < 9) != (mode == 'deep')\"]"))
                .output();

        explain().output();

        assertThat(explanation().ablation())
                .extracting(Explanation.Step::change)
                .containsExactly("default", "x = 0, mode = deep", "depth = 5");
        assertThat(calls()).allMatch(call -> (after(call, "--x") < 9) == call.contains("deep"));
    }

    @Test
    void itResumesLeavesTheTuningAloneAndEndsWithIt() throws IOException {
        script("solver", STAIRS);
        Path scenario = scenario("", SPACE, BEST);
        JsonNode result = result(scenario);
        String first = explain().output();
        List<List<String>> calls = calls();

        assertThat(explain().output()).isEqualTo(first);
        assertThat(explain("--no-run").output()).isEqualTo(first);
        assertThat(result(scenario)).isEqualTo(result);
        assertOnlyCheckedSince(calls);
        assertThat(out().resolve("report.html")).content().contains("Why it won");

        race(scenario, "--budget", 150).output();
        assertThat(out().resolve("report.html")).content().doesNotContain("Why it won");
    }

    @Test
    void aChangedOrMovedTargetIsNamed() throws IOException {
        script("solver", STAIRS);
        race(scenario("", SPACE, BEST)).output();
        script("elsewhere/solver", STAIRS);
        script("solver", "echo 1");

        assertThat(explain().refusal()).contains("the program has changed", "--from", "--no-run");
        assertThat(explain("--no-run").output()).contains("There is no ablation", "Importance");
        assertThat(explain("--from", folder.resolve("elsewhere")).output()).contains("x = 0");
        assertThat(explain("--cases", 1).refusal()).contains("--cases is 1. Give a number from 2 to 10000.");
        assertThat(Tuner.call("explain", folder.resolve("none")).refusal()).contains("no tuning is stored here");
        assertThat(folder.resolve("none")).doesNotExist();
    }

    @Test
    void equalCostsHaveNothingToExplain() throws IOException {
        script("solver", "echo 0");
        race(scenario("", SPACE)).output();

        assertThat(explain().output()).contains("the default won", "too few runs that differ");
    }

    /** Five numbers and three categories of thirty parameters matter, each less than the one before. */
    @ParameterizedTest
    @CsvSource({"guided, 1", "classic, 2", "evolve, 3"})
    void importanceFindsWhatMattersInTheSparseLandscape(String strategy, int id) throws Exception {
        Path landscapes = Needs.shared("landscapes");
        assertThat(new ProcessBuilder(
                                Needs.program("cc").toString(),
                                landscapes.resolve("landscape.c").toString(),
                                "-o",
                                folder.resolve("landscape").toString(),
                                "-lm")
                        .inheritIO()
                        .start()
                        .waitFor())
                .isZero();
        write(
                "list.txt",
                IntStream.rangeClosed(1, 100)
                        .mapToObj(i -> "sparse:" + id + ":" + i)
                        .collect(joining("\n")));
        race(
                        write(
                                "scenario.txt",
                                "parameterFile = '" + landscapes.resolve("sparse.txt")
                                        + "'\ntargetRunner = './landscape'\ntrainInstancesDir = ''\ntrainInstancesFile = 'list.txt'\nmaxExperiments = 1000"),
                        "--strategy",
                        strategy)
                .output();

        explain("--no-run").output();

        List<String> matter = Stream.concat(
                        IntStream.range(0, 5).mapToObj(k -> "x" + (id + 7 * k) % 20),
                        IntStream.range(0, 3).mapToObj(k -> "c" + (id + 3 * k) % 10))
                .toList();
        List<Explanation.Effect> effects = explanation().effects();
        assertThat(effects.subList(0, 6))
                .extracting(Explanation.Effect::parameter)
                .isSubsetOf(matter);
        assertThat(effects.stream()
                        .filter(e -> matter.contains(e.parameter()))
                        .mapToDouble(Explanation.Effect::importance)
                        .sum())
                .isCloseTo(1, within(0.05));
        assertThat(explanation().fit().explained()).isBetween(0.3, 0.99);
    }

    private Tuner explain(Object... options) {
        return Tuner.call(Stream.concat(Stream.of("explain", out(), "--quiet"), Stream.of(options))
                .toArray());
    }

    private Explanation explanation() {
        return StoreReader.read(out().resolve("tuning.db")).explanation().orElseThrow();
    }
}
