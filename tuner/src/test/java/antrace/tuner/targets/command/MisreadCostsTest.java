package antrace.tuner.targets.command;

import static org.assertj.core.api.Assertions.assertThat;

import antrace.tuner.Tuner;
import antrace.tuner.Workshop;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Output that is read without error in each run, and still is not what the user means. */
class MisreadCostsTest extends Workshop {
    /** "gamble" is quick on half the instances, and gives up on the others just under the cutoff. */
    private static final String GAMBLER = LOG + """
            case $mode$3 in
              steady*) echo cpu 15; exit 10;;
              gamble[abc]) echo cpu 1; exit 10;;
              *) echo 's UNKNOWN'; echo cpu 19.8;;
            esac
            """;

    private static final String TIMED = "cost: time, time: 'cpu (\\S+)', cutoff: 20, ";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "exit_codes: [0, 10], unsolved: 's UNKNOWN'",
                "exit_codes: [10], unsolved: UNKNOWN",
                "exit_codes: [10], unsolved_exit_codes: [0]"
            })
    void aRunThatGivesUpCostsThePenalty(String keys) throws IOException {
        script("solver", GAMBLER);

        String summary = race(scenario(TIMED + keys, "mode: [gamble, steady]")).output();

        assertThat(summary).containsPattern("mode +steady").contains("gave up").doesNotContain("Warning");
        assertThat(runs("timeout"))
                .isNotEmpty()
                .allMatch(run ->
                        run.get("cost").equals("200") && run.get("cpu_seconds").equals("19.8"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "echo 5000                    |                                | All costs are equal, at 5000",
                "echo $seed                   |                                | all configurations have equal costs",
                "echo took 0; echo $x         | time: 'took (.*)'              | All reported times are zero",
                "echo step 5 best $x          |                                | holds several numbers",
                "echo took ${x}ms             | cost: time, time: 'took (.*)', cutoff: 9 | converted to seconds",
                "echo cpu 19.$((x % 10))      | cost: time, time: 'cpu (.*)', cutoff: 20 | just under the cutoff"
            })
    void suspectResultsAreWarnedOfEarlyAndInTheSummary(String body, String keys, String warning) throws IOException {
        script("solver", LOG + body);

        Tuner race = race(scenario(keys == null ? "" : keys, X), "--strategy", "classic");

        assertThat(race.err()).containsOnlyOnce(warning);
        assertThat(race.output()).contains(warning);
        assertThat(out().resolve("report.html")).content().contains(warning);
    }

    @Test
    void anOrdinaryTuningGetsNoWarning() throws IOException {
        script("solver", LOG + BOWL);

        Tuner race = race(scenario("", X));

        assertThat(race.output() + race.err()).doesNotContainIgnoringCase("warning");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[ $x -lt 50 ] && echo 850 KB; [ $x -lt 50 ] && exit; echo 1.2 MB |                 | in KB and in MB",
                "echo 900; [ $x -lt 50 ] && echo 700; echo 10                     | protocol: irace | two lines of numbers"
            })
    void costsThatWereNotReadAlikeStopTheTuning(String body, String keys, String problem) throws IOException {
        script("solver", LOG + body);
        Path scenario = scenario(keys == null ? "" : keys, X);

        for (Tuner race : List.of(race(scenario), race(scenario))) {
            assertThat(race.status()).isEqualTo(1);
            assertThat(race.err()).contains(problem);
        }
    }

    @Test
    void checkShowsTheLineAndTheNumber() throws IOException {
        script("solver", "echo 'took 850ms'; echo '12:00:01 step 5 best 42.5'");

        assertThat(Tuner.call("check", scenario("time: 'took (\\S+)'", X)).output())
                .contains(
                        "the cost is 42.5, from \"42.5\" in the line: 12:00:01 step 5 best 42.5",
                        "the time is 0.85, from \"850ms\"");
    }
}
