package antrace.tuner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import antrace.tuner.Workshop;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Signals to a tuner whose runs are processes. */
class CommandInterruptionIT extends Workshop {
    /** From its 40th call, and while the file "hang" is there, it hangs with a child. */
    private Path hanging() throws IOException {
        script("solver", LOG + """
                if [ -e hang ] && [ $(wc -l < calls) -gt 40 ]; then
                  sleep 600 &
                  printf '%s\\n' $$ $! >> pids; echo hung >> hung; wait
                fi
                """ + BOWL);
        return scenario("", X);
    }

    private Launched hang(Path scenario) throws Exception {
        write("hang", "");
        write("hung", "");
        Launched race = Launched.start(
                folder, Map.of(), Launched.TUNER, "race", scenario, "--out", out(), "--workers", 1, "--restart");
        new Launched(race.process(), folder.resolve("hung")).await("hung");
        Files.delete(folder.resolve("hang"));
        return race;
    }

    @ParameterizedTest
    @ValueSource(strings = {"tuner", "run first", "kill"})
    void noProcessOutlivesItAndAResumeEndsAsAnUnbrokenTuning(String whom) throws Exception {
        Path scenario = hanging();
        JsonNode unbroken = result(scenario);
        Files.delete(folder.resolve("calls"));
        try (Launched race = hang(scenario)) {
            if (whom.equals("run first")) {
                // A scheduler signals every process of the job, in any order.
                race.process().children().forEach(ProcessHandle::destroy);
            }
            race.signal(whom.equals("kill") ? "KILL" : "TERM");
            String log = race.ended(whom.equals("kill") ? 137 : 143);
            if (!whom.equals("kill")) {
                assertThat(log).contains("Best so far");
                assertAllEnd("pids");
            }
        }
        assertThat(result(scenario)).isEqualTo(unbroken);
        assertAllEnd("pids");
        // Four stored runs are made again to compare them, as is the one that hung, and perhaps the one that had just
        // ended.
        assertThat(calls().size() - runs().size()).isBetween(5, 6);
    }

    @Test
    void iracesFilesInTheCurrentFolderNeedNoArgumentsAndTheRunnerKeepsTheUsersLocale() throws Exception {
        script("target-runner", "echo \"${LC_ALL-unset}\" > locale; echo 1");
        write("parameters.txt", "x \"--x \" r (0, 1)");
        write("Instances/a", "a");
        write("scenario.txt", "maxExperiments = 30");
        try (Launched race = Launched.start(
                folder, Map.of(), "env", "-u", "LC_ALL", "-u", "LC_CTYPE", "LANG=C", Launched.TUNER, "race")) {
            assertThat(race.ended(0))
                    .contains(
                            "1 worker.",
                            "Use the winner: ./target-runner CONFIGURATION_ID INSTANCE_ID SEED INSTANCE --x 0.5");
        }
        assertThat(folder.resolve("locale")).hasContent("unset");
        assertThat(folder.resolve("reports/" + folder.getFileName() + "/result.json"))
                .exists();
    }
}
