package antrace.tuner.scenario.yaml;

import antrace.core.expression.Condition;
import antrace.core.random.Rng;
import antrace.core.space.AllowedValues;
import antrace.core.space.ConditionCheck;
import antrace.core.space.Configuration;
import antrace.core.space.Parameter;
import antrace.core.space.ParameterSpace;
import antrace.core.text.InputException;
import antrace.core.text.Place;
import antrace.tuner.search.Sampler;
import antrace.tuner.spec.Spec;
import antrace.tuner.spec.ValueTypes;
import antrace.tuner.targets.command.Spellings;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.Node;
import antrace.tuner.yaml.ScalarType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The {@code parameters} and {@code forbidden} of a user's own program.
 *
 * @param assumed the parameters whose default the tuner chose, because the scenario gives none
 */
public record DeclaredSpace(
        ParameterSpace space, Map<String, Node> switches, ValueTypes types, Spellings spellings, Set<String> assumed) {
    private static final String OWNER = "the scenario";
    private static final int MAX_PARAMETERS = 10_000;
    // The most parameter values that are drawn in the search for a configuration that is not forbidden.
    private static final int DRAWS = 500_000;

    public static DeclaredSpace read(Mapping root, Consumer<String> warn) {
        return read(root, Map.of(), Optional.empty(), warn);
    }

    /** The {@code fixed} values replace those that their parameters declare. {@code stored} is the space of a tuning that is being resumed. */
    static DeclaredSpace read(
            Mapping root, Map<String, Node> fixed, Optional<Spec.Space> stored, Consumer<String> warn) {
        Mapping section = root.require("parameters", "{depth: {type: integer, range: [1, 50]}}")
                .mapping("depth: {type: integer, range: [1, 50]}");
        if (section.entries().size() > MAX_PARAMETERS) {
            throw section.error(
                    "there are " + section.entries().size() + " parameters. Give at most " + MAX_PARAMETERS + ".");
        }

        List<DeclaredParameter> declared = section.entries().values().stream()
                .flatMap(entry -> DeclaredParameter.read(
                        entry,
                        Optional.ofNullable(fixed.get(entry.key())),
                        stored.map(space -> space.parameters().get(entry.key())))
                        .stream())
                .toList();
        Set<String> names = declared.stream()
                .map(one -> one.parameter().name())
                .collect(Collectors.toCollection(LinkedHashSet::new));
        Map<Condition, Place> conditions = new LinkedHashMap<>();
        Function<Node, Condition> parse = node -> node.as(text -> {
            Condition condition = Condition.parse(text, names::contains);
            ParameterSpace.checkNames(condition.names(), names, OWNER);
            conditions.put(condition, node.place());
            return condition;
        });
        List<Parameter<?>> parameters = new ArrayList<>();
        for (DeclaredParameter one : declared) {
            one.check(() -> ParameterSpace.checkNames(one.parameter().dependencies(), names, OWNER));
            parameters.add(one.when()
                    .map(parse)
                    .<Parameter<?>>map(one.parameter()::when)
                    .orElse(one.parameter()));
        }
        List<Condition> forbidden =
                root.get("forbidden").list().stream().map(parse).toList();
        ParameterSpace space = section.locate(() -> new ParameterSpace(OWNER, parameters, forbidden));
        declared.forEach(one -> one.check(
                () -> ConditionCheck.checkBounds(space.parameter(one.parameter().name()), space)));
        // Only warn: users often remove a value from a list and keep the conditions that name it.
        conditions.forEach((condition, place) -> {
            try {
                ConditionCheck.check(condition, space);
            } catch (InputException e) {
                warn.accept(place + ": " + e.problem());
            }
        });
        Map<String, Node> switches = new HashMap<>();
        declared.forEach(one ->
                one.label().ifPresent(label -> switches.put(one.parameter().name(), label)));
        Set<String> assumed = declared.stream()
                .filter(one -> !one.hasDefault())
                .map(one -> one.parameter().name())
                .collect(Collectors.toCollection(LinkedHashSet::new));
        Place rules = forbidden.isEmpty()
                ? section.place()
                : root.get("forbidden").list().get(0).place();
        Map<String, ScalarType> types = new HashMap<>();
        declared.forEach(one -> types.putAll(one.types()));
        Spellings spellings = new Spellings(declared.stream()
                .collect(Collectors.toMap(one -> one.parameter().name(), DeclaredParameter::spellings)));
        return new DeclaredSpace(space, switches, new ValueTypes(types), spellings, assumed)
                .withAllowedDefault(rules, warn);
    }

    /** Whether the scenario names no default for any parameter that it tunes. */
    boolean lacksDefaults() {
        return space.tunable().stream().allMatch(parameter -> assumed.contains(parameter.name()));
    }

    DeclaredSpace withDefault(Configuration configuration, Set<String> stillAssumed) {
        return new DeclaredSpace(space.map(p -> adopt(p, configuration)), switches, types, spellings, stillAssumed);
    }

    private static <T> Parameter<T> adopt(Parameter<T> parameter, Configuration configuration) {
        return parameter.withDefault(configuration.get(parameter));
    }

    /**
     * The default configuration always runs, so it must not be forbidden. If the middle of the ranges is forbidden, the
     * assumed defaults are replaced by an allowed random sample.
     */
    private DeclaredSpace withAllowedDefault(Place rules, Consumer<String> warn) {
        Function<Parameter<?>, Object> given = p -> space.parameter(p.name()).defaultValue();
        Rng rng = new Rng(0);
        Function<Parameter<?>, Object> drawn = p -> p.range().fromUnit(rng.nextDouble());
        Configuration middle =
                space.configure(p -> assumed.contains(p.name()) ? DeclaredParameter.middle(p.range()) : given.apply(p));
        Configuration allowed = Optional.of(middle)
                .filter(c -> space.violated(c).isEmpty())
                .or(() -> sample(p -> (assumed.contains(p.name()) ? drawn : given).apply(p)))
                .or(() -> AllowedValues.of(space).stream()
                        .map(values -> space.configure(p -> assumed.contains(p.name())
                                ? values.getOrDefault(p.name(), drawn.apply(p))
                                : given.apply(p)))
                        .filter(c -> space.violated(c).isEmpty())
                        .findFirst())
                .orElseThrow(() -> rules.error("the default configuration is forbidden by "
                        + space.violated(middle).orElseThrow() + (assumed.isEmpty() ? "" : ", and so was every sample")
                        + ". Loosen that clause, or give the parameters defaults that are allowed."));
        if (sample(drawn).isEmpty()
                && AllowedValues.of(space).stream()
                        .limit(Sampler.TRIES)
                        .allMatch(values -> space.violated(
                                        space.configure(p -> values.getOrDefault(p.name(), drawn.apply(p))))
                                .isPresent())) {
            warn.accept(
                    rules
                            + ": nearly every configuration is forbidden, so few will be tried. Use dependent bounds or conditions instead, which waste no samples.");
        }
        return withDefault(allowed, assumed);
    }

    private Optional<Configuration> sample(Function<Parameter<?>, Object> valueOf) {
        return Stream.generate(() -> space.configure(valueOf))
                .limit(Math.min(
                        Sampler.TRIES, DRAWS / Math.max(1, space.parameters().size())))
                .filter(configuration -> space.violated(configuration).isEmpty())
                .findFirst();
    }
}
