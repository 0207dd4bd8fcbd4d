package antrace.tuner.history;

import antrace.core.text.Words;
import antrace.tuner.output.Version;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

/** One start of the tuner, and the machine that it ran on. */
public record Launch(String started, String version, String java, String system, int workers) {
    public static Launch here(int workers) {
        return new Launch(
                Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(),
                Version.current(),
                Runtime.version().toString(),
                System.getProperty("os.name") + " " + System.getProperty("os.arch") + ", "
                        + Words.count(Runtime.getRuntime().availableProcessors(), "core"),
                workers);
    }
}
