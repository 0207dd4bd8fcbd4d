package antrace.tuner.scenario.yaml;

import antrace.core.collect.Lists;
import antrace.core.text.Numbers;
import antrace.tuner.instances.Fingerprints;
import antrace.tuner.instances.ListedInstance;
import antrace.tuner.selection.Strata;
import antrace.tuner.selection.Traits;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.Node;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Reads {@code instances.test: {share: 0.3}}, which moves some of the training instances to the test. Each family gives its part. The choice
 * depends on the instances' contents, so tunings with other seeds are tested on the same instances.
 */
final class HeldOutShare {
    static final String KEY = "share";

    private final Node node;

    // Programs and algorithms fingerprint an instance differently, so the first arm of a study chooses for all.
    private final Map<Integer, Set<Integer>> byCount = new HashMap<>();

    private HeldOutShare(Node node) {
        this.node = node;
    }

    /** Empty if the test instances are listed. */
    static Optional<HeldOutShare> of(Node test) {
        return (test instanceof Mapping keys && keys.has(KEY))
                ? Optional.of(new HeldOutShare(
                        keys.requireKnownKeys("a share of test instances", KEY).get(KEY)))
                : Optional.empty();
    }

    /** The positions of the instances that are held out, in order. A stored tuning keeps the instances that it has {@code trained} on. */
    Set<Integer> positions(
            Mapping section, List<? extends ListedInstance<?>> instances, List<Traits> traits, Set<String> trained) {
        return byCount.computeIfAbsent(instances.size(), unused -> choose(section, instances, traits, trained));
    }

    private Set<Integer> choose(
            Mapping section, List<? extends ListedInstance<?>> instances, List<Traits> traits, Set<String> trained) {
        double share = node.as(Numbers::real);
        if (share <= 0 || share >= 1) {
            throw node.error("the share is " + node.text() + ". Give a number between 0 and 1, such as 0.3.");
        }
        int blockSize = section.find("block_size")
                .map(size -> (int) size.whole("the block size", 1, Math.max(1, instances.size())))
                .orElse(1);
        // A block stays whole. Copies of an instance stay together too, or the test would have one that training has
        // seen.
        Map<String, List<Integer>> groups = IntStream.range(0, instances.size())
                .boxed()
                .collect(Collectors.groupingBy(i -> Fingerprints.withoutChecksum(
                        instances.get(i - i % blockSize).fingerprint())));
        if (groups.size() < 2) {
            throw node.error("holding out a share needs at least two different " + (blockSize > 1 ? "blocks of " : "")
                    + "instances. List more, or remove test.");
        }
        long count = Math.max(1, Math.min(groups.size() - 1, Math.round(share * groups.size())));
        List<Map.Entry<String, List<Integer>>> shuffled = groups.entrySet().stream()
                .sorted(Comparator.comparing(group -> Fingerprints.of(List.of(group.getKey()))))
                .toList();
        return Strata.interleaved(Lists.groups(
                                shuffled,
                                group -> traits.get(group.getValue().get(0)).family())
                        .values())
                .stream()
                .sorted(Comparator.comparing(group -> trained.contains(group.getKey())))
                .limit(count)
                .flatMap(group -> group.getValue().stream())
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
