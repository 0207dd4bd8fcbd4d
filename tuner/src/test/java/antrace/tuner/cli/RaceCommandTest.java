package antrace.tuner.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import antrace.tuner.Tuner;
import antrace.tuner.history.History;
import antrace.tuner.store.StoreReader;
import com.fasterxml.jackson.databind.JsonNode;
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
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class RaceCommandTest {
    @TempDir
    Path folder;

    private Path scenario;
    private Path out;

    @BeforeEach
    void writeScenario() throws IOException {
        scenario = Files.writeString(folder.resolve("s.yaml"), Tuner.SMALL);
        out = folder.resolve("o'ut ?#%20");
    }

    @Test
    void theOutputFilesAgreeWithEachOtherAndWithSolve() throws IOException {
        Tuner race = race();
        JsonNode result = Tuner.JSON.readTree(out.resolve("result.json").toFile());
        List<CSVRecord> runs = runs();
        List<CSVRecord> winners = runs.stream()
                .filter(run -> run.get("phase").equals("test")
                        && run.get("configuration").equals(result.at("/best/id").asText()))
                .toList();

        assertThat(race.output()).contains(result.at("/test/summary").asText());
        assertThat(race.err())
                .contains("better than the default", "Tuning: 0 of 200 runs")
                .doesNotContain("\r");
        assertThat(runs)
                .filteredOn(run -> run.get("phase").equals("train"))
                .hasSize(result.get("runs").asInt())
                .hasSizeBetween(198, 200);
        assertThat(winners).hasSize(30);
        assertThat(winners.stream()
                        .mapToDouble(run -> Double.parseDouble(run.get("cost")))
                        .average()
                        .orElseThrow())
                .isCloseTo(result.at("/test/best/mean").asDouble(), withinPercentage(1e-9));
        assertThat(result.at("/best/parameters").has("ls_neighbours")).isFalse();

        Tuner.call("instances", "generate", "--cities", 30, "--seed", 2, "--out", folder)
                .output();
        CSVRecord run = winners.get(0);
        JsonNode solved = Tuner.call(
                        "solve",
                        folder.resolve(run.get("instance") + ".tsp"),
                        "--config",
                        out.resolve("best.yaml"),
                        "--tours",
                        60,
                        "--seed",
                        run.get("seed"),
                        "--json")
                .json();
        assertThat(solved.get("cost").asText()).isEqualTo(run.get("cost"));
        assertThat(solved.get("parameters")).isEqualTo(result.at("/best/parameters"));
    }

    @Test
    void workersThatTheSearchCannotFillGetAdviceThatFillsThem() {
        assertThat(race("--workers", 12).err()).contains("plans 10 runs at a time", "--set guided.batch=24.");
        assertThat(race("--workers", 12, "--restart", "--set", "guided.batch=24")
                        .err())
                .contains("12 workers")
                .doesNotContain("at a time");
        assertThat(Tuner.call("evolve", scenario, "--out", out, "--restart", "--workers", 20)
                        .err())
                .contains("plans 14 runs at a time", "--set evolve.population=40.");
    }

    @Test
    void aWinnerReadsBackAsAnInitialConfiguration() throws IOException {
        race().output();
        History first = stored();
        Files.copy(out.resolve("best.yaml"), folder.resolve("start.yaml"));
        race("--set", "initial=[start.yaml, {ants: 3}]", "--restart").output();

        assertThat(first.best()).isNotEqualTo(History.DEFAULT);
        assertThat(stored().values(2)).isEqualTo(first.values(first.best()));
        assertThat(stored().values(3)).containsEntry("ants", 3.0).containsEntry("rho", 0.2);
    }

    @Test
    void theSeedDecidesAndTheWorkersDoNot() throws IOException {
        race("--workers", 1).output();
        String one = Files.readString(out.resolve("result.json"));
        race("--workers", 5, "--restart").output();
        assertThat(out.resolve("result.json")).hasContent(one);
        race("--seed", 2, "--restart").output();
        assertThat(Tuner.JSON.readTree(out.resolve("result.json").toFile()).get("best"))
                .isNotEqualTo(Tuner.JSON.readTree(one).get("best"));
    }

    @ParameterizedTest
    @CsvSource({
        "target.limit.tours=61, 'target.limit.tours was 60, and is now 61'",
        "target.algorithm=acs, 'target.algorithm was mmas, and is now acs'",
        "rho=0.1, parameters.rho was",
        "seed=2, seed was 1",
        "race.elitist=false, race.elitist was true",
        "forbidden=ants > 50, forbidden was",
        "instances.train.count=11, instances.train: uniform-30-1-11 is new",
        "instances.test.seed=3, instances.test: instance 1 was uniform-30-2-1"
    })
    void aChangeIsRefusedByNameAndLosesNothing(String change, String message) throws IOException {
        race("--budget", 30).output();
        History before = stored();
        Files.writeString(out.resolve("notes.txt"), "mine");

        assertThat(race("--budget", 30, "--set", change).refusal()).contains(message, "--restart");
        assertThat(stored()).isEqualTo(before);

        race("--budget", 30, "--set", change, "--restart").output();
        assertThat(StoreReader.read(out.resolve("previous-1/tuning.db"))).isEqualTo(before);
        assertThat(out.resolve("previous-1/report.html")).exists();
        assertThat(out.resolve("notes.txt")).hasContent("mine");
    }

    @Test
    void anInstanceCountsByItsContent() throws IOException {
        Files.writeString(folder.resolve("a.csv"), "0,0\n0,1\n1,1\n1,0\n");
        race("--set", "instances.train=a.csv").output();
        Files.writeString(folder.resolve("b.txt"), "x y\r\n0 0\r\n0 1\r\n1 1\r\n1 0\r\n");
        assertThat(race("--set", "instances.train=b.txt").err()).contains("Resuming with");
        Files.writeString(folder.resolve("b.txt"), "0 0\n0 2\n1 1\n1 0\n");
        assertThat(race("--set", "instances.train=b.txt").refusal()).contains("b.txt has other content");
    }

    @Test
    void foreignDamagedAndNewerStoresAreRefusedUntouched() throws Exception {
        race("--budget", 30).output();
        Path store = out.resolve("tuning.db");
        for (String[] change :
                new String[][] {{"user_version = 99", "format 99"}, {"application_id = 7", "not a tuning's store"}}) {
            try (Connection db = DriverManager.getConnection("jdbc:sqlite:" + store.toUri());
                    Statement sql = db.createStatement()) {
                sql.execute("PRAGMA " + change[0]);
            }
            assertThat(race().refusal()).contains(change[1]);
        }
        Files.writeString(store, "not a database, but someone's file ".repeat(50));
        assertThat(race().refusal()).contains("damaged");
        assertThat(Tuner.call("status", out).refusal()).contains("damaged");
        assertThat(store).content().startsWith("not a database");
    }

    @Test
    void statusAndReportReadTheStore() throws IOException {
        assertThat(Tuner.call("status", out).refusal()).contains("no tuning is stored here");
        assertThat(race("--quiet").err()).isEmpty();
        String report = Files.readString(out.resolve("report.html"));
        Files.delete(out.resolve("report.html"));
        Tuner.call("report", out).output();
        assertThat(out.resolve("report.html")).hasContent(report);
        assertThat(Tuner.call("status", out).output())
                .contains("small: finished", "Winner: configuration #" + stored().best());
    }

    @Test
    void limitsAndBudgetsInSecondsWork() {
        race("--set", "target.limit={seconds: 0.005}", "--set", "budget.seconds=0.6", "--set", "test.repetitions=1")
                .output();
        assertThat(stored().runs()).hasSizeGreaterThan(18).allMatch(run -> run.seconds() >= 0.005);
    }

    @Test
    void aTerminalGetsABarInPlaceOfLines() {
        Tuner race = Tuner.in(Map.of(), 80, "race", scenario, "--out", out);
        assertThat(race.err())
                .containsPattern("\r\u001b\\[KTuning +\\d+% \\[=+")
                .doesNotContain("Tuning: 0 of")
                .endsWith("\r\u001b[K");
    }

    @Test
    void aNameThatLooksLikeAFormulaStaysText() throws IOException {
        Files.writeString(folder.resolve("=cmd(),x.csv"), "0,0\n0,1\n1,1\n");
        race("--set", "instances.train='=*.csv'", "--budget", 20).output();
        assertThat(runs().get(0).get("instance")).isEqualTo("'=cmd(),x.csv");
    }

    @Test
    void aNameCannotLeadOutOfTheReportsFolder() {
        assertThat(new OutputOptions().folder("../../a b").path()).isEqualTo(Path.of("reports", "a-b"));
    }

    private Tuner race(Object... options) {
        return Tuner.call(Stream.concat(Stream.of("race", scenario, "--out", out), Stream.of(options))
                .toArray());
    }

    private History stored() {
        return StoreReader.read(out.resolve("tuning.db"));
    }

    private List<CSVRecord> runs() throws IOException {
        return Tuner.csv(out.resolve("runs.csv"));
    }
}
