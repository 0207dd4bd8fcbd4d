package antrace.tuner.scenario.yaml;

import antrace.core.text.InputException;
import antrace.tuner.history.ScenarioInfo;
import antrace.tuner.instances.Globs;
import antrace.tuner.scenario.Scenario;
import antrace.tuner.targets.builtin.TsplibFolders;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.MappingBuilder;
import antrace.tuner.yaml.YamlWriter;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Reads a scenario file for a new tuning, or to resume a stored one. The results differ if new files have appeared in
 * the instance folders: a resumed tuning leaves those files out.
 */
public final class ScenarioLoader {
    private final ScenarioFile file;
    private final TsplibFolders tsplib;
    private final Map<Precedent, Scenario> cache = new HashMap<>();

    public ScenarioLoader(ScenarioFile file, TsplibFolders tsplib) {
        this.file = file;
        this.tsplib = tsplib;
    }

    public ScenarioFile file() {
        return file;
    }

    /** The scenario for a new tuning, with all the instances that its folders and patterns hold now. */
    public Scenario fresh() {
        return read(Precedent.NONE);
    }

    /** The scenario for resuming the stored tuning, or empty if the scenario differs from the stored one. */
    public Optional<Scenario> resuming(ScenarioInfo stored) {

        // New files are left out only if the patterns are unchanged. A user who widens a pattern wants its new files.
        boolean samePatterns = instances(file.root()).equals(instances(StoredScenario.tree(stored)));
        try {
            return Optional.of(read(Precedent.of(stored, samePatterns)))
                    .filter(scenario ->
                            scenario.stored().info().changesSince(stored).isEmpty());
        } catch (InputException e) {
            // If the scenario itself is invalid, fresh() reports the error.
            return Optional.empty();
        }
    }

    /**
     * The scenario for resuming the stored tuning if the two match. Otherwise the fresh scenario, from which the store
     * can tell the user what has changed.
     */
    public Scenario against(ScenarioInfo stored) {
        return resuming(stored).orElseGet(this::fresh);
    }

    /**
     * Whether the program's working directory is the same as in the stored tuning: either the same absolute path, or
     * the same path relative to the scenario, in case the project has moved.
     */
    public boolean hasSameWorkingDirectory(ScenarioInfo stored) {
        Path before = Path.of(stored.origin().folder());
        Path then = directory(StoredScenario.tree(stored), before);
        Path now = directory(file.root(), file.folder());
        return then.equals(now)
                || Globs.real(before)
                        .relativize(then)
                        .equals(Globs.real(file.folder()).relativize(now));
    }

    private Scenario read(Precedent precedent) {
        return cache.computeIfAbsent(precedent, unused -> ScenarioReader.read(file, tsplib, precedent));
    }

    private static String instances(Mapping root) {
        return YamlWriter.write(new MappingBuilder(root.place())
                .put("instances", root.get("instances"))
                .build());
    }

    private static Path directory(Mapping root, Path folder) {
        return Globs.real(
                root.get("target") instanceof Mapping target
                        ? target.find("directory")
                                .filter(node ->
                                        FilesSection.directoryOfRun(target).isEmpty())
                                .map(node -> folder.resolve(node.as(Globs::path)))
                                .orElse(folder)
                        : folder);
    }
}
