package antrace.tuner.targets.builtin;

import antrace.core.text.InputException;
import antrace.core.text.Words;
import antrace.solver.problem.tsp.BestKnown;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Where {@code tsplib:NAME} is looked up: in TSPLIB_DIR, then in the user's cache. */
public record TsplibFolders(Optional<Path> own, Path cache) {
    public static final String PREFIX = "tsplib:";

    public static TsplibFolders of(Map<String, String> environment) {
        Path home = folder(environment, "HOME").orElseGet(() -> Path.of(System.getProperty("user.home")));
        Path caches = folder(environment, "XDG_CACHE_HOME")
                .or(() -> folder(environment, "LOCALAPPDATA"))
                .orElse(home.resolve(".cache"));
        return new TsplibFolders(
                folder(environment, "TSPLIB_DIR"), caches.resolve("antrace").resolve("tsplib"));
    }

    /**
     * The instance's name in TSPLIB's spelling, without any {@code tsplib:} prefix or file extension. A name that could
     * point outside a folder or a base URL is refused.
     */
    public static String name(String written) {
        String name = written.replaceFirst("^" + PREFIX, "").strip().replaceFirst("\\.tsp(\\.gz)?$", "");
        if (!name.matches("\\w[\\w.-]{0,99}")) {
            throw new InputException(Words.quote(written) + " is not the name of a TSPLIB instance. Write one like "
                    + PREFIX + "kroA200.");
        }
        return BestKnown.spelling(name).orElse(name);
    }

    public Path find(String written) {
        String name = name(written);
        return Stream.concat(own.stream(), Stream.of(cache))
                .flatMap(folder -> in(folder, name).stream())
                .findFirst()
                .orElseThrow(() -> new InputException(PREFIX + name + " is not in "
                        + own.map(folder -> "TSPLIB_DIR (" + folder + ") or ").orElse("") + "the cache (" + cache
                        + "). "
                        + (BestKnown.names().contains(name)
                                ? "Download it with `tuner instances fetch " + name
                                        + "`, or set TSPLIB_DIR to a folder that has it."
                                : "It is none of TSPLIB's plain symmetric instances. " + guess(name)
                                        + "Check the name.")));
    }

    static String guess(String name) {
        return Words.closest(name, BestKnown.names())
                .filter(known -> !known.equals(name))
                .map(known -> "Did you mean " + Words.quote(known) + "? ")
                .orElse("");
    }

    static Optional<Path> in(Path folder, String name) {
        return Stream.of(".tsp", ".tsp.gz")
                .map(end -> folder.resolve(name + end))
                .filter(Files::isRegularFile)
                .findFirst();
    }

    private static Optional<Path> folder(Map<String, String> environment, String variable) {
        return Optional.ofNullable(environment.get(variable))
                .filter(value -> !value.isBlank())
                .map(Path::of);
    }
}
