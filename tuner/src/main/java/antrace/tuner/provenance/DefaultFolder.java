package antrace.tuner.provenance;

import antrace.core.text.InputException;
import antrace.tuner.history.ScenarioInfo;
import antrace.tuner.instances.Globs;
import antrace.tuner.output.Failure;
import antrace.tuner.scenario.yaml.Format;
import antrace.tuner.scenario.yaml.ScenarioLoader;
import antrace.tuner.store.FolderLock;
import antrace.tuner.store.OutputFolder;
import antrace.tuner.store.StoreReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Chooses a tuning's output folder if the user names none. The folder is reports/NAME, unless that holds the results of
 * another project or of another repeat of the tuning: then it is NAME-2, NAME-3 and so on.
 */
public final class DefaultFolder {
    private static final long POLL_MILLISECONDS = 100;
    // Long enough for another tuner to start its cluster.
    private static final int MOST_POLLS = 1200;

    /** Whose results a folder holds, from the best place to resume to the worst. */
    private enum Owner {
        THIS_TUNING,
        /** This tuning, but with its program run in another directory, such as a job's scratch folder. */
        THIS_TUNING_ELSEWHERE,
        /** The same scenario file, which has changed since. Opening the store will report how. */
        THIS_SCENARIO,
        /** A store that is damaged, or is not a tuning's store. Opening it will say so. */
        UNKNOWN,
        NOBODY,
        ANOTHER
    }

    private final Path reports;
    private final ScenarioLoader loader;
    private final String name;

    private DefaultFolder(Path reports, ScenarioLoader loader) {
        this.reports = reports;
        this.loader = loader;
        this.name = OutputFolder.safeName(loader.file().title());
    }

    /** Chooses the folder and locks it. If it is not the usual folder, {@code warn} is told why. */
    public static FolderLock lock(Path reports, ScenarioLoader loader, Consumer<String> warn) {
        DefaultFolder choice = new DefaultFolder(reports, loader);
        for (int polls = 0; ; polls++) {
            Map.Entry<OutputFolder, Owner> best = choice.best();
            OutputFolder folder = best.getKey();
            if (best.getValue() == Owner.ANOTHER) {
                // Another tuner has taken the unused folder since the folders were listed.
                continue;
            }
            if (best.getValue() != Owner.NOBODY && best.getValue() != Owner.UNKNOWN) {
                FolderLock lock = FolderLock.acquire(folder);
                choice.mark(folder).write(folder);
                choice.explain(folder, warn);
                return lock;
            }
            // Loading throws if the scenario is invalid, so that no folder is created for it.
            loader.fresh();
            // Repeats of a tuning often start together. The owner of a locked folder is known only once its store can
            // be read, so poll until then.
            Optional<FolderLock> lock =
                    polls < MOST_POLLS ? FolderLock.tryAcquire(folder) : Optional.of(FolderLock.acquire(folder));
            if (lock.isPresent() && choice.owner(folder) == best.getValue()) {
                if (best.getValue() == Owner.NOBODY) {
                    choice.mark(folder).write(folder);
                }
                choice.explain(folder, warn);
                return lock.get();
            }
            lock.ifPresent(FolderLock::close);
            pause();
        }
    }

    private Map.Entry<OutputFolder, Owner> best() {
        List<OutputFolder> existing = Stream.of(
                        Objects.requireNonNullElse(reports.toFile().list(), new String[0]))
                .sorted(Comparator.comparing(String::length).thenComparing(Comparator.naturalOrder()))
                .map(this::folder)
                .filter(folder -> isNumbered(folder, name) || (isNamedByFolder() && Files.exists(folder.store())))
                .toList();
        OutputFolder unused = Stream.iterate(1, number -> number + 1)
                .map(number -> folder(number == 1 ? name : name + "-" + number))
                .filter(folder -> !existing.contains(folder))
                .findFirst()
                .orElseThrow();
        // The usual folder is preferred to a numbered one that is equally free.
        return Stream.of(Stream.of(unused).filter(folder(name)::equals), existing.stream(), Stream.of(unused))
                .flatMap(folders -> folders)
                .map(folder -> Map.entry(folder, owner(folder)))
                .reduce((first, next) -> next.getValue().compareTo(first.getValue()) < 0 ? next : first)
                .orElseThrow();
    }

    private Owner owner(OutputFolder folder) {
        Optional<ScenarioInfo> found;
        try {
            found = StoreReader.findInfo(folder.store());
        } catch (InputException | Failure e) {
            return mayBeOurs(folder) ? Owner.UNKNOWN : Owner.ANOTHER;
        }
        if (found.isEmpty()) {
            // A numbered folder with other files may be the user's own, or that of a scenario called NAME-2.
            return (mayBeOurs(folder) || (isNumbered(folder, name) && !Files.exists(folder.result())))
                    ? Owner.NOBODY
                    : Owner.ANOTHER;
        }
        ScenarioInfo stored = found.get();
        boolean sameName = stored.name().equals(loader.file().title());
        if (!((sameName && isNumbered(folder, name)) || wasRenamed(stored, folder)) || !isThisProject(stored, folder)) {
            return Owner.ANOTHER;
        }
        boolean sameDirectory = loader.hasSameWorkingDirectory(stored);
        if (loader.resuming(stored).isPresent()) {
            return sameDirectory ? Owner.THIS_TUNING : Owner.THIS_TUNING_ELSEWHERE;
        }
        return (sameName && sameDirectory) ? Owner.THIS_SCENARIO : Owner.ANOTHER;
    }

    /**
     * Whether the stored results belong to this project: they were made from this scenario's folder, from that folder
     * before it was moved, or from the project of which this one is a copy.
     */
    private boolean isThisProject(ScenarioInfo stored, OutputFolder folder) {
        if (stored.origin().equals(ScenarioInfo.Origin.NONE)) {
            return false;
        }
        Path then = Globs.real(Path.of(stored.origin().folder()));
        Path now = Globs.real(loader.file().folder());
        Path store = Globs.real(folder.store());
        Path original = Globs.real(then.resolve(now.relativize(store)));
        return then.equals(now)
                || (!Files.isDirectory(then)
                        && ProjectMark.read(folder).map(mark(folder)::fits).orElse(true))
                || (Files.exists(original) && !original.equals(store));
    }

    /** Whether the folder may belong to this project, for use when the folder has no readable store. */
    private boolean mayBeOurs(OutputFolder folder) {
        return isNumbered(folder, name)
                && ProjectMark.read(folder).map(mark(folder)::fits).orElse(folder.equals(folder(name)));
    }

    private ProjectMark mark(OutputFolder folder) {
        return ProjectMark.of(loader.file().folder(), folder);
    }

    /**
     * Whether the results may be stored under an earlier name of this scenario. An irace scenario.txt is named after
     * its folder, so its name changes when the folder is renamed or reached by another path.
     */
    private boolean wasRenamed(ScenarioInfo stored, OutputFolder folder) {
        // A folder that the user has chosen with --out is never taken.
        boolean wasDefault = isNumbered(folder, OutputFolder.safeName(stored.name()))
                || ProjectMark.read(folder).isPresent();
        return wasDefault
                && isNamedByFolder()
                && String.valueOf(Path.of(stored.origin().folder()).normalize().getFileName())
                        .equals(stored.name());
    }

    private boolean isNamedByFolder() {
        return loader.file().format() == Format.IRACE_SCENARIO
                && !loader.file().title().equals(loader.file().name());
    }

    private static boolean isNumbered(OutputFolder folder, String name) {
        return String.valueOf(folder.path().getFileName()).matches(Pattern.quote(name) + "(?:-\\d+)?");
    }

    private void explain(OutputFolder chosen, Consumer<String> warn) {
        if (!chosen.equals(folder(name))) {
            warn.accept(
                    isNumbered(chosen, name)
                            ? "the results go to " + chosen.path() + ", since "
                                    + folder(name).path() + " is that of another scenario or repeat."
                            : "the results stay in " + chosen.path()
                                    + ", which holds this tuning under an earlier name of its folder.");
        }
    }

    private OutputFolder folder(String folderName) {
        return new OutputFolder(reports.resolve(folderName));
    }

    private static void pause() {
        try {
            Thread.sleep(POLL_MILLISECONDS);
        } catch (InterruptedException e) {
            throw new CancellationException();
        }
    }
}
