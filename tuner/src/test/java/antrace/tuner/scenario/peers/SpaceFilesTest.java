package antrace.tuner.scenario.peers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import antrace.core.random.Rng;
import antrace.core.space.ParameterSpace;
import antrace.core.text.InputException;
import antrace.tuner.Needs;
import antrace.tuner.RandomCases;
import antrace.tuner.Tuner;
import antrace.tuner.Workshop;
import antrace.tuner.scenario.yaml.DeclaredSpace;
import antrace.tuner.scenario.yaml.Precedent;
import antrace.tuner.scenario.yaml.ScenarioFile;
import antrace.tuner.scenario.yaml.ScenarioReader;
import antrace.tuner.search.Sampler;
import antrace.tuner.targets.builtin.TsplibFolders;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpaceFilesTest extends Workshop {
    private static final String PARAMETERS = """
            algorithm "--"        c     (as, "mm as", 'a,b') # comment
            T         "-t="       i,log (1, 50)        | algorithm %in% c("as",
                                                                          "a,b") && later > 0.5
            rank      "--rank "   i     (1, "min(T, 10)")
            level     ""          o     (1, 2, 10)     | as.numeric(T) %% 2 == 0
            later     "--later "  r     (0, 1)
            [forbidden]
            level == 10 & later > 0.9
            [global]
            digits = 2
            """;

    private static final String PCS = """
            sub-solver {walk, dpll} [dpll] # old
            noise [0.001, 1] [0.1]l
            flips [10, 1e5][100]il
            heat ordinal {cold, warm, hot} [warm]
            @1:depth integer [1, 9] [3] log
            Conditionals:
            noise | sub-solver in {walk}
            flips | sub-solver == walk || heat > warm && @1:depth < 4
            flips | heat != cold
            {sub-solver=walk, heat=cold}
            { flips > 10 * @1:depth && heat == hot }
            """;

    private static final String SCENARIO = """
            maxTime = 60 * 60; boundMax <- 10L
            instances = c('a', "b --n 1")
            targetRunner = '/bin/sh'
            firstTest = 3
            targetCmdline = '{seed} {instance} {bound} {targetRunnerArgs}'
            configurationsFile = 'start.txt'
            deterministic = T
            cappingType = 'mean'
            """;

    private static final String TABLE = "later algorithm T rank level\n0.7 as 4 2 1\n0.1 \"mm as\" NA NA NA\n";

    @Test
    void everyUsersFileLoadsWithIracesCount() throws IOException {
        Path files = Needs.shared("irace-files");
        List<String> rows = Files.readAllLines(files.resolve("expected.tsv"));
        assertThat(rows).hasSize(14);
        for (String row : rows.subList(1, rows.size())) {
            List<String> cells = List.of(row.split("\t"));
            Path file = files.resolve(cells.get(0));
            JsonNode parameters = Tuner.call("check", file, "--json").json().get("parameters");
            // Where irace gives no count, each line with a switch and a type is one.
            long count = cells.get(1).equals("refused")
                    ? Files.readAllLines(file, StandardCharsets.ISO_8859_1).stream()
                            .filter(line -> line.matches("\\w+\\s+\"[^\"]*\"\\s+[cori].*"))
                            .count()
                    : Long.parseLong(cells.get(1));
            assertThat(parameters).as(row).hasSize((int) count);
            assertThat(Tuner.call(
                                    "check",
                                    write(
                                            "imported.yaml",
                                            Tuner.call("import", file).output()),
                                    "--json")
                            .json()
                            .get("parameters"))
                    .as(row)
                    .isEqualTo(parameters);
        }
    }

    @Test
    void readsEveryPartOfIracesFormat() throws IOException {
        assertThat(Tuner.call("import", write("parameters.txt", PARAMETERS)).output())
                .isEqualTo("""
                parameters:
                  algorithm: {type: categorical, values: [as, "mm as", "a,b"], switch: "--"}
                  T: {type: integer, range: [1, 50], log: true, when: 'algorithm %in% c("as", "a,b") && later > 0.5', switch: "-t="}
                  rank: {type: integer, range: [1, "min(T, 10)"]}
                  level: {type: ordinal, values: [1, 2, 10], when: "as.numeric(T) %% 2 == 0", switch: ""}
                  later: {type: real, range: [0, 1], digits: 2}
                forbidden:
                  - "level == 10 & later > 0.9"
                """);
    }

    @Test
    void readsBothOfSmacsFormats() throws IOException {
        assertThat(Tuner.call("import", write("space.pcs", PCS.replace("flips > 10 *", "flips > 100 *")))
                        .output())
                .isEqualTo("""
                parameters:
                  sub-solver: {type: categorical, values: [walk, dpll], default: dpll}
                  noise: {type: real, range: [0.001, 1], default: 0.1, log: true, when: '`sub-solver` %in% c("walk")'}
                  flips: {type: integer, range: [10, 1e5], default: 100, log: true, when: '(`sub-solver` == "walk" | heat %in% c("hot") & `@1:depth` < 4) & (heat != "cold")'}
                  heat: {type: ordinal, values: [cold, warm, hot], default: warm}
                  "@1:depth": {type: integer, range: [1, 9], default: 3, log: true}
                forbidden:
                  - '`sub-solver` == "walk" & heat == "cold"'
                  - flips > 100 * `@1:depth` && heat == "hot"
                """);
    }

    @Test
    void aScenarioCanNameItsSpaceFile() throws IOException {
        script("solver", LOG + "echo $#");
        write("space.pcs", PCS);
        result(
                write(
                        "s.yaml",
                        "target: {command: [./solver, '{parameters}'], switch: '-{name} '}\nparameters: space.pcs\nforbidden: [noise > 0.5]\nbudget: {runs: 150}"));
        assertThat(calls())
                .contains(List.of("-sub-solver", "dpll", "-heat", "warm", "-@1:depth", "3"))
                .anyMatch(call -> call.contains("-noise"))
                .noneMatch(call -> call.contains("walk") && (call.contains("cold") || after(call, "-noise") > 0.5));
    }

    /** By the alphabet, the order would be high, low, mid. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "a > mid && b < high; low-low low-mid low-high mid-low mid-mid mid-high high-high",
                "mid <= a || b > mid; low-low low-mid",
                "a > b;               low-low low-mid low-high mid-mid mid-high high-high"
            })
    void ordinalsInAClauseCompareByTheirPositions(String clause, String allowed) throws IOException {
        script("solver", LOG + "echo 1");
        write("space.pcs", "a ordinal {low, mid, high} [low]\nb ordinal {low, mid, high} [low]\n{ " + clause + " }\n");

        result(
                write(
                        "s.yaml",
                        "target: {command: [./solver, '{a}-{b}'], deterministic: true}\nparameters: space.pcs\nbudget: {runs: 100}"));

        assertThat(calls().stream().map(call -> call.get(0))).containsOnly(allowed.split(" "));
    }

    @Test
    void aFileIsKnownByWhatItHolds() throws IOException {
        assertThat(Tuner.call("import", write("irace.pcs", PARAMETERS)).output())
                .isEqualTo(Tuner.call("import", write("parameters.txt", PARAMETERS))
                        .output());
    }

    @Test
    void aConditionOnAValueThatWasRemovedIsOnlyAWarning() throws IOException {
        Tuner check = Tuner.call("check", write("parameters.txt", "a \"\" c (as)\nb \"\" r (0, 1) | a == \"acs\""));
        assertThat(check.output()).contains("2 parameters, 0 to tune");
        assertThat(check.err()).contains("parameters.txt:2: a: \"acs\" is not one of its values");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '~',
            value = {
                "b --b r (0, 1)                 ; a switch in quotes",
                "b \"--b r (0, 1)               ; quote in this line is not closed",
                "b \"\" x (0, 1)                ; \"x\" is not a type",
                "b \"\" r (0, 1                 ; never closed",
                "b \"\" r (0,5, 1,5)            ; decimal points",
                "b \"\" r (0, 1) a == 1         ; expected | and a condition",
                "b \"\" r (0, 1) | system('ls') ; no function",
                "b \"\" c,log (1, 2)            ; cannot have log",
                "b \"\" c (1,,2)                ; missing before a comma",
                "a \"\" r (0, 1)                ; repeated from line 1",
                "[forbiden]                     ; no section"
            })
    void mistakesAreLocated(String line, String message) throws IOException {
        Path file = write("parameters.txt", "a \"\" c (1, 2)\n" + line + "\nc \"\" i (1, 2)\n");
        assertThat(Tuner.call("check", file).refusal())
                .startsWith(file + ":2: ")
                .contains(message);
    }

    @Test
    void filesSavedOnWindowsReadLikeCleanOnes() throws IOException {
        String clean = Tuner.call("import", write("parameters.txt", PARAMETERS)).output();
        Files.writeString(
                folder.resolve("parameters.txt"),
                "\ufeff" + PARAMETERS.replace("\n", "\r\n").replace("\"--\"", "\u201c--\u201d"),
                StandardCharsets.UTF_16LE);
        assertThat(Tuner.call("import", folder.resolve("parameters.txt")).output())
                .isEqualTo(clean);
    }

    @ParameterizedTest
    @Timeout(120)
    @ValueSource(strings = {"parameters.txt", "space.pcs", "scenario.txt", "start.txt"})
    void damagedFilesGiveAResultOrALocatedError(String name) throws IOException {
        Needs.program("sh");
        Map<String, String> clean =
                Map.of("parameters.txt", PARAMETERS, "space.pcs", PCS, "scenario.txt", SCENARIO, "start.txt", TABLE);
        for (Map.Entry<String, String> file : clean.entrySet()) {
            write(file.getKey(), file.getValue());
        }
        Path checked = folder.resolve(name.equals("start.txt") ? "scenario.txt" : name);
        Rng rng = new Rng(1);
        int trials = RandomCases.of(1500);
        int read = 0;
        for (int trial = 0; trial < trials; trial++) {
            String text = damaged(clean.get(name), rng);
            write(name, text);
            Throwable thrown = catchThrowable(() -> load(checked));
            assertThat(thrown == null || (thrown instanceof InputException input && input.isLocated()))
                    .as(() -> text + "\n" + thrown + (thrown == null ? "" : List.of(thrown.getStackTrace())))
                    .isTrue();
            read += thrown == null ? 1 : 0;
        }
        assertThat(read * 1500 / trials).isBetween(30, 1400);
    }

    private static void load(Path path) {
        ScenarioFile file = ScenarioFile.of(ScenarioFile.content(path), Map.of(), same -> same);
        ParameterSpace space = file.isSpaceAlone()
                ? DeclaredSpace.read(file.root(), warning -> {}).space()
                : ScenarioReader.read(file, TsplibFolders.of(Map.of()), Precedent.NONE)
                        .problem()
                        .space();
        new Sampler(space, List.of(), new Rng(1)).sobol();
    }

    private static String damaged(String text, Rng rng) {
        List<String> pieces = List.of(
                "( ) \" ' , | # \n \\ { } [ ] = ; - 0 . e 1e308 1e-999 99999999999 NA c( & ` \t \u00e9 <- : / * T"
                        .split(" "));
        StringBuilder damaged = new StringBuilder(text);
        for (int edits = 1 + rng.nextInt(3); edits > 0; edits--) {
            int at = rng.nextInt(damaged.length());
            int end = Math.min(damaged.length(), at + (rng.nextInt(4) == 0 ? rng.nextInt(30) : rng.nextInt(2)));
            damaged.replace(
                    at,
                    end,
                    rng.nextInt(3) == 0
                            ? damaged.substring(at, end).repeat(rng.nextInt(3))
                            : pieces.get(rng.nextInt(pieces.size())));
        }
        return damaged.toString();
    }
}
