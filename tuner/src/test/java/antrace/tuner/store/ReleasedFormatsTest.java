package antrace.tuner.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import antrace.tuner.Needs;
import antrace.tuner.Sql;
import antrace.tuner.Tuner;
import antrace.tuner.Workshop;
import antrace.tuner.history.History;
import antrace.tuner.history.RaceRecord;
import antrace.tuner.run.Phase;
import antrace.tuner.run.Run;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The folders under format-1 were written by a release. They must never be made anew: if this fails, a user's stored
 * tuning would too. A search that draws or decides otherwise needs a new revision, and a new schema needs a migration.
 */
class ReleasedFormatsTest extends Workshop {
    private static final Path FIXTURES = Path.of("src/test/resources/format-1");

    @ParameterizedTest
    @CsvSource({"race, tuning, Why it won", "race, timed, mean time changes", "study, study, Crossover"})
    void aStoredFolderOpensAndReportsAllThatItDid(String command, String name, String section) throws IOException {
        copy(name);

        assertThat(Tuner.call("status", out()).output()).contains("finished");
        Tuner.call("report", out()).output();
        assertThat(out().resolve("report.html")).content().contains(section);
        assertHolds(
                Tuner.JSON.readTree(out().resolve("result.json").toFile()),
                Tuner.JSON.readTree(FIXTURES.resolve(name + "/result.json").toFile()),
                "");

        List<String> before = Files.readAllLines(out().resolve("runs.csv"));
        Tuner.call(command, FIXTURES.resolve(name + ".yaml"), "--out", out()).output();
        assertThat(Files.readAllLines(out().resolve("runs.csv")))
                .as("after a resume")
                .isEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource({"race, tuning, 1", "race, timed, 1", "study, study, 3"})
    void aLargerBudgetReplaysEachSearchAndGoesOn(String command, String name, int tunings) throws IOException {
        List<Path> stores = copy(name).stream()
                .filter(store -> !StoreProbe.holdsStudy(store))
                .toList();
        List<History> before = stores.stream().map(StoreReader::read).toList();

        Tuner.call(command, FIXTURES.resolve(name + ".yaml"), "--out", out(), "--budget", 200)
                .output();

        assertThat(stores).hasSize(tunings);
        for (int i = 0; i < tunings; i++) {
            History after = StoreReader.read(stores.get(i));
            assertThat(after.runs(Phase.TRAIN))
                    .containsAll(before.get(i).runs(Phase.TRAIN))
                    .hasSizeBetween(180, 200);
            assertThat(after.races().get(0)).isEqualTo(before.get(i).races().get(0));
            // A run that the replay had not asked for would be stored, but not counted here.
            assertThat(after.races().stream()
                            .flatMap(race -> race.steps().stream())
                            .mapToLong(RaceRecord.Step::runs)
                            .max())
                    .hasValue(after.runs(Phase.TRAIN).size());
        }
    }

    @Test
    void aFinishedTuningKeepsItsWinnerThoughItsSearchWouldNowDecideOtherwise() throws Exception {
        Path store = copy("tuning").get(0);
        Sql.run(store, "UPDATE leaders SET configuration = 7 WHERE after_runs = (SELECT max(after_runs) FROM leaders)");
        List<Run> before = StoreReader.read(store).runs(Phase.TRAIN);

        assertThat(Tuner.call("race", FIXTURES.resolve("tuning.yaml"), "--out", out())
                        .output())
                .contains("Winner: configuration #7");
        assertThat(StoreReader.read(store).runs(Phase.TRAIN)).isEqualTo(before);
    }

    /** Later versions may add fields and reword sentences. */
    private static void assertHolds(JsonNode now, JsonNode then, String path) {
        if (then.isObject()) {
            then.properties().stream()
                    .filter(field -> !field.getKey().equals("summary"))
                    .forEach(field ->
                            assertHolds(now.path(field.getKey()), field.getValue(), path + "/" + field.getKey()));
        } else if (then.isArray()) {
            assertThat(now.size()).as(path).isEqualTo(then.size());
            IntStream.range(0, then.size()).forEach(i -> assertHolds(now.get(i), then.get(i), path + "/" + i));
        } else if (then.isDouble()) {
            assertThat(now.asDouble(Double.NaN))
                    .as(path)
                    .isCloseTo(then.asDouble(), within(1e-9 * (1 + Math.abs(then.asDouble()))));
        } else {
            assertThat(now).as(path).isEqualTo(then);
        }
    }

    private List<Path> copy(String name) throws IOException {
        if (Files.exists(FIXTURES.resolve(name + ".sh"))) {
            Needs.program("sh");
        }
        List<Path> copies = new ArrayList<>();
        try (Stream<Path> files = Files.walk(FIXTURES.resolve(name))) {
            for (Path store : files.filter(file -> file.endsWith("tuning.db")).toList()) {
                Path copy = out().resolve(FIXTURES.resolve(name).relativize(store));
                Files.createDirectories(copy.getParent());
                copies.add(Files.copy(store, copy));
            }
        }
        return copies;
    }

    @Test
    void aTuningThatAnEarlierSolverBeganKeepsItsRunsAndWarns() throws Exception {
        Path scenario = write("s.yaml", """
            target: {algorithm: mmas, limit: {tours: 10}}
            parameters: {local_search: 3-opt}
            instances: {train: {generate: uniform, cities: 20, count: 8}}
            budget: {runs: 60}
            """);
        assertThat(Tuner.call("race", scenario, "--out", out()).err()).doesNotContain("built-in solver");
        List<Run> before = StoreReader.read(out().resolve("tuning.db")).runs(Phase.TRAIN);
        Sql.run(out().resolve("tuning.db"), "UPDATE launches SET solver_revision = 1");

        assertThat(Tuner.call("race", scenario, "--out", out(), "--budget", 120).err())
                .contains("revision 1 of the built-in solver made stored runs");
        assertThat(StoreReader.read(out().resolve("tuning.db")).runs(Phase.TRAIN))
                .hasSizeGreaterThan(before.size())
                .containsAll(before);
    }

    @ParameterizedTest
    @CsvSource({
        "focused, local_search: none, true",
        "aco, local_search: 2-opt, true",
        "aco, focused: true, true",
        "aco, 'focused: false, local_search: none', false",
        "mmas, local_search: none, false"
    })
    void anEarlierSolverDiffersOnlyForFocusedAntsAndLocalSearch(String algorithm, String fixed, boolean warns)
            throws Exception {
        Path scenario = write("s.yaml", """
            target: {algorithm: %s, limit: {tours: 10}}
            parameters: {%s}
            instances: {train: {generate: uniform, cities: 20, count: 8}}
            budget: {runs: 60}
            """.formatted(algorithm, fixed));
        result(scenario);
        Sql.run(out().resolve("tuning.db"), "UPDATE launches SET solver_revision = 1");

        String messages =
                Tuner.call("race", scenario, "--out", out(), "--budget", 80).err();

        assertThat(messages.contains("revision 1 of the built-in solver made stored runs"))
                .as(messages)
                .isEqualTo(warns);
    }
}
