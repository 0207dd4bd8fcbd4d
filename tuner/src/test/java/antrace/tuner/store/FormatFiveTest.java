package antrace.tuner.store;

import static org.assertj.core.api.Assertions.assertThat;

import antrace.core.text.Numbers;
import antrace.tuner.Needs;
import antrace.tuner.Release;
import antrace.tuner.Sql;
import antrace.tuner.Tuner;
import antrace.tuner.Workshop;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The stores of release facf2a4, finished and killed. */
class FormatFiveTest extends Workshop {
    static Stream<String> resumable() {
        return Stream.of(
                "plain",
                "classic",
                "evolve",
                "random",
                "objectives",
                "constraint",
                "anytime",
                "deadline",
                "warm",
                "served",
                "colony",
                "study",
                "comparison");
    }

    @ParameterizedTest
    @MethodSource("resumable")
    @ValueSource(strings = "open-axis")
    void aFinishedStoreReportsItsRunsAndItsWinner(String name) throws IOException {
        Path stored = unpack("finished", name);

        Tuner.call("report", stored, "--out", out()).output();

        assertThat(runsIn(out())).hasSizeGreaterThan(30).isEqualTo(runsIn(stored));
        assertThat(configurationsIn(out())).isNotEmpty().isEqualTo(configurationsIn(stored));
    }

    @ParameterizedTest
    @MethodSource("resumable")
    void aFinishedStoreResumesToTheSameWinnerWithNoNewRun(String name) throws Exception {
        Path stored = unpack("finished", name);
        List<List<String>> runs = runsIn(stored);
        List<String> configurations = configurationsIn(stored);

        launch(name, stored).output();

        assertThat(runsIn(stored)).isEqualTo(runs);
        assertThat(configurationsIn(stored)).isEqualTo(configurations);
        assertThat(Sql.run(stored.resolve("tuning.format-5.db"), "PRAGMA user_version"))
                .containsExactly("5");
    }

    @ParameterizedTest
    @MethodSource("resumable")
    void aKilledStoreKeepsEveryRunAndFinishes(String name) throws IOException {
        Path stored = unpack("killed", name);
        Tuner.call("report", stored, "--out", out()).output();
        List<List<String>> before = runsIn(out());

        launch(name, stored).output();

        assertThat(before).hasSizeGreaterThan(10);
        assertThat(runsIn(stored)).containsAll(before).hasSizeGreaterThan(before.size());
        assertThat(Tuner.call("status", stored).output()).contains("finished");
    }

    @Test
    void aResumeAddsWhatTheReleaseDidNotKeep() throws IOException {
        Path stored = unpack("killed", "warm");
        launch("warm", stored).output();
        assertThat(stored.resolve("best.yaml")).content().contains("fast: false");

        Files.move(folder.resolve("finished/plain"), folder.resolve("gone"));
        launch("warm", stored).output();

        try (RandomAccessFile large =
                new RandomAccessFile(folder.resolve("data/12.txt").toFile(), "rw")) {
            large.seek(large.length() / 2);
            large.write(1);
        }
        Files.move(folder.resolve("gone"), folder.resolve("finished/plain"));
        assertThat(launch("warm", stored).refusal()).contains("data/12.txt has other content");
    }

    private Path unpack(String state, String name) throws IOException {
        Needs.program(name.equals("served") ? "python3" : "awk");
        Release.unpackFormatFive(state + "/" + name + "|finished/plain", folder);
        return folder.resolve(state).resolve(name);
    }

    private Tuner launch(String name, Path into) {
        Stream<Object> command = switch (name) {
            case "study" -> Stream.of("study", folder.resolve("study.yaml"));
            case "comparison" -> Stream.of("test", folder.resolve("plain.yaml"), "default", "x=0.3", "x=0.5,rate=1e-3");
            default -> Stream.of("race", folder.resolve(name + ".yaml"));
        };
        return Tuner.call(
                Stream.concat(command, Stream.of("--out", into, "--quiet")).toArray());
    }

    private static List<List<String>> runsIn(Path results) throws IOException {
        return Tuner.csv(results.resolve("runs.csv")).stream()
                .map(run -> Stream.of("phase", "configuration", "instance", "seed", "cost", "status")
                        .map(run::get)
                        .toList())
                .toList();
    }

    /** The winners, elites and compared configurations. The release wrote 1 for 1.0, and all listed values as text. */
    private static List<String> configurationsIn(Path results) throws IOException {
        return Tuner.JSON.readTree(results.resolve("result.json").toFile()).findValues("parameters").stream()
                .flatMap(values -> values.properties().stream())
                .map(value -> value.getKey() + "="
                        + (Numbers.isNumber(value.getValue().asText())
                                ? Double.valueOf(value.getValue().asText())
                                : value.getValue().asText().toLowerCase(Locale.ROOT)))
                .toList();
    }
}
