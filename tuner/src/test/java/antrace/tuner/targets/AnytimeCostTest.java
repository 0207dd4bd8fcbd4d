package antrace.tuner.targets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import antrace.tuner.Sql;
import antrace.tuner.Tuner;
import antrace.tuner.Workshop;
import antrace.tuner.run.Curve;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AnytimeCostTest extends Workshop {
    private static final String PROGRESS = "progress: 'time (?<time>\\S+) best (?<cost>\\S+)', ";
    private static final String ANYTIME = PROGRESS + "cost: anytime, anytime: {from: 1, to: 1000}";

    /** A low x is good early and a high x is good at the end. */
    private static final String TRADE_OFF =
            LOG + "echo time 1 best $((200 + 3 * x)); echo time 500 best $((200 - x))\n";

    private JsonNode run(String output, String keys) throws IOException {
        script("solver", "printf '" + output + "'");
        return trial(scenario(keys, X));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                // Each decade is a third of the axis.
                "time 1 best 90\\ntime 10 best 60\\ntime 100 best 30\\n | 60",
                "time 0 best 500\\ntime 0.5 best 90\\nnoise 7\\ntime 100 best 30\\ntime 2000 best 1\\n | 70",
                "time 1 best 90\\r\\ntime 10 best 95\\r\\ntime 100 best 30 | 70",
                "time 0 best inf\\ntime 1000ms best -3e1\\ntime 10 best -60\\n | -50"
            })
    void theCostIsTheMeanOfTheBestSoFarOnALogAxis(String output, double cost) throws IOException {
        assertThat(run(output, ANYTIME).get("cost").asDouble()).isCloseTo(cost, within(1e-9));
    }

    @Test
    void aScoreIsMaximisedAndTheWorstCostBoundsTheCurve() throws IOException {
        assertThat(run(
                                "time 10 best 30\\ntime 100 best 60\\n",
                                ANYTIME.replace("1000}", "1000, worst: 0}") + ", maximize: true")
                        .get("cost")
                        .asDouble())
                .isCloseTo(30, within(1e-9));
        assertThat(run("time 10 best 900\\ntime 100 best 30\\n", ANYTIME.replace("1000}", "1000, worst: 60}"))
                        .get("cost")
                        .asDouble())
                .isCloseTo(50, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "42\\n | no line of its output matches",
                "time 5 best 9\\ntime 2 best 8\\n | went back from 5 to 2",
                "time 1 best 1,5\\ntime 2 best 1\\n | is unclear",
                "time 1 best nan\\n | in place of a number",
                "time -1 best 3\\n | effort of 0 or more"
            })
    void progressThatMakesNoSenseFailsTheRun(String output, String reason) throws IOException {
        script("solver", "printf '" + output + "'");
        Tuner check = Tuner.call("check", scenario(ANYTIME, X));
        assertThat(check.status()).isNotZero();
        assertThat(check.out() + check.err()).contains(reason);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "cost: anytime | progress lines",
                "cost: anytime, progress: 'best (\\S+)' | a group named cost",
                "cost: time, progress: '(?<time>a)(?<cost>b)' | cannot go with cost: time",
                "progress: '(?<time>a)(?<cost>b)', anytime: {from: 5, to: 5} | an end above its start"
            })
    void aScenarioThatCannotGiveACurveIsRefused(String keys, String reason) throws IOException {
        script("solver", "");
        assertThat(race(scenario(keys, X)).refusal()).contains("scenario.yaml:1:", reason);
    }

    @Test
    void anAxisWithoutAnEndIsRefused() throws IOException {
        script("solver", TRADE_OFF);
        assertThat(race(scenario(PROGRESS + "cost: anytime", X)).refusal())
                .contains("scenario.yaml:1:", "the anytime axis has no end");
    }

    @Test
    void keepingPoorSolutionsToItselfNeverHelpsARun() throws IOException {
        script("solver", LOG + "[ $x -gt 50 ] || echo time 1 best 900; echo time 1000 best 95");
        Tuner unknown = race(scenario(ANYTIME, X));
        assertThat(unknown.status()).isEqualTo(1);
        assertThat(unknown.err()).contains("first solution came at 1000", "target.anytime.worst");

        assertThat(best(result(scenario(ANYTIME.replace("1000}", "1000, worst: 1000}"), X), "--restart"), "x"))
                .isBetween(0.0, 50.0);
    }

    @Test
    void theAnytimeCostAndTheFinalCostHaveDifferentWinnersAndTheReportDrawsTheCurves() throws IOException {
        script("solver", TRADE_OFF);
        assertThat(best(result(scenario(ANYTIME, X)), "x")).isBetween(0.0, 5.0);
        assertThat(runs().get(0).get("final_cost")).isEqualTo("110");
        assertThat(Files.readString(out().resolve("report.html"))).contains("Anytime curves", "from 1 to 1000");

        assertThat(race(scenario(ANYTIME.replace("1000", "999"), X)).refusal()).contains("target.anytime");
        assertThat(best(result(scenario(PROGRESS, X), "--restart"), "x")).isBetween(95.0, 100.0);
    }

    @Test
    void aColonysAnytimeCostRepeatsExactlyAndIsOnOneScaleForAllSizes() throws IOException {
        Path scenario = write("s.yaml", """
            target: {algorithm: acs, limit: {tours: 100}, cost: anytime}
            parameters: {local_search: none}
            instances: {train: [{generate: uniform, cities: 20, count: 3}, {generate: clustered, cities: 90, count: 3}]}
            budget: {runs: 60}
            """);
        result(scenario, "--workers", 1);
        List<String> costs = runs().stream().map(run -> run.get("cost")).toList();
        result(scenario, "--workers", 3, "--restart");

        assertThat(runs().stream().map(run -> run.get("cost"))).containsExactlyElementsOf(costs);
        assertThat(costs)
                .hasSizeGreaterThan(50)
                .allSatisfy(cost -> assertThat(Double.parseDouble(cost)).isBetween(65.0, 100.0));
    }

    @Test
    void aJavaObjectiveReportsThroughItsTrial() {
        antrace.api.Tuner tuner = antrace.api.Tuner.of(new antrace.api.Space().real("x", 0, 100), trial -> {
                    trial.progress(1, 200 + 3 * trial.real("x"));
                    trial.progress(500, 200 - trial.real("x"));
                    return 200 - trial.real("x");
                })
                .set("target.anytime", "{to: 1000}");
        assertThat(tuner.set("target.cost", "anytime").race(100).best().real("x"))
                .isBetween(0.0, 5.0);
        assertThat(tuner.race(100).best().real("x")).isBetween(95.0, 100.0);
        assertThatThrownBy(() -> antrace.api.Tuner.of(new antrace.api.Space().real("x", 0, 1), trial -> 1)
                        .set("target.cost", "anytime")
                        .set("target.anytime", "{to: 1}")
                        .race(100))
                .hasMessageContaining("Trial.progress");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aStudyOfProgramsHasCurvesAndABreakEven(boolean maximize) throws IOException {
        // The default takes 91 s to reach the cost that x = 0 reaches in 1 s.
        script("solver", LOG + "echo time 0.001 best 500; echo time $((x + 1)) best " + (maximize ? 900 : 100));
        Path study = write("study.yaml", """
            cost: anytime
            budget: {runs: 60}
            repetitions: {tunings: 2, runs: 1}
            arms:
              plain: {target: &t {command: [./solver, '{instance}', '{parameters}'], %s anytime: {to: 200}, maximize: %s}, parameters: &p {%s}}
              tuned: {target: *t, parameters: *p, tune: race}
            instances: {train: [a, b, c], test: {text: [d, e, f, g, h, i, j]}}
            """.formatted(PROGRESS, maximize, X));

        Tuner.call("study", study, "--out", out(), "--quiet").output();
        JsonNode result = Tuner.JSON.readTree(out().resolve("result.json").toFile());

        assertThat(result.at("/comparisons/0/arms/0/name").asText()).isEqualTo("tuned");
        assertThat(result.findValue("saved_seconds").get("mean").asDouble()).isBetween(85.0, 90.0);
        assertThat(Files.readString(out().resolve("report.html"))).contains("Anytime curves");
        assertThat(Tuner.call("study", study, "--out", out(), "--set", "cost=final")
                        .refusal())
                .contains("judged by the anytime cost");
    }

    @Test
    void armsMayBeTunedForDifferentCostsButAreJudgedByOne() throws IOException {
        Path study = write("study.yaml", """
            limit: {tours: 20}
            budget: {runs: 60}
            arms: {early: {algorithm: acs, tune: race, cost: anytime}, late: {algorithm: acs, tune: race}}
            instances: {train: {generate: uniform, cities: 9, count: 3}, test: {generate: uniform, cities: 9, count: 9}}
            """);
        assertThat(Tuner.call("check", study, "--no-run").refusal()).contains("late is judged", "cost: final");
        assertThat(Tuner.call("check", study, "--no-run", "--set", "cost=final").output())
                .contains("early");
    }

    @Test
    void aStudyPlacesReportsOfWorkAtTheTimeTheyArrive() throws Exception {
        script("solver", "echo 1 500; sleep 0.2; echo 2 100");
        Path study = write("study.yaml", """
  cost: anytime
  repetitions: 1
  arms:
    one: {target: &t {command: [./solver, '{instance}'], progress: '(?<work>\\S+) (?<cost>\\S+)', anytime: {to: 1e9}}}
    two: {target: *t}
  instances: {test: [a]}
  """);
        Tuner.call("study", study, "--out", out(), "--quiet").output();
        assertThat(Sql.run(out().resolve("tuning.db"), "SELECT curve FROM runs"))
                .hasSize(2)
                .allSatisfy(
                        curve -> assertThat(Curve.parse(curve).last().effort()).isBetween(0.2, 600.0));
    }

    @Test
    void keysThatDoNothingAreNotPassedOver() throws IOException {
        script("solver", "echo 42");
        assertThat(Tuner.call("check", scenario(PROGRESS + "anytime: {to: 9}", X))
                        .err())
                .contains("add cost: anytime", "no line of its output matches");
        assertThat(Tuner.call(
                                "check",
                                scenario(ANYTIME, X, "strategy: evolve", "race: {capping: true}"),
                                "--no-run",
                                "--set",
                                "budget.runs=1000")
                        .err())
                .contains("no effect on evolve");
        assertThat(Tuner.call(
                                "check",
                                scenario(PROGRESS.replace("<time>", "<work>") + "cost: Anytime, cutoff: 5", X),
                                "--no-run")
                        .err())
                .contains("the anytime axis has no end");
    }
}
