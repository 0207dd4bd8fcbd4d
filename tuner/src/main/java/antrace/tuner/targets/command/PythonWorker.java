package antrace.tuner.targets.command;

import static java.util.Objects.requireNonNull;

import antrace.tuner.output.AtomicFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;

/** The script that calls a Python function for each request. It is python/antrace/_trial.py, so that the package need not be installed. */
final class PythonWorker {
    private PythonWorker() {}

    static Path in(Path folder) {
        return folder.resolve("antrace_worker.py");
    }

    static void writeTo(Path folder) {
        try (InputStream script = requireNonNull(PythonWorker.class.getResourceAsStream("_trial.py"))) {
            AtomicFiles.createFolder(folder);
            AtomicFiles.write(in(folder), script.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
