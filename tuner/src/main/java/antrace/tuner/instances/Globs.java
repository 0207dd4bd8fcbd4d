package antrace.tuner.instances;

import static java.util.Objects.requireNonNull;

import antrace.core.text.InputException;
import antrace.core.text.Words;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Expands a path, a folder or a pattern into files, in an order that does not depend on the file system. */
public final class Globs {
    public static final String ALL_FILES = "**";
    public static final String INSTANCE_FILES = "*.{tsp,TSP,npp,csv,tsv,txt}{,.gz}";

    private static final Pattern WILDCARD = Pattern.compile("[*?\\[{]");

    private static final String STORE = "tuning.db";
    private static final int MAX_DEPTH = 20;
    private static final int MAX_VISITED = 500_000;

    private Globs() {}

    /**
     * Accepts backslashes as separators: Windows users write them, and a scenario should work wherever it is copied.
     */
    public static Path path(String written) {
        try {
            return Path.of(withSlashes(written));
        } catch (InvalidPathException e) {
            throw new InputException(Words.quote(written) + " is not a path: " + e.getReason() + ".");
        }
    }

    /**
     * Makes a path absolute, and removes "." but not "..": after a symbolic link, ".." does not lead where the text
     * suggests.
     */
    public static Path absolute(Path path) {
        Path absolute = requireNonNull(path.toAbsolutePath().getRoot());
        for (Path name : path.toAbsolutePath()) {
            absolute = name.toString().equals(".") ? absolute : absolute.resolve(name);
        }
        return absolute;
    }

    /**
     * Resolves symbolic links, so that two paths to the same folder are equal. A path that does not exist is only made
     * absolute.
     */
    public static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException e) {
            return path.toAbsolutePath().normalize();
        }
    }

    /** Checks that a folder exists, and returns its path as written, without resolving it against the base. */
    public static Path folder(Path base, String written) {
        if (!Files.isDirectory(base.resolve(path(written)))) {
            throw new InputException("there is no folder " + absolute(base.resolve(path(written)))
                    + ". Create it. Paths are relative to the scenario file.");
        }
        return path(written);
    }

    /** Resolves a file against the base, and checks that it exists. */
    public static Path file(Path base, String written) {
        Path file = base.resolve(path(written));
        if (!Files.exists(file)) {
            throw new InputException("there is no file " + file + ". Paths are relative to the scenario file.");
        }
        return file;
    }

    /**
     * The files that a path, a folder or a pattern stands for. A folder stands for its files that match
     * {@code inFolder}.
     */
    public static List<Path> expand(Path base, String written, String inFolder) {
        try {
            String pattern = withSlashes(written);
            Path plain = base.resolve(pattern);
            if (Files.isDirectory(plain)) {
                return matches(plain, inFolder, written);
            }
            Matcher wildcard = WILDCARD.matcher(pattern);
            if (Files.exists(plain) || !wildcard.find()) {
                return List.of(file(base, written));
            }
            int cut = pattern.lastIndexOf('/', wildcard.start()) + 1;
            return matches(base.resolve(pattern.substring(0, cut)), pattern.substring(cut), written);
        } catch (InvalidPathException | PatternSyntaxException e) {
            throw new InputException(Words.quote(written) + " is not a path or a pattern. Write one like data/*.tsp.");
        }
    }

    private static String withSlashes(String written) {
        return written.replace('\\', '/');
    }

    private static List<Path> matches(Path folder, String glob, String written) {
        PathMatcher matcher = FileSystems.getDefault().getPathMatcher("glob:" + glob);
        // As in a shell, **/ also stands for no folder at all.
        PathMatcher shallow = FileSystems.getDefault().getPathMatcher("glob:" + glob.replace("**/", ""));
        int depth = glob.contains("**")
                ? MAX_DEPTH
                : 1 + (int) glob.chars().filter(c -> c == '/').count();
        List<Path> all = walk(folder, depth);
        Set<Path> outputs = all.stream()
                .filter(file -> file.endsWith(STORE))
                .map(file -> folder.relativize(file).resolveSibling(""))
                .collect(Collectors.toSet());
        List<Path> files = all.stream()
                .filter(file -> matcher.matches(folder.relativize(file)) || shallow.matches(folder.relativize(file)))
                // Skips hidden files, such as the ._ files that macOS leaves in archives.
                .filter(file -> !isHidden(folder.relativize(file)) && !Files.isDirectory(file))
                .filter(file -> !glob.contains("**") || !isOutput(folder.relativize(file), outputs))
                .sorted(Comparator.comparing(Path::toString))
                .toList();
        // A name is bytes. One that the locale cannot decode would reach the program as another name.
        files.stream()
                .filter(file -> file.toString().indexOf('\ufffd') >= 0 && !new File(file.toString()).exists())
                .findFirst()
                .ifPresent(file -> {
                    throw new InputException(
                            "the name of " + file + " is not in this locale's encoding, so no program can be given it."
                                    + " Rename the file, as with convmv -f latin1 -t utf8.");
                });
        if (files.isEmpty()) {
            throw new InputException(Words.quote(written) + " matches no instance file in "
                    + folder.toAbsolutePath().normalize() + ". Paths are relative to the scenario file.");
        }
        return files;
    }

    /** Whether the file lies in one of these subfolders, which hold a tuner's own results. */
    private static boolean isOutput(Path file, Set<Path> outputs) {
        return IntStream.range(1, file.getNameCount()).anyMatch(end -> outputs.contains(file.subpath(0, end)));
    }

    private static boolean isHidden(Path path) {
        return IntStream.range(0, path.getNameCount())
                .anyMatch(i -> path.getName(i).toString().startsWith("."));
    }

    private static List<Path> walk(Path folder, int depth) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> paths = Files.walk(folder, depth, FileVisitOption.FOLLOW_LINKS)) {
            List<Path> visited = paths.limit(MAX_VISITED + 1).toList();
            if (visited.size() > MAX_VISITED) {
                throw new InputException(folder + " holds more than " + MAX_VISITED + " files. Narrow the pattern.");
            }
            return visited;
        } catch (IOException | UncheckedIOException e) {
            IOException cause = e instanceof IOException io ? io : ((UncheckedIOException) e).getCause();
            throw new InputException(
                    "cannot list " + folder + ": " + Words.reason(requireNonNull(cause)) + ". Narrow the pattern.");
        }
    }
}
