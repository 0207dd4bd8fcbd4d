package antrace.tuner.scenario.yaml;

import antrace.core.space.Parameter;
import antrace.core.space.ParameterSpace;
import antrace.core.text.Words;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.Node;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;

/** A configuration in YAML: {@code algorithm} and {@code parameters} as in best.yaml, or just names with values. */
public record ConfigurationFile(Optional<Node> algorithm, Mapping parameters) {
    private static final String EXAMPLE = "{ants: 10, rho: 0.1}";

    public static ConfigurationFile of(Node node) {
        if (node.isMissing()) {
            throw node.error("the configuration is empty. Give some values, as in " + EXAMPLE + ".");
        }
        Mapping root = node.mapping(EXAMPLE);
        if (!root.has("parameters") || (root.get("parameters") instanceof Node.Scalar scalar && !scalar.isMissing())) {
            return new ConfigurationFile(Optional.empty(), root);
        }
        root.requireKnownKeys("a configuration", "algorithm, parameters");
        return new ConfigurationFile(
                root.find("algorithm"), root.get("parameters").mapping(EXAMPLE));
    }

    /**
     * The file's values, each converted by {@code parser}. Refuses a file for another algorithm than {@code wanted}.
     */
    public Map<String, Object> values(
            Optional<String> wanted, ParameterSpace space, BiFunction<Parameter<?>, String, Object> parser) {
        algorithm
                .filter(node -> wanted.filter(node.text()::equalsIgnoreCase).isEmpty())
                .ifPresent(node -> {
                    throw node.error("this configuration is for " + Words.quote(node.text()) + ", not "
                            + wanted.orElse("this program") + ". Use that algorithm, or remove this line.");
                });
        Map<String, Object> values = new LinkedHashMap<>();
        for (Mapping.Entry entry : parameters.entries().values()) {
            Parameter<?> parameter = entry.locate(() -> space.parameter(entry.key()));
            values.put(
                    entry.key(),
                    entry.value()
                            .locate(() -> parser.apply(parameter, entry.value().exact())));
        }
        parameters.check(() -> space.checkWeights(values));
        return values;
    }
}
