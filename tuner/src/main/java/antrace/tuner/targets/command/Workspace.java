package antrace.tuner.targets.command;

import static java.util.Objects.requireNonNull;

import antrace.core.text.InputException;
import antrace.tuner.output.AtomicFiles;
import antrace.tuner.output.TemporaryFolder;
import antrace.tuner.run.Outcome;
import antrace.tuner.run.RunFailure;
import antrace.tuner.targets.Job;
import antrace.tuner.targets.command.reading.ResultFile;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The files of one run.
 *
 * @param folder what {@code {run}} stands for, if the target uses it
 * @param configFiles their texts, by their names in that folder
 * @param results by their outputs' names
 */
record Workspace(Optional<Path> folder, Map<String, String> configFiles, Map<String, ResultFile> results) {
    static final Workspace NONE = new Workspace(Optional.empty(), Map.of(), Map.of());

    /** Marks the folder of a failed run, which stays. Any other is left over from a tuner that was killed. */
    private static final String FAILURE = "why-it-failed.txt";

    private static final Pattern NAME = Pattern.compile("\\d+-\\d+-\\d+-\\d+");
    private static final AtomicLong FOLDERS = new AtomicLong(System.currentTimeMillis());

    // A file system's clock may tick this slowly.
    private static final long TICK_MILLISECONDS = 2000;

    /** Runs that write the same file take turns, or one would be given another's result. */
    private static final Set<Path> IN_USE = new HashSet<>();

    /** A name that no other run has, not even one of the same job. */
    static Path folderFor(Job job, Path parent) {
        return parent.resolve(
                job.id() + "-" + job.on().instance() + "-" + job.on().seed() + "-" + FOLDERS.incrementAndGet());
    }

    static void removeLeftovers(Path parent) {
        Stream.ofNullable(parent.toFile().listFiles())
                .flatMap(Stream::of)
                .filter(own -> NAME.matcher(own.getName()).matches() && !new File(own, FAILURE).exists())
                .forEach(own -> new TemporaryFolder(own.toPath()).close());
    }

    /** The result files outside the run's own folder. */
    List<Path> sharedFiles() {
        return results.values().stream()
                .map(ResultFile::file)
                .filter(file -> folder.filter(file::startsWith).isEmpty())
                .distinct()
                .toList();
    }

    /** On another machine, which has its own paths. */
    Workspace with(UnaryOperator<String> paths) {
        Map<String, String> texts = new HashMap<>(configFiles);
        texts.replaceAll((name, text) -> paths.apply(text));
        Map<String, ResultFile> moved = new TreeMap<>(results);
        moved.replaceAll(
                (name, own) -> new ResultFile(Path.of(paths.apply(own.file().toString())), own.path(), own.pattern()));
        return new Workspace(folder.map(own -> Path.of(paths.apply(own.toString()))), texts, moved);
    }

    /** Makes the run once its result files are free, and then removes its folder unless it has failed. */
    Outcome use(Supplier<Outcome> run) {
        List<Path> shared = sharedFiles();
        claim(shared);
        Optional<RunFailure> failure = Optional.empty();
        try {
            Outcome outcome = run.get();
            failure = outcome.failure();
            return outcome;
        } finally {
            release(shared);
            if (folder.isPresent() && failure.isPresent()) {
                AtomicFiles.createFolder(folder.get());
                AtomicFiles.write(folder.get().resolve(FAILURE), failure.get().text() + "\n");
            } else {
                folder.map(TemporaryFolder::new).ifPresent(TemporaryFolder::close);
            }
        }
    }

    /** Called before each attempt. Returns the check that throws if the attempt has not written a result file that was there before. */
    Consumer<Path> reset() {
        folder.ifPresent(own -> {
            new TemporaryFolder(own).close();
            AtomicFiles.createFolder(own);
            configFiles.forEach((name, text) -> write(own.resolve(name), text));
        });
        Map<Path, Long> before = new HashMap<>();
        results.values().stream()
                .map(own -> own.file().toFile())
                .filter(File::exists)
                .forEach(file -> {
                    boolean unused = file.setLastModified(
                            Math.min(file.lastModified(), System.currentTimeMillis() - TICK_MILLISECONDS));
                    before.put(file.toPath(), file.lastModified());
                });
        return file -> {
            if (before.containsKey(file) && before.get(file) == file.toFile().lastModified()) {
                throw new InputException("it did not write " + file + ", which is left from before the run.");
            }
        };
    }

    private static void write(Path file, String text) {
        try {
            Files.createDirectories(requireNonNull(file.getParent()));
            Files.writeString(file, text);
        } catch (IOException e) {
            throw AtomicFiles.cannotWrite(file, e);
        }
    }

    private static void claim(List<Path> files) {
        synchronized (IN_USE) {
            try {
                while (!Collections.disjoint(IN_USE, files)) {
                    IN_USE.wait();
                }
            } catch (InterruptedException e) {
                throw new CancellationException();
            }
            IN_USE.addAll(files);
        }
    }

    private static void release(List<Path> files) {
        synchronized (IN_USE) {
            files.forEach(IN_USE::remove);
            IN_USE.notifyAll();
        }
    }
}
