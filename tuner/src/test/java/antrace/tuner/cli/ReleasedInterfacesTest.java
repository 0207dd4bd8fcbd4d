package antrace.tuner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import antrace.tuner.Manual;
import antrace.tuner.Release;
import antrace.tuner.Tuner;
import antrace.tuner.Workshop;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Programs, command lines and scenarios that were written against the release must keep working. */
class ReleasedInterfacesTest extends Workshop {
    @Test
    void javaThatWasCompiledAgainstTheReleaseRuns() throws Exception {
        Path jar = Files.copy(Release.FOLDER.resolve("examples.jar"), folder.resolve("examples.jar"));

        assertThat(Double.parseDouble(Manual.run(jar, "Example").get(0))).isBetween(1.7, 2.3);
        assertThat(Manual.run(jar, "EveryMethod"))
                .containsExactly("x is near 2: true", "mode: deep", "runs within the budget: true");
        JsonNode result = result(write("s.yaml", """
                target: {class: MySolver, classpath: examples.jar}
                parameters: {x: {type: real, range: [-5, 5]}}
                instances: {train: [small, medium, large]}
                budget: {runs: 300}
                """));
        assertThat(best(result, "x")).isBetween(1.7, 2.3);
    }

    @Test
    void everyCommandStillHasItsOptions() throws IOException {
        List<String> lines = Files.readAllLines(Release.FOLDER.resolve("options.txt"));
        assertThat(lines).hasSizeGreaterThan(10);
        for (String line : lines) {
            String[] commandAndOptions = line.split(": ", -1);
            String help = Tuner.call((Object[]) (commandAndOptions[0] + " --help").split(" ", -1))
                    .output();
            assertThat(Pattern.compile("--[\\w-]+").matcher(help).results().map(option -> option.group()))
                    .as(line)
                    .contains(commandAndOptions[1].split(" ", -1));
        }
    }

    /** SchemaTest holds the readers to the schema. */
    @Test
    void theSchemaStillHasEveryKey() throws IOException {
        JsonNode schema = Tuner.JSON.readTree(Path.of("src/main/resources/antrace/tuner/cli/antrace.schema.json")
                .toFile());

        assertThat(Files.readAllLines(Release.FOLDER.resolve("keys.txt")))
                .hasSizeGreaterThan(100)
                .noneMatch(pointer -> schema.at(pointer).isMissingNode());
    }
}
