package antrace.tuner.targets.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import antrace.tuner.Manual;
import antrace.tuner.Needs;
import antrace.tuner.Tuner;
import antrace.tuner.Workshop;
import antrace.tuner.execution.process.NativeSupport;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Long-lived programs, as real Python processes. */
@Timeout(120)
class JsonLinesTest extends Workshop {
    private static final String REPLY = "print(json.dumps({'cost': 100 + (x - 30) ** 2 + seed % 5}))";

    @BeforeEach
    void needsPython() {
        Needs.program("python3");
    }

    @Test
    void theManualsExampleHasTenLinesAndBeatsItsDefault() throws IOException {
        Manual manual = new Manual("long-lived.md");
        assertThat(manual.blocks("python").get(0)).hasLineCount(10);
        write("walk.py", manual.blocks("python").get(0));
        JsonNode result = result(write("walk.yaml", manual.blocks("yaml").get(0)));
        assertThat(result.at("/test/verdict").asText()).isEqualTo("better");
        assertThat(result.at("/test/instances").asInt()).isEqualTo(6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"guided", "classic", "evolve", "random"})
    void eachWorkerKeepsOneProcessWhichEndsWithTheTuning(String strategy) throws Exception {
        result(lines(REPLY, ""), "--workers", 3, "--strategy", strategy);
        assertEachCostIsItsRunsOwn();
        assertThat(starts()).isBetween(1, 3);
        assertAllEnd("starts");
    }

    @Test
    void aRequestHasTypedValuesAndOnlyWhatTheTargetHas() throws IOException {
        String instance = "a \"b\" \\ é€";
        Path scenario = lines(
                "open('request', 'w').write(line); " + REPLY, "cost: time, cutoff: 7, fidelity: {range: [10, 100]}");
        Tuner.call(
                        "check",
                        scenario,
                        "--set",
                        "instances.train={text: ['" + instance + "']}",
                        "--set",
                        "parameters.on=[true, false]",
                        "--set",
                        "parameters.mode=['007', b]",
                        "--set",
                        "parameters.off={type: real, range: [0, 1], when: x < 5}")
                .output();

        String line = Files.readString(folder.resolve("request"));
        assertThat(line).matches("\\p{ASCII}*");
        assertThat(Tuner.JSON.readTree(line))
                .isEqualTo(Tuner.JSON.valueToTree(Map.of(
                        "instance",
                        instance,
                        "seed",
                        1,
                        "parameters",
                        Map.of("x", 90, "on", true, "mode", "007"),
                        "cutoff",
                        7,
                        "fidelity",
                        100)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "print('working on', line, 42, {'cost': 0}, 'got {\"cost\": 0}', json.dumps({'log': 1}), '[1]', '{', '', sep='\\n')",
                "print('x' * 200000); print('{\"cost\": 0}', file=sys.stderr)",
                "print('....', end='')"
            })
    void strayOutputIsPassedOver(String stray) throws IOException {
        result(lines(stray + "; " + REPLY, ""), "--workers", 1);
        assertEachCostIsItsRunsOwn();
        assertThat(starts()).isOne();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "raise ValueError('boom') | exit status 1",
                "os.kill(os.getpid(), 11) | SIGSEGV",
                "sys.exit(0) | exited without a reply",
                "time.sleep(99) | the timeout"
            })
    void aCrashOrATimeOutFailsItsRunAloneAndTheNextGetsAFreshProcess(String fault, String reason) throws Exception {
        result(
                lines("if x == 99: " + fault + "\n" + REPLY, "timeout: 1"),
                "--set",
                "initial=[{x: 99}]",
                "--workers",
                1,
                "--strategy",
                "classic");
        assertThat(runs("failed")).isNotEmpty().allSatisfy(run -> {
            assertThat(run.get("x")).isEqualTo("99");
            assertThat(run.get("reason")).contains(reason);
        });
        assertEachCostIsItsRunsOwn();
        assertThat(starts()).isGreaterThan(1);
        assertAllEnd("starts");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "{\"error\": \"singular\", \"cost\": 1} | replied with an error: singular",
                "{\"cost\": NaN} | is not a number",
                "{\"cost\": null} | is not a number",
                "{\"cost\": \"12\"} | is not a number",
                "{\"cost\": 1, \"cost\": 2} | twice",
                "{\"objectives\": {\"a\": 1}} | lacks the cost"
            })
    void aReplyWithoutAClearCostFailsItsRunAndKeepsTheProcess(String reply, String reason) throws IOException {
        result(
                lines("if x == 99: print('" + reply + "'); continue\n" + REPLY, ""),
                "--set",
                "initial=[{x: 99}]",
                "--workers",
                1);
        assertThat(runs("failed"))
                .isNotEmpty()
                .allSatisfy(run -> assertThat(run.get("reason")).contains(reason));
        assertThat(starts()).isOne();
    }

    @Test
    void infinityRejectsAndANullErrorIsNone() throws IOException {
        result(
                lines(
                        "print(json.dumps({'cost': math.inf if x == 99 else x, 'error': None, 'more': {'cost': [1]}}))",
                        ""),
                "--set",
                "initial=[{x: 99}]");
        assertThat(runs("rejected")).isNotEmpty().allMatch(run -> run.get("x").equals("99"));
        assertThat(runs("done")).isNotEmpty().allMatch(run -> run.get("cost").equals(run.get("x")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "if served == 7: sys.exit(3)",
                "kept.append(bytearray(b'x') * 30_000_000)",
                "if served == 3: print(json.dumps({'cost': 100 + (x - 30) ** 2 + seed % 5})); break"
            })
    void whatAnOldProcessSuffersIsNotBlamedOnAConfiguration(String ageing) throws IOException {
        assumeMeasured();
        result(lines(ageing + "\n" + REPLY, "memory: 150M"), "--workers", 1, "--budget", 30);
        assertThat(runs()).allMatch(run -> run.get("status").equals("done"));
        assertEachCostIsItsRunsOwn();
        assertThat(starts()).isGreaterThan(2);
    }

    @Test
    void aConfigurationThatNeedsTooMuchMemoryIsAMemout() throws IOException {
        assumeMeasured();
        result(
                lines("if x == 99: big = bytearray(b'x') * 200_000_000; time.sleep(99)\n" + REPLY, "memory: 100M"),
                "--set",
                "initial=[{x: 99}]",
                "--budget",
                30);
        assertThat(runs("memout")).isNotEmpty().allMatch(run -> run.get("x").equals("99"));
        assertThat(runs("failed")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"wall", "cpu"})
    void aRunsTimeLeavesOutTheStartAndEndsAtTheCutoff(String clock) throws IOException {
        assumeMeasured();
        // The start takes longer than the cutoff, so it would turn every first run into a time-out.
        Path scenario = lines("while x == 99: pass\n" + REPLY, "cost: time, cutoff: 1, clock: " + clock);
        write(
                "solver.py",
                "import time\nwhile time.process_time() < 1.1: pass\n" + Files.readString(folder.resolve("solver.py")));
        assertThat(trial(scenario).get("status").asText()).isEqualTo("done");
        assertThat(Tuner.call("check", scenario, "--json", "--set", "x={default: 99}")
                        .json()
                        .at("/trial/status")
                        .asText())
                .isEqualTo("timeout");
    }

    @Test
    void objectivesAndMeasuresComeFromTheReply() throws IOException {
        JsonNode result = result(lines(
                "print(json.dumps({'objectives': {'size': 200 - x, 'speed': 500 - x * x / 50}, 'measures': {'memory': 2 * x}}))",
                "objectives: {size: reported, speed: {maximize: true}}, measures: {memory: reported}"));
        assertThat(result.get("front")).hasSizeGreaterThan(1).allSatisfy(member -> {
            int x = member.at("/parameters/x").asInt();
            assertThat(member.at("/objectives/size").asDouble()).isEqualTo(200 - x);
            assertThat(member.at("/measures/memory").asDouble()).isEqualTo(2 * x);
        });
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "print({'cost': 1}) | is no reply",
                "print(1.5) | is no reply",
                "print(json.dumps({'cost': 1}, indent=2)) | is no reply",
                "print('{\"cost\": 1}'); time.sleep(0.2); print('{\"cost\": 2}') | replied twice"
            })
    void checkExplainsABrokenReplyAndGivesACommandThatRepeatsIt(String body, String reason) throws IOException {
        Tuner check = Tuner.call("check", lines(body, ""));
        assertThat(check.status()).isOne();
        assertThat(check.err())
                .contains(reason, "printf '%s\\n' '{\"instance\":\"a\",\"seed\":1,\"parameters\":{\"x\":90}}' | (cd ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"[python3, solver.py]", "[sh, -c, 'cat | python3 solver.py']"})
    void aProgramThatGetsAReplyAheadStopsTheTuning(String command) throws IOException {
        Tuner race = race(
                lines("if served == 12: print('{\"cost\": 0}')\ntime.sleep(0.03)\n" + REPLY, ""),
                "--workers",
                1,
                "--set",
                "target.command=" + command);
        assertThat(race.status()).isOne();
        assertThat(race.err()).contains("more replies than it got requests", "--restart");
    }

    @Test
    void aRequestMayBeLargerThanAPipe() throws IOException {
        Path scenario = lines("print(json.dumps({'cost': len(request['instance'])}))", "");
        assertThat(Tuner.call(
                                "check",
                                scenario,
                                "--json",
                                "--set",
                                "instances.train={text: [" + "a".repeat(300_000) + "]}")
                        .json()
                        .at("/trial/cost")
                        .asInt())
                .isEqualTo(300_000);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "target.command=[python3, '{seed}'] | cannot take {seed}",
                "target.cost=best (.*) | a pattern for the cost cannot go with",
                "target.exit_codes=[1] | exit codes cannot go with"
            })
    void whatOnlyAProcessForEachRunCanHaveIsRefused(String setting, String message) throws IOException {
        assertThat(Tuner.call("check", lines(REPLY, ""), "--set", setting).refusal())
                .contains(message);
    }

    /** A scenario whose program runs {@code body} for each request, with its {@code x} and {@code seed}. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'iteration': 0, 'cost': 999}",
                "{'event': 'incumbent', 'cost': 999}",
                "{'level': 'info', 'msg': 'start', 'cost': 999}"
            })
    void aLogLineWithACostIsNotTakenForTheReply(String log) throws IOException {
        assumeMeasured();
        result(lines("print(json.dumps(" + log + "), flush=True); time.sleep(0.03); " + REPLY, ""), "--budget", 40);

        assertEachCostIsItsRunsOwn();
    }

    @Test
    void aReplyWithOtherFieldsCountsThoughTheProgramCannotBeSeenToWaitAndFailsAtTheEndOfItsInput() throws IOException {
        assumeMeasured();
        Path scenario = lines("", "");
        write("solver.py", """
            import json, threading, time
            threading.Thread(target=time.sleep, args=[999], daemon=True).start()
            while True:
                request = json.loads(input())
                print(json.dumps({'cost': 100 + (request['parameters']['x'] - 30) ** 2 + request['seed'] % 5, 'status': 'ok'}))
            """);

        assertThat(result(scenario).get("failed_runs").asInt()).isZero();
        assertEachCostIsItsRunsOwn();
    }

    @Test
    void aLogLineBeforeACrashIsNoResult() throws IOException {
        Tuner check = Tuner.call(
                "check", lines("print(json.dumps({'iteration': 1, 'cost': 5})); time.sleep(0.5); sys.exit(3)", ""));

        assertThat(check.status()).isOne();
        assertThat(check.err()).contains("exit status 3");
    }

    @Test
    void aMissingFlushIsNamed() throws Exception {
        assumeMeasured();
        compile(
                "buffered",
                "#include <stdio.h>\nint main(void) { char line[9999]; while (fgets(line, sizeof line, stdin)) puts(\"{\\\"cost\\\": 1}\"); }");

        Tuner check = Tuner.call("check", lines(REPLY, ""), "--set", "target.command=[./buffered]");

        assertThat(check.status()).isNotZero();
        assertThat(check.err()).containsIgnoringCase("flush");
    }

    @Test
    void aStoreWithRepliesOutOfStepStaysRefusedUntilARestart() throws IOException {
        Path scenario = lines(
                "time.sleep(0.03)\nif served == 9 and not os.path.exists('mended'): print(json.dumps({'cost': 1})); time.sleep(0.3)\n"
                        + REPLY,
                "");
        assertThat(race(scenario, "--workers", 1, "--budget", 30).err()).contains("more replies than it got requests");
        write("mended", "");
        int starts = starts();

        assertThat(race(scenario).refusal()).contains("spoilt", "--restart");
        assertThat(Tuner.call("report", out()).refusal()).contains("spoilt");
        assertThat(starts()).isEqualTo(starts);

        result(scenario, "--restart");
        assertEachCostIsItsRunsOwn();
    }

    private Path lines(String body, String targetKeys) throws IOException {
        write("solver.py", """
                import json, math, os, sys, time
                print(os.getpid(), file=open('starts', 'a'), flush=True)
                kept = []
                for served, line in enumerate(sys.stdin):
                    request = json.loads(line)
                    x, seed = request['parameters']['x'], request['seed']
                """ + body.indent(4));
        return write(
                "scenario.yaml",
                "target: {command: [python3, solver.py], protocol: json-lines, " + targetKeys + "}\nparameters: {" + X
                        + "}\ninstances: {train: [a, b, c, d, e, f]}\nbudget: {runs: 100}\n");
    }

    private int starts() throws IOException {
        return Files.readAllLines(folder.resolve("starts")).size();
    }

    private void assertEachCostIsItsRunsOwn() throws IOException {
        assertThat(runs("done"))
                .hasSizeGreaterThan(20)
                .allSatisfy(run -> assertThat(Double.parseDouble(run.get("cost")))
                        .isEqualTo(100
                                + Math.pow(Integer.parseInt(run.get("x")) - 30, 2)
                                + Long.parseLong(run.get("seed")) % 5));
    }

    private static void assumeMeasured() {
        assumeTrue(NativeSupport.unavailableReason().isEmpty(), "needs Linux");
    }
}
