package antrace.tuner.scenario.yaml;

import antrace.core.text.InputException;
import antrace.tuner.history.Definition;
import antrace.tuner.history.EarlierResults;
import antrace.tuner.history.StoredInstanceNames;
import antrace.tuner.instances.Globs;
import antrace.tuner.scenario.Scenario;
import antrace.tuner.scenario.irace.ParameterFile;
import antrace.tuner.target.builtin.tsplib.TsplibFolders;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.MappingBuilder;
import antrace.tuner.yaml.Node;
import antrace.tuner.yaml.YamlWriter;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Reads a scenario file for a new tuning, or to resume a stored one. The results differ if new files have appeared in
 * the instance folders: a resumed tuning leaves those files out.
 */
public final class ScenarioLoader {
    private final ScenarioFile file;
    private final TsplibFolders tsplib;
    private final Map<List<Object>, Scenario> cache = new HashMap<>();

    public ScenarioLoader(ScenarioFile file, TsplibFolders tsplib) {
        this.file = file;
        this.tsplib = tsplib;
    }

    public ScenarioFile file() {
        return file;
    }

    /** The scenario for a new tuning, with all the instances that its folders and patterns hold now. */
    public Scenario fresh() {
        return readCached(file, StoredInstanceNames.NONE, EarlierResults.NONE);
    }

    /** The scenario for resuming the stored tuning, or empty if the scenario differs from the stored one. */
    public Optional<Scenario> resuming(Definition stored) {
        Mapping before = ScenarioReader.storedTree(stored);
        // New files are left out only if the patterns are unchanged. A user who widens a pattern wants its new files.
        boolean samePatterns = instances(file.root()).equals(instances(before));
        try {
            return Optional.of(readCached(
                            withBoundsOf(before),
                            samePatterns ? StoredInstanceNames.of(stored) : StoredInstanceNames.NONE,
                            stored.warmStart()))
                    .filter(scenario ->
                            scenario.definition().changesSince(stored).isEmpty());
        } catch (InputException e) {
            // If the scenario itself is invalid, fresh() reports the error.
            return Optional.empty();
        }
    }

    /**
     * The scenario for resuming the stored tuning if the two match. Otherwise the fresh scenario, from which the store
     * can tell the user what has changed.
     */
    public Scenario against(Definition stored) {
        return resuming(stored).orElseGet(this::fresh);
    }

    /**
     * Whether the program's working directory is the same as in the stored tuning: either the same absolute path, or
     * the same path relative to the scenario, in case the project has moved.
     */
    public boolean hasSameWorkingDirectory(Definition stored) {
        Path before = Path.of(stored.origin().folder());
        Path then = directory(ScenarioReader.storedTree(stored), before);
        Path now = directory(file.root(), file.folder());
        return then.equals(now)
                || Globs.real(before)
                        .relativize(then)
                        .equals(Globs.real(file.folder()).relativize(now));
    }

    private Scenario readCached(ScenarioFile content, StoredInstanceNames known, EarlierResults warmStart) {
        return cache.computeIfAbsent(
                List.of(content, known, warmStart), unused -> ScenarioReader.read(content, tsplib, known, warmStart));
    }

    /**
     * Restores the stored bounds where those from irace's parameter file differ from them only by truncation. A tuning
     * that began with untruncated bounds must keep them, or the resumed search would not repeat its steps.
     */
    private ScenarioFile withBoundsOf(Mapping stored) {
        Mapping root = file.root();
        for (Mapping.Entry parameter :
                root.get("parameters").mapping("").entries().values()) {
            List<Node> now = range(file.root(), parameter.key());
            List<Node> before = range(stored, parameter.key());
            boolean isFromParameterFile =
                    !parameter.place().source().equals(file.root().place().source());
            if (isFromParameterFile
                    && now.size() == 2
                    && before.size() == 2
                    && IntStream.range(0, 2)
                            .anyMatch(end ->
                                    !before.get(end).exact().equals(now.get(end).exact()))
                    && IntStream.range(0, 2)
                            .allMatch(end -> List.of(
                                            before.get(end).exact(),
                                            ParameterFile.truncated(
                                                    before.get(end).exact()))
                                    .contains(now.get(end).exact()))) {
                root = root.with(
                        List.of("parameters", parameter.key(), "range"), new Node.Sequence(before, parameter.place()));
            }
        }
        return new ScenarioFile(
                file.format(), file.name(), file.folder(), file.text(), root, file.quiet(), file.warnings());
    }

    private static List<Node> range(Mapping root, String parameter) {
        return root.get("parameters").mapping("").get(parameter) instanceof Mapping spec
                ? spec.get("range").list()
                : List.of();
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
                                .map(node -> folder.resolve(node.as(Globs::path)))
                                .orElse(folder)
                        : folder);
    }
}
