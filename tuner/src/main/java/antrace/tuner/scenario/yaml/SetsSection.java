package antrace.tuner.scenario.yaml;

import antrace.core.text.Numbers;
import antrace.core.text.Words;
import antrace.tuner.spec.RunLimit;
import antrace.tuner.targets.builtin.AlgorithmChoice;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.MappingBuilder;
import antrace.tuner.yaml.Node;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A study's {@code instances}, split into sets. The instances are not loaded here, since how they are read depends on
 * each arm's kind of target.
 *
 * @param training has {@code train}, {@code block_size} and {@code shuffle}
 * @param tables has {@code features} and {@code reference}, which serve all sets
 * @param share what a test set holds out of the study's training instances
 * @param trainingLimit the limit of the training runs, where it is not the study's
 * @param hasOwnTraining whether the training instances are a group's own, and not the study's
 */
record SetsSection(
        Optional<Mapping> training,
        Mapping tables,
        Optional<HeldOutShare> share,
        Optional<RunLimit> trainingLimit,
        boolean hasOwnTraining,
        List<TestSet> tests) {
    private static final int MOST_SETS = 50;
    private static final String EXAMPLE = "{generate: uniform, cities: 200, count: 30}";
    private static final List<String> OPTIONS = List.of("instances", "limit", "cost", "crossover", "lengths");

    /** Keys that mark a source of instances, and so cannot name a set. */
    private static final Set<String> SOURCE_KEYS = Set.of("generate", "frequency", "text", "list", "folder");

    /**
     * One test set. Its {@code limit} and its {@code cost} replace those of the study.
     *
     * @param entry the name in the study file. An entry with several {@code lengths} gives a set for each
     */
    record TestSet(
            String entry, String name, Node sources, Optional<RunLimit> limit, Optional<Node> cost, boolean crossover) {
        static TestSet plain(String name, Node sources) {
            return new TestSet(name, name, sources, Optional.empty(), Optional.empty(), true);
        }
    }

    static SetsSection read(Mapping study) {
        Mapping section = study.require("instances", "{train: [data/*.tsp], test: [more/*.tsp]}")
                .mapping("{train: ..., test: ...}")
                .requireKnownKeys("instances", InstanceLists.KEYS);
        Node test = section.require("test", EXAMPLE);

        List<TestSet> tests = (test instanceof Mapping named && namesSets(named))
                ? named.entries().values().stream()
                        .flatMap(entry -> sets(entry, study).stream())
                        .toList()
                : atLengths(TestSet.plain("test", test), study.find("lengths"), study);
        if (tests.isEmpty() || tests.size() > MOST_SETS) {
            throw test.error("there are " + tests.size() + " test sets. Give 1 to " + MOST_SETS + ".");
        }
        Set<String> names = new HashSet<>();
        for (TestSet set : tests) {
            if (!names.add(set.name)) {
                throw set.sources.error(
                        "lengths gives a second test set named " + Words.quote(set.name) + ". Rename one of them.");
            }
        }
        List<Node> shares = tests.stream()
                .map(TestSet::sources)
                .filter(SetsSection::isShare)
                .distinct()
                .toList();
        if (shares.size() > 1 || (shares.size() == 1 && section.get("train").isMissing())) {
            throw shares.get(shares.size() - 1)
                    .error("one test set can be a share of train. List the instances of this one.");
        }
        return new SetsSection(
                Optional.of(section).filter(keys -> !keys.get("train").isMissing()),
                section.without(List.of("train", "test", "block_size", "shuffle")),
                shares.stream().findAny().flatMap(HeldOutShare::of),
                Optional.empty(),
                false,
                tests);
    }

    SetsSection withTests(List<TestSet> chosen) {
        return new SetsSection(training, tables, share, trainingLimit, hasOwnTraining, chosen);
    }

    /** These sets with a group's {@code train}: sources of instances, or a mapping of {@code instances} and {@code limit}. */
    SetsSection withTraining(Node train) {
        Mapping options = (train instanceof Mapping given && (given.has("instances") || given.has("limit")))
                ? given.requireKnownKeys("a group's train", "instances, limit")
                : new MappingBuilder(train.place()).put("instances", train).build();
        Optional<RunLimit> limit = options.find("limit").map(AlgorithmChoice::readLimit);
        if (!options.has("instances")) {
            return new SetsSection(training, tables, share, limit, false, tests);
        }
        if (tests.stream().anyMatch(set -> isShare(set.sources))) {
            throw train.error(
                    "this group is tested on a share of the study's training instances, and so cannot have its own. Give it other test sets.");
        }
        return new SetsSection(
                Optional.of(trainingOn(options.get("instances"))), tables, Optional.empty(), limit, true, tests);
    }

    /** The instances of a tuning. */
    Optional<InstanceLists> trainingAlone() {
        return training.map(section -> new InstanceLists(section, Node.Scalar.of("", section.place()), share));
    }

    /** The instances of a target that is tested on this set. Their ids follow those of training, for which the set itself stands in if the study has none. */
    InstanceLists testing(TestSet set) {
        return new InstanceLists(training.orElseGet(() -> trainingOn(set.sources)), set.sources, share);
    }

    private Mapping trainingOn(Node sources) {
        return new MappingBuilder(sources.place())
                .put("train", sources)
                .put("features", tables.find("features"))
                .put("reference", tables.find("reference"))
                .build();
    }

    /** A set may also be named share. */
    private static boolean isShare(Node sources) {
        return sources instanceof Mapping keys
                && keys.get(HeldOutShare.KEY) instanceof Node.Scalar share
                && Numbers.isNumber(share.value());
    }

    private static boolean namesSets(Mapping test) {
        return !isShare(test)
                && Collections.disjoint(test.entries().keySet(), SOURCE_KEYS)
                && !(test.entries().keySet().equals(Set.of("tsplib")) && !(test.get("tsplib") instanceof Mapping));
    }

    private static List<TestSet> sets(Mapping.Entry entry, Mapping study) {
        String name = StudyReader.name(entry);
        if (entry.value() instanceof Mapping options && OPTIONS.stream().anyMatch(options::has)) {
            options.requireKnownKeys("a test set with options", OPTIONS);
            TestSet set = new TestSet(
                    name,
                    name,
                    options.require("instances", EXAMPLE),
                    options.find("limit").map(AlgorithmChoice::readLimit),
                    options.find("cost"),
                    options.find("crossover").map(Node::truth).orElse(true));
            return atLengths(set, options.find("lengths").or(() -> study.find("lengths")), study);
        }
        if (entry.value().list().isEmpty()) {
            throw entry.error(
                    "the test set " + Words.quote(name) + " is empty. Give it instances, as in " + EXAMPLE + ".");
        }
        return atLengths(TestSet.plain(name, entry.value()), study.find("lengths"), study);
    }

    private static List<TestSet> atLengths(TestSet set, Optional<Node> lengths, Mapping study) {
        return lengths.map(node -> RunLengths.of(set, node, study.get("limit"))).orElse(List.of(set));
    }
}
