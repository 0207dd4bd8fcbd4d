package antrace.tuner.instances;

import antrace.core.collect.Lists;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Where an instance is, as a program would be told.
 *
 * @param words the instance and any arguments that go with it. For a generated one, the name of the file to write
 * @param file the file that the first word names, if any
 * @param content the text of a generated instance
 */
public record InstanceLocation(
        String name, List<String> words, Optional<Path> file, Optional<Supplier<String>> content) {
    public static InstanceLocation text(List<String> words) {
        return new InstanceLocation(String.join(" ", words), words, Optional.empty(), Optional.empty());
    }

    public static InstanceLocation generated(String name, String fileName, Supplier<String> content) {
        return new InstanceLocation(name, List.of(fileName), Optional.empty(), Optional.of(content));
    }

    /** A program may run in another folder, so it gets an absolute path. */
    public static InstanceLocation file(String name, Path file, List<String> arguments) {
        return new InstanceLocation(
                name,
                Lists.concat(List.of(Globs.absolute(file).toString()), arguments),
                Optional.of(file),
                Optional.empty());
    }
}
