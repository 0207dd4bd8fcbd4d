package antrace.tuner.scenario.yaml;

import antrace.core.collect.Lists;
import antrace.core.space.Configuration;
import antrace.core.space.Parameter;
import antrace.core.space.ParameterSpace;
import antrace.tuner.instances.ListedInstance;
import antrace.tuner.run.Goal;
import antrace.tuner.spec.Criteria;
import antrace.tuner.spec.RaceSettings;
import antrace.tuner.spec.RunLimit;
import antrace.tuner.spec.Runner;
import antrace.tuner.spec.Scoring;
import antrace.tuner.spec.TargetSpec;
import antrace.tuner.spec.ValueTypes;
import antrace.tuner.targets.ProgressScoring;
import antrace.tuner.targets.builtin.AlgorithmChoice;
import antrace.tuner.targets.builtin.AlgorithmScoring;
import antrace.tuner.targets.builtin.AlgorithmTarget;
import antrace.tuner.targets.builtin.ProblemInstance;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.Node;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Reads a scenario whose {@code target} is one of the built-in algorithms. */
final class AlgorithmSection {
    private AlgorithmSection() {}

    static TargetSetup read(Mapping target, ReadContext context) {
        target.requireKnownKeys(
                "target",
                "algorithm, limit, cost, anytime, objectives, measures, constraints, fidelity, deterministic");
        Node name = target.require("algorithm", "mmas");
        RunLimit limit = context.imposed()
                .limit()
                .orElseGet(() -> AlgorithmChoice.readLimit(target.require("limit", "{tours: 5000}")));
        AlgorithmChoice algorithm = AlgorithmChoice.of(name, limit);
        ParameterSpace narrowed = SpaceSection.read(algorithm.space(), context);
        List<Configuration> initial =
                InitialSection.of(context, Optional.of(algorithm.name())).afterDefault(narrowed, context.warn());
        ParameterSpace space = context.stored()
                .map(stored -> narrowed.without(p -> !stored.parameters().containsKey(p.name())
                        && isLeftAlone(algorithm.space().parameter(p.name()), p, initial)))
                .orElse(narrowed);
        ProgressScoring.Cost cost = AnytimeSection.cost(context);
        Criteria criteria = CriteriaSection.read(target, Goal.MINIMIZE, CriteriaSection.Sources.inThisJvm(cost));
        RaceSettings race = RaceSection.read(
                context.root().get("race"), Goal.MINIMIZE, criteria, CappingSection.Offer.forQuality(cost));
        OptionalDouble length = OptionalDouble.of(limit.effort().getValue());
        TargetSpec spec = new TargetSpec(
                new Runner.Algorithm(algorithm.name(), limit),
                AnytimeSection.read(context, cost, Scoring.Final.of(Goal.MINIMIZE), length, race),
                OptionalDouble.empty(),
                criteria,
                Optional.empty(),
                FidelitySection.read(target),
                target.flag("deterministic"));
        AlgorithmScoring scoring = new AlgorithmScoring(
                ProgressScoring.of(spec.scoring()),
                spec.anytime().isPresent() || race.capping().isPresent());
        // The instances are read last, because reading them is the only slow step.
        InstancesSection<ProblemInstance> instances = InstancesSection.read(
                context,
                context.instances()
                        .orElseGet(
                                () -> InstanceLists.of(context.root().require("instances", "{train: [data/*.tsp]}"))),
                "[data/*.tsp]",
                (node, phase) -> {
                    List<ListedInstance<ProblemInstance>> items =
                            context.sources().items(node, phase);
                    items.forEach(item -> node.check(() -> algorithm.checkFit(item.value())));
                    return Lists.map(items, scoring::scaled);
                },
                InstancesSection.warningOfRepeats(context.warn()));
        AlgorithmTarget made = context.root()
                .get("parameters")
                .locate(() -> algorithm.target(
                        space, instances.all(), context.countsSeconds() || criteria.usesTime(), scoring));
        return new TargetSetup(
                spec,
                space,
                ValueTypes.ofReals(space),
                Lists.map(initial, given -> space.restore(given.values())),
                Optional.empty(),
                instances,
                made,
                race);
    }

    /** A parameter that the store lacks has been added to the algorithm since. Unless the scenario now asks for other values, it keeps its default. */
    private static boolean isLeftAlone(Parameter<?> own, Parameter<?> narrowed, List<Configuration> initial) {
        return (narrowed.range().isFixed() || narrowed.range().equals(own.range()))
                && initial.stream()
                        .allMatch(configuration -> configuration.get(own).equals(own.defaultValue()));
    }
}
