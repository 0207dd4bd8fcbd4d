package antrace.tuner.history;

import antrace.core.collect.Lists;
import antrace.core.text.Words;
import antrace.tuner.instances.Fingerprints;
import antrace.tuner.run.Phase;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The names of the instances in the store that is being resumed. They serve to leave out files that have since been
 * added to a folder or a pattern.
 *
 * @param trained the fingerprints of the training instances, without checksums
 */
public record StoredInstanceNames(Set<String> names, Set<String> trained) {
    public static final StoredInstanceNames NONE = new StoredInstanceNames(Set.of(), Set.of());

    /** Unless {@code sameInstances}, no file is left out. */
    public static StoredInstanceNames of(ScenarioInfo stored, boolean sameInstances) {
        return new StoredInstanceNames(
                Set.copyOf(Lists.map(sameInstances ? stored.instances() : List.of(), InstanceInfo::name)),
                Set.copyOf(Lists.map(
                        stored.instances(Phase.TRAIN), own -> Fingerprints.withoutChecksum(own.fingerprint()))));
    }

    /**
     * Keeps the stored instances among the files that one pattern matches. If none of the files is stored, the pattern
     * itself is new, and all its files are kept.
     */
    public List<Path> keep(List<Path> files, Function<Path, String> name, Consumer<String> warn) {
        List<Path> known =
                files.stream().filter(file -> names.contains(name.apply(file))).toList();
        if (known.isEmpty() || known.size() == files.size()) {
            return files;
        }
        String first = files.stream()
                .map(name)
                .filter(one -> !names.contains(one))
                .findFirst()
                .orElseThrow();
        int others = files.size() - known.size() - 1;
        warn.accept("the stored instances are used, without the new " + Words.printable(first)
                + (others > 0 ? " and " + Words.count(others, "other new file") : "")
                + ". To tune on new files, pass --restart.");
        return known;
    }
}
