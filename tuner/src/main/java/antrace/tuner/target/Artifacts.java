package antrace.tuner.target;

import java.nio.file.Path;
import java.util.function.Supplier;

/** Takes what an errand needs but is too large to carry itself. Each thing travels to a worker at most once. */
public interface Artifacts {
    /**
     * A file as the tuner sees it.
     *
     * @param key stands for its content
     */
    record File(Path path, String key, boolean executable) {}

    /** Adds an object that can be sent, and returns its key. The key stands for the content, and is computed once. */
    String add(Object value, Supplier<String> key);

    /** A folder stands for a jar of its classes. */
    File add(Path file);
}
