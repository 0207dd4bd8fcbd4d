package antrace.tuner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import antrace.tuner.Needs;
import antrace.tuner.Tuner;
import antrace.tuner.Workshop;
import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yaml.snakeyaml.Yaml;

/** The schema takes what the readers take, and offers the keys and names that they do. */
class SchemaTest extends Workshop {
    private static final Path FILE = Path.of("src/main/resources/antrace/tuner/cli/antrace.schema.json");
    private static final String OWN =
            "{target: {algorithm: mmas, limit: {tours: 9}}, instances: {train: {generate: uniform, cities: 9, count: 3}}, budget: {runs: 99}}";
    private static final String PROGRAM =
            "{target: {command: [echo, '{parameters}']}, parameters: {x: [a, b]}, budget: {runs: 99}}";
    private static final String STUDY =
            "{arms: {mmas: , acs: }, limit: {tours: 9}, instances: {test: {generate: uniform, cities: 9, count: 3}}}";

    /** For each definition, a file and a change to it, in which the reader meets the unknown word and lists those that it knows. */
    private static final Map<String, List<String>> PLACES = Map.ofEntries(
            Map.entry("scenario", List.of(OWN, "zzzzzzzz.a=1")),
            Map.entry("builtIn", List.of(OWN, "target.zzzzzzzz=1")),
            Map.entry("algorithm", List.of(OWN, "target.algorithm=zzzzzzzz")),
            Map.entry("limit", List.of(OWN, "target.limit.zzzzzzzz=1")),
            Map.entry("budget", List.of(OWN, "budget.zzzzzzzz=1")),
            Map.entry("instances", List.of(OWN, "instances.zzzzzzzz=1")),
            Map.entry("cities", List.of(OWN, "instances.train.zzzzzzzz=1", "dynamic")),
            Map.entry("placement", List.of(OWN, "instances.train={generate: placement, zzzzzzzz: 1}")),
            Map.entry("dynamic", List.of(OWN, "instances.train={dynamic: a, zzzzzzzz: 1}")),
            Map.entry("tsplib", List.of(PROGRAM, "instances.train={tsplib: a, zzzzzzzz: 1}")),
            Map.entry("test", List.of(OWN, "test.zzzzzzzz=1")),
            Map.entry("race", List.of(OWN, "race.zzzzzzzz=1")),
            Map.entry("race/properties/test", List.of(OWN, "race.test=zzzzzzzz")),
            Map.entry("scenario/properties/strategy", List.of(OWN, "strategy=zzzzzzzz")),
            Map.entry("guided", List.of(OWN, "guided.zzzzzzzz=1")),
            Map.entry("evolve", List.of(OWN, "evolve.zzzzzzzz=1")),
            Map.entry("selector/anyOf/0", List.of(OWN, "evolve.offspring_selector=zzzzzzzz")),
            Map.entry("alterer/anyOf/0", List.of(OWN, "evolve.alterers=zzzzzzzz")),
            Map.entry("command", List.of(PROGRAM, "target.zzzzzzzz=1")),
            Map.entry("python", List.of(PROGRAM, "target={python: a, zzzzzzzz: 1}")),
            Map.entry("resultFile", List.of(PROGRAM, "target.cost={zzzzzzzz: 1}")),
            Map.entry("class", List.of(PROGRAM, "target={class: A, zzzzzzzz: 1}")),
            Map.entry("capping", List.of(PROGRAM.replace("']}", "'], cost: time}"), "race.capping.zzzzzzzz=1")),
            Map.entry("qualityCapping", List.of(OWN, "race.capping.zzzzzzzz=1")),
            Map.entry("anytime", List.of(OWN, "target.anytime.zzzzzzzz=1")),
            Map.entry("output", List.of(PROGRAM, "target.objectives={a: {zzzzzzzz: 1}, b: time}")),
            Map.entry("stop", List.of(OWN, "stop.zzzzzzzz=1")),
            Map.entry("portfolio", List.of(OWN, "portfolio.zzzzzzzz=1")),
            Map.entry("portfolio/properties/choose", List.of(OWN, "portfolio={size: 2, choose: zzzzzzzz}")),
            Map.entry("features", List.of(OWN, "instances.features.zzzzzzzz=1")),
            Map.entry("share", List.of(OWN, "instances.test={share: 0.3, zzzzzzzz: 1}")),
            Map.entry("command/properties/protocol", List.of(PROGRAM, "target.protocol=zzzzzzzz")),
            Map.entry("fidelity", List.of(OWN, "target.fidelity.zzzzzzzz=1")),
            Map.entry("parameter", List.of(PROGRAM, "parameters={x: {zzzzzzzz: 1}}")),
            Map.entry("sat", List.of(PROGRAM, "instances.train={generate: sat, zzzzzzzz: 1}")),
            Map.entry("listed", List.of(PROGRAM, "instances.train={list: a, zzzzzzzz: 1}", "generate")),
            Map.entry("study", List.of(STUDY, "zzzzzzzz.a=1")),
            Map.entry("arm", List.of(STUDY, "arms.mmas={zzzzzzzz: 1}")),
            Map.entry("group", List.of(STUDY, "groups={a: {zzzzzzzz: 1}}")),
            Map.entry("sets", List.of(STUDY, "instances.zzzzzzzz=1")),
            Map.entry("set", List.of(STUDY, "instances.test={a: {limit: 1, zzzzzzzz: 1}}")),
            Map.entry("repetitions", List.of(STUDY, "repetitions.zzzzzzzz=1")),
            Map.entry("statistics", List.of(STUDY, "statistics.zzzzzzzz=1")));

    @Test
    void itsKeysAndNamesAreThoseOfTheReaders() throws IOException {
        JsonNode definitions = Tuner.JSON.readTree(FILE.toFile()).get("definitions");
        assertThat(definitions.properties())
                .filteredOn(entry -> entry.getValue().has("properties"))
                .allMatch(entry -> PLACES.containsKey(entry.getKey()));
        org.assertj.core.api.SoftAssertions softly = new org.assertj.core.api.SoftAssertions();
        for (Map.Entry<String, List<String>> place : PLACES.entrySet()) {
            JsonNode info = definitions.at("/" + place.getKey());
            // After the change come keys that the reader lists only as a hint at another kind of source.
            List<String> offered =
                    new ArrayList<>(place.getValue().subList(2, place.getValue().size()));
            info.path("properties").fieldNames().forEachRemaining(offered::add);
            info.path("enum").forEach(name -> offered.add(name.asText()));
            String refusal = Tuner.call(
                            "check",
                            write("file.yaml", place.getValue().get(0)),
                            "--no-run",
                            "--set",
                            place.getValue().get(1))
                    .refusal();
            softly.assertThat(refusal.strip()
                            .replaceAll("(?s).*Choose from: |\\.$", "")
                            .split(", ", -1))
                    .as(place.getKey())
                    .containsExactlyInAnyOrderElementsOf(offered);
        }
        softly.assertAll();
    }

    @Test
    void allExamplesAreValid() throws IOException {
        try (Stream<Path> examples = Files.walk(Needs.ROOT.resolve("scenarios"));
                Stream<Path> targets = Files.walk(Needs.ROOT.resolve("benchmarks"))) {
            assertThat(Stream.concat(examples, targets)
                            .filter(file -> file.toString().endsWith(".yaml")))
                    .hasSizeGreaterThan(8)
                    .allSatisfy(file -> assertThat(faults(Files.readString(file)))
                            .as(file.toString())
                            .isEmpty());
        }
    }

    @ParameterizedTest
    @CsvSource({"tours: 9, turs: 9", "tours: 9, tours: many", "mmas, mams", "cities: 9, rows: 9", "target, tagret"})
    void aSlipIsNot(String right, String wrong) throws IOException {
        assertThat(faults(OWN)).isEmpty();
        assertThat(faults(OWN.replace(right, wrong))).isNotEmpty();
    }

    static List<?> faults(String yaml) throws IOException {
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
                .getSchema(Files.readString(FILE))
                .validate(Tuner.JSON.writeValueAsString(new Yaml().load(yaml)), InputFormat.JSON);
    }
}
