package antrace.tuner.spec;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import antrace.tuner.Needs;
import antrace.tuner.Tuner;
import antrace.tuner.output.Json;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The JSON Schema and the manual follow the records. SchemaTest holds the schema against the readers. */
class SpecTest {
    private static final Path SCHEMA = Path.of("src/main/resources/antrace/tuner/cli/antrace.schema.json");

    /** A section of the schema, the records that hold its keys, and the keys that only one side has. */
    static Stream<Arguments> sections() {
        return Stream.of(
                Arguments.of("race", List.of(RaceSettings.class, RaceSettings.Sizes.class), "sizes"),
                Arguments.of("guided", List.of(GuidedSettings.class), ""),
                Arguments.of("evolve", List.of(EvolveSettings.class), ""),
                Arguments.of("capping", List.of(CappingSettings.Time.class), ""),
                Arguments.of("qualityCapping", List.of(CappingSettings.Quality.class), "for_final_cost"),
                Arguments.of("anytime", List.of(AnytimeAxis.class), ""),
                Arguments.of("stop", List.of(StopRules.class), ""),
                // The directory and the retries may change on a resume. The other keys of the schema choose the
                // scoring.
                Arguments.of(
                        "command",
                        List.of(
                                TargetSpec.class,
                                Runner.Command.class,
                                Criteria.class,
                                Scoring.RunTime.class,
                                Scoring.Anytime.class),
                        "runner scoring criteria goal switches switch cost maximize directory retries"));
    }

    @ParameterizedTest
    @MethodSource("sections")
    void theSchemaHasTheRecordsKeys(String section, List<Class<? extends Record>> records, String onlyOneSide)
            throws IOException {
        Set<String> ofRecords =
                records.stream().flatMap(type -> Json.keys(type).stream()).collect(Collectors.toSet());
        Set<String> ofSchema = keys(definitions().get(section)).collect(Collectors.toSet());

        assertThat(Stream.concat(ofRecords.stream(), ofSchema.stream())
                        .filter(key -> ofRecords.contains(key) != ofSchema.contains(key)))
                .containsExactlyInAnyOrderElementsOf(Pattern.compile("\\w+")
                        .matcher(onlyOneSide)
                        .results()
                        .map(key -> key.group())
                        .toList());
    }

    @Test
    void theSchemaHasTheEnumsNames() throws IOException {
        JsonNode definitions = definitions();
        Map.of(
                        "/scenario/properties/strategy",
                        Strategy.values(),
                        "/command/properties/protocol",
                        Protocol.values(),
                        "/command/properties/clock",
                        Clock.values(),
                        "/capping/properties/pace",
                        CappingSettings.Pace.values(),
                        "/selector/anyOf/0",
                        Selection.values(),
                        "/alterer/anyOf/0",
                        Alteration.values())
                .forEach((path, values) -> assertThat(definitions.at(path + "/enum"))
                        .extracting(JsonNode::asText)
                        .containsExactlyInAnyOrderElementsOf(
                                Stream.of(values).map(String::valueOf).toList()));
    }

    @Test
    void theReferenceNamesEveryKey() throws IOException {
        String manual = Files.readString(Needs.ROOT.resolve("docs/scenario.md"));

        assertThat(definitions().valueStream().flatMap(SpecTest::keys).distinct())
                .allMatch(key -> Pattern.compile("[`.]" + key + "[`:.]|\\b" + key + ": ")
                        .matcher(manual)
                        .find());
    }

    /** {@code mvn test -Dantrace.write=true} writes the table. */
    @Test
    void theManualsTableOfConflictsIsCurrent() throws IOException {
        Path page = Needs.ROOT.resolve("docs/scenario.md");
        String table = Conflict.ALL.stream()
                .map(conflict -> "| " + conflict.feature() + " | "
                        + conflict.others().stream().map(String::valueOf).collect(joining(", ")) + " | "
                        + conflict.reason() + " |\n")
                .collect(joining(
                        "",
                        "<!-- conflicts -->\n| This | Cannot go with | Because |\n|---|---|---|\n",
                        "<!-- end -->"));
        if (Boolean.getBoolean("antrace.write")) {
            Files.writeString(
                    page, Files.readString(page).replaceFirst("(?s)<!-- conflicts -->.*?<!-- end -->", table));
        }
        assertThat(page).content().contains(table);
    }

    private static JsonNode definitions() throws IOException {
        return Tuner.JSON.readTree(SCHEMA.toFile()).get("definitions");
    }

    private static Stream<String> keys(JsonNode section) {
        return section.path("properties").propertyStream().map(Map.Entry::getKey);
    }
}
