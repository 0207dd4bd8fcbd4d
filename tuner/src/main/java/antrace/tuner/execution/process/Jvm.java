package antrace.tuner.execution.process;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/** Parts of the command line that starts another JVM on the tuner's behalf. */
public final class Jvm {
    private Jvm() {}

    public static String program() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }

    /** The JVM options that pass on the user's locale, followed by those in JAVA_OPTS. */
    public static Stream<String> options(Map<String, String> environment) {
        return Stream.concat(
                ProcessLauncher.localeOption().stream(),
                ShellWords.split(environment.getOrDefault("JAVA_OPTS", "")).stream());
    }
}
