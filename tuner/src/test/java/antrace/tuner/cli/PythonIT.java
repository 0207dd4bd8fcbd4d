package antrace.tuner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import antrace.tuner.Needs;
import antrace.tuner.Tuner;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The wheel that `mvn package` makes, installed outside the checkout. */
@Timeout(600)
class PythonIT {
    @TempDir
    static Path folder;

    private static Path bin;

    @BeforeAll
    static void install() throws Exception {
        Path wheel = Path.of(
                        "target",
                        "antrace-" + System.getProperty("antrace.version").replace("-SNAPSHOT", ".dev0")
                                + "-py3-none-any.whl")
                .toAbsolutePath();
        Launched.start(folder, Map.of(), Needs.program("python3"), "-m", "venv", "some where")
                .ended(0);
        bin = folder.resolve("some where/bin");
        Launched.start(
                        folder,
                        Map.of(),
                        bin.resolve("python"),
                        "-m",
                        "pip",
                        "install",
                        "--no-index",
                        "--disable-pip-version-check",
                        wheel)
                .ended(0);
    }

    @Test
    void thePackagePassesItsTests() throws Exception {
        Needs.linux();
        assertThat(Launched.start(
                                folder,
                                Map.of("XDG_CACHE_HOME", folder.resolve("cache").toString()),
                                bin.resolve("python"),
                                "-B",
                                "-m",
                                "unittest",
                                "discover",
                                Needs.ROOT.resolve("python/tests"))
                        .ended(0))
                .endsWith("OK\n");
    }

    @Test
    void itsCommandTunesTheSolverWithAConfigFile() throws Exception {
        assertThat(Launched.start(
                                folder,
                                Map.of(),
                                bin.resolve("tuner"),
                                "race",
                                Needs.ROOT.resolve("scenarios/files/annealing.yaml"),
                                "--budget",
                                "100")
                        .ended(0))
                .contains("The winner is better than the default", "best-files/config.json");
    }

    @Test
    void itsCommandKeepsCbcsWrongAnswersFromWinning() throws Exception {
        Needs.program("cbc");
        Path example = Needs.ROOT.resolve("scenarios/checked");
        Launched.start(folder, Map.of(), bin.resolve("python"), example.resolve("knapsacks.py"))
                .ended(0);
        Launched.start(
                        folder,
                        Map.of(),
                        bin.resolve("tuner"),
                        "race",
                        Files.copy(example.resolve("cbc.yaml"), folder.resolve("cbc.yaml")),
                        "--budget",
                        "150")
                .ended(0);

        List<CSVRecord> runs = Tuner.csv(folder.resolve("reports/cbc/runs.csv"));
        String winner = Tuner.JSON
                .readTree(folder.resolve("reports/cbc/result.json").toFile())
                .at("/best/id")
                .asText();
        assertThat(runs)
                .anyMatch(run -> run.get("reason").startsWith("its answer is wrong"))
                .noneMatch(run -> run.get("phase").equals("train")
                        && run.get("configuration").equals(winner)
                        && run.get("status").equals("failed"));
    }
}
