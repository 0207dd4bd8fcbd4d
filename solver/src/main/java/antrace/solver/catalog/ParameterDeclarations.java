package antrace.solver.catalog;

import antrace.core.expression.Condition;
import antrace.core.space.Parameter;
import antrace.core.space.ParameterSpace;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The parameters and forbidden clauses that an algorithm declares, gathered from its components. */
record ParameterDeclarations(List<Parameter<?>> parameters, List<String> forbidden) {
    static ParameterDeclarations of(Parameter<?>... parameters) {
        return new ParameterDeclarations(List.of(parameters), List.of());
    }

    /**
     * Adds declarations. A parameter replaces an earlier one of the same name, so that an algorithm can give it another
     * default or range.
     */
    ParameterDeclarations with(ParameterDeclarations more) {
        Map<String, Parameter<?>> all = new LinkedHashMap<>();
        Stream.concat(parameters.stream(), more.parameters.stream()).forEach(p -> all.put(p.name(), p));
        return new ParameterDeclarations(
                List.copyOf(all.values()),
                Stream.concat(forbidden.stream(), more.forbidden.stream()).toList());
    }

    ParameterDeclarations with(Parameter<?>... more) {
        return with(of(more));
    }

    ParameterDeclarations without(Parameter<?>... unused) {
        Set<String> names = Stream.of(unused).map(Parameter::name).collect(Collectors.toSet());
        return new ParameterDeclarations(
                parameters.stream().filter(p -> !names.contains(p.name())).toList(), forbidden);
    }

    ParameterDeclarations without(ParameterDeclarations unused) {
        return without(unused.parameters.toArray(Parameter<?>[]::new));
    }

    ParameterDeclarations forbidding(String clause) {
        return with(new ParameterDeclarations(List.of(), List.of(clause)));
    }

    /** A copy in which each parameter is active only if the given condition also holds. */
    ParameterDeclarations when(String condition) {
        Condition parsed = Condition.parse(condition);
        return new ParameterDeclarations(
                parameters.stream().<Parameter<?>>map(p -> p.when(parsed)).toList(), forbidden);
    }

    ParameterSpace space(String algorithm) {
        return new ParameterSpace(
                algorithm, parameters, forbidden.stream().map(Condition::parse).toList());
    }
}
