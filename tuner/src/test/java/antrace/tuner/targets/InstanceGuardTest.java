package antrace.tuner.targets;

import static org.assertj.core.api.Assertions.assertThat;

import antrace.tuner.Tuner;
import antrace.tuner.Workshop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InstanceGuardTest extends Workshop {
    private static final List<String> NAMES = List.of("a", "b", "c", "d", "e", "f");

    @BeforeEach
    void writeInstances() throws IOException {
        for (String name : NAMES) {
            write(name, "problem " + name);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {": > $3", "echo more >> $3", "rm $3", "printf 'problem z' > $3", "echo tour > $3; exit 1"})
    void aRunThatChangesItsInstanceStopsTheTuningAndLosesNothing(String damage) throws IOException {
        script("solver", LOG + damage + "\n" + BOWL);

        Tuner race = race(scenario("", X), "--workers", 3);

        assertThat(race.status()).isOne();
        assertThat(race.err()).contains("has changed while the runs went on", "original-instances");
        assertThat(calls()).hasSizeLessThanOrEqualTo(3);
        List<String> kept = new ArrayList<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(path -> path.getFileName().toString().matches("(\\d-)?[a-f]"))
                    .toList()) {
                kept.add(Files.readString(file));
            }
        }
        assertThat(kept)
                .containsAll(NAMES.stream().map(name -> "problem " + name).toList());
    }

    @Test
    void aChangeLateInTheTuningStopsItToo() throws IOException {
        script("solver", LOG + "[ $(wc -l < calls) != 40 ] || echo more >> $3\n" + BOWL);

        assertThat(race(scenario("", X), "--workers", 1).err()).contains("has changed while the runs went on");
        assertThat(calls()).hasSize(40);
    }

    @Test
    void aFileThatIsOnlyTouchedHasNotChanged() throws IOException {
        script("solver", LOG + "touch $3\n" + BOWL);

        assertThat(result(scenario("", X)).get("runs").asInt()).isGreaterThan(90);
    }
}
