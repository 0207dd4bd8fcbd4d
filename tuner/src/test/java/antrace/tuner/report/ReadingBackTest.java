package antrace.tuner.report;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import antrace.core.random.Rng;
import antrace.core.space.Configuration;
import antrace.tuner.RandomCases;
import antrace.tuner.Tuner;
import antrace.tuner.Workshop;
import antrace.tuner.history.History;
import antrace.tuner.scenario.Scenario;
import antrace.tuner.scenario.Testbed;
import antrace.tuner.scenario.yaml.Precedent;
import antrace.tuner.scenario.yaml.ScenarioFile;
import antrace.tuner.scenario.yaml.ScenarioReader;
import antrace.tuner.scenario.yaml.Setting;
import antrace.tuner.scenario.yaml.StoredScenario;
import antrace.tuner.store.StoreReader;
import antrace.tuner.targets.builtin.TsplibFolders;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the tuner writes for reading back, it reads back, whatever characters names and values hold. */
class ReadingBackTest extends Workshop {
    private static final List<String> PIECES = List.of(
            "a",
            "A",
            "1",
            "007",
            "1,5",
            "1e3",
            "NA",
            "null",
            "true",
            "no",
            "~",
            " ",
            "  ",
            "\t",
            "\n",
            "\r",
            ",",
            ";",
            "|",
            ":",
            ": ",
            "#",
            " #",
            "\"",
            "'",
            "\\",
            "\\n",
            "\\u0041",
            "=",
            "-",
            "- ",
            "*",
            "&",
            "!",
            "%",
            "{",
            "[",
            "<<",
            "sep=",
            "---",
            ".",
            "\u00e9",
            "\u00a0",
            "\u0085",
            "\u2028",
            "\u200b",
            "\ufeff",
            "\ufffd",
            "\u201c",
            "\u001a",
            "\u001b",
            "\ud83d\udc1c",
            "");

    static IntStream seeds() {
        return IntStream.range(0, RandomCases.of(60));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theWinnerAndTheElitesAreTheSameAsInitialConfigurations(int seed) throws IOException {
        Rng rng = new Rng(seed);
        Map<String, Object> parameters = new LinkedHashMap<>();
        for (int count = 1 + rng.nextInt(3); parameters.size() < count; ) {
            String name =
                    rng.nextInt(2) == 0 ? "p" + parameters.size() : text(rng).strip();
            if (!name.isEmpty()) {
                parameters.put(
                        name,
                        Map.of(
                                "switch",
                                "",
                                "values",
                                Stream.generate(() -> text(rng))
                                        .distinct()
                                        .limit(3)
                                        .toList()));
            }
        }
        script("solver", "printf '%s' \"$*\" | cksum | cut -c1-4");
        Path scenario = write(
                "scenario.yaml",
                "target: {command: [./solver, '{parameters}']}\nbudget: {runs: 50}\nstrategy: random\nparameters: "
                        + Tuner.JSON
                                .writer()
                                .with(JsonWriteFeature.ESCAPE_NON_ASCII)
                                .writeValueAsString(parameters) + "\n");
        result(scenario);
        History history = StoreReader.read(out().resolve("tuning.db"));
        Testbed stored = StoredScenario.reread(history.info(), folder, TsplibFolders.of(Map.of()));
        List<Configuration> elites = history.elites().stream()
                .map(id -> stored.space().restore(history.values(id)))
                .toList();

        assertThat(initial(scenario, "out/best.yaml").get(0)).isEqualTo(elites.get(0));
        String table = Files.readString(out().resolve("elites.txt"));
        assertThatCode(() -> assertThat(initial(scenario, "out/elites.txt")).isEqualTo(elites))
                .as(table)
                .doesNotThrowAnyException();
    }

    private static List<Configuration> initial(Path scenario, String file) {
        Scenario read = ScenarioReader.read(
                ScenarioFile.of(ScenarioFile.content(scenario), Map.of(), UnaryOperator.identity())
                        .with(List.of(new Setting("--set", "initial", file))),
                TsplibFolders.of(Map.of()),
                Precedent.NONE);
        assertThat(read.testbed().warnings()).isEmpty();
        return read.problem().initial();
    }

    private static String text(Rng rng) {
        return Stream.generate(() -> PIECES.get(rng.nextInt(PIECES.size())))
                .limit(1 + rng.nextInt(3))
                .collect(joining());
    }
}
