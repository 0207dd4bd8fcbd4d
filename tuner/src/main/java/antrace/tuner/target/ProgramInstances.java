package antrace.tuner.target;

import antrace.tuner.output.AtomicFiles;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The instances of a target that receives each instance as arguments and reads it by itself. */
public final class ProgramInstances {
    /**
     * One instance.
     *
     * @param id what {@code {instance_id}} stands for
     * @param words the instance and any arguments that go with it; none if the program has no instances
     * @param content the text of a generated instance. Its only word is then the name of the file to write
     */
    public record Entry(String id, List<String> words, Optional<Supplier<String>> content) {}

    private final List<Entry> entries;
    private Path generated = Path.of("");

    public ProgramInstances(List<Entry> entries) {
        this.entries = List.copyOf(entries);
    }

    /**
     * Writes the generated instances into the folder. They stay there, so that a command that the user pastes from a
     * failure report finds them.
     */
    public void prepare(Path folder) {
        generated = folder.toAbsolutePath().resolve("instances");
        for (Entry entry : entries) {
            entry.content.ifPresent(content -> {
                AtomicFiles.createFolder(generated);
                AtomicFiles.write(generated.resolve(entry.words.get(0)), content.get());
            });
        }
    }

    public String id(int instance) {
        return entries.get(instance - 1).id;
    }

    public List<String> words(int instance) {
        Entry entry = entries.get(instance - 1);
        return entry.content.isPresent()
                ? List.of(generated.resolve(entry.words.get(0)).toString())
                : entry.words;
    }

    /** The existing files that an instance's words name. */
    public Stream<Path> files(int instance, Path directory) {
        return words(instance).stream()
                .map(File::new)
                .map(file -> file.isAbsolute() ? file : new File(directory.toFile(), file.getPath()))
                .filter(File::isFile)
                .map(File::toPath);
    }
}
