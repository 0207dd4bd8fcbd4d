package antrace.tuner.target;

import antrace.tuner.execution.process.ProcessLauncher;
import java.nio.file.Path;
import java.util.function.Supplier;

/** What a worker's machine offers an errand. */
public interface WorkerContext {
    /** The object that was added to the {@link Artifacts} under this key. */
    <T> T object(String key, Class<T> type);

    /** Its own path if the same file is there, as on a shared file system, and else that of a copy. */
    Path locate(Artifacts.File file);

    /** Itself if it exists here, and else an empty stand-in. */
    Path directory(Path folder);

    ProcessLauncher launcher();

    /** Makes it once in this JVM, while all other runs that want it wait. */
    <T> T once(Object key, Class<T> type, Supplier<T> maker);
}
