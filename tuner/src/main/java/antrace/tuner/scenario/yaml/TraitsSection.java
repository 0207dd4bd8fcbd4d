package antrace.tuner.scenario.yaml;

import antrace.core.collect.Lists;
import antrace.tuner.execution.LocalWorkers;
import antrace.tuner.execution.process.ProgramLookup;
import antrace.tuner.features.FeatureCommand;
import antrace.tuner.features.FeatureSource;
import antrace.tuner.features.FeatureTable;
import antrace.tuner.features.FolderFamilies;
import antrace.tuner.instances.Globs;
import antrace.tuner.instances.ListedInstance;
import antrace.tuner.selection.Traits;
import antrace.tuner.targets.builtin.ProblemFeatures;
import antrace.tuner.targets.builtin.ProblemInstance;
import antrace.tuner.targets.builtin.TsplibFolders;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.Node;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;

/** Reads {@code instances.features}, and gives instances their families and features. The arms of a study share one, so that nothing is read twice. */
final class TraitsSection {
    private static final String EXAMPLE = "{command: [./features, \"{instance}\"]}";
    private static final double USUAL_TIMEOUT = 600;

    private final Path folder;
    private final Path cache;
    private final int workers;
    private final Consumer<String> warn;
    private final Map<Node, FeatureSource> sources = new HashMap<>();
    private final Map<String, Traits> builtIn = new HashMap<>();

    TraitsSection(Path folder, TsplibFolders tsplib, OptionalInt workers, Consumer<String> warn) {
        this.folder = folder;
        this.cache = tsplib.cache().resolveSibling("features");
        this.workers = LocalWorkers.orAllCores(workers);
        this.warn = warn;
    }

    /** The traits of the instances that are listed for training, and then of the others. All have the same features. */
    List<Traits> of(
            Mapping section, List<? extends ListedInstance<?>> training, List<? extends ListedInstance<?>> others) {
        List<ListedInstance<?>> all = Lists.concat(training, others);
        List<Traits> given = given(section, all);
        List<String> names = Lists.distinct(Lists.flatMap(Lists.distinct(Lists.map(given, Traits::names)), own -> own));
        List<String> families = Lists.map(given, Traits::family);
        if (families.stream().allMatch(String::isEmpty)) {
            List<String> ofTraining =
                    FolderFamilies.of(Lists.map(training, own -> own.location().file()));
            FolderFamilies known = new FolderFamilies(Lists.distinct(ofTraining), folder);
            families = Lists.concat(
                    ofTraining,
                    Lists.map(
                            others, own -> own.location().file().map(known::of).orElse("")));
        }
        List<String> chosen = families;
        return Lists.generate(all.size(), i -> given.get(i).with(names).in(chosen.get(i)));
    }

    /** What the table or the command says. Without their features, a built-in problem has its own. */
    List<Traits> given(Mapping section, List<? extends ListedInstance<?>> instances) {
        List<Traits> given = source(section)
                .map(source -> section.get("features").locate(() -> source.of(instances)))
                .orElse(Collections.nCopies(instances.size(), Traits.NONE));
        return given.stream().anyMatch(own -> !own.names().isEmpty())
                ? given
                : Lists.generate(
                        given.size(),
                        i -> ofProblem(instances.get(i)).in(given.get(i).family()));
    }

    Optional<FeatureSource> source(Mapping section) {
        return section.find("features").map(node -> sources.computeIfAbsent(node, this::read));
    }

    private Traits ofProblem(ListedInstance<?> instance) {
        return instance.value() instanceof ProblemInstance problem
                ? builtIn.computeIfAbsent(instance.fingerprint(), unused -> ProblemFeatures.of(problem.instance()))
                : Traits.NONE;
    }

    private FeatureSource read(Node node) {
        if (node instanceof Node.Scalar) {
            return FeatureTable.read(node.as(path -> Globs.file(folder, path)));
        }
        Mapping keys = node.mapping(EXAMPLE).requireKnownKeys("features", "command, timeout");
        Node line = keys.require("command", "[./features, \"{instance}\"]");
        List<String> words = CommandSection.written(line);
        Path program = line.locate(
                () -> ProgramLookup.find(words.get(0), folder, System.getenv().getOrDefault("PATH", "")));
        return new FeatureCommand(
                words,
                program,
                folder,
                RunTimeSection.seconds(keys, "timeout").orElse(USUAL_TIMEOUT),
                cache,
                workers,
                warn);
    }
}
