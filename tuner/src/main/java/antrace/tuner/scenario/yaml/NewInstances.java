package antrace.tuner.scenario.yaml;

import antrace.core.collect.Lists;
import antrace.core.text.InputException;
import antrace.core.text.Place;
import antrace.core.text.Words;
import antrace.tuner.features.FolderFamilies;
import antrace.tuner.history.ScenarioInfo;
import antrace.tuner.instances.Fingerprints;
import antrace.tuner.instances.Globs;
import antrace.tuner.instances.InstanceLocation;
import antrace.tuner.instances.ListedInstance;
import antrace.tuner.selection.Rule;
import antrace.tuner.selection.Traits;
import antrace.tuner.targets.builtin.ProblemInstance;
import antrace.tuner.targets.builtin.TsplibFolders;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.Node;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Finds the traits of instances that a stored tuning need not have seen, as its scenario found those of its own. */
public final class NewInstances {
    private final ScenarioInfo stored;
    private final Path folder;
    private final TsplibFolders tsplib;
    private final TraitsSection traits;
    private final Mapping section;

    /** {@code folder} is where the scenario's files are now. {@code table} takes the place of its {@code instances.features}. */
    public NewInstances(
            ScenarioInfo stored, Path folder, Optional<Path> table, TsplibFolders tsplib, Consumer<String> warn) {
        this.stored = stored;
        this.folder = folder;
        this.tsplib = tsplib;
        this.traits = new TraitsSection(folder, tsplib, OptionalInt.of(1), warn);
        Mapping own = StoredScenario.tree(stored).get("instances").mapping("{train: [data]}");
        this.section = table.map(file -> own.with(
                        List.of("features"), Node.Scalar.of(Globs.absolute(file).toString(), Place.of("--features"))))
                .orElse(own);
    }

    /** The instance is a file, or else text as the scenario would list it. */
    public Traits of(String instance, Rule rule) {
        Optional<Path> file = instance.startsWith(TsplibFolders.PREFIX)
                ? Optional.of(tsplib.find(instance))
                : Stream.of(new File(instance), new File(folder.toAbsolutePath().toFile(), instance))
                        .filter(File::exists)
                        .map(File::toPath)
                        .findFirst();
        boolean needsFile = stored.algorithm().isPresent()
                || (section.get("features") instanceof Mapping
                        && new File(
                                        folder.toAbsolutePath().toFile(),
                                        stored.instance(1).name())
                                .exists());
        if (file.isEmpty() && needsFile) {
            return known(instance)
                    .orElseThrow(() ->
                            new InputException("there is no file " + Words.printable(instance) + ". Check the path."));
        }
        InstanceLocation location = file.map(path -> InstanceLocation.file(nameOf(path), path, List.of()))
                .orElseGet(() -> InstanceLocation.text(List.of(instance)));
        String fingerprint = file.filter(Files::isRegularFile)
                .map(path -> Fingerprints.of(path, List.of()))
                .orElse(instance);
        Object value = (stored.algorithm().isPresent() && !rule.features().isEmpty())
                ? ProblemInstance.read(instance, file.orElseThrow())
                : instance;
        Traits given = (file.isEmpty() && !(section.get("features") instanceof Node.Scalar table && !table.isMissing())
                        ? known(instance)
                        : Optional.<Traits>empty())
                .orElseGet(() -> traits.given(
                                section,
                                List.of(new ListedInstance<>(
                                        location, fingerprint, fingerprint, OptionalDouble.empty(), value)))
                        .get(0));
        Lists.first(
                        rule.features(),
                        name -> !given.names().contains(name)
                                && !(section.get("features") instanceof Mapping
                                        && stored.traits().stream().anyMatch(own -> Double.isNaN(own.value(name)))))
                .ifPresent(name -> {
                    throw new InputException(
                            "the rule needs the feature " + Words.quote(name) + ", which " + Words.printable(instance)
                                    + " does not have. Give it the features of the training instances.");
                });
        return given.family().isEmpty()
                ? given.in(file.map(new FolderFamilies(stored.families(), folder)::of)
                        .orElse(""))
                : given;
    }

    /** The path as the scenario would write it. */
    private String nameOf(Path file) {
        Path base = folder.toAbsolutePath().normalize();
        Path absolute = file.toAbsolutePath().normalize();
        return (absolute.startsWith(base) ? base.relativize(absolute) : absolute).toString();
    }

    /** A generated instance, or one with arguments, is known by its name. */
    private Optional<Traits> known(String name) {
        return Lists.first(stored.instances(), own -> own.name().equals(name)).map(stored::traits);
    }
}
