package antrace.tuner.scenario.builtin;

import antrace.core.collect.Lists;
import antrace.core.space.Parameter;
import antrace.core.text.Words;
import antrace.solver.catalog.CommonParameters;
import antrace.solver.catalog.ConfigurationProfile;
import antrace.solver.colony.Limit;
import antrace.solver.problem.Instance;
import antrace.solver.problem.dynamic.DynamicInstance;
import antrace.tuner.history.study.HeadStart;
import antrace.tuner.history.study.InstanceSet;
import antrace.tuner.history.study.PlannedEffect;
import antrace.tuner.scenario.Arm;
import antrace.tuner.targets.builtin.AlgorithmTarget;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Finds what favours one of a study's built-in algorithms over another. */
public final class ColonyFairness {
    // A warning names up to this many arms of a kind, and otherwise counts them.
    private static final int MOST_NAMED = 8;

    private ColonyFairness() {}

    public static List<String> warnings(List<Arm> builtIn, List<InstanceSet> tests) {
        List<String> warnings = new ArrayList<>();
        String free = Arm.names(builtIn.stream()
                .filter(arm ->
                        ConfigurationProfile.of(arm.defaultConfiguration()).freeOpening()));
        if (!free.isEmpty()) {
            warnings.add("the 2-opt phase of " + free
                    + " does not count against the limit, which favours it. Set count_two_opt: true.");
        }
        // Limits of one unit favour the same arms, so a group is warned once for each unit.
        Set<List<?>> warned = new HashSet<>();
        for (InstanceSet set : tests) {
            List<Arm> tested = Lists.filter(builtIn, arm -> arm.runsOn(set));
            Lists.groups(tested, arm -> arm.info().id().group()).forEach((name, group) -> {
                if (warned.add(
                        List.of(name, target(group.get(0), set).limit().bounds().keySet()))) {
                    warnings.addAll(ofLimit(group, set));
                }
            });
            tested.stream().findFirst().flatMap(arm -> ofTraffic(arm, set)).ifPresent(warnings::add);
            // The arms of a group share their training instances, so one tuned arm stands for the group.
            Set<String> groups = new HashSet<>();
            tested.stream()
                    .filter(arm ->
                            arm.info().isTuned() && groups.add(arm.info().id().group()))
                    .forEach(arm -> ofSharedCities(arm, set).ifPresent(warnings::add));
        }
        return warnings;
    }

    /** Warns of tuned twins whose tunings may choose another head start or local search than the adaptive arm has. */
    public static List<String> ofTunedHeadStarts(List<Arm> builtIn, List<PlannedEffect> effects) {
        String twins = Arm.names(builtIn.stream()
                .filter(arm -> !arm.info().online()
                        && effects.stream()
                                .anyMatch(effect -> !effect.kind().isOfTuning()
                                        && List.of(effect.arm(), effect.baseline())
                                                .contains(arm.info().id())))
                .filter(arm -> arm.info().isTuned()
                        && arm.space().tunable().stream()
                                .map(Parameter::name)
                                .anyMatch(HeadStart.PARAMETERS::contains)));
        return twins.isEmpty()
                ? List.of()
                : List.of(
                        "the tunings of " + twins
                                + " may choose another head start or local search, and a difference is then not credited to adaptation. Fix those parameters, as adaptation: compare does.");
    }

    /**
     * Warns of work that a limit in tours or iterations does not count: local search, and under iterations also ants.
     */
    private static List<String> ofLimit(List<Arm> group, InstanceSet set) {
        Limit limit = target(group.get(0), set).limit();
        if (limit.isTimed()) {
            return List.of();
        }
        List<String> warnings = new ArrayList<>();
        String where = "a limit of " + limit
                + (group.get(0).info().id().group().isEmpty()
                        ? ""
                        : " in the group " + group.get(0).info().id().group());
        Function<Arm, String> localSearch = arm -> {
            ConfigurationProfile usual = ConfigurationProfile.of(arm.defaultConfiguration());
            return (tunes(arm, CommonParameters.LOCAL_SEARCH) ? "any that its tuning picks" : usual.localSearch())
                    + (usual.opening() ? " after a 2-opt phase" : "");
        };
        differing(group, localSearch)
                .ifPresent(kinds ->
                        warnings.add(where + " makes local search free, which favours the arms with more of it: "
                                + kinds + ". A limit in seconds charges for it."));
        if (limit.bounds().keySet().equals(Set.of("iterations"))) {
            differing(
                            group,
                            arm -> tunes(arm, CommonParameters.ANTS)
                                    ? "as many as its tuning picks"
                                    : Words.count(arm.defaultConfiguration().get(CommonParameters.ANTS), "ant"))
                    .ifPresent(
                            kinds -> warnings.add(where + " makes ants free, which favours the arms with more of them: "
                                    + kinds + ". Give the limit in tours or seconds."));
        }
        return warnings;
    }

    private static boolean tunes(Arm arm, Parameter<?> parameter) {
        return arm.info().isTuned()
                && arm.space().tunable().stream().anyMatch(own -> own.name().equals(parameter.name()));
    }

    /**
     * Warns of test instances that have a training instance's cities. Different traffic makes them different instances,
     * but a tuning may still have overfitted to the cities.
     */
    private static Optional<String> ofSharedCities(Arm arm, InstanceSet set) {
        List<String> maps = Lists.map(
                target(arm, set).instances(),
                instance -> (instance instanceof DynamicInstance dynamic ? dynamic.base() : instance).fingerprint());
        int skipped = arm.testTarget(set).skipped();
        return Collections.disjoint(Set.copyOf(maps.subList(0, skipped)), maps.subList(skipped, maps.size()))
                ? Optional.empty()
                : Optional.of(
                        "the test set " + set.name()
                                + " has the cities of training instances under other traffic, which may favour the tuned arms.");
    }

    private static Optional<String> ofTraffic(Arm arm, InstanceSet set) {
        AlgorithmTarget target = target(arm, set);
        int skipped = arm.testTarget(set).skipped();
        List<Instance> tested =
                target.instances().subList(skipped, target.instances().size());
        if (tested.stream().anyMatch(DynamicInstance.class::isInstance)
                && !target.limit().bounds().keySet().equals(Set.of("tours"))) {
            return Optional.of("the traffic in the test set " + set.name() + " changes by tours, so under a limit of "
                    + target.limit() + " some arms meet more changes than others. Give the set a limit of tours.");
        }
        return Optional.empty();
    }

    private static AlgorithmTarget target(Arm arm, InstanceSet set) {
        return (AlgorithmTarget) arm.testTarget(set).target();
    }

    /** Lists each value of the trait with the arms that have that value. Empty if all arms have the same value. */
    private static Optional<String> differing(List<Arm> arms, Function<Arm, String> trait) {
        Map<String, List<Arm>> kinds = Lists.groups(arms, trait);
        Function<List<Arm>, String> named =
                own -> own.size() > MOST_NAMED ? Words.count(own.size(), "arm") : Arm.names(own.stream());
        String all = Lists.join("; ", kinds.entrySet(), own -> own.getKey() + " (" + named.apply(own.getValue()) + ")");
        return Optional.of(all).filter(unused -> kinds.size() > 1);
    }
}
