package antrace.api;

import antrace.core.collect.Lists;
import antrace.core.space.Choices;
import antrace.core.space.Domain;
import antrace.core.space.Parameter;
import antrace.core.space.ParameterSpace;
import antrace.core.text.Numbers;
import antrace.core.text.Place;
import antrace.tuner.scenario.yaml.DeclaredSpace;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.MappingBuilder;
import antrace.tuner.yaml.Node;
import java.util.List;

/**
 * The parameters to tune. Each method returns a new space. Mistakes are reported when the tuning starts, and conditions
 * are in the language of scenarios, as in {@code mode == "deep" & depth > 10}.
 */
public final class Space {
    static final Place PLACE = Place.of("Space");

    private final Mapping tree;

    public Space() {
        this(new MappingBuilder(PLACE).build());
    }

    private Space(Mapping tree) {
        this.tree = tree;
    }

    public Space real(String name, double low, double high) {
        return declare(name, "real", "range", List.of(Numbers.format(low), Numbers.format(high)));
    }

    public Space integer(String name, int low, int high) {
        return declare(name, "integer", "range", List.of(String.valueOf(low), String.valueOf(high)));
    }

    public Space categorical(String name, String... values) {
        return declare(name, "categorical", "values", List.of(values));
    }

    /** Declares a parameter that takes one of these values, whose order is meaningful. */
    public Space ordinal(String name, String... values) {
        return declare(name, "ordinal", "values", List.of(values));
    }

    /**
     * Declares a real parameter for each of the {@code names}, whose values lie from 0 to 1 and sum to 1. Read each
     * under its own name. {@link #when} and {@link #byDefault} take the name of the {@code group}.
     */
    public Space weights(String group, String... names) {
        return declare(group, "weights", "names", List.of(names));
    }

    /** Restricts a real or integer parameter to its lower bound and the numbers that lie whole steps above it. */
    public Space step(String name, double step) {
        return amend(name, "step", Numbers.format(step));
    }

    /** Makes the tuning sample a real or integer parameter on a logarithmic scale. */
    public Space log(String name) {
        return amend(name, "log", "true");
    }

    /** Makes the parameter active only in configurations that meet the condition. */
    public Space when(String name, String condition) {
        return amend(name, "when", condition);
    }

    /**
     * Sets the parameter's value in the default configuration, against which the winner is tested. Without this call,
     * the default is the middle of the parameter's range, or its first category. For {@link #weights}, the value is a list of numbers in the order of their names. */
    public Space byDefault(String name, Object value) {
        return value instanceof List<?> weights
                ? amend(
                        name,
                        "default",
                        MappingBuilder.list(Lists.map(weights, Domain::format), Place.of("parameter " + name)))
                : amend(name, "default", Domain.format(value));
    }

    /** No configuration that meets the condition is run. */
    public Space forbid(String condition) {
        List<Node> clauses = Lists.concat(tree.get("forbidden").list(), List.of(Node.Scalar.of(condition, PLACE)));
        return new Space(tree.with(List.of("forbidden"), new Node.Sequence(clauses, PLACE)));
    }

    /** The space that these declarations describe. */
    ParameterSpace read() {
        return DeclaredSpace.read(tree, warning -> {}).space();
    }

    /** Declares a parameter with its tuning range and its default. */
    Space with(Parameter<?> parameter) {
        Domain<?> range = parameter.range();
        Space declared = range instanceof Choices<?> choices
                ? declare(parameter.name(), range.kind(), "values", Lists.map(choices.values(), Domain::format))
                : declare(
                        parameter.name(),
                        range.kind(),
                        "range",
                        List.of(Domain.format(range.fromUnit(0)), Domain.format(range.fromUnit(1))));
        return (range.log() ? declared.log(parameter.name()) : declared)
                .byDefault(parameter.name(), parameter.defaultValue());
    }

    Mapping tree() {
        return tree;
    }

    private Space declare(String name, String type, String key, List<String> items) {
        if (has(name)) {
            throw new IllegalArgumentException(name + " is declared twice.");
        }
        Place place = Place.of("parameter " + name);
        return new Space(tree.with(
                List.of("parameters", name),
                new MappingBuilder(place)
                        .put("type", type)
                        .put(key, MappingBuilder.list(items, place))
                        .build()));
    }

    private Space amend(String name, String key, String value) {
        return amend(name, key, Node.Scalar.of(value, Place.of("parameter " + name)));
    }

    private Space amend(String name, String key, Node value) {
        if (!has(name)) {
            throw new IllegalArgumentException("There is no parameter " + name + ". Declare it first.");
        }
        return new Space(tree.with(List.of("parameters", name, key), value));
    }

    private boolean has(String name) {
        return tree.get("parameters").mapping("").has(name);
    }
}
