package antrace.tuner.scenario.yaml;

import antrace.core.collect.Lists;
import antrace.core.expression.Condition;
import antrace.core.space.Choices;
import antrace.core.space.ConditionCheck;
import antrace.core.space.Domain;
import antrace.core.space.Parameter;
import antrace.core.space.ParameterSpace;
import antrace.core.space.RealDomain;
import antrace.core.space.SteppedDomain;
import antrace.core.text.Place;
import antrace.core.text.Words;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.Node;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** A scenario's {@code parameters} and {@code forbidden}, which narrow an algorithm's own space. */
final class SpaceSection {
    private SpaceSection() {}

    static ParameterSpace read(ParameterSpace own, ReadContext context) {
        Map<String, Node> fixed = context.imposed().fixed();
        Consumer<String> warn = context.warn();
        ParameterSpace space = own.map(p -> fixed.containsKey(p.name()) ? narrow(p, fixed.get(p.name()), warn) : p);
        List<Mapping.Entry> entries =
                context.root().get("parameters").mapping("rho: {range: [0.01, 0.5]}").entries().values().stream()
                        .filter(entry -> !fixed.containsKey(entry.key()))
                        .toList();
        for (Mapping.Entry entry : entries) {
            ParameterSpace before = space;
            Parameter<?> narrowed = entry.locate(() -> narrow(own.parameter(entry.key()), entry.value(), warn));
            space = entry.locate(() -> before.with(narrowed));
            entry.check(() -> ConditionCheck.check(narrowed.condition(), own));
        }
        for (Node clause : context.root().get("forbidden").list()) {
            ParameterSpace before = space;
            Condition condition = clause.as(Condition::parse);
            space = clause.locate(() -> before.forbidding(condition));
            clause.check(() -> ConditionCheck.check(condition, own));
            if (space.violated(space.defaults()).isPresent()) {
                throw clause.error("this clause forbids the default configuration, which always enters the race."
                        + " Loosen it, or give one of its parameters another default, as in NAME: {default: VALUE}.");
            }
        }
        Set<Parameter<?>> tunable = new HashSet<>(space.tunable());
        for (Mapping.Entry entry : entries) {
            Parameter<?> parameter = space.parameter(entry.key());
            if (!parameter.range().isFixed() && !tunable.contains(parameter)) {
                warn.accept(entry.place() + ": " + entry.key() + " is never active, since it needs "
                        + parameter.condition() + ".");
            }
        }
        // The parameters of a component that the algorithm leaves off are not searched, unless the scenario names its
        // switch.
        Map<String, Object> leftOff = new HashMap<>();
        Lists.filter(own.parameters(), p -> p.range().isFixed()).forEach(p -> leftOff.put(p.name(), p.defaultValue()));
        leftOff.keySet().removeAll(Lists.concat(fixed.keySet(), Lists.map(entries, Mapping.Entry::key)));
        return space.map(p -> (tunable.contains(p) && p.condition().isRuledOutBy(leftOff)) ? fixedAtDefault(p) : p);
    }

    static <T> Parameter<T> fixedAtDefault(Parameter<T> parameter) {
        return parameter.fixedAt(parameter.defaultValue());
    }

    /** Describes everything about a parameter that affects the search, for the settings that a resume compares. */
    static String describe(Parameter<?> parameter) {
        String value = Domain.format(parameter.defaultValue());
        Domain<?> range = parameter.range();
        String digits = (range instanceof RealDomain real && real.digits().isPresent())
                ? " to " + real.digits().getAsInt() + " digits"
                : "";
        return (range.isFixed() ? value : range.kind() + " " + parameter.rangeText() + digits + ", default " + value)
                + (parameter.condition().isAlways() ? "" : ", when " + parameter.condition());
    }

    static List<Node> bounds(Node range) {
        if (range.list().size() != 2) {
            throw range.error("a range has two bounds, and this has "
                    + range.list().size()
                    + ". Write the lower and the upper, with decimal points and not commas.");
        }
        return range.list();
    }

    /** The range with the declaration's {@code step}, if it has one. The steps count from {@code origin}. */
    static <T> Domain<T> stepped(Domain<T> range, double origin, Mapping spec) {
        return spec.find("step")
                .map(step -> step.locate(() -> SteppedDomain.of(range, origin, step.positive("the step"))))
                .orElse(range);
    }

    private static <T> Parameter<T> narrow(Parameter<T> own, Node node, Consumer<String> warn) {
        if (node instanceof Node.Scalar) {
            return own.fixedAt(node.as(own::parse));
        }
        if (node instanceof Node.Sequence) {
            if (!(own.valid() instanceof Choices)) {
                throw node.error("a bare list of numbers is ambiguous. Write {range: [low, high]} or {values: [...]}.");
            }
            return withDefaultInRange(own.withRange(values(own, node)), node.place(), warn);
        }
        Mapping spec = node.mapping("{range: [1, 5]}")
                .requireKnownKeys(own.name(), "type, range, log, step, values, default, when");
        Domain<T> range = range(own, spec);
        Parameter<T> narrowed =
                own.withRange(stepped(range, range.fromUnit(0) instanceof Number low ? low.doubleValue() : 0, spec));
        spec.find("type").ifPresent(type -> checkType(narrowed, type));
        Parameter<T> conditional =
                spec.find("when").map(when -> when.as(narrowed::when)).orElse(narrowed);
        return spec.find("default")
                .map(value -> conditional.withDefault(value.as(conditional::parseInRange)))
                .orElseGet(() -> withDefaultInRange(conditional, node.place(), warn));
    }

    private static <T> Domain<T> range(Parameter<T> own, Mapping spec) {
        if (spec.has("values")) {
            if (spec.has("range") || spec.has("log")) {
                throw spec.error("values cannot go with range or log. Keep one of them.");
            }
            return values(own, spec.get("values"));
        }
        boolean log = spec.flag("log");
        if (!spec.has("range")) {
            Domain<T> usual = own.range();
            return spec.has("log")
                    ? spec.locate(() -> own.valid().between(usual.fromUnit(0), usual.fromUnit(1), log))
                    : usual;
        }
        Node range = spec.get("range");
        List<Node> bounds = bounds(range);
        T low = bounds.get(0).as(own::parse);
        T high = bounds.get(1).as(own::parse);
        return range.locate(() -> own.valid().between(low, high, log));
    }

    private static <T> Domain<T> values(Parameter<T> own, Node list) {
        List<T> values = list.list().stream().map(value -> value.as(own::parse)).toList();
        return list.locate(() -> own.valid().only(values));
    }

    private static void checkType(Parameter<?> parameter, Node type) {
        if (!type.text().equals(parameter.valid().kind())
                && !type.text().equals(parameter.range().kind())) {
            throw type.error(parameter.name() + " is " + parameter.range().kind() + ", not " + Words.quote(type.text())
                    + ". Leave the type out: the algorithm declares it.");
        }
    }

    /** Moves the default into the narrowed range, since the default configuration enters the race and may win. */
    private static <T> Parameter<T> withDefaultInRange(Parameter<T> parameter, Place place, Consumer<String> warn) {
        Domain<T> range = parameter.range();
        if (range.contains(parameter.defaultValue())) {
            return parameter;
        }
        T nearest = range.fromUnit(range.toUnit(parameter.defaultValue()));
        warn.accept(place + ": the default of " + parameter.name() + ", " + Domain.format(parameter.defaultValue())
                + ", is not in " + range + ", so the default configuration uses " + Domain.format(nearest) + ".");
        return parameter.withDefault(nearest);
    }
}
