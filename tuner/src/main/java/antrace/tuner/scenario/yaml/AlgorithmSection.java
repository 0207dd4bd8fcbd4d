package antrace.tuner.scenario.yaml;

import antrace.core.collect.Lists;
import antrace.core.space.Configuration;
import antrace.core.space.Parameter;
import antrace.core.space.ParameterSpace;
import antrace.tuner.instances.ListedInstance;
import antrace.tuner.run.Goal;
import antrace.tuner.run.Phase;
import antrace.tuner.spec.Criteria;
import antrace.tuner.spec.RaceSettings;
import antrace.tuner.spec.RunLimit;
import antrace.tuner.spec.Runner;
import antrace.tuner.spec.Scoring;
import antrace.tuner.spec.Spec;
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
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;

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
        boolean meetsChanges =
                instances.all().stream().limit(instances.count(Phase.TRAIN)).anyMatch(ProblemInstance::isDynamic);
        ParameterSpace space = searched(algorithm.space(), narrowed, initial, meetsChanges, context);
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

    /**
     * Takes from the search those parameters that the scenario leaves alone, and that either have no effect on the training
     * instances or were not yet offered for tuning when the stored tuning began.
     */
    private static ParameterSpace searched(
            ParameterSpace own,
            ParameterSpace narrowed,
            List<Configuration> initial,
            boolean meetsChanges,
            ReadContext context) {
        Mapping named = context.root().get("parameters").mapping("rho: 0.1");
        Predicate<Parameter<?>> isLeftAlone = p -> isLeftAlone(own.parameter(p.name()), p, initial);
        Optional<Map<String, String>> stored = context.stored().map(Spec.Space::parameters);
        ParameterSpace space = narrowed.map(p -> {
            if (!AlgorithmChoice.FOR_CHANGES.contains(p.name()) || named.has(p.name()) || !isLeftAlone.test(p)) {
                return p;
            }
            Parameter<?> fixed = SpaceSection.fixedAtDefault(p);
            boolean wasFixed = stored.filter(was -> SpaceSection.describe(fixed).equals(was.get(p.name())))
                    .isPresent();
            return (!meetsChanges || wasFixed) ? fixed : p;
        });
        return stored.map(was -> space.without(p -> !was.containsKey(p.name()) && isLeftAlone.test(p)))
                .orElse(space);
    }

    private static boolean isLeftAlone(Parameter<?> own, Parameter<?> narrowed, List<Configuration> initial) {
        return (narrowed.range().isFixed() || narrowed.range().equals(own.range()))
                && initial.stream()
                        .allMatch(configuration -> configuration.get(own).equals(own.defaultValue()));
    }
}
