package antrace.tuner.target;

import antrace.tuner.output.AtomicFiles;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The instances of a program, which it is given as arguments and reads itself. */
public final class ProgramInstances {
    /**
     * One of them.
     *
     * @param id what {@code {instance_id}} stands for
     * @param words the instance and any arguments that go with it; none if the program has no instances
     * @param content of a generated instance, whose one word is the name of the file that it will be written to
     */
    public record Entry(String id, List<String> words, Optional<Supplier<String>> content) {}

    private final List<Entry> entries;
    private Path generated = Path.of("");

    public ProgramInstances(List<Entry> entries) {
        this.entries = List.copyOf(entries);
    }

    /** Writes the generated ones, where they stay for a pasted command to find. */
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

    /** Those of an instance's words that name a file. */
    public Stream<Path> files(int instance, Path directory) {
        return words(instance).stream()
                .map(File::new)
                .map(file -> file.isAbsolute() ? file : new File(directory.toFile(), file.getPath()))
                .filter(File::isFile)
                .map(File::toPath);
    }
}
