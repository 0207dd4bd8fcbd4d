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
import antrace.tuner.page.Columns;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Renders a parameter space as text or as JSON. */
public final class SpaceView {
    private SpaceView() {}

    /** A table of each parameter's type, tuning range, default and condition. */
    public static String ranges(ParameterSpace space) {
        Set<Parameter<?>> tuned = new HashSet<>(space.tunable());
        return Columns.of(space.parameters())
                .add("parameter", Parameter::name)
                .add("type", p -> p.range().kind())
                .add(
                        "tuned in",
                        p -> tuned.contains(p) ? p.rangeText() : p.range().isFixed() ? "fixed" : "never active")
                .add("default", Parameter::defaultValue)
                .add("active when", p -> p.condition().isAlways() ? "" : p.condition())
                .text();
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
        return Lists.map(space.parameters(), p -> json(p, tuned.contains(p)));
    }

    private static Json json(Parameter<?> p, boolean isTuned) {
        return new Json()
                .put("name", p.name())
                .put("type", p.range().kind())
                .put(p.range() instanceof Choices ? "values" : "range", members(p, p.range()))
                .put("log", p.range().log())
                .put(
                        "step",
                        p.range() instanceof SteppedDomain<?> own ? own.step().doubleValue() : Optional.empty())
                .put("weights", p.range() instanceof WeightDomain own ? own.group() : Optional.empty())
                .put("default", p.defaultValue())
                .put("tuned", isTuned)
                .put(
                        "when",
                        p.condition().isAlways()
                                ? Optional.empty()
                                : p.condition().toString())
                .put("valid", members(p, p.valid()))
                .put("description", p.description());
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
