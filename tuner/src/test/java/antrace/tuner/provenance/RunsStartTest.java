package antrace.tuner.provenance;

import static org.assertj.core.api.Assertions.assertThat;

import antrace.tuner.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.io.TempDir;

class RunsStartTest {
    @TempDir
    Path folder;

    @RepeatedTest(10)
    void filesWrittenJustBeforeAndJustAfterAreToldApart() throws IOException {
        Needs.linux();
        Path before = Files.writeString(folder.resolve("before"), "built by the user");
        RunsStart start = RunsStart.now();
        Path after = Files.writeString(folder.resolve("after"), "built by a run");
        assertThat(start.isAfterWritingOf(before)).isTrue();
        assertThat(start.isAfterWritingOf(after)).isFalse();
    }
}
