package antrace.tuner.store;

import static org.assertj.core.api.Assertions.assertThat;

import antrace.core.collect.Lists;
import antrace.tuner.Needs;
import antrace.tuner.Release;
import antrace.tuner.Sql;
import antrace.tuner.Tuner;
import antrace.tuner.Workshop;
import antrace.tuner.history.History;
import antrace.tuner.instances.Fingerprints;
import antrace.tuner.run.Phase;
import antrace.tuner.run.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tunings and a study that the release began, and that kill -9 ended.  */
class ReleasedKilledStoresTest extends Workshop {
    static Stream<String> names() {
        return Stream.concat(
                Stream.of("colony", "timed")
                        .flatMap(target -> Stream.of("guided", "classic", "evolve", "random")
                                .map(strategy -> target + "-" + strategy)),
                Stream.of("study"));
    }

    @ParameterizedTest
    @MethodSource("names")
    void aResumeKeepsEveryRunAndACopyOfTheOldStore(String name) throws Exception {
        Path killed = unpack(name);
        Tuner.call("report", killed, "--out", out()).output();
        List<Map<String, String>> before = filledCells(out());

        Tuner resumed = launch(name, killed);

        resumed.output();
        assertThat(before).hasSizeGreaterThanOrEqualTo(40);
        assertThat(filledCells(killed)).containsAll(before).hasSizeGreaterThan(before.size());
        assertThat(Sql.run(killed.resolve("tuning.db"), "PRAGMA user_version")).containsExactly("" + Schema.FORMAT);
        assertThat(Sql.run(killed.resolve("tuning.format-1.db"), "PRAGMA user_version"))
                .containsExactly("1");

        // This launch is checked against the log that the last one has written.
        String result = Files.readString(killed.resolve("result.json"));
        launch(name, killed).output();
        assertThat(killed.resolve("result.json")).hasContent(result);
    }

    @ParameterizedTest
    @ValueSource(strings = {"colony-guided", "study"})
    void statusAndReportChangeNoFile(String name) throws IOException {
        Path killed = unpack(name);
        Map<Path, String> before = digests(killed);

        assertThat(Tuner.call("status", killed).output()).contains("stopped");
        Tuner.call("report", killed, "--out", out()).output();

        assertThat(out().resolve("report.html")).exists();
        assertThat(digests(killed)).isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(strings = {"colony-classic", "study"})
    void aMigratedStoreHasTheTablesOfANewOne(String name) throws Exception {
        Path killed = unpack(name);
        launch(name, killed).output();
        launch(name, out()).output();
        String tables = "SELECT type, name, sql FROM sqlite_master ORDER BY name";

        assertThat(String.join("\n", Sql.run(killed.resolve("tuning.db"), tables)))
                .isEqualToIgnoringWhitespace(String.join("\n", Sql.run(out().resolve("tuning.db"), tables)));
    }

    @Test
    void theCopyHasAllRunsOfTheKilledStore() throws Exception {
        Path killed = unpack("colony-guided");
        int runs = StoreReader.read(killed.resolve("tuning.db")).runs().size();
        launch("colony-guided", killed).output();

        assertThat(StoreReader.read(killed.resolve("tuning.format-1.db")).runs())
                .hasSize(runs);
        launch("colony-guided", killed, "--restart").output();
        assertThat(killed.resolve("previous-1/tuning.format-1.db")).exists();
    }

    @Test
    void aRefusedResumeLeavesTheOldFormat() throws Exception {
        Path killed = unpack("colony-guided");

        assertThat(launch("colony-guided", killed, "--seed", 2).refusal()).contains("seed was 1");

        assertThat(Sql.run(killed.resolve("tuning.db"), "PRAGMA user_version")).containsExactly("1");
        assertThat(killed.resolve("tuning.format-1.db")).doesNotExist();
    }

    @Test
    void aStoreWhoseRunsTheSearchDoesNotAskForGoesOnFromThem() throws Exception {
        Path killed = unpack("colony-random");
        Sql.run(killed.resolve("tuning.db"), "UPDATE runs SET seed = seed + 1");
        List<Run> before = StoreReader.read(killed.resolve("tuning.db")).runs();

        Tuner resumed = launch("colony-random", killed);

        assertThat(resumed.output()).contains("Another version of the search made the first " + before.size());
        History history = StoreReader.read(killed.resolve("tuning.db"));
        assertThat(history.runs(Phase.TRAIN)).containsAll(before).hasSizeBetween(before.size() + 1, 120);
    }

    @Test
    void aNewerFormatIsRefused() throws Exception {
        Path killed = unpack("colony-guided");
        Sql.run(killed.resolve("tuning.db"), "PRAGMA user_version = " + (Schema.FORMAT + 1));

        assertThat(Tuner.call("status", killed).refusal()).contains("Use a newer AntRace");
        assertThat(launch("colony-guided", killed).refusal()).contains("Use a newer AntRace");
    }

    private Path unpack(String name) throws IOException {
        Needs.program("sh");
        Release.unpack(name, folder);
        return folder.resolve("killed").resolve(name);
    }

    private Tuner launch(String name, Path into, Object... options) {
        List<String> parts = List.of(name.split("-", -1));
        Stream<Object> command = name.equals("study")
                ? Stream.of("study", folder.resolve("study.yaml"))
                : Stream.of("race", folder.resolve(parts.get(0) + ".yaml"), "--strategy", parts.get(1));
        return Tuner.call(Stream.of(command, Stream.of("--out", into, "--quiet"), Stream.of(options))
                .flatMap(words -> words)
                .toArray());
    }

    private static Map<Path, String> digests(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            return files.filter(Files::isRegularFile).collect(Collectors.toMap(file -> file, Fingerprints::ofProgram));
        }
    }

    /** New runs may bring new columns, which stay empty in the old rows. */
    private static List<Map<String, String>> filledCells(Path results) throws IOException {
        List<Map<String, String>> rows = Lists.map(Tuner.csv(results.resolve("runs.csv")), CSVRecord::toMap);
        rows.forEach(row -> row.values().removeIf(String::isEmpty));
        return rows;
    }
}
