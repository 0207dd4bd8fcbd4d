package antrace.tuner.scenario.yaml;

import antrace.core.space.Configuration;
import antrace.core.space.ParameterSpace;
import antrace.tuner.history.Criteria;
import antrace.tuner.history.Definition;
import antrace.tuner.history.FidelityRange;
import antrace.tuner.history.Goal;
import antrace.tuner.history.Phase;
import antrace.tuner.history.ValueTypes;
import antrace.tuner.instances.ListedInstance;
import antrace.tuner.search.settings.RaceSettings;
import antrace.tuner.target.builtin.AlgorithmChoice;
import antrace.tuner.target.builtin.AlgorithmScoring;
import antrace.tuner.target.builtin.AlgorithmTarget;
import antrace.tuner.target.builtin.ProblemInstance;
import antrace.tuner.target.progress.ProgressScoring;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.Node;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Reads a scenario whose {@code target} is one of the built-in algorithms. */
final class AlgorithmSection {
    private AlgorithmSection() {}

    static TargetSetup read(Mapping target, ReadContext context) {
        target.requireKnownKeys(
                "target",
                "algorithm",
                "limit",
                "cost",
                "anytime",
                "objectives",
                "measures",
                "constraints",
                "fidelity",
                "deterministic");
        AlgorithmChoice algorithm = AlgorithmChoice.read(target);
        boolean deterministic = target.find("deterministic").map(Node::truth).orElse(false);
        Mapping root = context.root();
        ParameterSpace narrowed =
                SpaceSection.read(algorithm.space(), root.get("parameters"), root.get("forbidden"), context.warn());
        List<Configuration> initial = Stream.concat(
                        Stream.of(narrowed.defaults()),
                        new InitialSection(context, Optional.of(algorithm.name()))
                                .read(narrowed, context.warn()).stream())
                .distinct()
                .toList();
        ParameterSpace space = algorithm.withoutUnusedComponents(narrowed, initial);
        ProgressScoring.Cost cost = AnytimeSection.cost(target.get("cost"));
        Criteria criteria = CriteriaSection.read(target, Goal.MINIMIZE, CriteriaSection.Sources.inThisJvm(cost));
        FidelityRange fidelity = FidelitySection.read(target);
        RaceSettings race = RaceSection.read(
                root.get("race"),
                Goal.MINIMIZE,
                CappingSection.Offer.forQuality(cost).under(criteria));
        ProgressScoring progress =
                AnytimeSection.read(target, Goal.MINIMIZE, cost, OptionalDouble.of(algorithm.effort()));
        AlgorithmScoring scoring = new AlgorithmScoring(
                progress, progress.isAnytime() || race.capping().isPresent());
        // The instances are read last, because reading them is the only slow step.
        InstancesSection<ProblemInstance> instances = InstancesSection.read(
                root.require("instances", "{train: [data/*.tsp]}"),
                "[data/*.tsp]",
                (node, phase) -> {
                    List<ListedInstance<ProblemInstance>> items =
                            context.sources().items(node, phase);
                    items.forEach(item -> node.place().check(() -> algorithm.checkFit(item.value())));
                    return items.stream().map(scoring::scaled).toList();
                },
                InstancesSection.warningOfRepeats(context.warn()));
        AlgorithmTarget algorithmTarget = root.get("parameters")
                .place()
                .locate(() -> algorithm.target(
                        space, instances.all(), context.budget().countsSeconds() || criteria.usesTime(), scoring));

        Map<String, String> settings = new LinkedHashMap<>();
        settings.put(Definition.ALGORITHM, algorithm.name());
        settings.put(Definition.LIMIT, algorithm.limitText());
        AnytimeSection.describe(progress, race, settings);
        return new TargetSetup(
                space,
                ValueTypes.ofReals(space),
                initial.stream().map(given -> space.restore(given.values())).toList(),
                instances,
                algorithmTarget,
                Goal.MINIMIZE,
                criteria,
                fidelity,
                settings,
                race,
                false,
                deterministic,
                TestSection.usualRepetitions(instances.count(Phase.TEST), deterministic));
    }
}
