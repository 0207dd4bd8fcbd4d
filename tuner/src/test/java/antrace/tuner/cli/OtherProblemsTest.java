package antrace.tuner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import antrace.solver.catalog.Algorithm;
import antrace.solver.catalog.Catalog;
import antrace.tuner.Tuner;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Dynamic and placement problems, traces, and every algorithm through the command line. */
@Tag("slow")
class OtherProblemsTest {
    private static final String TRAIN = "{generate: uniform, cities: 30, count: 10}";

    @TempDir
    Path folder;

    private Path cities;
    private Path placement;

    @BeforeEach
    void generate() {
        cities = Path.of(Tuner.call("instances", "generate", "--cities", 30, "--out", folder)
                .output()
                .strip());
        placement =
                Path.of(Tuner.call("instances", "generate", "placement", "--rows", 4, "--columns", 4, "--out", folder)
                        .output()
                        .strip());
    }

    static Stream<String> algorithms() {
        return Catalog.all().stream().map(Algorithm::name);
    }

    @ParameterizedTest
    @MethodSource("algorithms")
    void everyAlgorithmRacesAndItsWinnerSolves(String algorithm) throws IOException {
        race("target: {algorithm: " + algorithm + ", limit: {tours: 40}}\ninstances: {train: " + TRAIN
                        + "}\nbudget: {runs: 120}")
                .output();
        JsonNode solved = Tuner.call("solve", cities, "--config", folder.resolve("best.yaml"), "--tours", 40, "--json")
                .json();
        assertThat(solved.get("algorithm").asText()).isEqualTo(algorithm);
        JsonNode best =
                Tuner.JSON.readTree(folder.resolve("result.json").toFile()).at("/best/parameters");
        // A tuning leaves out the opt-in components that its scenario does not name. They stay switched off.
        assertThat(solved.get("parameters").properties())
                .containsAll(best.properties())
                .filteredOn(parameter -> !best.has(parameter.getKey()))
                .allMatch(parameter -> List.of("ants_schedule=\"none\"", "candidates_schedule=\"none\"")
                        .contains(parameter.toString()));
    }

    @Test
    void aRaceOnTrafficStoresTheThreeMeasuresThatSolveReproduces() throws IOException {
        String said =
                race("target: {algorithm: haacs, limit: {tours: 60}}\nbudget: {runs: 20}\ninstances:\n  train: {dynamic: '*.tsp', frequency: 20,"
                                + " magnitude: 0.5, bounds: [1, 2], count: 3}")
                        .output();
        assertThat(said).contains("best.yaml --tours 60 --frequency 20 --magnitude 0.5 --bounds 1,2\n");
        CSVRecord run = csv("runs.csv").get(0);
        JsonNode solved = Tuner.call(
                        "solve",
                        cities,
                        "--algorithm",
                        "haacs",
                        "--tours",
                        60,
                        "--frequency",
                        20,
                        "--magnitude",
                        0.5,
                        "--bounds",
                        "1,2",
                        "--traffic-seed",
                        run.get("instance").replaceAll(".*-s", ""),
                        "--seed",
                        run.get("seed"),
                        "--json")
                .json();

        assertThat(csv("runs.csv").stream().map(row -> row.get("instance")).distinct())
                .hasSize(3);
        for (String measure : List.of("cost", "online_performance", "average_peak")) {
            assertThat(solved.get(measure).asDouble()).isEqualTo(Double.parseDouble(run.get(measure)));
        }
    }

    @Test
    void aPlacementIsSolvedToItsOptimumAndReadsBack() throws IOException {
        Path best = folder.resolve("best.tour");
        JsonNode solved = Tuner.call(
                        "solve",
                        placement,
                        "--algorithm",
                        "mc-ant",
                        "--tours",
                        100_000,
                        "--optimum",
                        19,
                        "--tour",
                        best,
                        "--json")
                .json();
        assertThat(solved.get("gap_percent").asDouble(-1)).isZero();
        assertThat(solved.get("tours").asInt()).isLessThan(100_000);
        assertThat(Tuner.call("evaluate", placement, best).output().strip()).isEqualTo("19");
        assertThat(
                        race("target: {algorithm: mc-ant, limit: {tours: 40}}\nbudget: {runs: 30}\ninstances:\n  train: {generate: placement,"
                                        + " rows: 5, columns: 4, count: 3}\n  test: '*.npp'")
                                .output())
                .contains("(gap ");
    }

    @ParameterizedTest
    @CsvSource({
        "haaco, alpha_1 beta_10",
        "haacs, xi",
        "multi-caste, caste_1 caste_2 migrations",
        "mc-ant, migrations q0_8",
        "has, type_2"
    })
    void aTraceHasARowForEachIterationWithThePartsOwnFigures(String algorithm, String own) throws IOException {
        List<String> runs = Tuner.call(
                        "solve",
                        cities,
                        "--algorithm",
                        algorithm,
                        "--iterations",
                        12,
                        "--repeat",
                        2,
                        "--json",
                        "--trace",
                        folder.resolve("t.csv"))
                .output()
                .lines()
                .toList();
        List<CSVRecord> rows = csv("t.csv");
        CSVRecord last = rows.get(rows.size() - 1);
        assertThat(rows.stream().filter(row -> !row.get("iteration").equals("0")))
                .hasSize(24)
                .allMatch(CSVRecord::isConsistent);
        assertThat(last.toMap())
                .containsKeys(own.split(" ", -1))
                .containsKeys("spread", "branching", "nats")
                .containsEntry("seed", "2");
        assertThat(last.get("best_so_far"))
                .isEqualTo(Tuner.JSON.readTree(runs.get(1)).get("cost").asText());
    }

    @Test
    void whatDoesNotFitIsRefused() throws IOException {
        assertThat(Tuner.call("solve", placement).refusal()).contains("mmas cannot solve", "These can: mc-ant.");
        assertThat(Tuner.call("solve", cities, "--algorithm", "has", "--frequency", 9, "--magnitude", 0.5)
                        .refusal())
                .contains("These can: as, ");
        assertThat(Tuner.call("solve", placement, "--frequency", 9, "--magnitude", 0.5)
                        .refusal())
                .contains("traffic cannot be added");
        assertThat(Tuner.call("solve", cities, "--frequency", 9).refusal()).contains("needs both");
        assertThat(Tuner.call("solve", cities, "--frequency", 9, "--magnitude", 25)
                        .refusal())
                .contains("from 0 to 1");
        assertThat(Tuner.call("solve", cities, "--frequency", 9, "--magnitude", 1, "--bounds", "0,1e9")
                        .refusal())
                .contains("too long");
        assertThat(Tuner.call("solve", cities, "--frequency", 9, "--magnitude", 1, "--optimum", 1)
                        .refusal())
                .contains("no one optimum");
        assertThat(Tuner.call("solve", cities, "--trace", cities).refusal()).contains("would overwrite");
        assertThat(Tuner.call("solve", cities, "--algorithm", "multi-caste", "--set", "preset=j95_98")
                        .refusal())
                .contains("Did you mean");
        assertThat(Tuner.call("instances", "generate", "placement", "--cities", 9)
                        .refusal())
                .contains("--rows and --columns");
        assertThat(race(Tuner.SMALL.replace(TRAIN, "'*.npp'")).refusal()).contains("s.yaml:9:10: mmas cannot solve");
        assertThat(race(Tuner.SMALL.replace(TRAIN, "{dynamic: '*.tsp', frequency: 0, magnitude: 1}"))
                        .refusal())
                .contains("s.yaml:9:10: frequency is 0");
    }

    private Tuner race(String scenario) throws IOException {
        return Tuner.call("race", Files.writeString(folder.resolve("s.yaml"), scenario), "--out", folder);
    }

    private List<CSVRecord> csv(String name) throws IOException {
        return Tuner.csv(folder.resolve(name));
    }

    @Test
    void theComponentsThatAcoLeavesOffAddNothingToItsSearch() throws IOException {
        Path scenario = Files.writeString(
                folder.resolve("aco.yaml"),
                "target: {algorithm: aco, limit: {tours: 40}}\ninstances: {train: " + TRAIN + "}\nbudget: {runs: 120}");

        assertThat(Tuner.call("check", scenario, "--no-run").output()).contains("67 parameters");
        assertThat(Tuner.call("check", scenario, "--no-run", "--set", "parameters.ants_schedule=[none, linear]")
                        .output())
                .contains("70 parameters");
    }
}
