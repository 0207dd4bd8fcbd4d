package antrace.core.space;

import static java.util.Objects.requireNonNull;

import antrace.core.collect.Lists;
import antrace.core.expression.Condition;
import antrace.core.text.InputException;
import antrace.core.text.Words;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Parameters with their conditions, and the combinations that are forbidden. */
public final class ParameterSpace {
    private final String owner;
    private final Map<String, Parameter<?>> byName = new LinkedHashMap<>();
    private final List<Parameter<?>> parameters;
    private final List<Condition> forbidden;
    private final List<Parameter<?>> dependencyOrder;
    private final List<Parameter<?>> bounded;

    /** The owner is the name of the algorithm, for messages. */
    public ParameterSpace(String owner, List<Parameter<?>> parameters, List<Condition> forbidden) {
        this.owner = owner;
        this.parameters = List.copyOf(parameters);
        this.forbidden = List.copyOf(forbidden);
        for (Parameter<?> parameter : parameters) {
            if (byName.put(parameter.name(), parameter) != null) {
                throw new InputException(Words.quote(parameter.name()) + " is declared twice. Remove one.");
            }
        }
        parameters.forEach(parameter -> checkNames(parameter.dependencies(), byName.keySet(), owner));
        forbidden.forEach(clause -> checkNames(clause.names(), byName.keySet(), owner));
        bounded = Lists.filter(parameters, parameter -> parameter.bounds().isPresent());
        dependencyOrder = DependencyOrder.of(this.parameters);
    }

    public List<Parameter<?>> parameters() {
        return parameters;
    }

    public List<Condition> forbidden() {
        return forbidden;
    }

    public Set<String> names() {
        return Collections.unmodifiableSet(byName.keySet());
    }

    public Parameter<?> parameter(String name) {
        Parameter<?> parameter = byName.get(name);
        if (parameter == null) {
            throw new InputException(
                    owner + " has no parameter " + Words.quote(name) + ". " + Words.suggest(name, byName.keySet()));
        }
        return parameter;
    }

    /** A copy of this space in which the given parameter replaces the one of the same name. */
    public ParameterSpace with(Parameter<?> changed) {
        return map(old -> old.name().equals(changed.name()) ? changed : old);
    }

    public ParameterSpace map(UnaryOperator<Parameter<?>> change) {
        return new ParameterSpace(owner, Lists.map(parameters, change), forbidden);
    }

    /** A copy without these parameters, except for those that a forbidden clause or a remaining parameter mentions. */
    public ParameterSpace without(Predicate<Parameter<?>> unwanted) {
        Set<String> kept = new HashSet<>();
        forbidden.forEach(clause -> kept.addAll(clause.names()));
        for (int i = dependencyOrder.size() - 1; i >= 0; i--) {
            Parameter<?> parameter = dependencyOrder.get(i);
            if (kept.contains(parameter.name()) || !unwanted.test(parameter)) {
                kept.add(parameter.name());
                kept.addAll(parameter.dependencies());
            }
        }
        return new ParameterSpace(owner, Lists.filter(parameters, p -> kept.contains(p.name())), forbidden);
    }

    public ParameterSpace forbidding(Condition clause) {
        return new ParameterSpace(owner, parameters, Lists.concat(forbidden, List.of(clause)));
    }

    /** The parameters that a search can vary: they are neither fixed nor made inactive by fixed parameters. */
    public List<Parameter<?>> tunable() {
        Configuration defaults = defaults();
        Set<String> varying = new HashSet<>();
        Set<String> reachable = new HashSet<>();
        for (Parameter<?> parameter : dependencyOrder) {
            boolean switchable = parameter.dependencies().stream().anyMatch(varying::contains);
            if (switchable || defaults.isActive(parameter)) {
                reachable.add(parameter.name());
                if (switchable || !parameter.range().isFixed()) {
                    varying.add(parameter.name());
                }
            }
        }
        return Lists.filter(
                parameters, p -> reachable.contains(p.name()) && !p.range().isFixed());
    }

    /**
     * Builds a configuration by calling {@code valueOf} for each active parameter, in dependency order and with its
     * range narrowed to its bounds. Weights are scaled to a sum of 1. The result may be forbidden.
     */
    public Configuration configure(Function<Parameter<?>, Object> valueOf) {
        Map<String, Object> active = new HashMap<>();
        for (Parameter<?> parameter : dependencyOrder) {
            if (parameter.isActive(active)) {
                active.put(parameter.name(), valueOf.apply(parameter.given(active)));
                if (parameter.range() instanceof WeightDomain weights && weights.endsWith(parameter.name())) {
                    weights.scale(active);
                }
            }
        }
        Map<String, Object> ordered = new LinkedHashMap<>();
        for (Parameter<?> parameter : parameters) {
            Object value = active.get(parameter.name());
            if (value != null) {
                ordered.put(parameter.name(), value);
            }
        }
        return new Configuration(ordered);
    }

    public Configuration defaults() {
        return configure(Parameter::defaultValue);
    }

    /** The default configuration, overridden by values that are already parsed. A forbidden combination is refused. */
    public Configuration defaultsWith(Map<String, Object> values) {
        Configuration configuration = configure(p -> values.getOrDefault(p.name(), p.defaultValue()));
        violated(configuration).ifPresent(rule -> {
            throw new InputException("these values are forbidden by " + rule + ". Change one of them.");
        });
        return configuration;
    }

    /** Refuses values from a user if their weights, completed by the defaults, do not sum to 1. */
    public void checkWeights(Map<String, Object> values) {
        for (String name : values.keySet()) {
            if (parameter(name).range() instanceof WeightDomain weights) {
                weights.checkSum(Lists.doubles(weights.names(), own ->
                        (Double) values.getOrDefault(own, parameter(own).defaultValue())));
            }
        }
    }

    /** The default configuration, overridden by values given as the text that a user types. */
    public Configuration parse(Map<String, String> texts) {
        Map<String, Object> values = new HashMap<>();
        texts.forEach((name, text) -> values.put(name, parameter(name).parse(text)));
        return defaultsWith(values);
    }

    /** Rebuilds a configuration of this space from its stored values. */
    public Configuration restore(Map<String, Object> stored) {
        return configure(p -> p.parse(Domain.format(requireNonNull(stored.get(p.name())))));
    }

    /** A warning for each named parameter that the configuration leaves inactive. */
    public List<String> inactiveWarnings(Collection<String> names, Configuration configuration) {
        return names.stream()
                .map(this::parameter)
                .filter(parameter -> !configuration.isActive(parameter))
                .map(parameter -> parameter.name() + " has no effect unless "
                        + (parameter.condition().holds(configuration.values())
                                ? "its bounds are known"
                                : parameter.condition())
                        + ".")
                .toList();
    }

    /**
     * Describes the first forbidden clause that the configuration satisfies or, failing that, the first bound that it
     * breaks. Empty if the configuration is allowed.
     */
    public Optional<String> violated(Configuration configuration) {
        return forbidden.stream()
                .filter(clause -> clause.holds(configuration.values()))
                .map(clause -> Words.quote(clause.toString()))
                .findFirst()
                .or(() -> bounded.stream()
                        .filter(parameter -> parameter.isOutOfBounds(configuration))
                        .map(parameter -> "the bounds of " + parameter.name() + ", " + parameter.rangeText())
                        .findFirst());
    }

    /** Refuses a name in a condition or a bound that does not belong to any parameter. */
    public static void checkNames(List<String> names, Set<String> known, String owner) {
        for (String name : names) {
            if (!known.contains(name)) {
                throw new InputException(owner + " has no parameter " + Words.quote(name) + ". "
                        + Words.closest(name, known)
                                .map(close -> "Did you mean " + Words.quote(close) + "?")
                                .orElse("If it is a value, put it in quotes."));
            }
        }
    }
}
