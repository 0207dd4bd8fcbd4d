package antrace.tuner.targets.command;

import static org.assertj.core.api.Assertions.assertThat;

import antrace.core.collect.Lists;
import antrace.tuner.Tuner;
import antrace.tuner.Workshop;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A solver whose work falls with x, and whose answers go wrong above 60. */
class AnswersTest extends Workshop {
    private static final String SOLVER =
            LOG + "echo found $((${3#i} * 10 + (x > 60 && seed % 2 == 0)))\necho work $((200 - x))";

    @Test
    void aFastButWrongAnswerDoesNotWin() throws IOException {
        script("solver", SOLVER);
        write("optima.csv", "instance;best_known\ni1;10\ni2;20\ni3;30\ni4;\n");
        Path scenario =
                withReference("cost: 'work (\\S+)', measures: {found: 'found (\\S+)'}, valid: found <= best_known");

        assertThat(best(result(scenario), "x")).isBetween(50.0, 60.0);
        assertThat(runs("failed"))
                .isNotEmpty()
                .allMatch(
                        run -> run.get("reason")
                                .matches(
                                        "its answer is wrong: found <= best_known does not hold for found = \\d1, best_known = \\d0."));
        assertThat(calls()).as("no wrong answer is tried again").hasSameSizeAs(runs());
        assertThat(runs()).allMatch(run -> run.get("gap_percent").isEmpty());
        write("optima.csv", "instance;best_known\ni1;11\ni2;20\ni3;30\ni4;\n");
        assertThat(race(scenario).refusal()).contains("instances.reference");
    }

    @ParameterizedTest
    @CsvSource({"false, 100, 50", "true, 200, 25", "false, -100, 250"})
    void aBestKnownCostGivesGaps(boolean maximize, int known, String gap) throws IOException {
        script("solver", SOLVER);
        write(
                "optima.csv",
                "instance,best_known\n" + Lists.join("", List.of(1, 2, 3, 4), i -> "i" + i + "," + known + "\n"));
        result(withReference("cost: 'work (\\S+)', maximize: " + maximize), "--budget", "40");

        assertThat(runs().get(0).get("gap_percent")).isEqualTo(gap);
    }

    @Test
    void aCheckThatCouldNotWorkIsRefused() throws IOException {
        script("solver", SOLVER);
        write("optima.csv", "instance,best_known\ni1,1\ni2,1\ni3,1\ni4,1\n");
        assertThat(race(withReference("valid: cost >= best_knwon")).refusal()).contains("s.yaml:1:", "best_known");
        assertThat(race(withReference("valid: best_known > 0")).refusal()).contains("checks nothing");
    }

    @Test
    void checkNoticesASeedThatChangesNothing() throws IOException {
        script("solver", LOG + "echo $x");
        assertThat(Tuner.call("check", scenario("", X)).err()).contains("deterministic: true");
        assertThat(Tuner.call("check", scenario("deterministic: true", X)).err())
                .isEmpty();
        script("solver", LOG + BOWL);
        assertThat(Tuner.call("check", scenario("", X)).err()).isEmpty();
    }

    private Path withReference(String keys) throws IOException {
        return write(
                "s.yaml",
                "target: {command: [./solver, --seed, '{seed}', '{instance}', '{parameters}'], " + keys
                        + "}\nparameters: {x: {type: integer, range: [0, 100], default: 50}}\ninstances: {train: [i1, i2, i3, i4], reference: optima.csv}\nbudget: {runs: 300}");
    }
}
