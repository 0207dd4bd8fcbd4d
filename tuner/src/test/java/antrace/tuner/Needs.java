package antrace.tuner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

/** What some tests need beyond a JDK. Without it they skip and say why, except under .ci/run, where they fail. */
public final class Needs {
    public static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

    private Needs() {}

    /** A file of the reference material that lies beside the checkout. */
    public static Path shared(String name) {
        Path path = ROOT.resolveSibling("shared").resolve(name);
        need(Files.exists(path), "needs ../shared/" + name);
        return path;
    }

    public static Path program(String name) {
        Optional<Path> found = Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv("PATH"))
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable)
                .findFirst();
        need(found.isPresent(), "needs " + name + " on the PATH");
        return found.orElseThrow();
    }

    /** Rscript, with irace installed. */
    public static Path irace() throws IOException, InterruptedException {
        Path rscript = program("Rscript");
        need(
                new ProcessBuilder(rscript.toString(), "-e", "library(irace)")
                                .start()
                                .waitFor()
                        == 0,
                "needs R's package irace");
        return rscript;
    }

    public static void linux() {
        need(Files.isDirectory(Path.of("/proc/self")), "needs Linux");
    }

    public static void root() {
        need(System.getProperty("user.name").equals("root"), "needs to run as root");
    }

    private static void need(boolean met, String what) {
        if (System.getenv("ANTRACE_NO_SKIPS") != null) {
            assertThat(met).as(what).isTrue();
        }
        assumeTrue(met, what);
    }
}
