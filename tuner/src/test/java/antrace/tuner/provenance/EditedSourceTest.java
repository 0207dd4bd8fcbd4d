package antrace.tuner.provenance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import antrace.api.Space;
import antrace.tuner.Needs;
import antrace.tuner.Workshop;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Changes that no run can show, since the costs are noisy whatever the seed, or lie in an instance. */
class EditedSourceTest extends Workshop {
    private static final String NOISY = "echo $(( x + $(od -An -N2 -tu2 /dev/urandom) ))\n";

    @ParameterizedTest
    @ValueSource(strings = {"model.py", "parts/__init__.py", "parts/deep.py", "settings.json"})
    void anEditedFileThatTheScriptDependsOnIsNoticed(String edited) throws IOException {
        Needs.program("python3");
        write(
                "main.py",
                "import random, sys\nimport model\nprint(model.cost(int(sys.argv[-1])) + 1000 * random.random())\n");
        write(
                "model.py",
                "import json\nfrom parts import (\n    deep,\n)\nSCALE = deep.SCALE\nOFFSET = json.load(open('settings.json'))\ncost = lambda x: SCALE * x + OFFSET\n");
        write("parts/__init__.py", "");
        write("parts/deep.py", "SCALE = 1\n");
        write("settings.json", "5");
        write("notes.py", "");
        Path scenario = write(
                "scenario.yaml",
                "target: {command: [python3, -B, main.py, '{x}']}\nparameters: {" + X + "}\nbudget: {runs: 20}\n");
        result(scenario);
        write("notes.py", "# nothing imports this");
        race(scenario).output();

        Files.writeString(folder.resolve(edited), "\n", StandardOpenOption.APPEND);

        assertThat(race(scenario).refusal()).contains(edited + " has changed", "--restart");
    }

    @Test
    void remarksTheScenarioAndTheResultsAreNoPartOfTheProgram() throws IOException {
        script(
                "solver",
                LOG + "# plot.py draws the results.\n: Usage: tuner race scenario.yaml, and see out/result.json\n"
                        + BOWL);
        for (int runs = 40; runs <= 100; runs += 20) {
            write("plot.py", "SIZE = " + runs);
            Path scenario = scenario("", X);
            write("scenario.yaml", Files.readString(scenario).replace("runs: 100", "runs: " + runs));

            assertThat(result(scenario).get("runs").asInt()).isBetween(runs - 5, runs);
        }
    }

    @Test
    void runsThatCannotBeConfirmedAreNotPassedOffAsNew() throws IOException {
        script("solver", LOG + NOISY);
        Path scenario = scenario("", X);
        assertThat(race(scenario).err()).doesNotContain("stored runs");

        assertThat(race(scenario).err()).containsPattern("the results include stored runs, made since \\d{4}-");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.37, 0.5, 0.99})
    void oneByteAnywhereInALargeInstanceIsNoticed(double share) throws IOException {
        script("solver", LOG + BOWL);
        Path large = folder.resolve("large.bin");
        int size = 80 << 20;
        try (RandomAccessFile file = new RandomAccessFile(large.toFile(), "rw")) {
            file.setLength(size);
            Path scenario = scenario("", X);
            result(scenario, "--set", "instances.train=[large.bin]");
            race(scenario, "--set", "instances.train=[large.bin]").output();

            file.seek((long) (share * size));
            file.write(1);

            assertThat(race(scenario, "--set", "instances.train=[large.bin]").refusal())
                    .contains("large.bin");
        }
    }

    @Test
    void anotherLambdaDoesNotGetTheResultsOfTheFirst() {
        Space space = new Space().real("x", 0, 10);
        antrace.api.Tuner first = antrace.api.Tuner.of(space, trial -> Math.abs(trial.real("x") - 2))
                .folder(out());
        Map<String, Object> winner = first.race(100).parameters();

        assertThat(first.race(100).parameters()).isEqualTo(winner);
        assertThatThrownBy(() -> antrace.api.Tuner.of(space, trial -> Math.abs(trial.real("x") - 8))
                        .folder(out())
                        .race(100))
                .hasMessageContaining("has changed");
    }
}
