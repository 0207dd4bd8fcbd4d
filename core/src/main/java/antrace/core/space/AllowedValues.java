package antrace.core.space;

import antrace.core.collect.Lists;
import antrace.core.expression.Condition;
import antrace.core.random.Rng;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;

/**
 * Lists the allowed combinations of the discrete parameters that forbidden clauses tie together. Where clauses forbid
 * nearly everything, random draws miss the rest. The parameters are filled in one by one, in an order in which the
 * clauses can rule out values early.
 */
public final class AllowedValues {
    private static final int MOST_VALUES = 1 << 20;
    private static final int MOST_STEPS = 5_000_000;
    private static final int MOST_COMBINATIONS = 100_000;

    /** A parameter to fill in, and the clauses that can be decided once it is. */
    private record Level(Parameter<?> parameter, List<Condition> clauses) {}

    private final List<Level> levels = new ArrayList<>();
    private final Map<Domain<?>, List<?>> shuffledValues = new HashMap<>();
    private final Map<String, Object> values = new HashMap<>();
    private final List<Map<String, Object>> found = new ArrayList<>();
    private int steps;

    private AllowedValues(ParameterSpace space) {
        Map<Condition, List<Parameter<?>>> open = new LinkedHashMap<>();
        for (Condition clause : space.forbidden()) {
            List<Parameter<?>> needed = withDependencies(space, clause.names());
            if (!needed.isEmpty()
                    && needed.stream()
                            .allMatch(p ->
                                    p.bounds().isPresent() ? isDiscrete(p.range()) : count(p.range()) <= MOST_VALUES)) {
                open.put(clause, needed);
            }
        }
        while (!open.isEmpty()) {
            Parameter<?> next = Collections.min(open.values(), Comparator.comparingInt(List::size))
                    .get(0);
            open.values().forEach(needed -> needed.remove(next));
            List<Condition> decided = open.entrySet().stream()
                    .filter(clause -> clause.getValue().isEmpty())
                    .map(Map.Entry::getKey)
                    .toList();
            decided.forEach(open::remove);
            levels.add(new Level(next, decided));
        }
    }

    /**
     * The combinations, each with the values of its active parameters. A very large space gives only some of them. Empty
     * if no clause is about discrete parameters alone.
     */
    public static List<Map<String, Object>> of(ParameterSpace space) {
        AllowedValues search = new AllowedValues(space);
        if (!search.levels.isEmpty()) {
            search.fill(0);
        }
        return search.found;
    }

    private void fill(int depth) {
        if (depth == levels.size()) {
            found.add(Map.copyOf(values));
            return;
        }
        Parameter<?> parameter = levels.get(depth).parameter;
        if (!parameter.isActive(values)) {
            goOnIfAllowed(depth);
            return;
        }
        for (Object value :
                shuffledValues.computeIfAbsent(parameter.given(values).range(), AllowedValues::shuffled)) {
            if (++steps > MOST_STEPS || found.size() >= MOST_COMBINATIONS) {
                break;
            }
            values.put(parameter.name(), value);
            goOnIfAllowed(depth);
        }
        values.remove(parameter.name());
    }

    private void goOnIfAllowed(int depth) {
        if (levels.get(depth).clauses.stream().noneMatch(clause -> clause.holds(values))) {
            fill(depth + 1);
        }
    }

    /** The named parameters, each after all that it depends on. */
    private static List<Parameter<?>> withDependencies(ParameterSpace space, List<String> names) {
        Set<Parameter<?>> ordered = new LinkedHashSet<>();
        names.forEach(name -> addAfterDependencies(space, space.parameter(name), ordered));
        return new ArrayList<>(ordered);
    }

    private static void addAfterDependencies(ParameterSpace space, Parameter<?> parameter, Set<Parameter<?>> ordered) {
        if (!ordered.contains(parameter)) {
            parameter.dependencies().forEach(name -> addAfterDependencies(space, space.parameter(name), ordered));
            ordered.add(parameter);
        }
    }

    /** In random order, so that a search that reaches its limits has not seen only the low end of a range. */
    private static List<?> shuffled(Domain<?> domain) {
        if (count(domain) > MOST_VALUES) {
            return List.of();
        }
        IntFunction<Object> value = domain instanceof Choices<?> choices
                ? choices.values()::get
                : domain instanceof SteppedDomain<?> stepped
                        ? stepped::valueAt
                        : domain instanceof IntegerDomain whole
                                ? index -> whole.low() + index
                                : index -> domain.fromUnit(0);
        return new Rng(0).shuffled(Lists.generate((int) count(domain), value));
    }

    private static boolean isDiscrete(Domain<?> domain) {
        return domain instanceof IntegerDomain || domain instanceof SteppedDomain;
    }

    private static double count(Domain<?> domain) {
        return domain instanceof Choices<?> choices
                ? choices.values().size()
                : domain instanceof SteppedDomain<?> stepped
                        ? stepped.count()
                        : domain instanceof IntegerDomain whole
                                ? (double) whole.high() - whole.low() + 1
                                : domain.isFixed() ? 1 : Double.POSITIVE_INFINITY;
    }
}
