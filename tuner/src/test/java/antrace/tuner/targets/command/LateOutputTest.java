package antrace.tuner.targets.command;

import static org.assertj.core.api.Assertions.assertThat;

import antrace.tuner.Needs;
import antrace.tuner.Workshop;
import antrace.tuner.execution.process.Exit;
import antrace.tuner.execution.process.Invocation;
import antrace.tuner.execution.process.Limits;
import antrace.tuner.execution.process.OutputListener;
import antrace.tuner.execution.process.ProcessLauncher;
import antrace.tuner.run.Case;
import antrace.tuner.run.Outcome;
import antrace.tuner.run.RunNote;
import antrace.tuner.scenario.Scenario;
import antrace.tuner.scenario.yaml.Precedent;
import antrace.tuner.scenario.yaml.ScenarioFile;
import antrace.tuner.scenario.yaml.ScenarioReader;
import antrace.tuner.targets.Job;
import antrace.tuner.targets.builtin.TsplibFolders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Output that comes, or stays open, after the program has exited. */
class LateOutputTest extends Workshop {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "exec > >(tee log); echo 900; echo 7",
                "exec > >(while read -r l; do sleep 0.6; echo \"$l\"; done); echo 900; echo 500; echo 7",
                "echo 900; (sleep 1.5; echo 7) &",
                "echo 900; env -i /bin/sh -c 'sleep 0.5; echo 7' &",
                // sed holds its lines back until the sleeping job closes the pipe between them.
                "exec > >(sed s/x//); sleep 600 & echo 900; echo 7",
                "(sleep 600; echo 900) & echo 7",
                "env -i sleep 600 & echo 7",
                "sleep 600 > /dev/null & echo 7",
                "echo 900; head -c 200000 /dev/zero | tr '\\0' .; echo ' 7'"
            })
    void theCostIsTheLastLineOfAll(String body) throws IOException {
        bash(body);

        assertThat(trial(scenario("", X)).get("cost").asDouble()).isEqualTo(7);
    }

    @Test
    void aSilentProcessThatHoldsTheOutputIsKilledWithANote() throws Exception {
        bash("tail -f /dev/null & echo $! > pids; echo 7");

        Outcome outcome = run(scenario("", X));

        assertThat(outcome.cost()).isEqualTo(7);
        assertThat(outcome.has(RunNote.KILLED_SILENT_PROCESSES)).isTrue();
        assertAllEnd("pids");
    }

    @Test
    void aSolverInTheBackgroundIsHeldToTheTimeout() throws Exception {
        bash("echo 900; (while :; do :; done) & echo $! > pids");

        assertThat(run(scenario("timeout: 1", X)).failure().orElseThrow().reason())
                .contains("the timeout");
        assertAllEnd("pids");
    }

    @Test
    void readingMayTakeLongerThanTheTimeLimit() throws IOException {
        List<String> lines = new ArrayList<>();
        OutputListener slow = new OutputListener() {
            @Override
            public void stdout(String line) {
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(700));
                lines.add(line);
            }

            @Override
            public void stderr(String line) {}
        };

        Exit exit = new ProcessLauncher(folder)
                .run(
                        new Invocation(List.of(script("solver", "seq 6").toString()), folder, Map.of()),
                        new Limits(2, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, false),
                        () -> slow)
                .exit();

        assertThat(exit.stop()).isEmpty();
        assertThat(lines).containsExactly("1", "2", "3", "4", "5", "6");
    }

    @Test
    void aScriptWithoutItsFirstLineRunsInTheShellAndInheritsNoOtherFiles() throws IOException {
        Files.writeString(
                script("solver", ""), "for n in 3 4 5 6 7 8 9; do [ ! -e /proc/$$/fd/$n ] || exit 1; done; echo 7\n");

        assertThat(trial(scenario("", X)).get("cost").asDouble()).isEqualTo(7);
    }

    private Outcome run(Path file) {
        Scenario scenario = ScenarioReader.read(
                ScenarioFile.of(ScenarioFile.content(file), Map.of(), UnaryOperator.identity()),
                TsplibFolders.of(Map.of()),
                Precedent.NONE);
        scenario.target().prepare(folder);
        return scenario.target().run(new Job(scenario.problem().initial().get(0), 1, new Case(1, 1)));
    }

    private void bash(String body) throws IOException {
        Needs.linux();
        Files.writeString(script("solver", ""), "#!" + Needs.program("bash") + "\n" + body + "\n");
    }

    @Test
    void aJobThatHoldsOnlyStandardErrorIsNotWaitedFor() throws IOException {
        script("solver", "(while :; do date; sleep 1; done) > heartbeat & echo 42");
        assertThat(trial(scenario("timeout: 10", X)).get("cost").asInt()).isEqualTo(42);
    }
}
