package antrace.tuner.scenario.yaml;

import antrace.core.collect.Lists;
import antrace.core.space.Parameter;
import antrace.core.text.Numbers;
import antrace.tuner.output.Json;
import antrace.tuner.spec.Alteration;
import antrace.tuner.spec.EvolveSettings;
import antrace.tuner.spec.Operator;
import antrace.tuner.spec.Selection;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.MappingBuilder;
import antrace.tuner.yaml.Node;
import java.util.List;
import java.util.stream.Stream;

/** Reads a scenario's {@code evolve} section. */
final class EvolveSection {
    private static final int LARGEST = 10_000;
    private static final int MOST_ALTERERS = 20;
    private static final String TYPE = "type";

    private EvolveSection() {}

    static EvolveSettings read(Node node, EvolveSettings defaults) {
        Mapping evolve = node.mapping("{population: 30}").requireKnownKeys("evolve", Json.keys(EvolveSettings.class));
        return new EvolveSettings(
                evolve.find("population")
                        .map(size -> size(size, "population", EvolveSettings.SMALLEST_POPULATION, LARGEST))
                        .orElse(defaults.population()),
                share(evolve, "survivors", defaults.survivors()),
                evolve.count("blocks", 1, LARGEST, defaults.blocks()),
                share(evolve, "final_share", defaults.finalShare()),
                operator(
                        evolve.get("offspring_selector"),
                        defaults.offspringSelector().type(),
                        Selection.values()),
                operator(
                        evolve.get("survivors_selector"),
                        defaults.survivorsSelector().type(),
                        Selection.values()),
                evolve.find("alterers").map(EvolveSection::alterers).orElse(defaults.alterers()));
    }

    /** Reads a size within the limits, or 0, which means that the size is derived from the budget. */
    static int size(Node node, String what, int smallest, int largest) {
        return node.as(Numbers::whole) == 0 ? 0 : (int) node.whole(what, smallest, largest);
    }

    static double share(Mapping section, String key, double usual) {
        return section.option(Parameter.real(key, usual, 0, 0.9));
    }

    private static List<Operator<Alteration>> alterers(Node node) {
        if (node.list().isEmpty() || node.list().size() > MOST_ALTERERS) {
            throw node.error("there are " + node.list().size() + " alterers. List 1 to " + MOST_ALTERERS
                    + ", as in [uniform, gaussian].");
        }
        for (Node item : node.list()) {
            if (!(item instanceof Node.Scalar) || item.isMissing()) {
                item.mapping("{type: gaussian, width: 0.1}").require(TYPE, "gaussian");
            }
        }
        return Lists.map(node.list(), item -> operator(item, Alteration.GAUSSIAN, Alteration.values()));
    }

    /** Reads a genetic operator, given as a bare name or as a mapping with {@code type} and options. */
    private static <K extends Operator.Kind> Operator<K> operator(Node node, K usual, K[] kinds) {
        Mapping spec = (node instanceof Node.Scalar && !node.isMissing())
                ? new MappingBuilder(node.place()).put(TYPE, node).build()
                : node.mapping("{type: " + usual + "}");
        K kind = spec.get(TYPE).choice(TYPE, kinds, usual);
        spec.requireKnownKeys(
                kind.toString(),
                Stream.concat(Stream.of(TYPE), kind.options().stream().map(Parameter::name))
                        .toList());
        return Operator.of(kind, option -> spec.option(option));
    }
}
