package antrace.tuner.targets;

import antrace.tuner.execution.process.ProcessLauncher;
import java.nio.file.Path;
import java.util.function.Supplier;

/** The services that a worker offers to a {@link RemoteTask}. */
public interface WorkerContext {
    /** The object that was added to the {@link Artifacts} under this key. */
    <T> T object(String key, Class<T> type);

    /**
     * The file's original path if this machine has the same file there, as on a shared file system, and otherwise the
     * path of a local copy.
     */
    Path locate(Artifacts.File file);

    /** The folder itself if it exists on this machine, and otherwise a temporary folder in its place. */
    Path directory(Path folder);

    ProcessLauncher launcher();

    /** Computes the value for a key once in this JVM. Other runs that need the value wait for it. */
    <T> T once(Object key, Class<T> type, Supplier<T> maker);
}
