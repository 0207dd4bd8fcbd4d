package antrace.tuner.targets.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import antrace.tuner.Tuner;
import antrace.tuner.Workshop;
import antrace.tuner.output.Json;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yaml.snakeyaml.Yaml;

/** Programs that read a config file, and write their result to a file. */
class RunFilesTest extends Workshop {
    private static final List<String> AWKWARD =
            List.of("plain", "a \"b\" \\ c", "it's", "x: 1, y # z", "<&>", "{seed}", "007", "no", "é");

    @Test
    void aTuningLeavesOnlyTheFoldersOfFailedRunsAndTheWinnersFile() throws IOException {
        script(
                "solver",
                "[ $(ls | wc -l) = 1 ] || exit 9\nx=$(sed -n 's/.*\"x\": \\([0-9]*\\).*/\\1/p' c.json)\n[ $x = 99 ] && exit 0\necho \"{\\\"runs\\\": [{}, {\\\"best\\\": $(((x - 30) * (x - 30)))}], \\\"seed\\\": $SEED}\" > r.json");
        write("c.json.in", "{\"x\": {x}, \"out\": \"{run}/r.json\"}\r\n");
        JsonNode result = result(write(
                "s.yaml",
                "target: {command: [./solver], directory: '{run}', environment: {SEED: '{seed}'}, files: {c.json: c.json.in}, cost: {file: r.json, path: 'runs[-1].best'}, measures: {drawn: {file: '{run}/r.json', pattern: 'seed\": (\\d+)'}}}\nparameters: {"
                        + X + "}\ninitial: [{x: 99}]\nbudget: {runs: 80}\nworkers: 3"));

        assertThat(best(result, "x")).isCloseTo(30, within(2.0));
        assertThat(runs("done"))
                .allMatch(run -> run.get("drawn").equals(run.get("seed"))
                        && Double.parseDouble(run.get("cost")) == Math.pow(Integer.parseInt(run.get("x")) - 30, 2));
        assertThat(runs("failed"))
                .isNotEmpty()
                .allMatch(run -> run.get("reason").matches("it did not write .*r.json."));
        assertThat(out().resolve("run-folders").toFile().listFiles())
                .hasSameSizeAs(runs("failed"))
                .allMatch(own -> new File(own, "c.json").exists());
        assertThat(out().resolve("best-files/c.json"))
                .content()
                .isEqualTo("{\"x\": " + (int) best(result, "x") + ", \"out\": \"./r.json\"}\r\n");
        write("c.json.in", "{\"x\": {x}, \"more\": 1}");
        assertThat(race(folder.resolve("s.yaml")).refusal()).contains("has changed");
    }

    @Test
    void aResultFileThatAllRunsShareIsNeverReadStaleOrFromAnotherRun() throws IOException {
        script("solver", "[ $(($2 % 5)) = 1 ] && exit 0\necho $2 > result.txt; sleep 0.002");
        write("result.txt", "-5\n");
        Path scenario = write(
                "s.yaml",
                "target: {command: [./solver, '{parameters}'], cost: {file: result.txt}}\nparameters: {" + X
                        + "}\ninitial: [{x: 1}]\nbudget: {runs: 100}\nworkers: 4");

        assertThat(race(scenario).err()).contains("they must take turns");
        assertThat(runs("done"))
                .hasSizeGreaterThan(50)
                .allMatch(run -> run.get("cost").equals(run.get("x")));
        assertThat(runs("failed"))
                .isNotEmpty()
                .allMatch(run -> Integer.parseInt(run.get("x")) % 5 == 1
                        && run.get("reason").contains("left from before"));
    }

    @Test
    void anyValueStaysOneValueOfItsType() throws Exception {
        script("solver", "cp \"$1\"/* kept; echo 1");
        Files.createDirectory(folder.resolve("kept"));
        write(
                "a.json",
                "{\"bare\": {v}, \"quoted\": \"<{v}>\", \"real\": {r}, \"none\": {n}, \"off\": {off}, \"seed\": {seed}, \"rest\": {parameters}}");
        write(
                "a.yaml",
                "bare: {v}  # {r}\nquoted: \"<{v}>\"\nlist: [{v}, '{v}']\nreal: {r}\nnone: {n}\noff2: {off}\nblock: |\n  {v}\n\n  '{v}\nname: it's-{off}\nlast: {v}\n");
        write("a.xml", "<a b='{v}' c=\"{v}\">{v}</a>");
        write("a.toml", "bare = {v}\nquoted = \"<{v}>\"\nlong = \"\"\"\n{n}\n\"\"\"\nreal = {r}\n");
        for (String value : AWKWARD) {
            Tuner.call(
                            "check",
                            write(
                                    "s.yaml",
                                    "target: {command: [./solver, '{run}'], deterministic: true, files: {a.json: a.json, a.yaml: a.yaml, a.xml: a.xml, a.toml: a.toml}}\nparameters: {v: ["
                                            + Json.line(value)
                                            + "], r: {type: real, range: [0, 2]}, n: [null, 1.5, a], k: [true, false], off: {type: integer, range: [1, 9], default: 4, when: r > 1.5}}\nbudget: {runs: 99}"))
                    .output();

            assertThat(Tuner.JSON.readTree(folder.resolve("kept/a.json").toFile()))
                    .isEqualTo(Tuner.JSON.readTree(
                            "{\"bare\": %s, \"quoted\": %s, \"real\": 1.0, \"none\": null, \"off\": 4, \"seed\": 1, \"rest\": {\"k\": true}}"
                                    .formatted(Json.line(value), Json.line("<" + value + ">"))));
            Map<String, Object> yaml = new Yaml().load(Files.readString(folder.resolve("kept/a.yaml")));
            assertThat(yaml)
                    .containsAllEntriesOf(Map.of(
                            "bare",
                            value,
                            "quoted",
                            "<" + value + ">",
                            "list",
                            List.of(value, value),
                            "real",
                            1.0,
                            "off2",
                            4,
                            "name",
                            "it's-4"))
                    .containsEntry("none", null)
                    .containsEntry("block", value + "\n\n'" + value + "\n")
                    .containsEntry("last", value);
            org.w3c.dom.Element xml = javax.xml.parsers.DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(folder.resolve("kept/a.xml").toFile())
                    .getDocumentElement();
            assertThat(List.of(xml.getAttribute("b"), xml.getAttribute("c"), xml.getTextContent()))
                    .containsOnly(value);
            assertThat(folder.resolve("kept/a.toml"))
                    .content(StandardCharsets.UTF_8)
                    .isEqualTo("bare = " + Json.line(value) + "\nquoted = " + Json.line("<" + value + ">")
                            + "\nlong = \"\"\"\nnull\n\"\"\"\nreal = 1.0\n");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "a.yaml|name: run-{v}|t.in:2: \"it's: 1\" cannot stand here",
                "a.toml|name = '{v}'|t.in:2:",
                "a.json|{\"v\": {sead}}|t.in:2: there is no placeholder {sead}",
                "../a.json|{v}|outside the run's folder"
            })
    void aTemplateThatCannotWorkIsRefusedWithItsLine(String name, String line, String message) throws IOException {
        write("t.in", "\n" + line);
        assertThat(Tuner.call(
                                "check",
                                write(
                                        "s.yaml",
                                        "target: {command: [echo, '{run}'], files: {" + name
                                                + ": t.in}}\nparameters: {v: [a, \"it's: 1\"]}\nbudget: {runs: 99}"))
                        .refusal())
                .contains(message);
    }
}
