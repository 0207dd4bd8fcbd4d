package antrace.tuner.scenario.yaml;

import antrace.core.collect.Lists;
import antrace.core.space.Configuration;
import antrace.core.space.Domain;
import antrace.core.space.Parameter;
import antrace.core.text.Place;
import antrace.core.text.Words;
import antrace.tuner.scenario.builtin.ColonyTwin;
import antrace.tuner.targets.builtin.AlgorithmTarget;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.Node;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The parameter values that a study fixes in an arm: those that switch off a twin's adaptation, and those of the head start
 * and the local search that the arms of one comparison must share.
 *
 * @param values the values as text, by parameter name
 * @param twin what the twin switches off, in words; empty if the arm is no twin
 */
record FixedValues(Map<String, Node> values, String twin) {
    /**
     * The values to fix in this arm.
     *
     * @param root the arm's scenario, which {@code setup} was read from
     * @param usual the arm's configuration before any tuning
     */
    static FixedValues of(ArmSpec spec, Mapping root, TargetSetup setup, Configuration usual) {
        FixedValues own = spec.isAlgorithm()
                ? ofAlgorithm(spec, (AlgorithmTarget) setup.target(), usual)
                : ofProgram(spec, setup, usual);
        Map<String, Node> values = new LinkedHashMap<>(own.values);
        if (spec.keepsHeadStartAndLocalSearch() && spec.isAlgorithm()) {
            Mapping given = root.get("parameters").mapping("rho: 0.1");
            setup.space().tunable().stream()
                    .filter(p -> ColonyTwin.HEAD_START_AND_LOCAL_SEARCH.contains(p.name()))
                    // A parameter that the study itself gives values to choose from stays tuned.
                    .filter(p -> !given.has(p.name()))
                    .forEach(p -> values.put(p.name(), Node.Scalar.of(Domain.format(p.defaultValue()), root.place())));
        }
        return new FixedValues(values, own.twin);
    }

    private static FixedValues ofAlgorithm(ArmSpec spec, AlgorithmTarget target, Configuration usual) {
        spec.keys().find(ArmSpec.WITHOUT_ADAPTATION).ifPresent(key -> {
            throw key.error(ArmSpec.WITHOUT_ADAPTATION
                    + " is for a program. A built-in algorithm has its own twin, so remove this key.");
        });
        if (!spec.isTwin()) {
            return new FixedValues(Map.of(), "");
        }
        Place place = spec.keys().get("adaptation").place();
        if (spec.search().isPresent()
                && target.space().tunable().stream().anyMatch(p -> p.name().equals("preset"))) {
            throw place.error(
                    "a twin has one preset, so it could not choose among the castes that the adaptive arm can. Fix preset, or tune castes, ants and q0 in its place.");
        }
        ColonyTwin twin = ColonyTwin.of(target, usual)
                .orElseThrow(
                        () -> place.error(
                                "the arm " + Words.quote(spec.entry())
                                        + " does not adapt with its parameters' values, so it has no adaptation to switch off. Remove this key."));
        Map<String, Node> values = new LinkedHashMap<>();
        twin.values().forEach((name, value) -> values.put(name, Node.Scalar.of(value, place)));
        return new FixedValues(values, twin.description());
    }

    private static FixedValues ofProgram(ArmSpec spec, TargetSetup setup, Configuration usual) {
        if (!spec.isTwin()) {
            return new FixedValues(Map.of(), "");
        }
        Mapping given = spec.keys().get(ArmSpec.WITHOUT_ADAPTATION).mapping("{adapt: false}");
        if (given.entries().isEmpty()) {
            throw spec.keys()
                    .get("adaptation")
                    .error(
                            "the study does not know how to switch off this program's adaptation. Give the parameter values that do, as in "
                                    + ArmSpec.WITHOUT_ADAPTATION + ": {adapt: false}.");
        }
        Map<String, Node> values = new LinkedHashMap<>();
        boolean differs = false;
        for (Mapping.Entry entry : given.entries().values()) {
            Parameter<?> parameter = entry.locate(() -> setup.space().parameter(entry.key()));
            differs |= !entry.value().text().equalsIgnoreCase(Domain.format(usual.get(parameter)));
            values.put(entry.key(), entry.value());
        }
        if (!differs) {
            throw given.error(
                    "the arm " + Words.quote(spec.entry())
                            + " has these values already, so its twin would be the same. Give the parameters defaults under which the program adapts.");
        }
        return new FixedValues(
                values, spec.entry() + " runs without its adaptation, as its twin, with " + text(values) + ".");
    }

    String text() {
        return text(values);
    }

    private static String text(Map<String, Node> values) {
        return Lists.join(
                " ",
                values.entrySet(),
                value -> value.getKey() + "=" + value.getValue().text());
    }
}
