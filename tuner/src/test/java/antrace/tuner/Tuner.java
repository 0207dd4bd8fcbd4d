package antrace.tuner;

import static org.assertj.core.api.Assertions.assertThat;

import antrace.tuner.cli.Main;
import antrace.tuner.cli.terminal.Console;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** One call of the command line in this JVM, with what it printed. */
public record Tuner(int status, String out, String err) {
    public static final ObjectMapper JSON = new ObjectMapper();
    /** Tunes in a fraction of a second. */
    public static final String SMALL = """
            name: small
            target:
              algorithm: mmas
              limit: {tours: 60}
            parameters:
              local_search: none
              rho: {range: [0.01, 0.5], log: true}
            instances:
              train: {generate: uniform, cities: 30, count: 10}
              test: {generate: uniform, cities: 30, count: 6}
            budget: {runs: 200}
            """;

    public static Tuner call(Object... arguments) {
        return in(Map.of("HOME", "no-such-home"), 0, arguments);
    }

    public static Tuner in(Map<String, String> environment, int terminalWidth, Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Console console =
                new Console(new PrintWriter(out, true), new PrintWriter(err, true), environment, terminalWidth);
        int status =
                Main.run(console, Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
        return new Tuner(status, out.toString(), err.toString());
    }

    public static List<CSVRecord> csv(Path file) throws IOException {
        try (CSVParser csv = CSVParser.parse(
                Files.readString(file), CSVFormat.DEFAULT.builder().setHeader().get())) {
            return csv.getRecords();
        }
    }

    /** Standard output, after checking for success. */
    public String output() {
        assertThat(status).as(err).isZero();
        return out;
    }

    public JsonNode json() throws IOException {
        return JSON.readTree(output());
    }

    /** Standard error, after checking that the input was refused cleanly. */
    public String refusal() {
        assertThat(status).as(out + err).isEqualTo(2);
        assertThat(err).doesNotContain("Exception", "\tat ");
        assertThat(out).isEmpty();
        return err;
    }
}
