package antrace.tuner.targets.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import antrace.tuner.Needs;
import antrace.tuner.Tuner;
import antrace.tuner.Workshop;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PythonTargetTest extends Workshop {
    @BeforeEach
    void writeFunction() throws IOException {
        Needs.program("python3");
        write("code/helper.py", "BEST = 30\n");
        write("code/train.py", """
        import os
        from helper import BEST
        print(os.getpid(), file=open('starts', 'a'), flush=True)
        def objective(trial):
            print('{"cost": -1}')
            os.system('echo 7')
            assert trial['w'] in (None, 'balanced') and type(trial['x']) is int
            if trial['x'] == 99:
                raise ValueError('singular')
            return (trial['x'] - BEST) ** 2 + trial.seed % 3
        def both(trial):
            return trial['x'], (100 - trial['x']) ** 2
        """);
    }

    @Test
    void aFunctionIsTunedByOneProcessForEachWorker() throws IOException {
        Path scenario = write(
                "s.yaml",
                "target: {python: 'code/train.py:objective'}\nparameters: {" + X
                        + ", w: [null, balanced]}\ninitial: [{x: 99}]\nbudget: {runs: 80}\nworkers: 2");

        assertThat(best(result(scenario), "x")).isCloseTo(30, within(3.0));
        assertThat(Files.readAllLines(folder.resolve("starts"))).hasSizeBetween(1, 2);
        assertThat(runs("failed"))
                .isNotEmpty()
                .allMatch(run -> run.get("x").equals("99") && run.get("reason").contains("ValueError: singular"));
        assertThat(out().resolve("report.html")).content().contains("line 9, in objective");
        write("code/helper.py", "BEST = 31\n");
        assertThat(race(scenario).refusal()).contains("helper.py has changed");
    }

    @Test
    void aModulesFunctionCanReturnSeveralObjectives() throws IOException {
        JsonNode result = result(write(
                "s.yaml",
                "target: {python: 'train:both', directory: code, objectives: {a: reported, b: reported}}\nparameters: {"
                        + X + "}\nbudget: {runs: 60}"));

        assertThat(result.get("front"))
                .hasSizeGreaterThan(1)
                .allMatch(member -> member.at("/objectives/a").asInt()
                        == member.at("/parameters/x").asInt());
    }

    @Test
    void aMissingFunctionIsNamed() throws IOException {
        assertThat(Tuner.call(
                                "check",
                                write(
                                        "s.yaml",
                                        "target: {python: 'code/train.py:objektive'}\nparameters: {" + X
                                                + "}\nbudget: {runs: 60}"))
                        .err())
                .contains("no attribute 'objektive'");
    }
}
