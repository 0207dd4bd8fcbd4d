package antrace.tuner.targets;

import antrace.tuner.instances.InputFile;
import antrace.tuner.output.AtomicFiles;
import antrace.tuner.run.Outcome;
import antrace.tuner.run.Status;
import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
     * @param file the file that the first word names, unless that is empty or generated
     * @param content the text of a generated instance. Its only word is then the name of the file to write
     */
    public record Entry(String id, List<String> words, Optional<InputFile> file, Optional<Supplier<String>> content) {}

    private final List<Entry> entries;
    private final List<AnswerCheck> checks;
    private Path generated = Path.of("");
    private InstanceGuard guard = new InstanceGuard(Map.of(), Path.of(""));

    /** {@code checks} has one for each instance, or none. */
    public ProgramInstances(List<Entry> entries, List<AnswerCheck> checks) {
        this.entries = List.copyOf(entries);
        this.checks = checks;
    }

    /** The same instances, for another folder. */
    public ProgramInstances copy() {
        return new ProgramInstances(entries, checks);
    }

    /**
     * Writes the generated instances into the folder. They stay there, so that a command that the user pastes from a
     * failure report finds them.
     */
    public void prepare(Path folder) {
        generated = folder.toAbsolutePath().resolve("instances");
        Map<Integer, InputFile> files = new HashMap<>();
        for (int instance = 1; instance <= entries.size(); instance++) {
            Entry entry = entries.get(instance - 1);
            if (entry.content.isPresent()) {
                Path file = generated.resolve(entry.words.get(0));
                AtomicFiles.createFolder(generated);
                AtomicFiles.write(file, entry.content.get().get());
                files.put(instance, InputFile.of(file, List.of()));
            } else if (entry.file.isPresent()) {
                files.put(instance, entry.file.get());
            }
        }
        guard = new InstanceGuard(files, folder.toAbsolutePath().resolve("original-instances"));
    }

    /** Throws if an instance's file has changed. */
    public void beforeRun(Job job) {
        guard.beforeRun(job.on().instance());
    }

    /** Returns the outcome, or throws if an instance's file has changed. */
    public Outcome afterRun(Job job, Outcome outcome) {
        guard.afterRun(job.on().instance(), outcome.status() == Status.DONE);
        return outcome;
    }

    public Optional<AnswerCheck> check(int instance) {
        return checks.isEmpty() ? Optional.empty() : Optional.of(checks.get(instance - 1));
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
