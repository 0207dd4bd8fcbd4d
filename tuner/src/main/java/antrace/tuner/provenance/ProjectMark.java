package antrace.tuner.provenance;

import antrace.tuner.instances.Globs;
import antrace.tuner.output.AtomicFiles;
import antrace.tuner.store.OutputFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * What a default output folder remembers of its project, in a file beside the store.
 *
 * @param project the file system's identity of the scenario's folder, which a rename keeps; empty where it has none
 * @param output the real path of the output folder
 */
record ProjectMark(String project, String output) {
    private static final String FILE = ".project";

    static ProjectMark of(Path scenarioFolder, OutputFolder folder) {
        String project;
        try {
            // Not the device, whose number may differ from one machine of a cluster to the next.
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

    /** Whether this can be the project that left the stored mark: it is the same folder, or the results have moved with it. */
    boolean fits(ProjectMark stored) {
        return project.equals(stored.project) || !output.equals(stored.output);
    }
}
