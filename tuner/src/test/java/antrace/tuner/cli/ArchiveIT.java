package antrace.tuner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import antrace.tuner.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What `mvn package` makes, unpacked outside the checkout. */
@Timeout(300)
class ArchiveIT {
    @TempDir
    static Path folder;

    private static Path home;

    @BeforeAll
    static void unpack() throws Exception {
        String name = "antrace-" + System.getProperty("antrace.version");
        Path place = Files.createDirectory(folder.resolve("some where"));
        Launched.start(
                        folder,
                        Map.of(),
                        Needs.program("tar"),
                        "-xzf",
                        Path.of("target", name + ".tar.gz").toAbsolutePath(),
                        "-C",
                        place)
                .ended(0);
        home = place.resolve(name);
    }

    @Test
    void itRunsTheQuickstartThroughALinkAndBeatsTheDefault() throws Exception {
        Files.createSymbolicLink(folder.resolve("real"), home.resolve("bin/tuner"));
        Path link = Files.createSymbolicLink(
                Files.createDirectory(folder.resolve("my bin")).resolve("tuner"), Path.of("../real"));

        try (Launched race =
                Launched.start(folder, Map.of(), link, "race", home.resolve("scenarios/quickstart.yaml"))) {
            assertThat(race.ended(0))
                    .contains("The winner is better than the default")
                    .doesNotContain("WARNING", "warning", "building");
        }
        assertThat(folder.resolve("reports/quickstart/report.html")).exists();
        assertThat(Launched.start(folder, Map.of(), link, "race", "--executor", "spark")
                        .ended(1))
                .contains("needs antrace-spark.jar");
    }

    @ParameterizedTest
    @CsvSource({
        "ra, race",
        "race --exe, --executor",
        "race --executor sl, slurm",
        "race --strategy cl, classic",
        "solve --algorithm haaco, haaco",
        "algorithms multi, multi-caste"
    })
    void bashCompletesCommandsOptionsAndValues(String typed, String offered) throws Exception {
        String script = """
                source "$0"
                COMP_LINE="tuner $1"
                COMP_WORDS=($COMP_LINE)
                COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
                _complete_tuner
                echo "${COMPREPLY[@]}"
                """;
        Path completion = home.resolve("completion/tuner.bash");

        assertThat(Launched.start(folder, Map.of(), Needs.program("bash"), "-c", script, completion, typed)
                        .ended(0))
                .contains(offered);
    }

    @Test
    void eachLibraryHasItsNoticeAndEachLinkOfTheManualItsFile() throws IOException {
        List<String> noticed = Pattern.compile("`([\\w-]+)\\*`")
                .matcher(Files.readString(home.resolve("THIRD-PARTY.md")))
                .results()
                .map(match -> match.group(1))
                .toList();
        assertThat(home.resolve("lib")
                        .toFile()
                        .list((unused, name) -> name.endsWith(".jar") && !name.matches("(core|solver)-.*")))
                .hasSizeGreaterThan(20)
                .allMatch(jar -> noticed.stream().anyMatch(jar::startsWith));
        assertThat(home.resolve("bin/tuner.cmd")).content().contains("\r\n");
        try (Stream<Path> files = Files.walk(home)) {
            for (Path page :
                    files.filter(file -> file.toString().endsWith(".md")).toList()) {
                Pattern.compile("]\\((?!https?:)([^)#]+)")
                        .matcher(Files.readString(page))
                        .results()
                        .forEach(link -> assertThat(page.resolveSibling(link.group(1)))
                                .as(page.toString())
                                .exists());
            }
        }
    }
}
