package antrace.tuner.targets.command.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import antrace.tuner.spec.Protocol;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutputParserTest {
    private static final OutputFormat PLAIN = format(null, null, false);
    private static final OutputFormat RUNNER = format(null, null, true);

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "12.5                               | 12.5",
                "-3 7                               | -3",
                "cost=-1.5e3s                       | -1500",
                "run3 on rat-99.tsp: 8.             | 8",
                "2026-12-20 04:31:02 v1.2.3 best .5 | 0.5",
                "[1] 12.5                           | 12.5",
                "[12.5]                             | 12.5",
                "[12.5, 3]                          | 12.5",
                "\u22125.0                          | -5",
                "1.0D+02                            | 100",
                "1.5,0.3                            | 1.5",
                "information: 4                     | 4",
                "solving...42                       | 42",
                "conflicts: 1234                    | 1234",
                "length 12 m                        | 12",
                "took 850ms                         | 0.85",
                "'\u001b[32m7\u001b[0m'             | 7",
                "Inf 0                              | Infinity",
                "-inf                               | Infinity"
            })
    void takesTheLastLinesFirstNumber(String line, double cost) {
        assertThat(read(PLAIN, "99 cities", line, " ").cost()).isEqualTo(cost);
    }

    /** In the default formats of Python's logging, loguru, Logback, Log4j, Spring, glog, spdlog, zerolog, syslog and others. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-12-22 19:00:42,123 - solver - INFO - 42.5",
                "INFO:root:42.5",
                "2026-12-22 19:00:42.123 | INFO     | __main__:<module>:17 - 42.5",
                "19:00:42.123 [pool-1-thread-3] INFO  org.example.Solver - 42.5",
                "[main] INFO org.example.Solver - 42.5",
                "2026-12-22T19:00:42.123+01:00  INFO 4711 --- [main] o.e.Solver : 42.5",
                "Dec 22, 2026 7:00:42 PM 42.5",
                "I1222 19:00:42.123456  4711 solver.cc:88] 42.5",
                "[2026-12-22 19:00:42.123] [info] 42.5",
                "[2026-12-22T19:00:42Z INFO  solver] 42.5",
                "7:00PM INF 42.5",
                "2026/12/22 19:00:42 main.go:12: 42.5",
                "Dec 22 19:00:42 node7 solver[4711]: 42.5",
                "Tue Dec 22 19:00:42 UTC 2026: 42.5",
                "22.12.2026 19:00:42 42.5",
                "[   12.345678] 42.5",
                "[3/10] 42.5",
                "1766430042.123 result 42.5",
                "I, [2026-12-22T19:00:42.123456 #4711]  INFO -- : cost 42.5",
                "time=2026-12-22T19:00:42.000Z level=INFO msg=done iter=50 cost=42.5",
                "{\"level\":30,\"time\":1766430042123,\"pid\":4711,\"cost\":42.5}",
                "after 5000 iterations the best is 42.5",
                "iteration 50: 42.5",
                "Epoch 10/10 - 3s - loss: 42.5",
                "gen 12 evals 600 bestCost 42.5",
                "t=1.5s best=42.5",
                "cost 42.5 time 3.2",
                "42.5 after 300 iterations",
                "100%|#####| 50/50 [00:03<00:00, 16.2it/s, loss=42.5]",
                "Objective value:                42.50000000",
                "fun: np.float64(42.5)"
            })
    void passesOverStampsAndCounters(String line) {
        assertThat(read(PLAIN, line).cost()).isEqualTo(42.5);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "NaN | printed NaN",
                "[1] NA | printed NA",
                "12,5 | unclear",
                "1_000 | unclear",
                "1 234 567 | unclear",
                "1.234,5 | unclear",
                "best 1.2k | unclear",
                "1.5 x 10^3 | unclear",
                "0x1F | unclear",
                "-1.#INF | unclear",
                "cost 15 best 12 | unclear which number",
                "3.2 best 12 | unclear which number",
                "time 3.2 gap 7 | unclear which number",
                "100 iterations in 3 s | unclear which number",
                "done | holds no number",
                "'' | printed nothing"
            })
    void refusesWhatIsNoClearNumber(String line, String reason) {
        assertThatThrownBy(() -> read(PLAIN, line).cost()).hasMessageContaining(reason);
    }

    @Test
    void aClosingLineOfStatisticsIsNotTakenForTheCostBeforeIt() {
        assertThatThrownBy(() -> read(PLAIN, "Best 42", "Done in 3 s").cost())
                .hasMessageContaining("or in \"Best 42\"");
        assertThat(read(PLAIN, "solving", "Done in 3 s").cost()).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "took (\\S+)             ; took 850ms              ; 0.85",
                "took (\\S+)             ; took 850 ms             ; 0.85",
                "took ([\\d.]+)          ; took 2m3.5s             ; 123.5",
                "took (.*)               ; took 1h 2min 3s         ; 3723",
                "took (.*)               ; took 1 minute, 5 seconds ; 65",
                "took (\\S+)             ; took 1.5m               ; 90",
                "took (\\S+)             ; took 12\u00b5s          ; 0.000012",
                "took (\\S+)             ; took 1:02.5             ; 62.5",
                "took (\\d+)             ; took 1:00:02            ; 3602",
                "took (.*)               ; took 1 day, 0:00:01     ; 86401",
                "took (\\S+)             ; took PT1M2.5S           ; 62.5",
                "real\\s+(\\S+)          ; real 0m1.250s           ; 1.25",
                "(\\S+)elapsed           ; 0.1user 1:01.50elapsed  ; 61.5",
                "took (\\S+)             ; took 2.5 s, 30 ms idle  ; 2.5",
                "took (\\d+) ?(ms|s)     ; took 850 ms             ; 0.85",
                "took (\\d+) ms          ; took 850 ms             ; 850",
                "took (\\d+)\\s*ms       ; took 850ms              ; 850",
                "took (\\S+)             ; took 850 conflicts      ; 850",
                "took (\\S+)             ; took 850 moves          ; 850"
            })
    void aTimeIsInSecondsUnlessThePatternSpellsOutItsUnit(String pattern, String line, double time) {
        assertThat(read(format(null, pattern, false), line).time(true)).hasValue(time);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "best (\\d+)      ; best 12.5",
                "best ([\\d.]+)   ; best 1.5e-3",
                "best ([\\d.]+)   ; best 12,500",
                "best.*(\\d+)     ; best 125",
                "best.*?([\\d.]+) ; best -3.5"
            })
    void aPatternThatTakesPartOfANumberIsRefused(String pattern, String line) {
        assertThatThrownBy(() -> read(format(pattern, null, false), line).cost())
                .hasMessageMatching(".*(takes only|unclear).*");
    }

    @Test
    void aPatternThatNamesACounterTakesThatCounter() {
        assertThat(read(format("c conflicts:(.*)", null, false), "c conflicts:   2143   83573.82    per second")
                        .cost())
                .isEqualTo(2143);
    }

    /** How CBC, GLPK, Z3, clingo and CaDiCaL end. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Total time (CPU seconds):       0.02   (Wallclock seconds):       0.04",
                "Memory used: 0.1 Mb (56179 bytes)",
                " :total-time  0.01)",
                "CPU Time     : 0.003s",
                "c exit 20"
            })
    void aClosingStatisticIsRefused(String last) {
        assertThatThrownBy(() -> read(PLAIN, "solved", last).cost())
                .hasMessageContaining("Pick the cost with a pattern");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Memory used: 12 MB", "peak RSS 4096", "exited with 0"})
    void aStatisticIsNoCostEvenAsTheOnlyLine(String only) {
        assertThatThrownBy(() -> read(PLAIN, only).cost()).hasMessageContaining("Pick the cost with a pattern");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Done in 3 s", "took 850ms", "iterations: 200"})
    void aTimeOrACountBelowABareNumberIsRefused(String last) {
        assertThatThrownBy(() -> read(PLAIN, "42.5", last).cost()).hasMessageContaining("Pick the cost with a pattern");
    }

    @Test
    void aPatternTakesTheLastImprovementAndMaySplitAtCommasItself() {
        assertThat(read(format("o (\\S+)", null, false), "o 900", "o 7", "s OPTIMUM")
                        .cost())
                .isEqualTo(7);
        assertThat(read(format("(\\d+),\\d+", null, false), "12,500").cost()).isEqualTo(12);
        assertThat(read(format("best (\\d+)", null, false), "best 12.000.").cost())
                .isEqualTo(12);
    }

    @Test
    void aLineThatOverflowsThePatternLeavesNoEarlierMatchStanding() {
        OutputParser reading =
                read(format("(?:a|b)*best (\\d+)", null, false), "best 9", "ab".repeat(30_000) + "best 1");
        assertThatThrownBy(reading::cost).hasMessageContaining("too long");
    }

    @Test
    void aTargetRunnerMayPrintCostAndTimeOnOneLineOrTwo() {
        for (OutputParser reading :
                List.of(read(RUNNER, "12 0.5"), read(RUNNER, "12", "0.5"), read(RUNNER, "solving", "12\t0.5"))) {
            assertThat(reading.cost()).isEqualTo(12);
            assertThat(reading.time(true)).hasValue(0.5);
        }
        assertThatThrownBy(
                        () -> read(RUNNER, "1005", "Error: died with signal 11").cost())
                .hasMessageContaining("not one or two numbers");
    }

    @Test
    void aTargetRunnersStandardErrorCountsOnlyIfItsOutputIsEmpty() {
        OutputParser alone = read(RUNNER);
        alone.stderr("7");
        OutputParser beside = read(RUNNER, "12");
        beside.stderr("7");

        assertThat(alone.cost()).isEqualTo(7);
        assertThat(beside.cost()).isEqualTo(12);
    }

    @Property(tries = 300, seed = "14")
    void anyNumberReadsBackAsJavaPrintsIt(@ForAll long bits) {
        double cost = Double.longBitsToDouble(bits);
        Assume.that(Double.isFinite(cost));
        assertThat(read(PLAIN, "12:00:01 step 3 best " + cost).cost()).isEqualTo(cost);
        assertThat(read(format("best (\\S+)", null, false), "best " + cost + " after 3 steps")
                        .cost())
                .isEqualTo(cost);
        assertThat(read(RUNNER, cost + " 1").cost()).isEqualTo(cost);
    }

    private static OutputFormat format(String cost, String time, boolean irace) {
        return new OutputFormat(
                Optional.ofNullable(cost).map(Pattern::compile),
                Optional.ofNullable(time).map(Pattern::compile),
                Optional.empty(),
                irace ? Protocol.IRACE : Protocol.PLAIN,
                OutputPatterns.NONE);
    }

    private static OutputParser read(OutputFormat format, String... lines) {
        OutputParser reading = format.reading();
        Stream.of(lines).forEach(reading::stdout);
        return reading;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cost 12.5 min 3 max 40",
                "best 12.5 h=0.1",
                "best 12.5 min: 3",
                "f1:12.5 time:3.2",
                "123 [main] INFO Solver - 12.5",
                "2026-03-01 12:00:01 4242 INFO 12.5"
            })
    void aLabelIsNeitherAUnitNorAStamp(String line) {
        assertThat(read(format(null, null, false), line).cost()).isEqualTo(12.5);
    }

    @ParameterizedTest
    @CsvSource({"time 3.2 m=500, 3.2", "time 0.5 min 0.2 max 0.9, 0.5", "time 2 min 3 s, 123", "time 2 min, 120"})
    void aTimeKeepsItsUnitAndNoLabel(String line, double time) {
        assertThat(read(format(null, "time (\\S+)", false), line).time(true)).hasValue(time);
    }

    @ParameterizedTest
    @ValueSource(strings = {"[42.5] 0.31", "score 42/50 in 3.2s", "cost: None time 3.2"})
    void anotherNumberNeverStandsInForACostThatCannotBeRead(String line) {
        assertThatThrownBy(() -> read(format(null, null, false), line).cost()).hasMessageContaining("unclear");
    }

    @ParameterizedTest
    @ValueSource(strings = {"real 1m3,512s", "real 0m3,512s", "real 1:02,5"})
    void aDurationWithADecimalCommaIsRefused(String line) {
        assertThatThrownBy(() -> read(format(null, "real (\\S+)", false), line).time(true))
                .hasMessageContaining("unclear");
    }
}
