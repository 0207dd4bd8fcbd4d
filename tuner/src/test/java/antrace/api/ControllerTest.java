package antrace.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import antrace.core.random.Rng;
import antrace.spi.Objective;
import antrace.spi.Values;
import antrace.tuner.Manual;
import antrace.tuner.Needs;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Tag("slow")
class ControllerTest {
    private static final Space SPACE = new Space()
            .real("x", 0, 1)
            .byDefault("x", 0.1)
            .categorical("mode", "plain", "deep")
            .integer("depth", 1, 50)
            .when("depth", "mode == 'deep'")
            .forbid("mode == 'deep' & x > 0.9");

    @TempDir
    Path folder;

    /** The values of x in steps whose chance of success falls with the distance from the best x. */
    private static double[] steps(Controller controller, double best, int count) {
        Rng rng = new Rng(7);
        return IntStream.range(0, count)
                .mapToDouble(step -> {
                    Values values = controller.ask();
                    double x = values.real("x");
                    assertThat(values.isActive("depth"))
                            .isEqualTo(values.text("mode").equals("deep"));
                    assertThat(values.isActive("depth") && x > 0.9).isFalse();
                    controller.tell(1 - Math.abs(x - best) + 0.05 * rng.nextGaussian());
                    return x;
                })
                .toArray();
    }

    private static double lateDistance(double[] values, double best) {
        return Arrays.stream(values, values.length / 2, values.length)
                .map(x -> Math.abs(x - best))
                .average()
                .orElseThrow();
    }

    @ParameterizedTest
    @EnumSource(names = {"BANDIT", "EVOLUTION", "CASTES"})
    void aRuleMovesTowardsTheRewardsAndFollowsThemWhenTheyMove(Controller.Rule rule) {
        for (long seed = 1; seed <= 5; seed++) {
            Controller controller = Controller.of(rule, SPACE, seed);
            // Values that are spread evenly are 0.34 from either optimum on average.
            assertThat(lateDistance(steps(controller, 0.8, 6000), 0.8)).isBetween(0.0, 0.2);
            assertThat(lateDistance(steps(controller, 0.2, 6000), 0.2)).isBetween(0.0, 0.2);
        }
    }

    @Test
    void feedbackFindsTheValueAtWhichAFifthOfTheStepsSucceed() {
        Controller controller = Controller.of(
                Controller.Rule.FEEDBACK, new Space().integer("width", 0, 10).byDefault("width", 0), 1);
        Rng rng = new Rng(1);
        double[] widths = IntStream.range(0, 10_000)
                .mapToDouble(step -> {
                    int width = controller.ask().integer("width");
                    controller.tell(rng.nextDouble() < 1 - width / 10.0 ? 1 : 0);
                    return width;
                })
                .toArray();
        assertThat(widths[0]).isZero();
        assertThat(lateDistance(widths, 8)).isBetween(0.0, 0.6);
    }

    @ParameterizedTest
    @EnumSource
    void aSeedRepeatsItsValuesAndAResetReturnsToTheFirst(Controller.Rule rule) {
        Controller controller = Controller.of(rule, SPACE, 3);
        assertThat(steps(controller, 0.8, 500))
                .startsWith(0.1)
                .containsExactly(steps(Controller.of(rule, SPACE, 3), 0.8, 500));
        controller.reset();
        assertThat(controller.ask().real("x")).isEqualTo(0.1);
    }

    @ParameterizedTest
    @EnumSource
    void aRaceTunesTheSettings(Controller.Rule rule) {
        Objective distance = trial -> Arrays.stream(steps(Controller.of(rule, SPACE, 1, trial), 0.8, 100))
                .map(x -> Math.abs(x - 0.8))
                .average()
                .orElseThrow();
        Result result = Tuner.of(Controller.settings(rule, SPACE), distance).race(200);
        assertThat(result.runs()).isGreaterThan(100);
        assertThat(lateDistance(steps(Controller.of(rule, SPACE, 1, result.best()), 0.8, 100), 0.8))
                .isBetween(0.0, lateDistance(steps(Controller.of(rule, SPACE, 1), 0.8, 100), 0.8) / 2);
    }

    @Test
    void mistakesAreRefused() {
        Controller controller = Controller.of(Controller.Rule.BANDIT, SPACE, 1);
        assertThatThrownBy(() -> controller.tell(Double.NaN))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("finite");
        assertThatThrownBy(() -> controller.tell(1, 0))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("above 0");
        assertThatThrownBy(() -> Controller.of(Controller.Rule.BANDIT, new Space().real("x", 2, 1), 1))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("backwards");
        assertThatThrownBy(() -> Controller.of(Controller.Rule.BANDIT, SPACE, 1, controller.ask()))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("control_size");
    }

    @Test
    void theManualsExampleRunsAndItsTunedControllerBeatsAFixedWidth() throws Exception {
        List<String> lines = Manual.run(new Manual("online-control.md").compile(folder), "HillClimber");
        double[] digits = lines.stream()
                .mapToDouble(line -> Double.parseDouble(line.replaceAll(".*: ", "")))
                .toArray();
        assertThat(digits).hasSize(3);
        assertThat(digits[1]).isBetween(-400.0, digits[0] - 3);
        assertThat(digits[2]).isBetween(-400.0, digits[1]);
    }

    @Test
    void theExampleStudyRunsAndDeclaresTheBanditsSettings() throws Exception {
        Path example = Needs.ROOT.resolve("scenarios/adaptive");
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-cp",
                                System.getProperty("java.class.path"),
                                "-d",
                                folder.resolve("classes").toString(),
                                example.resolve("DifferentialEvolution.java").toString()))
                .isZero();
        Path study = Files.copy(example.resolve("study.yaml"), folder.resolve("study.yaml"));

        antrace.tuner.Tuner.call(
                        "study",
                        study,
                        "--out",
                        folder.resolve("out"),
                        "--quiet",
                        "--set",
                        "budget.runs=60",
                        "--set",
                        "repetitions={tunings: 1, runs: 1}")
                .output();
        JsonNode result = antrace.tuner.Tuner.JSON.readTree(
                folder.resolve("out/result.json").toFile());

        assertThat(result.at("/comparisons/0/arms"))
                .hasSize(4)
                .allMatch(arm -> arm.get("failed_runs").asInt() == 0);
        assertThat(Files.readString(folder.resolve("out/report.html"))).contains("Anytime curves");
        assertThat(Files.readString(study))
                .contains(Controller.settings(Controller.Rule.BANDIT, new Space().real("f", 0, 1))
                        .read()
                        .names()
                        .toArray(String[]::new));
    }

    @Test
    void evolutionLearnsFromRewardsThatAreMostlyZero() {
        for (long seed = 1; seed <= 5; seed++) {
            Controller controller = Controller.of(Controller.Rule.EVOLUTION, new Space().real("x", 0, 1), seed);
            Rng rng = new Rng(seed);
            int good = 0;
            for (int step = 0; step < 50_000; step++) {
                boolean isGood = controller.ask().real("x") > 0.6;
                good += isGood ? 1 : 0;
                controller.tell(rng.nextDouble() < (isGood ? 0.05 : 0.002) ? 1 : 0);
            }
            assertThat(good).isBetween(40_000, 50_000);
        }
    }
}
