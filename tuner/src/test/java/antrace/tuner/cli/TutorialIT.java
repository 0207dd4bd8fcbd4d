package antrace.tuner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import antrace.tuner.Manual;
import antrace.tuner.Needs;
import antrace.tuner.Tuner;
import antrace.tuner.Workshop;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TutorialIT extends Workshop {
    @Test
    void theTutorialEndsWithAWinnerThatBeatsTheDefault() throws Exception {
        Needs.program("python3");
        Manual tutorial = new Manual("tutorial.md");
        write("anneal.py", tutorial.blocks("python").get(0));
        Map<String, String> path = Map.of("PATH", Launched.TUNER.getParent() + ":" + System.getenv("PATH"));

        for (String command : tutorial.blocks("sh")) {
            Launched.start(folder, path, "sh", "-c", command).ended(0);
            if (command.startsWith("tuner init")) {
                String edited = tutorial.blocks("yaml").get(0);
                assertThat(folder.resolve("scenario.yaml"))
                        .content()
                        .contains(edited.lines().toList().get(1));
                write("scenario.yaml", edited);
            }
        }

        assertThat(Tuner.JSON
                        .readTree(folder.resolve("results/result.json").toFile())
                        .at("/test/verdict")
                        .asText())
                .isEqualTo("better");
        assertThat(folder.resolve("results/report.html")).content().contains("Why it won");
    }
}
