package antrace.tuner.scenario.yaml;

import antrace.core.collect.Lists;
import antrace.core.space.Parameter;
import antrace.core.space.WeightDomain;
import antrace.core.text.Words;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.Node;
import antrace.tuner.yaml.ScalarType;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads a declaration of the type {@code weights}. Each of its names becomes a real parameter, and their values sum to 1. */
final class DeclaredWeights {
    private static final int MOST_NAMES = 100;
    private static final String EXAMPLE = "[swap, insert, reverse]";

    private DeclaredWeights() {}

    static List<DeclaredParameter> read(Mapping.Entry entry, Mapping spec) {
        spec.requireKnownKeys(entry.key(), "type, names, default, when, description");
        Node listed = spec.require("names", EXAMPLE);
        List<String> names = Lists.map(listed.list(), Node::text);
        if (names.size() < 2 || names.size() > MOST_NAMES) {
            throw listed.error(entry.key() + " has " + Words.count(names.size(), "weight") + ". Name 2 to " + MOST_NAMES
                    + ", as in names: " + EXAMPLE + ".");
        }
        WeightDomain domain = new WeightDomain(entry.key(), names);
        double[] defaults = spec.find("default")
                .map(given -> defaults(given, domain))
                .orElseGet(() -> Lists.doubles(names, name -> 1.0 / names.size()));
        String description = spec.find("description").map(Node::exact).orElse("");
        return Lists.generate(names.size(), i -> {
            Parameter<Double> weight =
                    Parameter.of(names.get(i), defaults[i], domain).describedAs(description);
            Map<String, ScalarType> types = Map.of(names.get(i), ScalarType.REAL);
            return new DeclaredParameter(
                    weight, spec.has("default"), spec.find("when"), Optional.empty(), types, List.of(), entry.place());
        });
    }

    /** The defaults are a list in the order of the names, or a value for each name. */
    private static double[] defaults(Node given, WeightDomain domain) {
        List<Node> values = given instanceof Mapping byName
                ? Lists.map(
                        domain.names(),
                        name -> byName.requireKnownKeys("the default", domain.names())
                                .require(name, "0.5"))
                : given.list();
        if (values.size() != domain.names().size()) {
            throw given.error("the default has " + Words.count(values.size(), "value") + ". Give one for each of "
                    + String.join(", ", domain.names()) + ".");
        }
        double[] weights = Lists.doubles(values, value -> value.as(domain::parse));
        given.check(() -> domain.checkSum(weights));
        return weights;
    }
}
