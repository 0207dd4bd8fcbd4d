package antrace.tuner.study;

import static org.assertj.core.api.Assertions.assertThat;

import antrace.tuner.Tuner;
import antrace.tuner.Workshop;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProgramArmsTest extends Workshop {
    @Test
    void progressThatArrivesAllAtOnceIsDrawnOverItsWork() throws IOException {
        script("solver", "sleep 0.1; printf 'step 1 best 9\\nstep %s best 5\\nstep 500 best 5\\n' $1");
        Path study = write("study.yaml", """
                repetitions: {runs: 1}
                arms:
                  early: {target: {command: [./solver, 5, '{instance}'], cost: final, progress: &p 'step (?<work>\\S+) best (?<cost>\\S+)'}}
                  late: {target: {command: [./solver, 400, '{instance}'], cost: final, progress: *p}}
                instances: {test: {text: [a, b, c, d, e, f]}}
                """);

        Tuner.call("study", study, "--out", out(), "--quiet").output();
        Tuner.call("report", out(), "--figures").output();

        assertThat(out().resolve("figures/test-anytime.svg"))
                .content()
                .contains("Reported work")
                .doesNotContain("CPU time");
    }

    @Test
    void theTestSetsAdvanceTogetherSoThatThePaceTellsTheTimeLeft() throws IOException {
        script("solver", LOG + "echo 1");
        Path study = write("study.yaml", """
repetitions: {runs: 1}
arms:
  one: {target: {command: [./solver, '{instance}', 1]}}
  two: {target: {command: [./solver, '{instance}', 2]}}
instances: {test: {long: {text: [a, b]}, short: {text: [u, v, w, x]}}}
""");
        Tuner.call("study", study, "--out", out(), "--quiet", "--workers", 1).output();
        assertThat(calls().stream().map(call -> call.get(0)).distinct()).containsExactly("u", "a", "v", "w", "b", "x");
    }

    @ParameterizedTest
    @CsvSource({"delta, 0", "detla, 1"})
    void aTwinAddsNoWarningToThoseOfItsArm(String named, int warnings) throws IOException {
        script("solver", "echo 1");
        Path study = write("study.yaml", """
                budget: {runs: 20}
                arms:
                  a:
                    target: {command: [./solver, '{instance}', '{parameters}']}
                    parameters:
                      x: {type: real, range: [0, 1]}
                      adapt: {values: [delta, sigma]}
                      rate: {type: real, range: [0, 1], when: adapt == "%s"}
                    adaptation: compare
                    without_adaptation: {adapt: none}
                instances: {train: {text: [a, b, c]}, test: {text: [d, e, f, g, h, i, j, k, l, m, n, o]}}
                """.formatted(named));

        assertThat(Tuner.call("check", study, "--no-run")
                        .err()
                        .lines()
                        .filter(line -> line.contains("not one of its values")))
                .hasSize(warnings);
    }
}
