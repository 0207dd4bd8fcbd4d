package antrace.tuner.scenario.yaml;

import antrace.core.collect.Lists;
import antrace.tuner.history.InstanceInfo;
import antrace.tuner.history.ScenarioInfo;
import antrace.tuner.history.study.InstanceSet;
import antrace.tuner.instances.InstanceLocation;
import antrace.tuner.instances.ListedInstance;
import antrace.tuner.run.Phase;
import antrace.tuner.selection.Traits;
import antrace.tuner.spec.Spec;
import antrace.tuner.targets.builtin.ProblemInstance;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A scenario's {@code instances}. All instances are read up front, so that a bad one is reported before any run. */
final class InstancesSection<T> {

    private final List<T> all = new ArrayList<>();
    private final List<InstanceInfo> infos = new ArrayList<>();
    private final List<Traits> traits = new ArrayList<>();
    private final List<Traits> references = new ArrayList<>();
    private final Map<String, Integer> tested = new HashMap<>();
    private int blockSize = 1;
    private boolean shuffled = true;
    private boolean absent;
    private Optional<String> features = Optional.empty();
    private Optional<String> reference = Optional.empty();

    private InstancesSection() {}

    /** Reads the section. {@code repeated} gets the name of each test instance that is left out as a duplicate. */
    static <T> InstancesSection<T> read(
            ReadContext context,
            InstanceLists lists,
            String example,
            BiFunction<Node, Phase, List<ListedInstance<T>>> sources,
            Consumer<String> repeated) {
        Mapping section = lists.training();
        Node train = section.require("train", example);
        InstancesSection<T> read = new InstancesSection<>();
        BiFunction<Node, Phase, List<ListedInstance<T>>> listed = (node, phase) -> node.list().stream()
                .flatMap(source -> sources.apply(source, phase).stream())
                .toList();
        List<ListedInstance<T>> forTraining = listed.apply(train, Phase.TRAIN);
        boolean testsShare = HeldOutShare.of(lists.test()).isPresent();
        List<ListedInstance<T>> forTest = testsShare ? List.of() : listed.apply(lists.test(), Phase.TEST);
        List<ListedInstance<T>> items = Lists.concat(forTraining, forTest);
        List<Traits> traits = context.traits().of(section, forTraining, forTest);
        Reference table = new Reference(context, section);
        List<Traits> references = table.of(items);
        BiConsumer<Integer, Phase> add = (i, phase) -> read.add(
                items.get(i).with(table.bestKnown(references.get(i))), traits.get(i), references.get(i), phase);
        Set<Integer> heldOut = lists.share()
                .map(share -> share.positions(
                        section, forTraining, traits, context.sources().known.trained()))
                .orElse(Set.of());
        IntStream.range(0, forTraining.size())
                .filter(i -> !heldOut.contains(i))
                .forEach(i -> add.accept(i, Phase.TRAIN));
        for (int i : testsShare ? heldOut : Lists.generate(forTest.size(), own -> forTraining.size() + own)) {
            // A duplicate test instance would wrongly count as a second, independent sample.
            if (read.tested.merge(items.get(i).identity(), 1, Integer::sum) > 1) {
                repeated.accept(items.get(i).name());
            } else {
                add.accept(i, Phase.TEST);
            }
        }
        read.features = context.traits().source(section).map(source -> source.identity(traits));
        read.reference = Reference.identity(context, references);
        int training = read.count(Phase.TRAIN);
        if (training == 0) {
            throw train.error("there are no training instances. List some, as in train: " + example + ".");
        }
        read.shuffled = section.find("shuffle").map(Node::truth).orElse(true);
        read.blockSize = section.find("block_size")
                .map(size -> (int) size.whole("the block size", 1, training))
                .orElse(1);
        if (training % read.blockSize != 0) {
            throw section.get("block_size")
                    .error("the " + training + " training instances do not divide into blocks of " + read.blockSize
                            + ". Change their number or block_size.");
        }
        return read;
    }

    /**
     * The section for a program that takes no instances. Runs then differ only by seed, and each test seed counts as a
     * test instance of its own.
     */
    static <T> InstancesSection<T> absent(T none, int testSeeds) {
        InstancesSection<T> section = new InstancesSection<>();
        section.absent = true;
        for (int number = 0; number <= testSeeds; number++) {
            String name = number == 0 ? ScenarioInfo.NO_INSTANCE : "repetition " + number;
            section.add(
                    new ListedInstance<>(
                            InstanceLocation.text(List.of(name)), name, name, OptionalDouble.empty(), none),
                    Traits.NONE,
                    Traits.NONE,
                    number == 0 ? Phase.TRAIN : Phase.TEST);
        }
        return section;
    }

    static Consumer<String> warningOfRepeats(Consumer<String> warn) {
        return name -> warn.accept("the test instance " + name + " repeats an earlier one, and is left out.");
    }

    List<T> all() {
        return List.copyOf(all);
    }

    List<InstanceInfo> infos() {
        return List.copyOf(infos);
    }

    /** The instances of a phase, as a study knows them. */
    List<InstanceSet.Member> members(Phase phase) {
        return Lists.map(Lists.filter(infos, info -> info.phase() == phase), info -> {
            Optional<InstanceSet.Dynamics> dynamics =
                    all.get(info.id() - 1) instanceof ProblemInstance own ? own.dynamics() : Optional.empty();
            return new InstanceSet.Member(info.name(), Set.of(info.fingerprint()), info.bestKnown(), dynamics);
        });
    }

    int count(Phase phase) {
        return (int) Lists.count(infos, info -> info.phase() == phase);
    }

    /** How often the most repeated test instance is listed. */
    int mostRepeats() {
        return tested.values().stream().max(Integer::compare).orElse(1);
    }

    Spec.Instances spec() {
        List<Map<String, String>> traffic = all.stream()
                .limit(count(Phase.TRAIN))
                .map(instance -> instance instanceof ProblemInstance builtIn
                        ? builtIn.trafficOptions()
                        : Map.<String, String>of())
                .distinct()
                .toList();
        return new Spec.Instances(
                blockSize,
                shuffled,
                traffic.size() == 1 ? traffic.get(0) : Map.of(),
                features,
                reference,
                Optional.empty());
    }

    /** Those of each instance, or none if the instances have neither families nor features. */
    List<Traits> traits() {
        return traits.stream().allMatch(Traits.NONE::equals) ? List.of() : List.copyOf(traits);
    }

    /** The values of {@code instances.reference} for each instance. */
    List<Traits> references() {
        return references;
    }

    boolean isAbsent() {
        return absent;
    }

    private void add(ListedInstance<T> item, Traits own, Traits known, Phase phase) {
        references.add(known);
        all.add(item.value());
        traits.add(own);
        infos.add(new InstanceInfo(all.size(), phase, item.name(), item.fingerprint(), item.bestKnown()));
    }
}
