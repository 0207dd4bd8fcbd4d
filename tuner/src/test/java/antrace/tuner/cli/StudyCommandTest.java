package antrace.tuner.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import antrace.core.text.Numbers;
import antrace.tuner.Tuner;
import antrace.tuner.Workshop;
import antrace.tuner.store.StudyStoreReader;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyCommandTest extends Workshop {
    private static final String STUDY = """
            name: small
            statistics: {equal_time: false}
            limit: {tours: 60}
            budget: {runs: 60}
            repetitions: {tunings: 3, runs: 2}
            arms:
              blind: {algorithm: mmas, parameters: {local_search: none, beta: 0, initial_tour: none}}
              raced: {algorithm: mmas, tune: race, parameters: &alone {local_search: none}}
              evolved: {algorithm: acs, tune: evolve, parameters: *alone}
              haaco: {algorithm: haaco, parameters: {local_search: none, beta: 0.5, greedy_iterations: 0}}
            instances:
              train: {generate: uniform, cities: 25, count: 8}
              test:
                uniform: {generate: uniform, cities: 25, count: 12}
                dynamic:
                  instances: {dynamic: {generate: clustered, cities: 20, count: 9}, frequency: 20, magnitude: 0.3}
                  crossover: false
            """;

    @Test
    void findsAPlantedDifferenceAndWritesAllItsFiles() throws IOException {
        String printed = study(STUDY).output();
        JsonNode result = result();
        JsonNode uniform = result.get("comparisons").get(0);

        assertThat(printed)
                .contains(
                        "Verdict: offline tuning wins on uniform and dynamic.",
                        "Offline tuning wins: ",
                        " beats haaco before any tuning");
        assertThat(uniform.get("verdict").asText()).isEqualTo("offline");
        assertThat(uniform.get("arms").get(3).get("name").asText()).isEqualTo("blind");
        assertThat(uniform.get("crossovers")
                        .get(0)
                        .get("break_even")
                        .get("saved_seconds")
                        .has("mean"))
                .isTrue();
        assertThat(result.get("comparisons").get(1).get("crossovers").get(0).has("break_even"))
                .isFalse();
        assertThat(runs().stream().filter(run -> run.get("phase").equals("train")))
                .hasSize(result.get("runs").asInt());
        assertThat(runs().stream().filter(run -> run.get("phase").equals("test")))
                .hasSize(result.get("test_runs").asInt());
        assertThat(Files.readString(out().resolve("tables.md")))
                .contains("| blind | fixed | "
                        + Numbers.fixed(
                                uniform.get("arms")
                                        .get(3)
                                        .get("gap_percent")
                                        .get("mean")
                                        .asDouble(),
                                2));
        assertThat(Files.readString(out().resolve("tables.tex"))).contains("\\begin{tabular}", "haaco & online & ");
        assertThat(Tuner.call("status", out()).output())
                .contains("finished. 6 of 6 tunings over", "Verdict: offline tuning wins");
    }

    @Test
    void gapsFollowFromTheRunsThatAllArmsMadeWithTheSameSeeds() throws IOException {
        study(STUDY).output();
        List<CSVRecord> counted = runs().stream()
                .filter(run -> run.get("test_set").equals("uniform")
                        && (!run.get("tuning").isEmpty() || run.get("arm").matches("blind|haaco")))
                .toList();
        Map<String, Double> best = counted.stream()
                .collect(Collectors.toMap(
                        run -> run.get("instance"), run -> Double.valueOf(run.get("cost")), Math::min));

        assertThat(counted.stream()
                        .collect(Collectors.groupingBy(
                                run -> run.get("configuration"),
                                Collectors.mapping(
                                        run -> run.get("instance") + " " + run.get("seed"), Collectors.toSet())))
                        .values()
                        .stream()
                        .distinct())
                .singleElement()
                .satisfies(cases -> assertThat(cases).hasSize(24));
        assertThat(result().get("comparisons")
                        .get(0)
                        .get("arms")
                        .get(3)
                        .get("gap_percent")
                        .get("mean")
                        .asDouble())
                .isCloseTo(
                        counted.stream()
                                .filter(run -> run.get("arm").equals("blind"))
                                .mapToDouble(run ->
                                        100 * (Double.parseDouble(run.get("cost")) / best.get(run.get("instance")) - 1))
                                .average()
                                .orElseThrow(),
                        within(1e-9));
        assertThat(result().get("arms").get(2).get("tunings").findValues("parameters"))
                .hasSize(3)
                // Each tuning has its own seed, though two may keep the default.
                .satisfies(winners -> assertThat(Set.copyOf(winners)).hasSizeGreaterThan(1));
    }

    @Test
    void identicalArmsTie() throws IOException {
        study(STUDY, "--set", "arms.evolved={algorithm: mmas, tune: race, parameters: {local_search: none}}")
                .output();
        JsonNode pair = result().get("comparisons").get(0).get("pairs").get(0);

        assertThat(List.of(
                        pair.get("first").asText(),
                        pair.get("second").asText(),
                        pair.get("verdict").asText(),
                        pair.get("ties").asText()))
                .containsExactly("raced", "evolved", "unclear", "12");
    }

    @Test
    void theWorkerCountChangesNoCost() throws IOException {
        study(STUDY, "--workers", 1).output();
        List<String> one = costs();
        study(STUDY, "--workers", 5, "--restart").output();

        assertThat(costs()).isEqualTo(one);
        assertThat(out().resolve("previous-1/tunings/2-raced/1/best.yaml")).exists();
    }

    @Test
    void armsSetsAndRepetitionsComeAndGoWithoutLosingARun() throws IOException {
        study(STUDY).output();
        List<String> first = rows();

        study(STUDY.replace("  haaco:", "  acs: {algorithm: acs, parameters: *alone}\n  haaco:"))
                .output();
        assertThat(rows()).containsAll(first).hasSize(first.size() + 2 * (12 + 9));

        study(
                        STUDY.replaceAll(
                                "  raced.*", "  acs: {algorithm: acs, parameters: &alone {local_search: none}}"),
                        "--set",
                        "repetitions.runs=3",
                        "--set",
                        "instances.test.more={generate: clustered, cities: 12, count: 2}")
                .output();
        assertThat(runs())
                .noneMatch(run -> run.get("arm").equals("raced"))
                .anyMatch(run -> run.get("test_set").equals("more"));

        study(STUDY).output();
        assertThat(rows()).isEqualTo(first);

        study(STUDY, "--budget", 120).output();
        assertThat(rows())
                .containsAll(
                        first.stream().filter(row -> row.contains(",train,")).toList());
        assertThat(result().get("runs").asInt()).isBetween(660, 720);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            arms.blind.parameters.beta=1       | arm blind: parameters.beta was 0, and is now 1
            arms.raced.tune=random             | arm raced: strategy was guided, and is now random
            limit.tours=61                     | instances.test.uniform: the limit was 60 tours, and is now 61 tours
            instances.test.uniform.count=13    | instances.test.uniform: uniform-25-2-13 is new
            instances.train.seed=7             | instances.train: instance 1 was uniform-25-1-1, and is now uniform-25-7-1
            seed=2                             | seed was 1, and is now 2
            """)
    void aChangeIsRefusedByNameAndLosesNothing(String setting, String message) throws IOException {
        String small = STUDY.replace("tunings: 3", "tunings: 1");
        study(small).output();
        byte[] stored = Files.readAllBytes(out().resolve("result.json"));

        assertThat(study(small, "--set", setting).refusal()).contains(message, "--restart");
        Tuner.call("report", out()).output();
        assertThat(out().resolve("result.json")).hasBinaryContent(stored);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            instances.test.uniform.seed=1      | "uniform-25-1-1" has the content of the training instance "uniform-25-1-1"
            arms.raced.tune=rase               | Did you mean "race"?
            arms.raced.parameters.rh0=1        | mmas has no parameter "rh0"
            arms.blind.race.elitist=false      | race is for an arm that is tuned
            arms.blind.limit.tours=5           | an arm has no key "limit"
            arms.blind={target: {algorithm: acs, limit: {tours: 5}}} | a study gives all arms the same limit
            arms.blind={tune: race}            | an arm has either an algorithm, a
            arms={mmas: }                      | a study compares 2 to 200 arms
            instances.train=~                  | the arm "raced" is tuned, but there are no training instances
            instances.test.uniform=[]          | the test set "uniform" is empty
            limit=~                            | "limit" is missing
            repetitions.tunings=0              | tunings
            repetitions={tunings: 100, runs: 1000} | is limited to 2000000
            statistics.correction=none         | Choose from: holm, hochberg, bonferroni-dunn
            statistics.control=hacco           | Did you mean "haaco"?
            rho=0.1                            | a study has no key "rho"
            """)
    void refusesBadInputBeforeAnyRun(String setting, String message) throws IOException {
        assertThat(study(STUDY, "--set", setting).refusal()).contains(message);
        assertThat(out()).doesNotExist();
    }

    @Test
    void aCopyOfATrainingFileIsFoundByItsContent() throws IOException {
        write("a.csv", "0,0\n0,9\n5,5\n9,1\n");
        write(
                "b.tsp",
                "NAME: other\nTYPE: TSP\nDIMENSION: 4\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 0 9\n3 5 5\n4 9 1\n");
        Files.writeString(
                folder.resolve("c.tsp"),
                Files.readString(folder.resolve("b.tsp"))
                        .replace("other", "third")
                        .replace("\n", "\r\n"));

        assertThat(study(STUDY, "--set", "instances={train: [a.csv, b.tsp], test: c.tsp}")
                        .refusal())
                .contains("\"c.tsp\" has the content of the training instance");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            arms.haaco=haacs                   | the 2-opt phase of haaco does not count against the limit
            groups.g.parameters.ls_ants=0      | ''
            arms={a: haaco, b: mmas}           | makes local search free, which favours the arms with more of it: 3-opt on 1 ant (a); 3-opt on all ants (b)
            limit={iterations: 5}              | makes ants free, which favours the arms with more of them: 25 ants (blind); as many as its tuning picks (raced, evolved); 10 ants (haaco)
            limit={seconds: 1}                 | some arms meet more changes than others
            repetitions.tunings=1              | each tuning is made once
            instances.test.uniform.count=7     | uniform has 7 instances, and telling 4 arms apart needs 8
            arms.blind.parameters.rho={range: [0.1, 0.3]} | rho has a range, but its arm is not tuned
            """)
    void warnsOfWhatFavoursAnArm(String setting, String warning) throws IOException {
        Tuner checked = Tuner.call("check", write("study.yaml", STUDY), "--no-run", "--set", setting);

        assertThat(checked.output()).contains("The study is valid.");
        assertThat(checked.err()).contains(warning);
        assertThat(checked.err().isEmpty()).isEqualTo(warning.isEmpty());
    }

    @Test
    void checkEstimatesTheDuration() throws IOException {
        JsonNode plan = Tuner.call(
                        "check",
                        write("study.yaml", STUDY),
                        "--json",
                        "--workers",
                        4,
                        "--set",
                        "limit={seconds: 2}",
                        "--set",
                        "checkpoints=[]")
                .json();

        // Two fixed arms; two tuned ones with three winners each, and on one set their default.
        assertThat(plan.get("test_runs").asInt()).isEqualTo(2 * (10 * 12 + 8 * 9));
        assertThat(plan.get("cpu_seconds").asDouble()).isEqualTo(2.0 * (384 + 6 * 60));
        assertThat(plan.get("wall_seconds").asDouble()).isEqualTo(372);
    }

    @Test
    void groupsAreComparedApart() throws IOException {
        study("""
                limit: {tours: 30}
                groups: {alone: {parameters: {local_search: none}}, helped: {parameters: {local_search: 2-opt}}}
                arms: {mmas: , acs: }
                instances: {test: {generate: uniform, cities: 40, count: 3}}
                """).output();

        assertThat(result().get("comparisons").findValuesAsText("group")).containsExactly("alone", "helped");
        assertThat(result().get("comparisons").get(0).get("summary").get(0).asText())
                .isEqualTo("Cannot tell: 3 instances are too few to tell 2 arms apart, which takes 6.");
        assertThat(runs().stream()
                        .map(run -> run.get("group") + " " + run.get("local_search"))
                        .distinct())
                .containsExactly("alone none", "helped 2-opt");
    }

    @Test
    void programsAreArmsTooAndOneThatFailsLosesNothing() throws IOException {
        script("solver", LOG + "[ $x = 77 ] && { echo no licence >&2; exit 3; }\n" + BOWL);
        String programs = """
                budget: {runs: 40}
                repetitions: 2
                checkpoints: []
                arms:
                  default: &own
                    target: {command: [./solver, --seed, '{seed}', '{instance}', '{parameters}']}
                    parameters: {x: {type: integer, range: [0, 60], default: 60}}
                  tuned: {<<: *own, tune: race}
                  "=50%_a|b": {<<: *own, parameters: {x: {values: [77]}}}
                instances: {train: [a, b, c, d], test: [e, f, g, h, i, j, k, l]}
                """;
        Tuner failed = study(programs);
        assertThat(failed.status()).isEqualTo(1);
        assertThat(failed.err()).contains("the first runs of the arm =50%_a|b all failed", "no licence");
        int made = calls().size();

        assertThat(study(programs.replace("77", "78")).output()).contains("Verdict: tuned wins on test.");
        assertThat(calls().subList(made, calls().size()))
                .filteredOn(call -> call.get(2).matches("[a-d]"))
                .as("the training runs that check the program")
                .hasSize(4);
        assertThat(runs()).anyMatch(run -> run.get("arm").equals("'=50%_a|b"));
        assertThat(Files.readString(out().resolve("tables.md"))).contains("| =50%\\_a\\|b | fixed |");
        assertThat(Files.readString(out().resolve("tables.tex"))).contains("=50\\%\\_a\\textbar{}b & fixed");
    }

    @Test
    void aStudyAndAScenarioAreNotMistakenForEachOther() throws IOException {
        Path scenario = write("scenario.yaml", Tuner.SMALL);
        assertThat(race(write("study.yaml", STUDY)).refusal()).contains("Run it with `tuner study`");
        assertThat(Tuner.call("study", scenario).refusal()).contains("A scenario runs with `tuner race`");
        race(scenario).output();
        assertThat(study(STUDY).refusal()).contains("this folder holds a tuning, and not a study");
    }

    private Tuner study(String text, Object... options) throws IOException {
        return Tuner.call(Stream.concat(
                        Stream.of("study", write("study.yaml", text), "--out", out(), "--quiet"), Stream.of(options))
                .toArray());
    }

    private JsonNode result() throws IOException {
        return Tuner.JSON.readTree(out().resolve("result.json").toFile());
    }

    /** With their times, which a run that was made again would not repeat. */
    private List<String> rows() throws IOException {
        return runs().stream()
                .map(run -> String.join(",", run.toList().subList(0, 11)))
                .toList();
    }

    private List<String> costs() throws IOException {
        return runs().stream()
                .map(run -> String.join(",", run.toList().subList(0, 9)))
                .toList();
    }

    @Test
    void whatATuningGetsForFreeIsInThePublishedFiles() throws IOException {
        study("""
        limit: {iterations: 2}
        budget: {runs: 20}
        repetitions: 1
        arms: {tuned: {algorithm: haaco, tune: race}, haaco: }
        instances:
          train: {generate: uniform, cities: 12, count: 3, seed: 1}
          test: {jams: {dynamic: {generate: uniform, cities: 12, count: 2, seed: 1}, frequency: 20, magnitude: 0.3}}
        """).output();
        assertThat(List.of(result().get("warnings").toString(), Files.readString(out().resolve("tables.md"))))
                .allSatisfy(text -> assertThat(text)
                        .contains(
                                "any that its tuning picks",
                                "as many as its tuning picks",
                                "the cities of training instances"));
    }

    @Test
    void aProgramNeedsNoParametersUnlessItIsTuned() throws IOException {
        script("solver", "echo $1");
        String text = """
        budget: {runs: 20}
        repetitions: 1
        arms: {a: {target: {command: [./solver, 3, '{instance}']}}, b: {target: {command: [./solver, 4, '{instance}']}}}
        instances: {train: [z], test: [a, b, c, d, e, f]}
        """;
        assertThat(study(text.replace("a: {", "a: {tune: race, ")).refusal()).contains("parameters");
        assertThat(study(text).output()).contains("Verdict: a wins");
    }

    @Test
    void tracesAndFiguresGoWithTheResultsThatTheyShow() throws IOException {
        String text =
                "limit: {tours: %d}\nrepetitions: 1\narms: {haaco: , mmas: }\ninstances: {test: {set%<d: {generate: uniform, cities: 12, count: 2}}}";
        List<Integer> rows = new ArrayList<>();
        for (int tours : List.of(50, 200)) {
            study(text.formatted(tours)).output();
            rows.add(StudyStoreReader.read(out().resolve("tuning.db"))
                    .traces()
                    .values()
                    .iterator()
                    .next()
                    .size());
        }
        assertThat(rows.get(1)).isGreaterThan(rows.get(0));

        write("out/figures/old.svg", "");
        study(text.formatted(50), "--restart").output();
        assertThat(out().resolve("figures")).doesNotExist();
        assertThat(out().resolve("previous-1/figures/old.svg")).exists();
    }
}
