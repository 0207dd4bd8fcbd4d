package antrace.tuner.provenance;

import antrace.core.collect.Lists;
import antrace.tuner.history.ProgramDigest;
import antrace.tuner.instances.FileStamp;
import antrace.tuner.output.Failure;
import antrace.tuner.store.ProgramTable;
import antrace.tuner.targets.JavaCode;
import antrace.tuner.targets.ProgramFiles;
import antrace.tuner.targets.Target;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Stores a digest of each program that a target's runs start, and notices when a program is rebuilt during the tuning.
 */
public final class ProgramChangeDetector {
    // Each watched program costs a check of its file after every run.
    private static final int MOST_PROGRAMS = 64;
    // If a wrapper builds the solver for each configuration, the solver's file changes within this many configurations.
    private static final int CONFIGURATIONS_TO_SETTLE = 6;

    private record Watched(ProgramDigest program, FileStamp stamp) {}

    private final Target target;
    private final ProgramTable table;
    private final List<ProgramDigest> earlier;
    private final Consumer<String> warn;
    private final Optional<RunsStart> start;
    private final Map<String, Watched> watched = new HashMap<>();
    /** The files that the program is given or mentions, as they were before the first run. */
    private final Map<Path, FileStamp> inputs = new LinkedHashMap<>();

    private final Set<Path> seen = new HashSet<>();
    private final Set<Integer> configurations = new HashSet<>();

    /** Must be created before the first run. The digests in the table must have passed the {@link TargetCheck}. */
    public ProgramChangeDetector(Target target, ProgramTable table, Consumer<String> warn) {
        this.target = target;
        this.table = table;
        this.warn = warn;
        this.earlier = table.all();
        target.javaCode().ifPresent(code -> table.put(new ProgramDigest(JavaCode.NAME, "", code.digest())));
        this.start = target.programFiles().map(build -> RunsStart.now());
        target.programFiles().ifPresent(build -> {
            Stream.concat(
                            build.arguments().stream(),
                            MentionedFiles.of(Lists.concat(build.code(), build.arguments())).stream())
                    .forEach(file -> inputs.put(file, FileStamp.of(file)));
            Set<String> ofInputs = inputs.keySet().stream()
                    .map(file -> ProgramNames.of(build, file))
                    .collect(Collectors.toSet());
            earlier.stream()
                    .filter(program -> !ofInputs.contains(program.name()))
                    .forEach(program ->
                            ProgramNames.locate(build, program).ifPresent(file -> watch(program.name(), file)));
            build.onPath().forEach(this::watch);
            build.code().forEach(file -> watch(ProgramNames.of(build, file), file));
        });
    }

    /**
     * Called after each run of a configuration. If a program has changed, returns the failure that says why the run
     * must not be kept.
     */
    public Optional<Failure> afterRun(int configuration) {
        Optional<ProgramFiles> build = target.programFiles();
        if (build.isEmpty()) {
            return Optional.empty();
        }
        for (Path file : target.startedPrograms()) {
            // A file that a run has created, as when compiler flags are tuned, is not watched.
            if (seen.add(file) && start.orElseThrow().isAfterWritingOf(file)) {
                ProgramNames.replacement(build.get(), earlier, List.of(file))
                        .filter(change -> configurations.isEmpty())
                        .ifPresent(change ->
                                warn.accept(change + ". Unless the runs use both, start again with --restart."));
                watch(ProgramNames.of(build.get(), file), file);
            }
        }
        if (configurations.isEmpty()) {
            // A file that the first run has written is its output.
            inputs.forEach((file, before) -> {
                if (FileStamp.of(file).equals(before)) {
                    watch(ProgramNames.of(build.get(), file), file);
                }
            });
        }
        if (configurations.size() < CONFIGURATIONS_TO_SETTLE) {
            configurations.add(configuration);
        }
        return List.copyOf(watched.values()).stream()
                .filter(this::hasChanged)
                .flatMap(changed -> onChange(build.get(), changed.program).stream())
                .findFirst();
    }

    private void watch(String name, Path file) {
        if (watched.size() < MOST_PROGRAMS && !watched.containsKey(name)) {
            FileStamp stamp = FileStamp.of(file);
            ProgramNames.digest(file).ifPresent(digest -> {
                ProgramDigest program = new ProgramDigest(name, file.toString(), digest);
                watched.put(name, new Watched(program, stamp));
                table.put(program);
            });
        }
    }

    private boolean hasChanged(Watched before) {
        Path file = Path.of(before.program.path());
        FileStamp stamp = FileStamp.of(file);
        if (stamp.equals(before.stamp)) {
            return false;
        }
        watched.put(before.program.name(), new Watched(before.program, stamp));
        return ProgramNames.digest(file)
                .filter(digest -> !digest.equals(before.program.digest()))
                .isPresent();
    }

    private Optional<Failure> onChange(ProgramFiles build, ProgramDigest program) {
        String changed = "the program " + program.path() + " has changed while the runs went on";
        Path file = Path.of(program.path());
        boolean mayBeBuiltByRuns = configurations.size() < CONFIGURATIONS_TO_SETTLE
                && !build.code().contains(file)
                && !build.onPath().containsValue(file);
        // Only a module is sure not to be written by the runs.
        boolean mayBeOutput = inputs.containsKey(file) && !MentionedFiles.isScript(file);
        if (!build.isVersioned() && !mayBeBuiltByRuns && !mayBeOutput) {
            return Optional.of(new Failure(changed + ", so new results would not compare with the stored ones."
                    + " Put the old program back to resume, or pass --restart."));
        }
        watched.remove(program.name());
        table.remove(program);
        warn.accept(changed
                + ". Unless the runs build it themselves, or its results are the same, start again with --restart.");
        return Optional.empty();
    }
}
