package antrace.tuner.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import antrace.tuner.Manual;
import antrace.tuner.Tuner;
import antrace.tuner.Workshop;
import antrace.tuner.analysis.FrontResult;
import antrace.tuner.history.History;
import antrace.tuner.store.StoreReader;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Objectives, constraints and short runs of real programs, from the scenario to the output files. */
class TradeOffCommandTest extends Workshop {
    /** A larger x gives a smaller size and takes more steps. */
    private static final String TRADE = LOG
            + "echo \"size $(( 1000 - 9 * x + seed % 3 ))\"; echo \"steps $(( 10 + x * x ))\"; echo \"speed $(( 200 - x ))\" >&2\n";

    private static final String OBJECTIVES = "objectives: {size: 'size (\\S+)', steps: {pattern: 'steps (\\S+)'}}";
    private static final String LIMITED = "cost: 'size (\\S+)', measures: {steps: 'steps (\\S+)'}, constraints: ";
    private static final String TEST = "instances.test=[g, h, i, j, k]";

    @ParameterizedTest
    @ValueSource(strings = {"guided", "evolve"})
    void theFrontHasTheTestsMeansAndPreferPicksFromItWithoutRuns(String strategy) throws IOException {
        script("solver", TRADE);
        JsonNode result = result(scenario(OBJECTIVES, X), "--set", TEST, "--strategy", strategy);
        List<JsonNode> front = result.get("front").valueStream().toList();

        assertThat(front)
                .hasSizeGreaterThan(2)
                .extracting(member -> member.get("id"))
                .contains(result.at("/best/id"));
        for (JsonNode member : front) {
            int x = member.at("/parameters/x").asInt();
            double size = runs().stream()
                    .filter(run -> run.get("phase").equals("test")
                            && run.get("configuration").equals(member.get("id").asText()))
                    .mapToDouble(run -> Double.parseDouble(run.get("size")))
                    .average()
                    .orElseThrow();
            assertThat(member.at("/objectives/steps").asDouble()).isEqualTo(10 + x * x);
            assertThat(member.at("/objectives/size").asDouble())
                    .isCloseTo(size, within(1e-9))
                    .isStrictlyBetween(
                            member.at("/intervals/size/low").asDouble(),
                            member.at("/intervals/size/high").asDouble());
        }

        int calls = calls().size();
        int wanted = front.stream()
                .mapToInt(member -> member.at("/parameters/x").asInt())
                .filter(x -> 10 + x * x <= 5000)
                .max()
                .orElseThrow();
        assertThat(Tuner.call("report", out(), "--prefer", "steps <= 5000").output())
                .contains("--x " + wanted);
        assertThat(out().resolve("best.yaml")).content().contains("x: " + wanted + "\n", "steps <= 5000");
        JsonNode preferred = Tuner.JSON.readTree(out().resolve("result.json").toFile());
        assertThat(preferred.at("/preferred/parameters/x").asInt()).isEqualTo(wanted);
        assertThat(preferred.get("best")).isEqualTo(result.get("best"));

        assertThat(Tuner.call("report", out(), "--prefer", "steps < 1").refusal())
                .contains("--prefer", "no member", "ranges from");
        assertThat(Tuner.call("report", out(), "--prefer", "stesp < 1").refusal())
                .contains("steps");
        assertThat(out().resolve("best.yaml")).content().contains("x: " + wanted + "\n");
        assertThat(calls()).hasSize(calls);
        assertThat(Tuner.call("explain", out()).refusal()).contains("several objectives");
    }

    @Test
    void aMaximisedObjectiveFromStandardErrorAndAConstraintShapeTheFront() throws IOException {
        script("solver", TRADE);
        JsonNode result = result(
                scenario(
                        "objectives: {speed: {pattern: 'speed (\\S+)', maximize: true}, size: 'size (\\S+)'}, constraints: ['size < 700']",
                        X),
                "--set",
                TEST);

        // A size below 700 needs an x of 34 or more.
        assertThat(result.get("front")
                        .valueStream()
                        .map(member -> member.at("/parameters/x").asInt()))
                .allMatch(x -> x >= 34)
                .anyMatch(x -> x < 45)
                .anyMatch(x -> x > 85);
        assertThat(result.at("/test/objectives/speed/verdict").asText()).isEqualTo("better");
        assertThat(result.at("/test/objectives/size/verdict").asText()).isEqualTo("worse");
    }

    @Test
    void theTestSaysWhetherAConstraintHeld() throws IOException {
        script("solver", TRADE);
        JsonNode held = result(scenario(LIMITED + "[steps <= 2510]", X), "--set", TEST);
        assertThat(best(held, "x")).isBetween(46.0, 50.0);
        assertThat(held.at("/constraints/0/test/finding").asText()).isEqualTo("held");
        assertThat(held.at("/test/summary").asText())
                .contains("The default breaks steps <= 2510")
                .doesNotContain("keep the default");

        script("solver", TRADE + "case $3 in *[g-k]) echo steps 9999;; esac\n");
        JsonNode broken = brokenResult(scenario(LIMITED + "[steps <= 2510]", X), "--set", TEST, "--restart");
        assertThat(broken.get("meets_constraints").asBoolean()).isTrue();
        assertThat(broken.at("/constraints/0/test/finding").asText()).isEqualTo("broken");
        assertThat(Tuner.call("report", out(), "--prefer", "steps < 1").refusal())
                .contains("one objective");
    }

    @Test
    void aConstraintThatNothingMeetsIsSaidEverywhere() throws IOException {
        script("solver", TRADE);

        Tuner race = race(scenario(LIMITED + "[steps < 5]", X));
        assertThat(race.status()).isEqualTo(3);
        assertThat(race.out()).contains("Nearest to the constraints", "No configuration was shown to meet steps < 5");
        JsonNode result = Tuner.JSON.readTree(out().resolve("result.json").toFile());
        assertThat(result.get("meets_constraints").asBoolean()).isFalse();
        assertThat(best(result, "x")).isLessThan(3);
        assertThat(out().resolve("best.yaml")).content().contains("not shown to meet");
    }

    @Test
    void aMissingOutputIsAFailedRunAndAChangedConstraintIsNotResumed() throws IOException {
        script("solver", LOG + "echo size $(( 1000 - x )); [ $x -lt 20 ] || echo steps $x\n");
        result(scenario(LIMITED + "[steps <= 50]", X));

        assertThat(runs("failed"))
                .isNotEmpty()
                .allMatch(run ->
                        Integer.parseInt(run.get("x")) < 20 && run.get("reason").contains("steps"));
        assertThat(race(scenario(LIMITED + "[steps <= 60]", X)).refusal()).contains("target.constraints");
    }

    @Test
    void aProgramGetsItsFidelityAndTheBudgetCountsFullRuns() throws IOException {
        script("solver", LOG + BOWL);
        Path scenario = write(
                "s.yaml",
                "target: {command: [./solver, --seed, '{seed}', '{instance}', --effort, '{fidelity}', '{parameters}'], fidelity: {range: [100, 1000]}}\nparameters: {"
                        + X + "}\ninstances: {train: [a, b, c], test: [d, e]}\nbudget: {runs: 60}");
        Tuner race = race(scenario);
        JsonNode result = Tuner.JSON.readTree(out().resolve("result.json").toFile());

        assertThat(race.output()).contains("were short", "--effort 1000");
        assertThat(calls().stream().map(call -> after(call, "--effort")).sorted())
                .containsExactlyElementsOf(runs().stream()
                        .map(run -> Double.valueOf(run.get("fidelity")))
                        .sorted()
                        .toList());
        assertThat(runs())
                .filteredOn(run -> run.get("phase").equals("test"))
                .isNotEmpty()
                .allMatch(run -> run.get("fidelity").equals("1000"));
        assertThat(runs().stream()
                        .filter(run -> run.get("phase").equals("train"))
                        .mapToDouble(run -> Double.parseDouble(run.get("fidelity")))
                        .sum())
                .isBetween(55_000.0, 60_000.0);
        assertThat(result.at("/fidelity/short_runs").asInt()).isGreaterThan(60);
        assertThat(result.at("/fidelity/rank_correlation/cost").asDouble()).isEqualTo(1, within(1e-9));
        assertThat(best(result, "x")).isBetween(28.0, 32.0);
    }

    @Test
    void aColonysShortRunIsTheRunWithAScaledLimit() throws IOException {
        result(write("s.yaml", Tuner.SMALL), "--set", "target.fidelity={range: [6, 60]}", "--budget", 60);
        CSVRecord shortRun = runs().stream()
                .filter(run -> run.get("configuration").equals("1")
                        && run.get("fidelity").equals("6"))
                .findFirst()
                .orElseThrow();
        result(write("s.yaml", Tuner.SMALL), "--set", "target.limit.tours=6", "--budget", 60, "--restart");

        assertThat(runs())
                .filteredOn(run ->
                        run.get("configuration").equals("1") && run.get("seed").equals(shortRun.get("seed")))
                .extracting(run -> run.get("cost"))
                .containsExactly(shortRun.get("cost"));
    }

    @Test
    void theManualsJavaClassReportsItsOutputsAndFollowsItsFidelity() throws IOException {
        Manual manual = new Manual("trade-offs.md");
        manual.compile(folder);
        Path scenario = write(
                "s.yaml",
                manual.blocks("yaml").stream()
                        .filter(block -> block.contains("class:"))
                        .findFirst()
                        .orElseThrow());
        assertThat(result(scenario).get("front"))
                .hasSizeGreaterThan(2)
                .allMatch(member -> member.at("/objectives/evaluations").asInt()
                        == 2000 * member.at("/parameters/tries").asInt());
        assertThat(runs()).extracting(run -> run.get("fidelity")).containsOnly("222", "2000");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "objectives: {size: 'size (.*)'} | guided | Give 2 to 4",
                "objectives: {a: time, b: time} | guided | same figure",
                "objectives: {a: 'a (.*)', b: time}, maximize: true | guided | its own direction",
                "objectives: {a: 'a (.*)', b: time} | classic | --strategy guided",
                "objectives: {a: 'a (.*)', 'b c': time} | guided | cannot name an output",
                "objectives: {a: cost, b: time} | guided | a program has no source",
                "constraints: [memory <= 500] | guided | no objective or measure",
                "measures: {m: time}, constraints: [m = 5] | guided | is not a limit",
                "measures: {m: time}, constraints: [m <= 5G] | guided | 5G",
                "fidelity: {range: [10, 100]} | guided | {fidelity}",
                "fidelity: {range: [100, 10]} | guided | at most half"
            })
    void aMistakeIsRefusedWithItsPlace(String keys, String strategy, String remedy) throws IOException {
        script("solver", TRADE);

        assertThat(race(scenario(keys, X), "--strategy", strategy).refusal()).contains("scenario.yaml:1:", remedy);
    }

    @Test
    void theFiguresMarginsIgnoreTheScaleOfEachInstance() throws IOException {
        script(
                "solver",
                LOG + "echo size $(( (1000 - 9 * x) * $(printf %d \"'${3##*/}\") )) steps $(( x + seed % 2 + 1 ))");
        JsonNode member = result(scenario(OBJECTIVES, X), "--set", TEST).at("/front/0");
        History history = StoreReader.read(out().resolve("tuning.db"));
        Map<Integer, Double> margins = FrontResult.of(history)
                .orElseThrow()
                .margins(history.info().criteria().objectives().get(0));

        assertThat(member.at("/intervals/size/high").asDouble()
                        - member.at("/objectives/size").asDouble())
                .isGreaterThan(100);
        assertThat(margins.values())
                .hasSizeGreaterThanOrEqualTo(history.elites().size())
                .allMatch(margin -> margin < 1e-6);
    }

    @ParameterizedTest
    @CsvSource({"guided, 0.1, 0.1, <=", "guided, 3, 5, <=", "guided, 100, 90, >=", "evolve, 3, 5, <="})
    void anOutputThatSitsOnItsLimitIsWithinIt(String strategy, String usual, String above80, String comparison)
            throws IOException {
        script("solver", LOG + "[ $x -gt 80 ] && echo p " + above80 + " || echo p " + usual + "\n" + BOWL);
        JsonNode result = result(
                scenario("measures: {p: 'p (.*)'}, constraints: ['p " + comparison + " " + usual + "']", X),
                "--strategy",
                strategy,
                "--budget",
                150);

        assertThat(result.get("meets_constraints").asBoolean()).isTrue();
        assertThat(best(result, "x")).isBetween(26.0, 34.0);
    }

    @Test
    void aRunThatGivesUpKeepsItsOutputsAndWithoutThemNothingIsSaidToHold() throws IOException {
        String keys =
                "cost: time, time: 'took (.*)', cutoff: 10, unsolved: UNKNOWN, measures: {mem: 'mem (.*)'}, constraints: [mem <= 500]";
        script(
                "solver",
                LOG
                        + "case $3 in *[ghi]) echo mem 5000; echo UNKNOWN;; *) echo mem 100;; esac; echo took 0.$(( x + 100 ))");
        assertThat(result(scenario(keys, X), "--set", TEST)
                        .at("/constraints/0/test/mean")
                        .asDouble())
                .isEqualTo(3040);

        script("solver", LOG + "case $3 in *[abg]) echo UNKNOWN;; *) echo mem 100;; esac; echo took 0.$(( x + 100 ))");
        JsonNode silent = brokenResult(scenario(keys, X), "--set", TEST, "--restart");
        assertThat(silent.get("meets_constraints").asBoolean()).isFalse();
        assertThat(silent.at("/constraints/0/test/finding").asText()).isEqualTo("unclear");
        assertThat(silent.at("/test/summary").asText()).contains("No configuration was shown");
    }

    @ParameterizedTest
    @ValueSource(strings = {"guided", "evolve"})
    void aConfigurationDoesNotMeetALimitByGivingUpWhereItWouldBreakIt(String strategy) throws IOException {
        // From 50 on, a run is quicker and needs too much memory on a and b, where it gives up without saying so.
        script(
                "solver",
                LOG
                        + "if [ $x -lt 50 ]; then echo mem 100; echo took 9; else case $3 in *[ab]) echo UNKNOWN;; *) echo mem 100;; esac; echo took 1; fi");
        JsonNode result = result(
                scenario(
                        "cost: time, time: 'took (.*)', cutoff: 10, penalty: 1, unsolved: UNKNOWN, measures: {mem: 'mem (.*)'}, constraints: [mem <= 500]",
                        X.replace("90", "10")),
                "--strategy",
                strategy,
                "--budget",
                300);

        assertThat(result.get("meets_constraints").asBoolean()).isTrue();
        assertThat(best(result, "x")).isLessThan(50);
    }

    @Test
    void theCompromiseOfAStraightFrontIsNoEndAndTheSuggestedPreferenceWorks() throws IOException {
        script("solver", LOG + "echo size $(( x + 1 )).004; echo steps $(( 101 - x )).004");
        String hint = race(scenario(OBJECTIVES, X)).output().replaceAll("(?s).*--prefer '(.*)'.*", "$1");
        JsonNode result = Tuner.JSON.readTree(out().resolve("result.json").toFile());

        assertThat(best(result, "x")).isBetween(15.0, 85.0);
        assertThat(Tuner.call("report", out(), "--prefer", hint).output())
                .contains("best.yaml has")
                .doesNotContain("#" + result.at("/best/id") + ":");
    }

    @Test
    void failedShortRunsRuleNothingOutAndAreNamed() throws IOException {
        script("solver", LOG + "[ $4 -lt 100 ] && exit 3\n" + BOWL);
        Path scenario = write(
                "s.yaml",
                "target: {command: [./solver, --seed, '{seed}', '{instance}', '{fidelity}', '{parameters}'], fidelity: {range: [10, 100]}}\nparameters: {"
                        + X + "}\ninstances: {train: [a, b]}\nbudget: {runs: 80}");

        assertThat(race(scenario).output()).contains("Most short runs failed").doesNotContain("The winner itself");
        assertThat(best(Tuner.JSON.readTree(out().resolve("result.json").toFile()), "x"))
                .isBetween(27.0, 33.0);
    }

    @ParameterizedTest
    @CsvSource({"guided, 1", "guided, 2", "guided, 3", "evolve, 1", "evolve, 2"})
    void aLimitOfZeroViolationsGivesASafeWinnerThatIsNotJustTheDefault(String strategy, int seed) throws IOException {
        // The cost falls with x. Below 40, some runs break a rule, and the more the lower x is.
        script("solver", LOG + "echo broken $(( seed % 20 < 40 - x )); echo cost $(( 100 + x + seed % 3 ))");

        JsonNode result = result(
                scenario("cost: 'cost (.*)', measures: {violations: 'broken (.*)'}, constraints: [violations <= 0]", X),
                "--strategy",
                strategy,
                "--seed",
                seed,
                "--budget",
                600);

        assertThat(result.get("meets_constraints").asBoolean()).isTrue();
        assertThat(best(result, "x")).isBetween(37.0, 80.0);
    }
}
