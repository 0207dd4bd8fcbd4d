package antrace.tuner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;

/** A folder in which a test writes a scenario and a real program, and tunes it. */
@Tag("slow")
public abstract class Workshop {
    /** Shell code that logs a call, with its arguments apart, and puts each {@code --name value} into $name. */
    protected static final String LOG = """
            IFS='\037'; line="$*"; printf '%s\\n' "$line" >> "${0%/*}/calls"; IFS=' '
            for word; do case $last in --[a-z] | --mode | --depth | --seed) eval "${last#--}=\\$word";; esac; last=$word; done
            """;

    /** A bowl around x = 30, with noise. */
    protected static final String BOWL = "echo $(( (x - 30) * (x - 30) + (seed + 7 * x) % 5 + 100 ))\n";

    protected static final String X = "x: {type: integer, range: [0, 100], default: 90}";

    @TempDir
    protected Path folder;

    protected Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    protected Path script(String name, String body) throws IOException {
        Needs.program("sh");
        Path script = write(name, "#!/bin/sh\n" + body);
        assertThat(script.toFile().setExecutable(true)).isTrue();
        return script;
    }

    /** Of ./solver, which is given a seed, an instance and the parameters. */
    protected Path scenario(String targetKeys, String parameters, String... more) throws IOException {
        return write(
                "scenario.yaml",
                "target: {command: [./solver, --seed, '{seed}', '{instance}', '{parameters}'], " + targetKeys + "}\n"
                        + "parameters: {" + parameters
                        + "}\ninstances: {train: [a, b, c, d, e, f]}\nbudget: {runs: 100}\n" + String.join("\n", more));
    }

    protected Tuner race(Path scenario, Object... options) {
        return Tuner.call(Stream.concat(Stream.of("race", scenario, "--out", out(), "--quiet"), Stream.of(options))
                .toArray());
    }

    protected JsonNode result(Path scenario, Object... options) throws IOException {
        race(scenario, options).output();
        return Tuner.JSON.readTree(out().resolve("result.json").toFile());
    }

    /** The result of a tuning whose winner breaks its constraints. */
    protected JsonNode brokenResult(Path scenario, Object... options) throws IOException {
        Tuner race = race(scenario, options);
        assertThat(race.status()).as(race.err()).isEqualTo(3);
        return Tuner.JSON.readTree(out().resolve("result.json").toFile());
    }

    /** The trial run of `tuner check`. */
    protected JsonNode trial(Path scenario) throws IOException {
        return Tuner.call("check", scenario, "--json").json().get("trial");
    }

    /** Builds a C program. */
    protected void compile(String name, String source) throws IOException, InterruptedException {
        Process compiler = new ProcessBuilder(
                        Needs.program("cc").toString(),
                        write(name + ".c", source).toString(),
                        "-o",
                        folder.resolve(name).toString())
                .inheritIO()
                .start();
        assertThat(compiler.waitFor()).isZero();
    }

    protected Path out() {
        return folder.resolve("out");
    }

    protected List<CSVRecord> runs() throws IOException {
        return Tuner.csv(out().resolve("runs.csv"));
    }

    protected List<CSVRecord> runs(String status) throws IOException {
        return runs().stream().filter(run -> run.get("status").equals(status)).toList();
    }

    /** The arguments of each call that {@link #LOG} saw. */
    protected List<List<String>> calls() throws IOException {
        return Files.readAllLines(folder.resolve("calls")).stream()
                .map(line -> List.of(line.split("\037", -1)))
                .toList();
    }

    /** Checks that the only calls since these are the four with which a resume sees that the program is the same. */
    protected void assertOnlyCheckedSince(List<List<String>> before) throws IOException {
        assertThat(calls().subList(before.size(), calls().size())).hasSize(4).isSubsetOf(before);
    }

    protected static double after(List<String> call, String name) {
        return Double.parseDouble(call.get(call.indexOf(name) + 1));
    }

    protected static double best(JsonNode result, String name) {
        return result.get("best").get("parameters").get(name).asDouble();
    }

    /** Waits until the processes whose ids the file lists are gone. A zombie is: only its adoptive parent can clear it. */
    protected void assertAllEnd(String file) throws IOException, InterruptedException {
        List<String> ids = Files.readAllLines(folder.resolve(file));
        assertThat(ids).isNotEmpty();
        for (String id : ids) {
            for (int wait = 0; isRunning(id); wait++) {
                assertThat(wait).as("process " + id + " is still running").isLessThan(500);
                Thread.sleep(20);
            }
        }
    }

    protected static boolean isRunning(String id) {
        assumeTrue(Files.isDirectory(Path.of("/proc/self")), "needs Linux's /proc");
        try {
            return !Files.readString(Path.of("/proc", id, "stat")).contains(") Z ");
        } catch (IOException e) {
            return false;
        }
    }
}
