package antrace.tuner.scenario.yaml;

import antrace.core.text.InputException;
import antrace.tuner.history.Definition;
import antrace.tuner.instances.Globs;
import antrace.tuner.instances.StoredInstanceNames;
import antrace.tuner.scenario.Scenario;
import antrace.tuner.scenario.irace.ParameterFile;
import antrace.tuner.target.builtin.tsplib.TsplibFolders;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.Node;
import antrace.tuner.yaml.Tree;
import antrace.tuner.yaml.YamlWriter;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** A scenario file, read for a new tuning or to continue a stored one. The two differ if files have appeared among the instances. */
public final class ScenarioLoader {
    private final ScenarioFile file;
    private final TsplibFolders tsplib;
    private final Map<Map.Entry<ScenarioFile, StoredInstanceNames>, Scenario> read = new HashMap<>();

    public ScenarioLoader(ScenarioFile file, TsplibFolders tsplib) {
        this.file = file;
        this.tsplib = tsplib;
    }

    public ScenarioFile file() {
        return file;
    }

    /** With all the instances that its folders and patterns hold now. */
    public Scenario fresh() {
        return reading(file, StoredInstanceNames.NONE);
    }

    /** Empty if the scenario is not that of the stored tuning. */
    public Optional<Scenario> resuming(Definition stored) {
        Mapping before = ScenarioReader.storedTree(stored);
        // A pattern that the user has widened is a change, and its new files are meant.
        boolean samePatterns = instances(file.root()).equals(instances(before));
        try {
            return Optional.of(reading(
                            withBoundsOf(before),
                            samePatterns ? StoredInstanceNames.of(stored) : StoredInstanceNames.NONE))
                    .filter(scenario ->
                            scenario.definition().changesSince(stored).isEmpty());
        } catch (InputException e) {
            // If the fault is the scenario's own, the fresh reading reports it.
            return Optional.empty();
        }
    }

    /** As the stored tuning has it if that fits, and otherwise such that the store can name what has changed. */
    public Scenario against(Definition stored) {
        return resuming(stored).orElseGet(this::fresh);
    }

    /** Whether the stored tuning ran its program in the same folder, be it by path or by its place in a project that has moved. */
    public boolean runsWhere(Definition stored) {
        Path before = Path.of(stored.origin().folder());
        Path then = directory(ScenarioReader.storedTree(stored), before);
        Path now = directory(file.root(), file.folder());
        return then.equals(now)
                || Globs.real(before)
                        .relativize(then)
                        .equals(Globs.real(file.folder()).relativize(now));
    }

    private Scenario reading(ScenarioFile content, StoredInstanceNames known) {
        return read.computeIfAbsent(Map.entry(content, known), unused -> ScenarioReader.read(content, tsplib, known));
    }

    /** A tuning that began without truncating the bounds in irace's file goes on so, or its search would not repeat. */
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
        return YamlWriter.write(
                new Tree(root.place()).put("instances", root.get("instances")).build());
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
