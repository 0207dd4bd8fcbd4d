package antrace.tuner.output;

import antrace.core.text.Words;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A temporary folder that is deleted with all its contents when it is closed. */
public record TemporaryFolder(Path path) implements AutoCloseable {
    public static TemporaryFolder create() {
        try {
            return new TemporaryFolder(Files.createTempDirectory("antrace-"));
        } catch (IOException e) {
            throw new Failure("cannot create a temporary folder: " + Words.reason(e) + ".", e);
        }
    }

    public void closeIfEmpty() {
        boolean unused = path.toFile().delete();
    }

    @Override
    public void close() {
        try (Stream<Path> files = Files.walk(path)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        } catch (IOException | UncheckedIOException e) {
            // Leftover files are no reason to lose a result, and the operating system clears them eventually.
        }
    }
}
