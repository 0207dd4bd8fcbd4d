package antrace.tuner.scenario.yaml;

import static org.assertj.core.api.Assertions.assertThat;

import antrace.tuner.Tuner;
import antrace.tuner.Workshop;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class NewInstanceFilesTest extends Workshop {
    private Path onFolder(String train) throws IOException {
        script("solver", LOG + "echo tour > $3.sol\n" + BOWL);
        for (String name : List.of("a", "b", "c", "d")) {
            write("data/" + name + ".cnf", name);
        }
        return write(
                "scenario.yaml",
                "target: {command: [./solver, --seed, '{seed}', '{instance}', '{parameters}']}\nparameters: {" + X
                        + "}\ninstances: {train: ['" + train + "'], block_size: 2}\nbudget: {runs: 100}");
    }

    @Test
    void filesThatAppearAmongTheInstancesAreLeftOutOfAResume() throws IOException {
        Path scenario = onFolder("data");
        result(scenario);
        write("data/a.log", "this ninth file does not divide into blocks");
        Tuner resumed = race(scenario, "--budget", 200);
        resumed.output();
        assertThat(resumed.err()).contains("without the new data/a.cnf.sol and 4 other new files");
        assertThat(runs())
                .hasSizeGreaterThan(150)
                .allMatch(run -> run.get("instance").endsWith(".cnf"));
        Tuner.call("explain", out(), "--cases", 2).output();
    }

    @Test
    void aWiderPatternAndAChangedFileAreStillRefused() throws IOException {
        result(onFolder("data/*.cnf"));
        assertThat(race(onFolder("data/*")).refusal()).contains("instances.train");
        Path scenario = onFolder("data/*.cnf");
        write("data/a.cnf", "other");
        assertThat(race(scenario).refusal()).contains("a.cnf has other content");
    }

    @Test
    void theResultsOfATuningAreNeverInstances() throws IOException {
        Path scenario = onFolder("data");
        write("data/reports/old/tuning.db", "x");
        write("data/reports/old/runs.csv", "y");
        assertThat(Tuner.call("check", scenario, "--json", "--no-run")
                        .json()
                        .at("/instances/train")
                        .asInt())
                .isEqualTo(4);
    }
}
