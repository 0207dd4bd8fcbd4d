package antrace.tuner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import antrace.solver.problem.format.InstanceFile;
import antrace.tuner.Needs;
import antrace.tuner.Tuner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against TSPLIB95 itself. */
@Tag("slow")
class TsplibTest {
    @Test
    void evaluateReproducesEveryLength() throws IOException {
        Path tsplib = Needs.shared("tsplib");
        List<String> rows = Files.readAllLines(tsplib.resolve("expected.tsv"));
        assertThat(rows).hasSize(112);
        for (String row : rows.subList(1, rows.size())) {
            String[] fields = row.split("\t", -1);
            Path file = tsplib.resolve(fields[0] + ".tsp");
            Tuner identity = Tuner.call("evaluate", file);
            assertThat(identity.output().strip()).as(fields[0]).isEqualTo(fields[4]);
            if (!fields[5].isEmpty()) {
                assertThat(Tuner.call("evaluate", file, tsplib.resolve(fields[0] + ".opt.tour"))
                                .output()
                                .strip())
                        .as(fields[0])
                        .isEqualTo(fields[5]);
            }
            if (!fields[0].equals("linhp318")) {
                assertThat(identity.err()).as(fields[0]).isEmpty();
                assertThat(InstanceFile.read(file).instance().bestKnown())
                        .as(fields[0])
                        .hasValue(Double.parseDouble(fields[3]));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "br17.atsp, :2: asymmetric",
        "ftv33.atsp, :2: asymmetric",
        "ry48p.atsp, :2: asymmetric",
        "linhp318.tsp, :6: fixed edges"
    })
    void whatCannotBeSolvedIsRefused(String name, String message) {
        assertThat(Tuner.call("solve", Needs.shared("tsplib/" + name)).refusal())
                .contains(name + message);
    }

    /** The defaults are the settings of Stützle and Linke. The limit is in tours, since a test must not depend on speed. */
    @Test
    void mmasWithThreeOptSolvesLin318() {
        Tuner solve = Tuner.in(
                Map.of("TSPLIB_DIR", Needs.shared("tsplib").toString()),
                0,
                "solve",
                "tsplib:lin318",
                "--tours",
                50_000,
                "--optimum",
                42029,
                "--repeat",
                10,
                "--json");
        assertThat(solve.output()
                        .lines()
                        .filter(line -> line.contains("\"cost\":42029,\"best_known\":42029,\"gap_percent\":0,")))
                .hasSizeGreaterThanOrEqualTo(8);
    }

    @Test
    void theShippedScenariosAreValidAndFair() throws IOException {
        Map<String, String> environment =
                Map.of("TSPLIB_DIR", Needs.shared("tsplib").toString());
        try (Stream<Path> files = Files.walk(Needs.ROOT.resolve("scenarios"))) {
            assertThat(files.filter(file -> file.toString().endsWith(".yaml")
                            // These need a program that is installed or compiled first.
                            && !file.getParent().endsWith("checked")
                            && !file.getParent().endsWith("files")
                            && !file.getParent().endsWith("external")
                            && !file.getParent().endsWith("adaptive")))
                    .isNotEmpty()
                    .allSatisfy(
                            file -> assertThat(Tuner.in(environment, 0, "check", file, "--json", "--no-run")
                                            .json()
                                            .get("warnings"))
                                    // Dynamic test sets need a limit of tours, and their reports say what that favours.
                                    // The papers' tables keep the papers' designs, and a study of planned effects needs
                                    // no verdict on pairs.
                                    .allMatch(
                                            warning -> file.getParent().endsWith("papers")
                                                    || (file.getParent().endsWith("studies")
                                                            && warning.asText()
                                                                    .matches(
                                                                            ".*(makes local search free|Planned effects need fewer).*"))));
        }
    }
}
