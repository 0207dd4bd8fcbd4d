package antrace.tuner.targets;

import static java.util.Objects.requireNonNull;

import antrace.core.text.Words;
import antrace.tuner.instances.InputFile;
import antrace.tuner.output.Failure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Stops the runs as soon as an instance's file has changed, as when {instance} stands where the program expects the
 * name of its output. Until a first run has left its file alone, the guard also holds the content of the files in use,
 * so that such a mistake loses nothing.
 */
final class InstanceGuard {
    private static final long MOST_HELD_BYTES = 256L << 20;

    private final Path rescueFolder;
    private final Map<Integer, InputFile> files;
    private final Map<Integer, byte[]> held = new HashMap<>();
    private boolean hasSeenHarmlessRun;
    private Optional<String> problem = Optional.empty();

    /** {@code files} are by the numbers of their instances. */
    InstanceGuard(Map<Integer, InputFile> files, Path rescueFolder) {
        this.files = new HashMap<>(files);
        this.rescueFolder = rescueFolder;
    }

    synchronized void beforeRun(int instance) {
        check(instance);
        InputFile file = files.get(instance);
        if (file != null
                && !hasSeenHarmlessRun
                && !held.containsKey(instance)
                && held.values().stream().mapToLong(bytes -> bytes.length).sum()
                                + file.stamp().length()
                        <= MOST_HELD_BYTES) {
            try {
                held.put(instance, Files.readAllBytes(file.path()));
            } catch (IOException e) {
                throw new Failure("cannot read " + file.path() + ": " + Words.reason(e) + ".", e);
            }
        }
    }

    /** {@code hasWorked} says whether the run got as far as a result, and so has written all that it writes. */
    synchronized void afterRun(int instance, boolean hasWorked) {
        check(instance);
        if (hasWorked) {
            hasSeenHarmlessRun = true;
            held.clear();
        }
    }

    private void check(int instance) {
        InputFile file = files.get(instance);
        if (problem.isEmpty() && file != null) {
            file.unchanged()
                    .ifPresentOrElse(
                            now -> files.put(instance, now),
                            () -> problem = Optional.of("the instance " + file.path()
                                    + " has changed while the runs went on, so they have stopped. If the"
                                    + " program writes to it, check where {instance} stands in the command."
                                    + rescue()));
        }
        problem.ifPresent(text -> {
            throw new Failure(text);
        });
    }

    /** Saves all that is held, since other runs are still at work on their files. Returns a sentence on that. */
    private String rescue() {
        held.forEach((instance, content) -> {
            Path copy = rescueFolder.resolve(
                    instance + "-" + requireNonNull(files.get(instance)).path().getFileName());
            try {
                Files.createDirectories(rescueFolder);
                // After a second mistake, the first copy is the true original.
                if (!Files.exists(copy)) {
                    Files.write(copy, content);
                }
            } catch (IOException e) {
                throw new Failure(
                        "a run has changed its instance, and " + copy + " cannot be written: " + Words.reason(e) + ".",
                        e);
            }
        });
        return held.isEmpty()
                ? ""
                : " The files that the runs were given are in " + rescueFolder + ", as they were before.";
    }
}
