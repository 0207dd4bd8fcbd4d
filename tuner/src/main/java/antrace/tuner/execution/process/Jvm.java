package antrace.tuner.execution.process;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/** The command line of another JVM that works for this one. */
public final class Jvm {
    private Jvm() {}

    public static String program() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }

    /** The user's locale and JAVA_OPTS. */
    public static Stream<String> options(Map<String, String> environment) {
        return Stream.concat(
                ProcessLauncher.localeOption().stream(),
                ShellWords.split(environment.getOrDefault("JAVA_OPTS", "")).stream());
    }
}
