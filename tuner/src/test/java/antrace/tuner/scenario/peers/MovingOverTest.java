package antrace.tuner.scenario.peers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import antrace.tuner.Needs;
import antrace.tuner.Tuner;
import antrace.tuner.Workshop;
import antrace.tuner.scenario.Scenario;
import antrace.tuner.scenario.yaml.Precedent;
import antrace.tuner.scenario.yaml.ScenarioFile;
import antrace.tuner.scenario.yaml.ScenarioReader;
import antrace.tuner.search.WarmStart;
import antrace.tuner.targets.builtin.TsplibFolders;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The files in peers/ were written by ConfigSpace 1.2.0 and Optuna 4.8. */
class MovingOverTest extends Workshop {
    private static final Path WRITTEN = Path.of("src/test/resources/peers").toAbsolutePath();

    @ParameterizedTest
    @ValueSource(strings = {"space.json", "space.yaml"})
    void configSpacesTypesConditionsAndClausesHold(String name) throws IOException {
        Needs.program("python3");
        write("train.py", """
        def objective(t):
            assert ('b' in t) == (t['weight'] is not None) and ('batch' in t) == (t['shrink'] is True)
            assert ('degree' in t) == (t['kernel'] == 'poly' and t['size'] != 'small')
            assert ('gamma' in t) == (t['kernel'] != 'linear' or t['svm:C'] < 0.5)
            assert t['e'] <= t['f'] and t['svm:C'] <= 900 and (t['kernel'], t['size']) != ('linear', 'large')
            assert t['tol'] == 0.001 and t.get('batch', 16) in (16, 32, 64)
            return t['e']
        """);
        JsonNode result = result(write(
                "s.yaml",
                "target: {python: 'train.py:objective', deterministic: true}\nparameters: " + WRITTEN.resolve(name)
                        + "\nbudget: {runs: 150}\nstrategy: random"));

        assertThat(runs("failed")).isEmpty();
        assertThat(runs().stream().map(run -> run.get("degree").isEmpty())).contains(true, false);
        assertThat(result.at("/default/parameters").toString())
                .contains("\"kernel\":\"rbf\"", "\"weight\":null", "\"shrink\":true");
    }

    @Test
    void optunasTrialsWarmAStart() throws Exception {
        String space =
                "x: {type: real, range: [-5, 5], default: -5}, mode: [fast, 'deep, slow', null], flag: [true, false], depth: {type: integer, range: [1, 9], when: mode == 'fast'}";
        script("solver", "echo 1");
        Path scenario = scenario("", space);
        Scenario read = ScenarioReader.read(
                ScenarioFile.withoutBudget(write(
                        "warm.yaml", Files.readString(scenario) + "warm_start: " + WRITTEN.resolve("trials.csv"))),
                TsplibFolders.of(Map.of()),
                Precedent.NONE);
        List<WarmStart.Earlier> runs = read.problem().warmStart().runs();

        assertThat(runs).as("all but the pruned trial").hasSize(11);
        assertThat(runs.get(3).cost()).isInfinite();
        assertThat(runs.get(0).configuration().values())
                .containsEntry("depth", 2)
                .containsEntry("flag", true);
        assertThat(runs)
                .filteredOn(run -> Double.isFinite(run.cost()))
                .allSatisfy(run -> assertThat(run.cost())
                        .isCloseTo(
                                Math.pow((Double) run.configuration().values().get("x") - 2, 2), within(0.02)));
        assertThat(read.problem().initial().get(1))
                .isEqualTo(Collections.min(runs, Comparator.comparingDouble(WarmStart.Earlier::cost))
                        .configuration());
        race(scenario, "--warm-start", WRITTEN.resolve("trials.csv")).output();
        Files.copy(out().resolve("runs.csv"), folder.resolve("own.csv"));
        assertThat(race(scenario, "--restart", "--warm-start", folder.resolve("own.csv"))
                        .status())
                .isZero();
        assertThat(race(scenario, "--restart", "--warm-start", write("gap.csv", "x,cost\n1,2\n,3\n"))
                        .err())
                .contains("1 of that table's 2 runs");
        assertThat(race(scenario, "--restart", "--warm-start", write("bad.csv", "x,cost\n1,2\n2,many\n"))
                        .refusal())
                .contains("bad.csv:3:");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "runtime|Result for ParamILS: $status, $x, 0, 0, $5", "runtime|Result for SMAC: $status,$x,100,250,$5",
                        "runlength|Result of algorithm run: $status, 0.1, $x, 0, $5, more",
                "quality|Result of this algorithm run: $status, -1, -1, $x, $5",
                        "runtime|Result of this algorithm run: {\\\"status\\\": \\\"$status\\\", \\\"cost\\\": 7, \\\"runtime\\\": $x}",
                        "quality|Result of this algorithm run: {\\\"status\\\": \\\"$status\\\", \\\"cost\\\": $x, \\\"runtime\\\": 0.1}"
            })
    void smacsScenarioRunsItsWrapperUnchanged(String objective, String line) throws IOException {
        script(
                "example/wrapper",
                "[ \"$2$6\" = '0-x' ] || [ \"$2\" = SAT ] || exit 9\n[ -f \"$1\" ] && [ $4 = 2147483647 ] || exit 8\nx=$7 status=SUCCESS\n[ $x -lt 10 ] && status=CRASHED\n[ $x -gt 95 ] && [ $3 = 200 ] && [ "
                        + objective + " = runlength ] && status=TIMEOUT x=0\necho \"" + line + "\"");
        write("example/space.pcs", "x [1, 100] [90]i\n");
        write("example/a.cnf", "a");
        write("example/b.cnf", "b");
        write("example/train.txt", "example/a.cnf SAT\nexample/b.cnf\n");
        write("example/features.csv", "INSTANCE_NAME,size\nexample/a.cnf,1\nexample/b.cnf,2\n");
        Path scenario = write(
                "example/scenario.txt",
                "algo = example/wrapper\nexecdir = .\ndeterministic = 1\nrunObj = " + objective
                        + "\noverall_obj = mean10\ncutoff_time 200\ncutoff_length = max\nruncount-limit = 80\nparamfile = example/space.pcs\noutdir = o\ninstance_file = example/train.txt\nfeature_file = example/features.csv\n");

        assertThat(best(result(scenario), "x")).isBetween(10.0, 16.0);
        assertThat(runs("done")).allMatch(run -> run.get("cost").equals(run.get("x")));
        assertThat(trial(write("imported.yaml", Tuner.call("import", scenario).output()))
                        .get("cost")
                        .asInt())
                .isEqualTo(90);
    }
}
