package antrace.tuner.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import antrace.core.collect.Lists;
import antrace.solver.catalog.Twin;
import antrace.tuner.Sql;
import antrace.tuner.Tuner;
import antrace.tuner.Workshop;
import antrace.tuner.analysis.study.ArmComparison;
import antrace.tuner.history.study.ArmInfo;
import antrace.tuner.history.study.HeadStart;
import antrace.tuner.history.study.InstanceSet;
import antrace.tuner.history.study.StudyHistory;
import antrace.tuner.store.StudyStoreReader;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Studies with twins, planned effects, groups of their own instances, and several lengths of run. */
class StudyEffectsTest extends Workshop {
    private static final String COLONIES = """
            limit: {tours: 100}
            budget: {runs: 40}
            repetitions: {tunings: 2, runs: 1}
            checkpoints: []
            statistics: {margin: 0.5, equal_time: false}
            arms:
              haacs: {algorithm: haacs, adaptation: compare, parameters: {count_two_opt: true, two_opt_iterations: 5}}
              haaco: {algorithm: haaco, adaptation: compare, parameters: {local_search: none}}
            instances:
              train: {generate: uniform, cities: 20, count: 8}
              test: {uniform: {generate: uniform, cities: 20, count: 6}}
            """;

    // The solver's cost is lowest at x = 30. Adapting changes the cost by the first argument.
    private static final String PROGRAMS = """
            budget: {runs: 60}
            repetitions: {tunings: 4, runs: 1}
            checkpoints: []
            statistics: {margin: 3, equal_time: false}
            arms:
              gains: &arm
                target: {command: [./solver, -1500, --seed, '{seed}', '{instance}', '{parameters}']}
                parameters: {x: {values: [30, 40], default: 40}, mode: {values: [adapt]}}
                adaptation: compare
                without_adaptation: {mode: fixed}
              loses: {<<: *arm, target: {command: [./solver, 1500, --seed, '{seed}', '{instance}', '{parameters}']}}
              ties: {<<: *arm, target: {command: [./solver, 0, --seed, '{seed}', '{instance}', '{parameters}']}}
            instances: {train: [a, b, c, d], test: [e, f, g, h, i, j, k, l]}
            """;

    private static final String SOLVER =
            "[ $mode = adapt ] && change=$1 || change=0\necho $(( 10000 + 10 * (x - 30) * (x - 30) + change + (seed + x + ${#mode}) % 23 ))\n";

    private Tuner call(String command, String text, Object... options) throws IOException {
        return Tuner.call(Stream.concat(Stream.of(command, write("study.yaml", text)), Stream.of(options))
                .toArray());
    }

    private JsonNode study(String text, Object... options) throws IOException {
        call(
                        "study",
                        text,
                        Stream.concat(Stream.of("--out", out(), "--quiet"), Stream.of(options))
                                .toArray())
                .output();
        return Tuner.JSON.readTree(out().resolve("result.json").toFile());
    }

    private static List<String> effects(JsonNode result, String... fields) {
        List<String> effects = new ArrayList<>();
        result.at("/comparisons/0/effects")
                .forEach(effect -> effects.add(Stream.of(fields)
                        .map(field -> effect.path(field).asText())
                        .collect(joining(": "))));
        return effects;
    }

    private List<String> costsOnUniform() throws IOException {
        return runs().stream()
                .filter(run -> run.get("test_set").equals("uniform"))
                .map(run -> Stream.of("arm", "tuning", "instance", "seed", "cost")
                        .map(run::get)
                        .collect(joining(" ")))
                .toList();
    }

    private Set<String> values(String arm, String parameter) throws IOException {
        return runs().stream()
                .filter(run -> run.get("arm").equals(arm))
                .map(run -> run.get(parameter))
                .collect(Collectors.toSet());
    }

    @Test
    void aProgramsPlantedGainHarmAndTieAreFoundAndSaidAlikeEverywhere() throws IOException {
        script("solver", LOG + SOLVER);
        JsonNode result = study(PROGRAMS);

        assertThat(effects(result, "algorithm", "effect", "finding"))
                .containsExactly(
                        "gains: tuning: helps",
                        "gains: adaptation: helps",
                        "gains: adaptation after tuning: helps",
                        "gains: offline against online: online",
                        "loses: tuning: helps",
                        "loses: adaptation: harms",
                        "loses: adaptation after tuning: harms",
                        "loses: offline against online: offline",
                        "ties: tuning: helps",
                        "ties: adaptation: equal",
                        "ties: adaptation after tuning: equal",
                        "ties: offline against online: offline");
        // The best cost is about 8500.
        assertThat(result.at("/comparisons/0/effects/1/difference/mean").asDouble())
                .isCloseTo(-100 * 1500 / 8500.0, within(0.2));
        String answer = result.at("/summary/0").asText();
        assertThat(answer).isEqualTo("Whether offline tuning or online adaptation wins depends on the case.");
        assertThat(result.get("summary").toString()).doesNotContain("twin", "gains", "loses");
        assertThat(Files.readAllLines(out().resolve("tables.md")).get(2)).isEqualTo(answer);
        assertThat(Tuner.call("status", out()).output()).contains(answer);
        assertThat(result.get("advice"))
                .map(JsonNode::asText)
                .satisfiesExactly(
                        gains -> assertThat(gains)
                                .startsWith("test, gains: Let it adapt. Tuning in place of adapting loses 5.")
                                .contains("Without tuning, the rule gains 17."),
                        loses -> assertThat(loses)
                                .startsWith(
                                        "test, loses: Tune, with the rule off. Tuning in place of adapting gains 29.")
                                .contains("One tuning takes "),
                        ties -> assertThat(ties)
                                .startsWith("test, ties: Tune, with the rule on or off. ")
                                .contains("After tuning, the rule makes no difference that matters"));
    }

    @Test
    void checkPredictsFromAPilotWhatTheStudyCanDetect() throws IOException {
        script("solver", LOG + SOLVER);
        JsonNode few = call("check", PROGRAMS, "--json", "--pilot", 1000).json().get("detectable");
        JsonNode many = call(
                        "check",
                        PROGRAMS,
                        "--json",
                        "--pilot",
                        1000,
                        "--set",
                        "instances.test=[e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, t]")
                .json()
                .get("detectable");

        assertThat(few).hasSize(12);
        assertThat(many.at("/1/points").asDouble())
                .isPositive()
                .isLessThan(few.at("/1/points").asDouble() / Math.sqrt(2));
        assertThat(call("check", PROGRAMS, "--budget", 1_000_000, "--pilot", 100)
                        .output())
                .contains("Pilot: ", " adaptation ", "add --pilot")
                .doesNotContain("after tuning");
        assertThat(call("check", PROGRAMS, "--pilot", 0).output()).doesNotContain("ilot");
    }

    @Test
    void oneEntryGivesFourArmsThatShareTheirHeadStart() throws IOException {
        JsonNode result = study(COLONIES);

        assertThat(effects(result, "algorithm", "effect", "arm", "baseline"))
                .hasSize(8)
                .startsWith(
                        "haacs: tuning: haacs-twin-tuned: haacs-twin",
                        "haacs: adaptation: haacs: haacs-twin",
                        "haacs: adaptation after tuning: haacs-tuned: haacs-twin-tuned",
                        "haacs: offline against online: haacs-twin-tuned: haacs");
        assertThat(result.get("arms").findValuesAsText("online")).startsWith("true", "false", "true", "false");
        for (String arm : List.of("haaco", "haaco-twin", "haaco-tuned", "haaco-twin-tuned")) {
            assertThat(values(arm, "greedy_iterations")).containsExactly("5");
        }
        assertThat(values("haacs-tuned", "local_search")).containsExactly("none");
        assertThat(values("haacs-tuned", "xi_step")).hasSizeGreaterThan(1);
        assertThat(values("haacs-twin-tuned", "xi_step")).hasSize(1);
        assertThat(values("haacs-twin-tuned", "xi")).hasSizeGreaterThan(1);
        assertThat(Files.readString(out().resolve("tables.md"))).contains("In its twin, ξ keeps its start value.");
    }

    @Test
    void aPlantedHeadStartIsNotCalledAdaptation() throws IOException {
        // The runs are too short for HAACS's rule to act, so its whole lead comes from its 2-opt phase.
        String headStart = """
                limit: {tours: 100}
                budget: {runs: 40}
                repetitions: {tunings: 3, runs: 1}
                checkpoints: []
                statistics: {margin: 0.5, equal_time: false}
                arms:
                  acs: {algorithm: acs, tune: race, parameters: {local_search: none}}
                  haacs: {algorithm: haacs}
                instances:
                  train: {generate: uniform, cities: 80, count: 8}
                  test: {generate: uniform, cities: 80, count: 12}
                """;
        JsonNode comparison = study(headStart).at("/comparisons/0");

        assertThat(Stream.of("first", "verdict")
                        .map(field -> comparison.at("/pairs/0/" + field).asText()))
                .containsExactly("haacs", "better");
        assertThat(comparison.get("verdict").asText()).isEqualTo("unclear");
        assertThat(comparison.at("/summary/0").asText())
                .contains("2-opt phase of 50 iterations", "not credited to adaptation");
        assertThat(effects(
                        study(headStart, "--set", "arms.twin={algorithm: haacs, adaptation: off}"),
                        "effect",
                        "finding"))
                .containsExactly("adaptation: equal");
    }

    @Test
    void aHeadStartThatATuningChoseIsNotCalledAdaptation() throws IOException {
        String free =
                "{algorithm: haacs, tune: race, parameters: {count_two_opt: true, two_opt_iterations: {default: 0}}";
        String arms = "arms={a: " + free + "}, b: " + free + ", adaptation: off}}";
        JsonNode result = study(COLONIES, "--set", arms);

        assertThat(effects(result, "effect", "finding", "remedy"))
                .singleElement()
                .asString()
                .startsWith("adaptation after tuning: undecided: a runs with ");
        assertThat(result.get("warnings").toString()).contains("the tunings of b may choose another head start");
    }

    @Test
    void aTwinKeepsItsArmsConfiguration() throws IOException {
        write("best.yaml", "algorithm: haaco\nparameters: {ants: 7, interval: 3, mutation_width: 0.5}");
        JsonNode result = study(
                COLONIES, "--set", "arms={h: {algorithm: haaco, adaptation: compare, tune: none, config: best.yaml}}");

        assertThat(effects(result, "effect")).containsExactly("adaptation");
        assertThat(values("h-twin", "ants")).containsExactly("7");
        assertThat(values("h", "interval")).containsExactly("3");
        assertThat(values("h-twin", "interval")).containsExactly("1000000000");
    }

    @Test
    void shorterRunsComeFromTheLongestAndEqualRunsOfTheirOwn() throws IOException {
        study(COLONIES);
        List<String> alone = costsOnUniform();

        JsonNode result = study(COLONIES, "--restart", "--set", "lengths=[1, 5]");

        assertThat(costsOnUniform()).isEqualTo(alone);
        assertThat(result.get("comparisons").findValuesAsText("limit")).containsExactly("100 tours", "500 tours");
        assertThat(result.get("comparisons").findValuesAsText("test_set")).containsExactly("uniform", "uniform x5");
        assertThat(runs())
                .filteredOn(run -> run.get("arm").equals("haaco"))
                .allMatch(run -> run.get("from_longer_run").equals("1")
                        == run.get("test_set").equals("uniform"));
    }

    @Test
    void aGroupMayHaveItsOwnArmsInstancesAndMargin() throws IOException {
        JsonNode result = study(
                COLONIES,
                "--set",
                "arms.mc-ant={algorithm: mc-ant, adaptation: compare}",
                "--set",
                "instances.test.grids={generate: placement, rows: 3, columns: 3, count: 5}",
                "--set",
                "groups={tours: {arms: [haacs, haaco], test: uniform}, placement: {arms: [mc-ant], test: [grids], margin: 2,"
                        + " train: {instances: {generate: placement, rows: 4, columns: 3, count: 5}, limit: {tours: 70}}}}");

        assertThat(result.get("comparisons").findValuesAsText("test_set")).containsExactly("uniform", "grids");
        assertThat(result.get("comparisons").findValuesAsText("margin").stream().skip(4))
                .containsExactly("0.5", "0.5", "0.5", "0.5", "2", "2", "2", "2");
        assertThat(runs())
                .filteredOn(run -> run.get("group").equals("placement"))
                .isNotEmpty()
                .allMatch(run -> run.get("instance")
                        .startsWith(run.get("phase").equals("train") ? "placement-4x3" : "placement-3x3"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            arms.haaco.adaptation=compaer | Did you mean "compare"?
            arms.mmas={algorithm: mmas, adaptation: off} | "mmas" does not adapt
            arms.haaco-twin=mmas | both give an arm named "haaco-twin"
            arms.haaco.without_adaptation={interval: 9} | is for a program
            arms.p={target: {command: [echo, 1]}, adaptation: off} | does not know how to switch off
            arms.mmas={algorithm: mmas, poor: {ants: 2}} | Add adaptation: compare
            arms.haaco.poor={antz: 2} | Did you mean "ants"?
            groups={a: {repetitions: {tunings: 0}}} | tunings
            statistics.equal_time=sometimes | sometimes
            arms.h={algorithm: haaco, adaptation: compare, tune: none, config: {ants: 3}, poor: {beta: 0}} | poor would replace config
            statistics.margin=0 | Give a number above 0
            lengths=[1, 0] | Give a number above 0
            lengths=[] | there are 0 lengths
            groups={a: {arms: [hacco]}} | Did you mean "haaco"?
            groups={a: {arms: [haaco]}} | no group lists the arm "haacs"
            groups={a: {test: []}} | the group lists no test set
            groups={a: {train: {generate: uniform, cities: 20, count: 6, seed: 2}}} | has the content of the training instance
            """)
    void refusesBadInputBeforeAnyRun(String setting, String message) throws IOException {
        assertThat(call("study", COLONIES, "--out", out(), "--set", setting).refusal())
                .contains(message);
        assertThat(out()).doesNotExist();
    }

    @Test
    void untunedArmsMayMakeMoreRunsThanEachTunedConfiguration() throws IOException {
        call("study", COLONIES, "--out", out()).output();
        call("study", COLONIES, "--out", out(), "--set", "repetitions.untuned_runs=3")
                .output();

        StudyHistory history = StudyStoreReader.read(out().resolve("tuning.db"));
        InstanceSet set = history.info().testSets().get(0);
        for (ArmInfo arm : history.info().arms()) {
            assertThat(history.runs(arm.id(), set))
                    .as(arm.name())
                    .hasSize(6
                            * (arm.isTuned()
                                    ? history.tested(arm.id(), set).get(0).size()
                                    : 3));
        }
        assertThat(ArmComparison.of(history).get(0).effects()).hasSize(8);
    }

    @Test
    void onlyATuningIsWarnedThatItsLimitMakesLocalSearchFree() throws IOException {
        String untuned = """
            limit: {iterations: 5}
            budget: {runs: 40}
            arms: {mmas: , acs: }
            instances:
              train: {generate: uniform, cities: 20, count: 8}
              test: {generate: uniform, cities: 20, count: 6}
            """;

        assertThat(call("check", untuned, "--no-run").err()).doesNotContain("is tuned under");
        assertThat(call("check", untuned.replace("acs: ", "acs: {algorithm: acs, tune: race}"), "--no-run")
                        .err())
                .contains("local_search is tuned under", "ants is tuned under");
    }

    @ParameterizedTest
    @CsvSource({"3-opt, true", "none, false"})
    void aResumeSaysIfAnotherRevisionOfTheSolverMadeItsRuns(String localSearch, boolean warns) throws Exception {
        String study = COLONIES.replace("local_search: none", "local_search: " + localSearch)
                .replace("count_two_opt", "local_search: none, count_two_opt");
        call("study", study, "--out", out()).output();
        assertThat(call("study", study, "--out", out()).err()).doesNotContain("built-in solver");
        Sql.run(out().resolve("tuning.db"), "UPDATE launches SET solver_revision = 1");

        assertThat(call("study", study, "--out", out()).err().contains("revision 1 of the built-in solver"))
                .isEqualTo(warns);
    }

    private static final String GROUPS = """
        limit: {tours: 20}
        budget: {runs: 20}
        repetitions: {tunings: 2, runs: 1}
        checkpoints: []
        statistics: {margin: 0.5, equal_time: false}
        groups:
          A: {test: [s, t], train: {generate: uniform, cities: 20, count: 5, seed: 7}}
          B: {test: [t]}
        arms:
          h: {algorithm: aacs, adaptation: compare, tune: random}
        instances:
          train: {generate: uniform, cities: 20, count: 5, seed: 1}
          test:
            s: {generate: uniform, cities: 20, count: 6, seed: 2}
            t: {generate: uniform, cities: 20, count: 6, seed: 3}
        """;

    @Test
    void aSetThatOneGroupDropsLeavesThatGroupsResults() throws IOException {
        call("study", GROUPS, "--out", out()).output();
        call("study", GROUPS.replace("[s, t]", "[s]"), "--out", out()).output();

        assertThat(ArmComparison.of(StudyStoreReader.read(out().resolve("tuning.db"))))
                .extracting(ArmComparison::title)
                .containsExactly("A, s", "B, t");
    }

    @Test
    void aChangeOfAGroupsTrainingInstancesIsRefusedBeforeTheStoreChanges() throws IOException {
        call("study", GROUPS, "--out", out()).output();

        assertThat(call("study", GROUPS.replace("seed: 7", "seed: 8"), "--out", out())
                        .refusal())
                .contains("(A): instances.train was");
        assertThat(StudyStoreReader.read(out().resolve("tuning.db")).finished()).isTrue();
    }

    @Test
    void theAnswerSaysIfRunsWereTooShortForTheAdaptationToAct() throws IOException {
        assertThat(call("study", GROUPS, "--out", out()).output()).contains("changed the result of no run");
        assertThat(call(
                                "study",
                                GROUPS.replace("algorithm: aacs", "algorithm: multi-caste")
                                        .replace("tours: 20}", "tours: 200}"),
                                "--out",
                                out(),
                                "--restart")
                        .output())
                .doesNotContain("changed the result of no run");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "algorithm: haaco, config: {ants: 5} | compare also makes tuned arms",
                "algorithm: haaco, forbidden: [interval > 20] | interval=1000000000, which forbidden must allow",
                "algorithm: multi-caste, parameters: {preset: {values: [j95_99, j50_99], default: j95_99}} | a twin has one preset"
            })
    void anArmThatCannotHaveAFairTwinIsRefused(String arm, String message) throws IOException {
        assertThat(call("check", GROUPS.replace("algorithm: aacs", arm), "--no-run")
                        .refusal())
                .contains(message);
    }

    @Test
    void aLengthThatLeavesNoTourIsRefused() throws IOException {
        assertThat(call("check", GROUPS + "lengths: [0.01, 1]", "--no-run").refusal())
                .contains("the length 0.01 of 20 tours rounds to 0");
    }

    @ParameterizedTest
    @CsvSource({"ls_neighbours, 5", "dont_look_bits, false", "ls_start, new-edges", "count_two_opt, true"})
    void everyOptionOfTheLocalSearchAndTheHeadStartTellsArmsApart(String name, String value) {
        Map<String, Object> usual = Map.of("local_search", "2-opt", "ls_neighbours", 20, "two_opt_iterations", 50);
        Map<String, Object> other = new HashMap<>(usual);
        other.put(name, value.equals("5") ? (Object) 5 : value);

        assertThat(HeadStart.describe(other)).isNotEqualTo(HeadStart.describe(usual));
        assertThat(HeadStart.PARAMETERS).containsExactlyInAnyOrderElementsOf(Twin.HEAD_START_AND_LOCAL_SEARCH);
    }

    @Test
    void aTuningIsNotRecommendedForWhatSwitchingTheRuleOffGains() throws IOException {
        script("solver", LOG + SOLVER);
        JsonNode result = study(PROGRAMS.replace("default: 40", "default: 30")
                .replaceAll("(?m)^  (loses|ties):.*\n", "")
                .replace("-1500", "1500"));

        assertThat(result.get("advice"))
                .singleElement()
                .asString()
                .contains("Switch the rule off. That is free, and gains 14.98 points");

        String printed = Tuner.call("status", out()).output();
        assertThat(printed)
                .containsOnlyOnce("Switch the rule off")
                .containsOnlyOnce("Every tuning returned the default");
        assertThat(printed)
                .as("the gain of the rule, and no price")
                .containsPattern("Switch the rule off +-14\\.98 +-14\\.99 to -14\\.97\n");
    }

    @Test
    void robustnessIsWhatTheRuleRecoversFromPoorSettings() throws IOException {
        // Adapting takes x halfway to its best value, so from 40 it recovers three quarters of the 1000 that x costs.
        script(
                "solver",
                LOG
                        + "[ $mode = adapt ] && x=$(((x + 30) / 2))\necho $((10000 + 10 * (x - 30) * (x - 30) + (seed + ${#mode}) % 5))\n");
        JsonNode result = study(PROGRAMS, "--set", """
                arms={de: {target: {command: [./solver, --seed, '{seed}', '{instance}', '{parameters}']}, tune: none, poor: {x: 40},
                parameters: {x: {values: [30, 40], default: 30}, mode: {values: [adapt]}}, adaptation: compare, without_adaptation: {mode: fixed}}}""");

        assertThat(effects(result, "effect", "arm", "baseline", "finding"))
                .containsExactly("adaptation: de: de-twin: equal", "robustness: de-poor: de-twin-poor: helps");
        assertThat(result.get("advice"))
                .singleElement()
                .asString()
                .containsPattern(
                        "From poor settings, which cost the twin (10.0|9.9)\\d points, the rule gains 7.[45]\\d points");
    }

    @Test
    void aGroupMayRepeatItsTuningsAndRunsMoreOften() throws IOException {
        String more = GROUPS.replace("B: {test: [t]}", "B: {test: [t], repetitions: {tunings: 3, untuned_runs: 4}}");
        study(GROUPS);
        JsonNode result = study(more);

        assertThat(result.get("arms"))
                .filteredOn(arm -> arm.has("tunings"))
                .map(arm -> arm.get("group").asText() + arm.get("tunings").size())
                .containsExactly("A2", "A2", "B3", "B3");
        assertThat(runs())
                .filteredOn(
                        run -> run.get("arm").equals("h") && run.get("test_set").equals("t"))
                .map(run -> run.get("group"))
                .containsExactlyElementsOf(Lists.concat(Collections.nCopies(6, "A"), Collections.nCopies(24, "B")));
        assertThat(study(more, "--restart").get("comparisons").findValues("by_tuning"))
                .isEqualTo(result.get("comparisons").findValues("by_tuning"));
    }

    @Test
    void theReportSaysHowOftenARuleActedAlsoInRunsFromTheStartOfLongerOnes() throws IOException {
        JsonNode result = study(
                COLONIES,
                "--set",
                "arms={h: {algorithm: haaco, adaptation: compare, tune: none}}",
                "--set",
                "limit={iterations: 20}",
                "--set",
                "lengths=[1, 2]");

        // After five greedy iterations, the rule acts in every fifth.
        assertThat(result.get("advice"))
                .map(JsonNode::asText)
                .satisfiesExactly(
                        shorter -> assertThat(shorter)
                                .containsAnyOf("It acts 3 times a run.", "changed the result of no run"),
                        longer -> assertThat(longer)
                                .containsAnyOf("It acts 7 times a run.", "changed the result of no run"));
        assertThat(result.get("comparisons").findValuesAsText("adaptations"))
                .containsExactlyInAnyOrder("3", "0", "7", "0");
    }

    @Test
    void aPortfolioIsComparedWithOneTunedConfiguration() throws IOException {
        String twin = "{algorithm: multi-caste, tune: race, adaptation: off, parameters: {local_search: none}";
        JsonNode result = study(
                COLONIES,
                "--set",
                "arms={castes: multi-caste, one: " + twin + "}, several: " + twin + ", portfolio: {size: 2}}}");

        assertThat(effects(result, "effect", "arm", "baseline"))
                .containsExactly(
                        "offline against online: one: castes",
                        "offline against online: several: castes",
                        "portfolio: several: one");
        assertThat(result.get("advice"))
                .singleElement()
                .asString()
                .contains("Against one tuned configuration, a portfolio ");
    }
}
