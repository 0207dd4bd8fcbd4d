package antrace.tuner.store;

import antrace.core.text.Words;
import antrace.tuner.output.AtomicFiles;
import antrace.tuner.output.Failure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The folder of one tuning, and the names of the files in it. */
public record OutputFolder(Path path) {
    /** Turns a name that the user gave into a folder name that cannot point outside its parent folder. */
    public static String safeName(String name) {
        String safe = name.replaceAll("[^\\p{L}\\p{N}._-]+", "-").replaceAll("^[.-]+|-+$", "");
        return safe.isEmpty() ? "tuning" : safe.substring(0, Math.min(safe.length(), 80));
    }

    public Path store() {
        return path.resolve("tuning.db");
    }

    /** The copy of a store that is kept when it is migrated from this format. */
    static Path copyInFormat(Path store, int format) {
        return store.resolveSibling("tuning.format-" + format + ".db");
    }

    public Path result() {
        return path.resolve("result.json");
    }

    public Path best() {
        return path.resolve("best.yaml");
    }

    /** Where the winner's config files are. */
    public Path configFiles() {
        return path.resolve("best-files");
    }

    public Path elites() {
        return path.resolve("elites.txt");
    }

    public Path runs() {
        return path.resolve("runs.csv");
    }

    public Path report() {
        return path.resolve("report.html");
    }

    public Path figures() {
        return path.resolve("figures");
    }

    public Path markdown() {
        return path.resolve("tables.md");
    }

    public Path latex() {
        return path.resolve("tables.tex");
    }

    /** Where the tunings of a study or a scenario's repetitions are. A study has a subfolder for each arm. */
    public Path tunings() {
        return path.resolve("tunings");
    }

    /** The output folder of one of the independent tunings in a folder. */
    public static OutputFolder numbered(Path tunings, int number) {
        return new OutputFolder(tunings.resolve(String.valueOf(number)));
    }

    /**
     * The folder to which a study writes the generated instances of a test set, for programs that need them as files.
     */
    public Path testFiles(String set) {
        return path.resolve("test-sets").resolve(safeName(set));
    }

    Path lock() {
        return path.resolve(".lock");
    }

    /**
     * Moves the results, and no other files, to a new subfolder. Returns the
     * subfolder, or empty if there was nothing to move.
     */
    public Optional<Path> moveAside() {
        // The store is moved last: if the moves are interrupted, the next launch still finds the store, and resumes or
        // refuses as before.
        List<Path> files = Stream.of(
                        // Without a store or a result, these are the user's own.
                        Stream.of(figures(), configFiles()).filter(unused -> Files.exists(store())),
                        Stream.of(markdown(), latex(), tunings())
                                .filter(unused -> Files.exists(store()) || Files.exists(result())),
                        Schema.FORMATS.stream().map(format -> copyInFormat(store(), format)),
                        Stream.of(result(), best(), elites(), runs(), report()),
                        Stream.of("-journal", "-shm", "-wal", "").map(end -> Path.of(store() + end)))
                .flatMap(some -> some)
                .filter(Files::exists)
                .toList();
        if (files.isEmpty()) {
            return Optional.empty();
        }
        Path aside = Stream.iterate(1, n -> n + 1)
                .map(n -> path.resolve("previous-" + n))
                .filter(candidate -> !Files.exists(candidate))
                .findFirst()
                .orElseThrow();
        AtomicFiles.createFolder(aside);
        for (Path file : files) {
            try {
                Files.move(file, aside.resolve(file.getFileName()));
            } catch (IOException e) {
                throw new Failure("cannot move " + file + " to " + aside + ": " + Words.reason(e) + ".", e);
            }
        }
        return Optional.of(aside);
    }
}
