package antrace.tuner.provenance;

import antrace.tuner.instances.Globs;
import antrace.tuner.output.AtomicFiles;
import antrace.tuner.store.OutputFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Identifies the project that a default output folder belongs to. The mark is kept in a file beside the store.
 *
 * @param project the inode number of the scenario's folder, which a rename keeps; empty if the file system has none
 * @param output the real path of the output folder
 */
record ProjectMark(String project, String output) {
    private static final String FILE = ".project";

    static ProjectMark of(Path scenarioFolder, OutputFolder folder) {
        String project;
        try {
            // The device number is left out, since it may differ from one machine of a cluster to the next.
            project = String.valueOf(Files.getAttribute(scenarioFolder.toAbsolutePath(), "unix:ino"));
        } catch (IOException | UnsupportedOperationException e) {
            project = "";
        }
        return new ProjectMark(project, Globs.real(folder.path()).toString());
    }

    /** Empty for a folder that was chosen with --out, or that an earlier AntRace has made. */
    static Optional<ProjectMark> read(OutputFolder folder) {
        try {
            String[] lines = Files.readString(folder.path().resolve(FILE)).split("\n", 2);
            return Optional.of(new ProjectMark(lines[0], lines.length > 1 ? lines[1] : ""));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    void write(OutputFolder folder) {
        AtomicFiles.write(folder.path().resolve(FILE), project + "\n" + output);
    }

    /**
     * Whether this project can be the one that wrote the stored mark: either the scenario's folder is the same, or the
     * output folder has moved, presumably with the project.
     */
    boolean fits(ProjectMark stored) {
        return project.equals(stored.project) || !output.equals(stored.output);
    }
}
