package antrace.tuner.scenario.peers;

import antrace.core.text.Located;
import antrace.core.text.Numbers;
import antrace.core.text.Place;
import antrace.core.text.TextFile;
import antrace.core.text.Words;
import antrace.tuner.execution.process.IraceShell;
import antrace.tuner.instances.Globs;
import antrace.tuner.yaml.Node;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * The options given in a scenario.txt and on the command line. Records which options the translation reads, so that
 * every other one gets a warning.
 */
final class IraceOptions implements Located {
    private final Map<IraceOption, Node> given = new EnumMap<>(IraceOption.class);
    private final Set<IraceOption> flagged;
    private final Set<IraceOption> used = new HashSet<>();
    private final Path folder;
    private final UnaryOperator<Path> rewrite;
    private final Place place;

    /** {@code rewrite} turns a path relative to the scenario's folder into the path that the YAML should hold. */
    IraceOptions(
            TextFile file,
            Path folder,
            Map<IraceOption, String> flags,
            UnaryOperator<Path> rewrite,
            Consumer<String> warn) {
        this.flagged = flags.keySet();
        this.folder = folder;
        this.rewrite = rewrite;
        this.place = Place.of(file.source());
        Map<String, IraceOption> known = new LinkedHashMap<>();
        Arrays.stream(IraceOption.values()).forEach(option -> known.put(option.toString(), option));
        Assignments.read(file, warn).forEach((name, value) -> {
            if (known.containsKey(name)) {
                given.put(known.get(name), value);
            } else if (!name.startsWith(".")) {
                warn.accept(value.place() + ": irace has no option " + Words.quote(name) + ", so it has no effect."
                        + Words.closest(name, known.keySet())
                                .map(close -> " Did you mean " + Words.quote(close) + "?")
                                .orElse(""));
            }
        });
        flags.forEach((option, text) -> given.put(option, Node.Scalar.of(text, Place.of(option.flag()))));
    }

    @Override
    public Place place() {
        return place;
    }

    /** The option's value. An empty value counts as not given. */
    Optional<Node> get(IraceOption option) {
        used.add(option);
        return Optional.ofNullable(given.get(option)).filter(value -> !value.isMissing());
    }

    /** The option's value unless it is 0, for the options that 0 switches off. */
    Optional<Node> unlessZero(IraceOption option) {
        return get(option).filter(value -> value.as(Numbers::real) != 0);
    }

    Optional<Boolean> truth(IraceOption option) {
        return get(option).map(Node::truth);
    }

    /** The option's value as {@code true} or {@code false}, where irace has 1 or 0. */
    Optional<Node> truthNode(IraceOption option) {
        return get(option).map(value -> Node.Scalar.of(String.valueOf(value.truth()), value.place()));
    }

    /** Whether the option is given, even with an empty value. */
    boolean has(IraceOption option) {
        return given.containsKey(option);
    }

    boolean isFlag(IraceOption option) {
        return flagged.contains(option);
    }

    /**
     * The option's path, absolute or relative to the scenario's folder. A path given as a flag is resolved against the
     * current folder.
     */
    Optional<Path> path(IraceOption option) {
        return get(option)
                .map(value -> value.as(text -> {
                    Path path = Globs.path(IraceShell.withHome(text));
                    return isFlag(option) ? path.toAbsolutePath() : path;
                }));
    }

    /**
     * The path of a file that the scenario need not name: in the scenario's folder, or else in the current folder.
     * irace looks only in the current folder, which is usually the scenario's.
     */
    Path defaultPath(String name) {
        return (exists(Path.of(name)) || !Files.exists(Path.of(name)))
                ? Path.of(name)
                : Path.of(name).toAbsolutePath();
    }

    Path resolve(Path path) {
        return folder.resolve(path);
    }

    boolean exists(Path path) {
        return Files.exists(resolve(path));
    }

    /** The path as the YAML should hold it. Errors about the path point at the option. */
    Node written(IraceOption option, Path path) {
        String text = rewrite.apply(path).toString().replace(File.separatorChar, '/');
        return Node.Scalar.of(text.isEmpty() ? "." : text, placeOf(option));
    }

    Optional<Node> written(IraceOption option) {
        return path(option).map(path -> written(option, path));
    }

    Place placeOf(IraceOption option) {
        return Optional.ofNullable(given.get(option)).map(Node::place).orElse(place);
    }

    void warnOfUnused(Consumer<String> warn) {
        given.forEach((option, value) -> {
            if (!used.contains(option)) {
                warn.accept(value.place() + ": " + option + " has no effect" + option.whyUnused());
            }
        });
    }
}
