package antrace.tuner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import antrace.tuner.Workshop;
import java.io.IOException;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways of starting a run that this machine would not choose, and what a suspension does to a timed run. */
class RunStartingIT extends Workshop {
    private Launched launch(String option, Object... arguments) throws IOException {
        return Launched.start(
                folder,
                Map.of("JAVA_OPTS", option),
                Stream.concat(Stream.of(Launched.TUNER), Stream.of(arguments)).toArray());
    }

    @ParameterizedTest
    @ValueSource(strings = {"-Dantrace.native=false", "-Dantrace.old-libc=true"})
    void lateOutputIsReadWithoutTheNewestCLibraryToo(String option) throws Exception {
        script("solver", "echo 900; (sleep 0.3; cat cost) &");
        write("work/cost", "7");
        assertThat(launch(option, "check", scenario("directory: work", X)).ended(0))
                .contains("the default costs 7 ");
    }

    @Test
    void aSystemThatCannotMeasureSaysSoBeforeAnyRun() throws Exception {
        script("solver", LOG + BOWL);
        assertThat(launch("-Dantrace.native=false", "race", scenario("memory: 1G", X))
                        .ended(2))
                .contains("scenario.yaml:1", "cannot measure");
        assertThat(folder.resolve("calls")).doesNotExist();
    }

    @Test
    void aTimedRunDuringWhichTheTunerWasSuspendedIsMadeAgain() throws Exception {
        script("solver", LOG + "[ -e once ] || { : > once; kill -STOP $PPID; sleep 2; kill -CONT $PPID; sleep 0.3; }");
        launch("", "check", scenario("cost: time, cutoff: 60", X)).ended(0);
        assertThat(calls()).hasSize(2);
    }

    @Test
    void aBackgroundJobThatNeverStopsPrintingFailsTheRun() throws Exception {
        script("solver", "echo 7; while :; do echo 1; sleep 0.1; done &");
        assertThat(launch("", "check", scenario("timeout: 1", X)).ended(1)).contains("the trial run failed");
    }
}
