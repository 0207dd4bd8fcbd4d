package antrace.tuner.provenance;

import static java.util.Objects.requireNonNull;

import antrace.core.collect.Lists;
import antrace.core.text.InputException;
import antrace.tuner.execution.process.ProgramLookup;
import antrace.tuner.history.ProgramDigest;
import antrace.tuner.instances.Fingerprints;
import antrace.tuner.instances.Globs;
import antrace.tuner.targets.ProgramFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Names a program's file so that it is found again after the project has moved or been copied. */
final class ProgramNames {
    private ProgramNames() {}

    /**
     * The file's path from the scenario's folder. If the file itself is a link, it is not resolved, since the link can
     * be pointed at another build.
     */
    static String of(ProgramFiles build, Path file) {
        Path real =
                Globs.real(requireNonNull(file.toAbsolutePath().getParent())).resolve(file.getFileName());
        Path folder = Globs.real(build.folder());
        return Objects.equals(real.getRoot(), folder.getRoot()) ? "./" + folder.relativize(real) : real.toString();
    }

    /**
     * Finds a stored program's file. Empty if the file is gone, which is no sign of a change: the runs may have created
     * it in a temporary folder.
     */
    static Optional<Path> locate(ProgramFiles build, ProgramDigest program) {
        if (!ProgramLookup.isPath(program.name())) {
            return Optional.ofNullable(build.onPath().get(program.name()));
        }
        return Stream.of(Globs.real(build.folder()).resolve(program.name()).normalize(), Path.of(program.path()))
                .filter(Files::isRegularFile)
                .findFirst();
    }

    /**
     * Describes the change if the runs now start a different build from the stored program with the same file name, as
     * after a change of the PATH or of a linked folder. A file name that several files share, as with one build for
     * each configuration, is ignored.
     */
    static Optional<String> replacement(ProgramFiles build, List<ProgramDigest> stored, Collection<Path> started) {
        for (Path file : started) {
            List<ProgramDigest> before =
                    Lists.filter(stored, program -> Path.of(program.path()).endsWith(file.getFileName()));
            boolean isOnlyOne =
                    before.size() == 1 && Lists.count(started, other -> other.endsWith(file.getFileName())) == 1;
            if (isOnlyOne
                    && !before.get(0).name().equals(of(build, file))
                    && digest(file)
                            .filter(now -> !now.equals(before.get(0).digest()))
                            .isPresent()) {
                return Optional.of("the runs started " + before.get(0).path() + ", and now start " + file
                        + ": the program has changed");
            }
        }
        return Optional.empty();
    }

    /** The program's digest. Empty if the file cannot be read, since an executable need not be readable. */
    static Optional<String> digest(Path file) {
        try {
            return Optional.of(Fingerprints.ofProgram(file));
        } catch (InputException e) {
            return Optional.empty();
        }
    }
}
