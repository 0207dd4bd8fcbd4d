package antrace.tuner.targets;

import java.nio.file.Path;
import java.util.function.Supplier;

/**
 * Collects the files and large objects that a {@link RemoteTask} needs but does not contain. Each artifact is sent to a
 * worker at most once.
 */
public interface Artifacts {
    /**
     * A file as the tuner sees it.
     *
     * @param key identifies the file's content
     */
    record File(Path path, String key, boolean executable) {}

    /** Adds an object that can be sent, and returns its key. The key identifies the content, and is computed once. */
    String add(Object value, Supplier<String> key);

    /** Adds a file. A folder is sent as a jar of its classes. */
    File add(Path file);
}
