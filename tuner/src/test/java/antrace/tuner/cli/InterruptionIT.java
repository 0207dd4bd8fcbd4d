package antrace.tuner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import antrace.tuner.Tuner;
import antrace.tuner.history.History;
import antrace.tuner.run.Run;
import antrace.tuner.store.StoreReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Real processes, real signals and a real limit on file size. */
@Timeout(300)
class InterruptionIT {
    private static final String SCENARIO =
            Tuner.SMALL.replace("tours: 60", "tours: 1500").replace("runs: 200", "runs: 800");

    @TempDir
    static Path reference;

    @TempDir
    Path folder;

    @BeforeAll
    static void tuneUnbroken() throws IOException {
        Tuner.call("race", Files.writeString(reference.resolve("s.yaml"), SCENARIO), "--out", reference)
                .output();
    }

    @Test
    void resumesAfterKillAndTermination() throws Exception {
        try (Launched race = race()) {
            race.await("the best is");
            race.signal("KILL");
            race.ended(137);
        }
        List<Run> killed = stored().runs();
        assertThat(Tuner.call("status", out()).output()).contains("stopped", "Best so far");
        try (Launched race = race()) {
            race.await("the best is");
            race.signal("TERM");
            assertThat(race.ended(143))
                    .contains("Best so far: configuration #", "the same command resumes")
                    .doesNotContain("\tat ");
        }
        assertThat(stored().runs()).containsAll(killed);
        assertResumesToTheUnbrokenResult();
    }

    @Test
    void onANetworkFileSystemItKeepsNoLogAndAKillInMidCommitLosesNothing() throws Exception {
        try (Launched race = Launched.start(
                folder,
                Map.of("JAVA_OPTS", "-Dantrace.filesystem=nfs4"),
                Launched.TUNER,
                "race",
                reference.resolve("s.yaml"),
                "--out",
                out())) {
            race.await("the best is");
            assertThat(Tuner.call("status", out()).output()).contains("running");
            race.signal("KILL");
            race.ended(137);
        }
        assertThat(out().resolve("tuning.db-wal")).doesNotExist();
        List<Run> killed = stored().runs();

        // A small cache spills into the file, so a copy of it and its journal is what a kill in mid-commit leaves.
        Path copy = Files.createDirectory(folder.resolve("copy"));
        try (Connection writer = DriverManager.getConnection("jdbc:sqlite:" + out().resolve("tuning.db"));
                Statement sql = writer.createStatement()) {
            for (String statement :
                    List.of("PRAGMA cache_size = 1", "BEGIN", "UPDATE runs SET cost = 0, stdout = zeroblob(100000)")) {
                sql.execute(statement);
            }
            for (String file : List.of("tuning.db", "tuning.db-journal")) {
                Files.copy(out().resolve(file), copy.resolve(file));
            }
        }
        assertThat(StoreReader.read(copy.resolve("tuning.db")).runs())
                .isNotEmpty()
                .isEqualTo(killed);
        assertResumesToTheUnbrokenResult();
    }

    @Test
    void aKilledStudyResumesToTheUnbrokenResult() throws Exception {
        Path study = Files.writeString(folder.resolve("study.yaml"), """
                limit: {tours: 300}
                budget: {runs: 60}
                repetitions: {tunings: 2, runs: 10}
                groups: {plain: {parameters: {local_search: none}}}
                arms: {tuned: {algorithm: mmas, tune: race}, bred: {algorithm: acs, tune: evolve}, haaco: }
                instances: {train: {generate: uniform, cities: 30, count: 9}, test: {generate: uniform, cities: 30, count: 20}}
                """);
        Tuner.call("study", study, "--out", folder.resolve("unbroken")).output();
        for (String phase : List.of("Tuning: ", "Testing: ")) {
            try (Launched launched = Launched.start(folder, Map.of(), Launched.TUNER, "study", study, "--out", out())) {
                launched.await(phase);
                launched.process().destroyForcibly();
                launched.ended(137);
            }
            assertThat(Tuner.call("status", out()).output()).contains("stopped");
            Tuner.call("report", out()).output();
        }

        Tuner.call("study", study, "--out", out(), "--workers", 3).output();

        assertThat(withoutTimes(out()))
                .isEqualTo(withoutTimes(folder.resolve("unbroken")))
                .hasSizeGreaterThan(500);
    }

    private static List<Map<String, String>> withoutTimes(Path out) throws IOException {
        List<Map<String, String>> rows = Tuner.csv(out.resolve("runs.csv")).stream()
                .map(CSVRecord::toMap)
                .toList();
        rows.forEach(row -> row.keySet().removeAll(List.of("cpu_seconds", "seconds_to_best")));
        return rows;
    }

    @Test
    void stopsInTheMiddleOfAnEndlessRun() throws Exception {
        try (Launched race = race("--set", "target.limit.tours=1e12")) {
            while (Tuner.call("status", out()).status() != 0) {
                Thread.sleep(10);
            }
            race.signal("TERM");
            assertThat(race.ended(143)).contains("Best so far: configuration #1", "0 training runs");
        }
    }

    @Test
    void aSecondProcessIsRefusedEvenWithRestart() throws Exception {
        try (Launched first = race("--budget", 1_000_000)) {
            first.await("Tuning: ");
            try (Launched second = race("--restart")) {
                assertThat(second.ended(1)).contains("another tuner is already running");
            }
            assertThat(Tuner.call("status", out()).output()).contains("small: running");
            Tuner.call("report", out()).output();
            assertThat(out().resolve("previous-1")).doesNotExist();
            assertThat(first.process().isAlive()).isTrue();
        }
    }

    @Test
    void aFullDiskIsExplainedAndLosesNothing() throws Exception {
        try (Launched race = Launched.start(
                folder,
                Map.of(),
                "sh",
                "-c",
                "ulimit -f 1200; exec \"$@\"",
                "sh",
                Launched.TUNER,
                "race",
                reference.resolve("s.yaml"))) {
            assertThat(race.ended(1)).contains("the disk is full", "resume").doesNotContain("\tat ");
        }
        assertResumesToTheUnbrokenResult();
    }

    private void assertResumesToTheUnbrokenResult() throws Exception {
        History broken = stored();
        assertThat(broken.finished()).isFalse();
        try (Launched race = race("--workers", 3)) {
            assertThat(race.ended(0)).contains("Resuming with " + broken.runs().size() + " stored runs");
        }
        // A run that was made again would have another time.
        assertThat(stored().runs()).containsAll(broken.runs());
        assertThat(broken.runs()).isNotEmpty();
        assertThat(out().resolve("result.json")).hasSameTextualContentAs(reference.resolve("result.json"));
        assertThat(stored().races())
                .isEqualTo(StoreReader.read(reference.resolve("tuning.db")).races());
    }

    private Launched race(Object... options) throws IOException {
        return Launched.start(
                folder,
                Map.of(),
                Stream.concat(Stream.of(Launched.TUNER, "race", reference.resolve("s.yaml")), Stream.of(options))
                        .toArray());
    }

    private Path out() {
        return folder.resolve("reports/small");
    }

    private History stored() {
        return StoreReader.read(out().resolve("tuning.db"));
    }
}
