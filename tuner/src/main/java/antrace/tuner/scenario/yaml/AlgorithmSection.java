package antrace.tuner.scenario.yaml;

import antrace.core.space.Configuration;
import antrace.core.space.ParameterSpace;
import antrace.tuner.history.Definition;
import antrace.tuner.history.Goal;
import antrace.tuner.history.Phase;
import antrace.tuner.instances.ListedInstance;
import antrace.tuner.search.settings.RaceSettings;
import antrace.tuner.target.builtin.AlgorithmChoice;
import antrace.tuner.target.builtin.AlgorithmTarget;
import antrace.tuner.target.builtin.ProblemInstance;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.Node;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads a scenario whose {@code target} is one of the built-in algorithms. */
final class AlgorithmSection {
    private AlgorithmSection() {}

    static TargetSetup read(Mapping target, ReadContext context) {
        target.requireKnownKeys("target", "algorithm", "limit", "deterministic");
        AlgorithmChoice algorithm = AlgorithmChoice.read(target);
        boolean deterministic = target.find("deterministic").map(Node::truth).orElse(false);
        Mapping root = context.root();
        ParameterSpace space =
                SpaceSection.read(algorithm.space(), root.get("parameters"), root.get("forbidden"), context.warn());
        List<Configuration> given =
                new InitialSection(context, Optional.of(algorithm.name())).read(space, context.warn());
        RaceSettings race = RaceSection.read(root.get("race"), Goal.MINIMIZE, false);

        // The instances are read last, because reading them is the only slow step.
        InstancesSection<ProblemInstance> instances = InstancesSection.read(
                root.require("instances", "{train: [data/*.tsp]}"),
                "[data/*.tsp]",
                (node, phase) -> {
                    List<ListedInstance<ProblemInstance>> items =
                            context.sources().items(node, phase);
                    items.forEach(item -> node.place().check(() -> algorithm.checkFit(item.value())));
                    return items;
                },
                InstancesSection.warningOfRepeats(context.warn()));
        AlgorithmTarget algorithmTarget = root.get("parameters")
                .place()
                .locate(() -> algorithm.target(
                        space, instances.all(), context.budget().isTimed()));
        algorithm.warnOfFreeWork(space, context.warn());
        Map<String, String> settings = new LinkedHashMap<>();
        settings.put(Definition.ALGORITHM, algorithm.name());
        settings.put(Definition.LIMIT, algorithm.limitText());
        return new TargetSetup(
                space,
                Stream.concat(Stream.of(space.defaults()), given.stream())
                        .distinct()
                        .toList(),
                instances,
                algorithmTarget,
                Goal.MINIMIZE,
                settings,
                race,
                false,
                deterministic,
                TestSection.usualRepetitions(instances.count(Phase.TEST), deterministic));
    }
}
