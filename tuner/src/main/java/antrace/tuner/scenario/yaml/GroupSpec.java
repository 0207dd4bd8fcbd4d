package antrace.tuner.scenario.yaml;

import antrace.core.collect.Lists;
import antrace.core.text.Words;
import antrace.tuner.history.study.Repetitions;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.MappingBuilder;
import antrace.tuner.yaml.Node;
import java.util.Collection;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * One of a study's {@code groups}. A study without groups has one, whose name is empty.
 *
 * @param parameters the parameters that the group gives all its arms
 * @param sets the instances that the group's arms are tuned and tested on
 * @param margin the least difference that matters, in points of gap
 */
record GroupSpec(
        String name,
        Mapping parameters,
        List<ArmSpec> arms,
        SetsSection sets,
        OptionalDouble margin,
        Repetitions repetitions) {
    private static final String EXAMPLE = "3-opt: {parameters: {local_search: 3-opt}}";

    static List<GroupSpec> all(Mapping study, List<ArmSpec> arms, SetsSection sets, Repetitions repetitions) {
        OptionalDouble margin = margin(study.get("statistics").mapping("{margin: 0.5}"), OptionalDouble.empty());
        Collection<Mapping.Entry> entries =
                study.get("groups").mapping(EXAMPLE).entries().values();
        if (entries.isEmpty()) {
            return List.of(
                    new GroupSpec("", new MappingBuilder(study.place()).build(), arms, sets, margin, repetitions));
        }
        List<GroupSpec> groups = Lists.map(entries, entry -> read(entry, arms, sets, margin, repetitions));
        for (ArmSpec arm : arms) {
            if (groups.stream().noneMatch(group -> group.arms.contains(arm))) {
                throw arm.keys()
                        .error("no group lists the arm " + Words.quote(arm.entry())
                                + ". Add it to a group's arms, or remove it.");
            }
        }
        for (SetsSection.TestSet set : sets.tests()) {
            if (groups.stream().noneMatch(group -> group.sets.tests().contains(set))) {
                throw set.sources()
                        .error("no group lists the test set " + Words.quote(set.entry())
                                + ". Add it to a group's test, or remove it.");
            }
        }
        return groups;
    }

    private static GroupSpec read(
            Mapping.Entry entry, List<ArmSpec> arms, SetsSection sets, OptionalDouble margin, Repetitions repetitions) {
        Mapping keys = entry.value()
                .mapping(EXAMPLE)
                .requireKnownKeys("a group", "parameters, arms, train, test, margin, repetitions");
        List<ArmSpec> own = listed(keys, "arms", "arm", arms, ArmSpec::entry);
        if (own.size() < 2 && keys.has("arms")) {
            throw keys.get("arms").error("a group compares at least 2 arms. List another.");
        }
        SetsSection tested = sets.withTests(listed(keys, "test", "test set", sets.tests(), SetsSection.TestSet::entry));
        return new GroupSpec(
                StudyReader.name(entry),
                keys.get("parameters").mapping("local_search: none"),
                own,
                keys.has("train") ? tested.withTraining(keys.require("train", "[data/*.tsp]")) : tested,
                margin(keys, margin),
                RepetitionsSection.read(keys, repetitions));
    }

    /** The items that the key lists by name, or all items if the key is absent. */
    private static <T> List<T> listed(Mapping keys, String key, String what, List<T> items, Function<T, String> name) {
        if (!keys.has(key)) {
            return items;
        }
        List<String> known = items.stream().map(name).distinct().toList();
        List<Node> given = keys.get(key).list();
        if (given.isEmpty()) {
            throw keys.get(key).error("the group lists no " + what + ". List some, or remove the key to use all.");
        }
        for (Node item : given) {
            if (!known.contains(item.text())) {
                throw item.error("the study has no " + what + " " + Words.quote(item.text()) + ". "
                        + Words.suggest(item.text(), known));
            }
        }
        List<String> names = Lists.map(given, Node::text);
        return Lists.filter(items, item -> names.contains(name.apply(item)));
    }

    private static OptionalDouble margin(Mapping keys, OptionalDouble otherwise) {
        return keys.find("margin")
                .map(node -> OptionalDouble.of(node.positive("the margin")))
                .orElse(otherwise);
    }
}
