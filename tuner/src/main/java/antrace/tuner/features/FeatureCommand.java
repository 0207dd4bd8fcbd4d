package antrace.tuner.features;

import static java.util.Objects.requireNonNull;

import antrace.core.collect.Lists;
import antrace.core.text.InputException;
import antrace.core.text.Numbers;
import antrace.core.text.Words;
import antrace.tuner.execution.LocalWorkers;
import antrace.tuner.execution.process.Exit;
import antrace.tuner.execution.process.Invocation;
import antrace.tuner.execution.process.Limits;
import antrace.tuner.execution.process.OutputListener;
import antrace.tuner.execution.process.ProcessLauncher;
import antrace.tuner.execution.process.ShellWords;
import antrace.tuner.history.History;
import antrace.tuner.instances.Fingerprints;
import antrace.tuner.instances.Globs;
import antrace.tuner.instances.InstanceLocation;
import antrace.tuner.instances.ListedInstance;
import antrace.tuner.output.AtomicFiles;
import antrace.tuner.output.Failure;
import antrace.tuner.output.Json;
import antrace.tuner.output.Stopwatch;
import antrace.tuner.output.TemporaryFolder;
import antrace.tuner.selection.Traits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A program that prints an instance's features. Its results are cached by the content of the instance and of the files that its words name.
 *
 * @param written the words as the scenario has them
 * @param program the file of the first word
 * @param directory the scenario's folder, in which it runs
 */
public record FeatureCommand(
        List<String> written,
        Path program,
        Path directory,
        double timeout,
        Path cache,
        int workers,
        Consumer<String> warn)
        implements FeatureSource {
    public static final String INSTANCE = "{instance}";

    private static final int MOST_LINES = 10_000;

    /** What the cache keeps: the lines that the program printed. */
    private record Printed(List<String> lines, double seconds) {}

    /** {@code fault} says why the features are missing. */
    private record Attempt(Traits traits, Optional<String> fault) {}

    private record LastLines(Deque<String> lines) implements OutputListener {
        @Override
        public void stdout(String line) {
            lines.add(line);
            if (lines.size() > MOST_LINES) {
                lines.remove();
            }
        }

        @Override
        public void stderr(String line) {}
    }

    /** An instance on which the program fails has no features, unless it fails on all. */
    @Override
    public List<Traits> of(List<? extends ListedInstance<?>> instances) {
        List<String> code = Lists.concat(List.of(program.toString()), written).stream()
                .map(word -> directory.toFile().toPath().resolve(word.indexOf(0) < 0 ? word : ""))
                .filter(Files::isRegularFile)
                .map(Fingerprints::of)
                .toList();
        Path folder = cache.resolve(
                Fingerprints.of(Lists.concat(List.of(Globs.absolute(directory).toString()), written, code)));
        Attempt[] attempts = new Attempt[instances.size()];
        try (TemporaryFolder scratch = TemporaryFolder.create();
                LocalWorkers pool = new LocalWorkers(workers)) {
            ProcessLauncher launcher = new ProcessLauncher(scratch.path());
            List<String> faults = new ArrayList<>();
            pool.each(
                    Lists.generate(instances.size(), i -> i),
                    i -> attempt(
                            instances.get(i), folder, launcher, scratch.path().resolve(i.toString())),
                    (i, attempt) -> {
                        attempts[i] = attempt;
                        attempt.fault.ifPresent(faults::add);
                        long done = faults.isEmpty() || faults.size() > History.FIRST_RUNS
                                ? 0
                                : Arrays.stream(attempts)
                                        .filter(Objects::nonNull)
                                        .count();
                        if (done == faults.size() && done == Math.min(History.FIRST_RUNS, attempts.length)) {
                            throw new InputException("the feature command fails. " + faults.get(0));
                        }
                    });
            launcher.killOrphans();
            faults.stream()
                    .findFirst()
                    .ifPresent(fault -> warn.accept("the feature command fails on "
                            + Words.count(faults.size(), "instance") + ", whose features count as missing. " + fault));
        }
        return Lists.map(List.of(attempts), Attempt::traits);
    }

    @Override
    public String identity(List<Traits> given) {
        return ShellWords.join(written);
    }

    private Attempt attempt(ListedInstance<?> instance, Path folder, ProcessLauncher launcher, Path scratch) {
        // A program may read a feature from the file's name.
        Path entry = folder.resolve(Fingerprints.of(Lists.concat(
                        List.of(instance.fingerprint()), instance.location().words()))
                + ".json");
        Stopwatch watch = Stopwatch.start();
        try {
            Optional<Printed> cached = cached(entry);
            Printed printed = cached.isPresent() ? cached.get() : run(instance.location(), launcher, scratch);
            Traits traits = PrintedFeatures.read(printed.lines, printed.seconds);
            if (cached.isEmpty()) {
                keep(entry, printed);
            }
            return new Attempt(traits, Optional.empty());
        } catch (InputException | IOException e) {
            return new Attempt(
                    Traits.of("", Map.of(), watch.seconds()),
                    Optional.of(Words.printable("On " + instance.name() + ", " + e.getMessage())));
        }
    }

    private Printed run(InstanceLocation instance, ProcessLauncher launcher, Path scratch) throws IOException {
        List<String> own = instance.words();
        if (instance.content().isPresent()) {
            own = List.of(Files.writeString(
                            Files.createDirectory(scratch).resolve(own.get(0)),
                            instance.content().get().get())
                    .toString());
        }
        List<String> words = new ArrayList<>(List.of(program.toString()));
        for (String word : written.subList(1, written.size())) {
            words.addAll(word.equals(INSTANCE) ? own : List.of(word.replace(INSTANCE, String.join(" ", own))));
        }
        words.addAll(written.stream().anyMatch(word -> word.contains(INSTANCE)) ? List.of() : own);
        Limits limits = new Limits(timeout, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, false);
        ProcessLauncher.Finished<LastLines> run = launcher.run(
                new Invocation(words, Globs.absolute(directory), Map.of()),
                limits,
                () -> new LastLines(new ArrayDeque<>()));
        Exit exit = run.exit();
        if (exit.stop().isPresent()) {
            throw new InputException("it had not ended after " + Numbers.format(timeout) + " s.");
        }
        if (exit.status() != 0) {
            throw new InputException("it ended with " + exit.describe()
                    + exit.stderr()
                            .strip()
                            .lines()
                            .reduce((earlier, later) -> later)
                            .map(": "::concat)
                            .orElse("."));
        }
        return new Printed(List.copyOf(run.listener().lines), exit.usage().wallSeconds());
    }

    private static Optional<Printed> cached(Path entry) {
        try {
            return Optional.of(Json.parse(Files.readString(entry), Printed.class));
        } catch (IOException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private void keep(Path entry, Printed printed) {
        try {
            AtomicFiles.createFolder(requireNonNull(entry.getParent()));
            AtomicFiles.write(entry, Json.line(printed));
        } catch (Failure | InputException e) {
            // Without a cache, as in a read-only home folder, the features are only computed again.
        }
    }
}
