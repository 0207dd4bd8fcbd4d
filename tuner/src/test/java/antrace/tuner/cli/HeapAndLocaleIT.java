package antrace.tuner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import antrace.tuner.Workshop;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a real JVM shows: a small heap, and a locale that is not installed. */
class HeapAndLocaleIT extends Workshop {
    private String refusal(Object... arguments) throws Exception {
        return Launched.start(
                        folder,
                        Map.of("JAVA_OPTS", "-Xmx512m"),
                        Stream.concat(Stream.of(Launched.TUNER), Stream.of(arguments))
                                .toArray())
                .ended(2);
    }

    /** Members of a gzip file may follow each other, so one megabyte is packed only once. */
    private void zipped(String name, String line, int megabytes) throws IOException {
        ByteArrayOutputStream member = new ByteArrayOutputStream();
        try (GZIPOutputStream zip = new GZIPOutputStream(member)) {
            zip.write(line.repeat((1 << 20) / line.length()).getBytes(StandardCharsets.UTF_8));
        }
        try (OutputStream file = Files.newOutputStream(folder.resolve(name))) {
            for (int i = 0; i < megabytes; i++) {
                member.writeTo(file);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"3000, larger than 256 MB", "250, reading this file takes more"})
    void anOversizedInstanceIsRefusedByName(int megabytes, String cause) throws Exception {
        zipped("bomb.tsp.gz", "1 1 1\n", megabytes);
        assertThat(refusal("solve", "bomb.tsp.gz", "--tours", 10))
                .startsWith("bomb.tsp.gz")
                .contains(cause);
    }

    @Test
    void oversizedScenariosAreRefusedByName() throws Exception {
        write("aliases.yaml", "name: &s " + "x".repeat(900_000) + "\ninstances: [" + "*s,".repeat(9000) + "]");
        assertThat(refusal("check", "aliases.yaml")).startsWith("aliases.yaml").contains("aliases written out");
        write("scenario.txt", ".a = 'xxxxxxxx'\n" + ".a = paste0(.a, .a)\n".repeat(50));
        assertThat(refusal("check")).contains("scenario.txt:", "the limits");
        zipped("list.gz", "a\n", 30);
        write("parameters.txt", "x \"\" r (0, 1)");
        write("scenario.txt", "trainInstancesFile = 'list.gz'\nmaxExperiments = 100");
        assertThat(refusal("check")).contains("list.gz", "the limit");
    }

    @ParameterizedTest
    @ValueSource(strings = {"LANG=xx_XX.UTF-8", "LC_ALL=xx_XX.UTF-8", "LC_CTYPE=UTF-8", "LC_TIME=xx_XX"})
    void textSurvivesALocaleThatIsNotInstalled(String setting) throws Exception {
        script("solver", "echo \"$2 $LC_ALL\" > seen; echo 1");
        write(
                "scenario.yaml",
                "target: {command: [./solver, '{parameters}'], directory: \u03b2}\nparameters: {x: [\u03b1, b]}\nbudget: {runs: 40}");
        // The shell makes and reads the folder, since this JVM's own locale may lack the letter.
        script(
                "try",
                "mkdir \u03b2; unset LC_ALL LC_CTYPE; LANG=C.UTF-8 " + setting
                        + " \"$1\" check scenario.yaml && cp \u03b2/seen seen");
        Launched.start(folder, Map.of(), folder.resolve("try"), Launched.TUNER).ended(0);
        assertThat(Files.readString(folder.resolve("seen")))
                .isEqualTo("\u03b1 " + (setting.startsWith("LC_ALL") ? "xx_XX.UTF-8" : "") + "\n");
    }
}
