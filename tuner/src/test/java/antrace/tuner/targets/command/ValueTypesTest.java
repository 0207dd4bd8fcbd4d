package antrace.tuner.targets.command;

import static org.assertj.core.api.Assertions.assertThat;

import antrace.tuner.Needs;
import antrace.tuner.Tuner;
import antrace.tuner.Workshop;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yaml.snakeyaml.Yaml;

/** Values reach programs and result files as what YAML says they are. */
class ValueTypesTest extends Workshop {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "{values: [False, True]}                        | False",
                "{values: [true, auto]}                         | True",
                "{values: [0.0, 0.5]}                           | 0.0",
                "{values: [1e-3, 1e-2]}                         | 0.001",
                "{values: [1.0, 1, sqrt]}                       | 1.0",
                "{values: [8, 0.5, sqrt]}                       | 8",
                "{values: [null, 4]}                            | None",
                "{values: [~, balanced], default: null}         | None",
                "{values: ['1.0', '2.0']}                       | '1.0'",
                "{values: ['null', 'true']}                     | 'null'",
                "{type: ordinal, values: [1.0, 2.5]}            | 1.0",
                "{type: real, range: [0, 1], default: 1}        | 1.0",
                "{type: real, range: [0, 4], step: 2, default: 2} | 2.0",
                "{type: integer, range: [1, 1e3], default: 1e2} | 100"
            })
    void aValueHasOneTypeInTheRequestAndInTheResults(String declaration, String inPython) throws IOException {
        Needs.program("python3");
        write("solver.py", """
                import json, sys
                for line in sys.stdin:
                    value = repr(json.loads(line)['parameters']['p'])
                    print(value, file=open('seen', 'a'), flush=True)
                    print(json.dumps({'cost': 1 if value == open('wanted').read() else 2}), flush=True)
                """);
        write("wanted", inPython);
        Path scenario = write(
                "scenario.yaml",
                "target: {command: [python3, solver.py], protocol: json-lines}\nparameters: {p: " + declaration
                        + "}\nbudget: {runs: 20}\nworkers: 1\n");

        JsonNode best = result(scenario).at("/best/parameters/p");

        assertThat(Files.readAllLines(folder.resolve("seen"))).contains(inPython);
        String asJson = inPython.replace("False", "false")
                .replace("True", "true")
                .replace("None", "null")
                .replace('\'', '"');
        assertThat(best).isEqualTo(Tuner.JSON.readTree(asJson));
        Map<String, Map<String, Object>> yaml = new Yaml().load(Files.readString(out().resolve("best.yaml")));
        assertThat(Tuner.JSON.<JsonNode>valueToTree(yaml.get("parameters").get("p")))
                .isEqualTo(best);
    }

    @Test
    void theEnvironmentTakesThePlaceholdersOfTheCommand() throws IOException {
        script("solver", "echo \"$SETTINGS\" >> seen; echo 1");

        trial(write(
                "scenario.yaml",
                "target: {command: [./solver], environment: {SETTINGS: 'x={x} on {instance} with {seed}'}}\nparameters: {"
                        + X + "}\ninstances: {train: {text: [only]}}\nbudget: {runs: 100}\n"));

        assertThat(Files.readAllLines(folder.resolve("seen")).get(0)).matches("x=90 on only with \\d+");
    }
}
