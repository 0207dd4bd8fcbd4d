package antrace.tuner.scenario.yaml;

import antrace.core.space.Configuration;
import antrace.core.space.ParameterSpace;
import antrace.core.text.Words;
import antrace.tuner.spec.RaceSettings;
import antrace.tuner.spec.Spec;
import antrace.tuner.spec.TargetSpec;
import antrace.tuner.spec.ValueTypes;
import antrace.tuner.targets.Target;
import antrace.tuner.yaml.Mapping;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The part of a scenario that depends on its kind of target.
 *
 * @param initial the initial configurations, with the default first
 * @param assumedDefault names the parameters whose default the tuner has chosen
 */
record TargetSetup(
        TargetSpec spec,
        ParameterSpace space,
        ValueTypes types,
        List<Configuration> initial,
        Optional<String> assumedDefault,
        InstancesSection<?> instances,
        Target target,
        RaceSettings race) {
    /** Reads a target that the keys name. */
    static TargetSetup read(ReadContext context) {
        Mapping target = context.target();
        if (target.has("command") || target.has("python")) {
            return CommandSection.read(target, context);
        }
        if (target.has("class")) {
            return JavaSection.read(target, context);
        }
        if (!target.has("algorithm") && !target.has("limit")) {
            if (target.entries().keySet().stream()
                    .anyMatch(key -> Words.closest(key, List.of("algorithm", "command", "python", "class"))
                            .isPresent())) {
                target.requireKnownKeys("target", "algorithm, command, python, class");
            }
            throw target.error(
                    "the target names nothing to tune. Give it an algorithm, a command, a python function or a class.");
        }
        return AlgorithmSection.read(target, context);
    }

    Spec.Space spaceSpec() {
        Map<String, String> declarations = new LinkedHashMap<>();
        space.parameters().forEach(p -> declarations.put(p.name(), SpaceSection.describe(p)));
        return new Spec.Space(
                declarations,
                Optional.of(space.forbidden().toString())
                        .filter(unused -> !space.forbidden().isEmpty()));
    }
}
