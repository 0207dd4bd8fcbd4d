package antrace.tuner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import antrace.tuner.Tuner;
import antrace.tuner.Workshop;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Where results go without --out, which depends on the folder that the command runs in. */
class DefaultFolderIT extends Workshop {
    private void project(String name, String cost) throws IOException {
        script(name + "/target-runner", "echo $1 >> calls; echo " + cost);
        write(name + "/parameters.txt", "x \"\" r (0, 1)");
        write(name + "/Instances/a", "a");
        write(name + "/Instances/b", "b");
        write(name + "/scenario.txt", "maxExperiments = 40");
    }

    private Launched start(String in, Object... arguments) throws IOException {
        return Launched.start(
                folder.resolve(in),
                Map.of(),
                Stream.concat(Stream.of(Launched.TUNER, "race"), Stream.of(arguments))
                        .toArray());
    }

    private JsonNode resultIn(String path) throws IOException {
        return Tuner.JSON.readTree(folder.resolve(path).resolve("result.json").toFile());
    }

    @Test
    void twoProjectsWithTheSameNameEachKeepTheirOwnResults() throws Exception {
        project("north/tuning", "$5");
        project("south/tuning", "-$5");
        start("", "north/tuning/scenario.txt").ended(0);
        assertThat(start("", "south/tuning/scenario.txt", "--quiet").ended(0))
                .contains("the results go to reports/tuning-2");
        assertThat(best(resultIn("reports/tuning"), "x")).isLessThan(0.3);
        assertThat(best(resultIn("reports/tuning-2"), "x")).isGreaterThan(0.7);
        assertThat(start("", "south/tuning/scenario.txt").ended(0))
                .contains("Resuming", "reports/tuning-2/report.html");
        assertThat(start("", "north/tuning/scenario.txt", "--seed", 2).ended(2)).contains("seed was 1, and is now 2");

        project("west/tuning", "$5");
        Files.move(folder.resolve("north"), folder.resolve("moved"));
        assertThat(start("", "west/tuning/scenario.txt").ended(0))
                .contains("reports/tuning-3/")
                .doesNotContain("Resuming");
        assertThat(start("", "moved/tuning/scenario.txt").ended(0)).contains("Resuming", "reports/tuning/report.html");
        write("reports/tuning-2/tuning.db", "not a database, though long enough to have a header".repeat(9));
        assertThat(start("", "south/tuning/scenario.txt").ended(2)).contains("tuning-2", "damaged");
    }

    @Test
    void repeatsThatStartTogetherEachGetAFolderAndFindItAgain() throws Exception {
        project("p", "$5");
        List<Launched> repeats = new ArrayList<>();
        for (int seed = 1; seed <= 3; seed++) {
            Files.createDirectory(folder.resolve("p/run" + seed));
            repeats.add(start("p", "--seed", seed, "--exec-dir", "run" + seed));
        }
        List<Integer> seeds = new ArrayList<>();
        for (Launched repeat : repeats) {
            repeat.ended(0);
        }
        for (String name : List.of("p", "p-2", "p-3")) {
            seeds.add(resultIn("p/reports/" + name).get("seed").asInt());
        }
        assertThat(seeds).containsExactlyInAnyOrder(1, 2, 3);
        Files.move(folder.resolve("p"), folder.resolve("q"));
        assertThat(start("q", "--seed", 2, "--exec-dir", "run2").ended(0)).contains("Resuming");
        assertThat(folder.resolve("q/reports").toFile().list()).hasSize(3);
    }

    @Test
    void aResumeFollowsALinkARenameAndACopy() throws Exception {
        project("before", "$5");
        start("before").ended(0);
        Files.createSymbolicLink(folder.resolve("link"), Path.of("before"));
        assertThat(start("before", "../link/scenario.txt").ended(0)).contains("Resuming", "reports/before/");
        Files.move(folder.resolve("before"), folder.resolve("after"));
        assertThat(start("after").ended(0)).contains("Resuming", "reports/before/");
        assertThat(start("after").ended(0)).contains("Resuming", "reports/before/");
        Launched.start(folder, Map.of(), "cp", "-R", "after", "copy").ended(0);
        assertThat(start("copy").ended(0)).contains("Resuming", "reports/before/");
    }

    @Test
    void aFolderThatWasChosenWithOutIsLeftAlone() throws Exception {
        project("p", "$5");
        start("p", "--out", "reports/first").ended(0);
        assertThat(start("p").ended(0)).contains("reports/p/").doesNotContain("Resuming");
    }
}
