package antrace.tuner.cli.terminal;

import antrace.core.collect.Lists;
import antrace.core.space.Bounds;
import antrace.core.space.Choices;
import antrace.core.space.Domain;
import antrace.core.space.Parameter;
import antrace.core.space.ParameterSpace;
import antrace.core.space.SteppedDomain;
import antrace.core.space.WeightDomain;
import antrace.tuner.output.Json;
import antrace.tuner.output.TextTable;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;

/** Renders a parameter space as text or as JSON. */
public final class SpaceView {
    private SpaceView() {}

    /** A table of each parameter's type, tuning range, default and condition. */
    public static TextTable ranges(ParameterSpace space) {
        Set<Parameter<?>> tuned = new HashSet<>(space.tunable());
        TextTable table = new TextTable("parameter", "type", "tuned in", "default", "active when");
        for (Parameter<?> p : space.parameters()) {
            Object range = tuned.contains(p) ? p.rangeText() : p.range().isFixed() ? "fixed" : "never active";
            table.add(
                    p.name(),
                    p.range().kind(),
                    range,
                    p.defaultValue(),
                    p.condition().isAlways() ? "" : p.condition());
        }
        return table;
    }

    /** Describes each parameter of a built-in algorithm: its default, meaning, valid values and tuning range. */
    public static String manual(ParameterSpace space) {
        return Lists.join(
                "\n",
                space.parameters(),
                p -> "  " + p.name() + " = " + Domain.format(p.defaultValue()) + "\n      " + p.description()
                        + ".\n      "
                        + p.valid().kind() + " " + p.valid()
                        + (p.range().isFixed()
                                ? ", not tuned"
                                : p.range().equals(p.valid()) ? ", tuned" : ", tuned in " + p.range())
                        + (p.condition().isAlways() ? "" : ", active when " + p.condition()));
    }

    public static List<Json> json(ParameterSpace space) {
        Set<Parameter<?>> tuned = new HashSet<>(space.tunable());
        return Lists.map(
                space.parameters(),
                p -> new Json()
                        .put("name", p.name())
                        .put("type", p.range().kind())
                        .put(p.range() instanceof Choices ? "values" : "range", members(p, p.range()))
                        .put("log", p.range().log())
                        .put(
                                "step",
                                p.range() instanceof SteppedDomain<?> stepped
                                        ? OptionalDouble.of(stepped.step().doubleValue())
                                        : OptionalDouble.empty())
                        .put(
                                "weights",
                                p.range() instanceof WeightDomain weights
                                        ? Optional.of(weights.group())
                                        : Optional.empty())
                        .put("default", p.defaultValue())
                        .put("tuned", tuned.contains(p))
                        .put(
                                "when",
                                Optional.of(p.condition())
                                        .filter(condition -> !condition.isAlways())
                                        .map(String::valueOf))
                        .put("valid", members(p, p.valid()))
                        .put("description", p.description()));
    }

    /** The domain's values if it lists them, or else its two bounds. A dependent bound is given as its formula. */
    private static List<?> members(Parameter<?> parameter, Domain<?> domain) {
        if (parameter.bounds().isPresent()) {
            Bounds bounds = parameter.bounds().get();
            return Stream.of(bounds.low(), bounds.high())
                    .map(end ->
                            end.names().isEmpty() ? (Object) end.value(Map.of()).orElseThrow() : end.toString())
                    .toList();
        }
        return domain instanceof Choices<?> choices
                ? choices.values()
                : List.of(domain.fromUnit(0), domain.fromUnit(1));
    }
}
