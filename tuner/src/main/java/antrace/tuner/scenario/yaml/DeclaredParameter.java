package antrace.tuner.scenario.yaml;

import antrace.core.collect.Lists;
import antrace.core.expression.Formula;
import antrace.core.space.Bounds;
import antrace.core.space.Choices;
import antrace.core.space.Domain;
import antrace.core.space.IntegerDomain;
import antrace.core.space.Parameter;
import antrace.core.space.RealDomain;
import antrace.core.space.SteppedDomain;
import antrace.core.text.Located;
import antrace.core.text.Numbers;
import antrace.core.text.Place;
import antrace.core.text.Words;
import antrace.tuner.scenario.peers.ParameterFile;
import antrace.tuner.spec.ValueTypes;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.MappingBuilder;
import antrace.tuner.yaml.Node;
import antrace.tuner.yaml.ScalarType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/**
 * One parameter of a user's own program.
 *
 * @param parameter the parameter without its condition, which can only be read once all names are known
 * @param hasDefault whether the scenario gives a default or fixes the value. Otherwise the default is the middle of the
 *     range, or the first category
 * @param types the parameter's entries in {@link ValueTypes}
 * @param spellings a number's default and bounds as the scenario writes them, where a program can be given that text
 */
record DeclaredParameter(
        Parameter<?> parameter,
        boolean hasDefault,
        Optional<Node> when,
        Optional<Node> label,
        Map<String, ScalarType> types,
        List<String> spellings,
        Place place)
        implements Located {
    private static final List<String> TYPES = List.of("real", "integer", "categorical", "ordinal", "weights");
    private static final String EXAMPLE = "{type: real, range: [0, 1]}";
    private static final int MOST_DIGITS = 300;
    private static final long LARGEST_WHOLE = 1_000_000_000_000_000L;

    /** The parameter that an entry declares, or one for each of its weights. {@code stored} is its declaration in a tuning that is being resumed. */
    static List<DeclaredParameter> read(Mapping.Entry entry, Optional<Node> fixed, Optional<String> stored) {
        Mapping spec = spec(entry.value())
                .requireKnownKeys(
                        entry.key(),
                        "type, range, log, step, digits, values, names, default, when, switch, description");
        if (fixed.isPresent()) {
            return List.of(new DeclaredParameter(
                    listed(entry.key(), false, fixed.get()),
                    true,
                    spec.find("when"),
                    spec.find("switch"),
                    types(entry.key(), fixed.get()),
                    List.of(),
                    entry.place()));
        }
        String type = spec.has("values") && !spec.has("type")
                ? "categorical"
                : spec.require("type", "real").as(Parameter.categorical("type", "real", TYPES)::parse);
        if (type.equals("weights")) {
            return DeclaredWeights.read(entry, spec);
        }
        boolean numeric = type.equals("real") || type.equals("integer");
        for (String key : numeric
                ? (type.equals("real") ? List.of("values", "names") : List.of("values", "names", "digits"))
                : List.of("range", "log", "step", "digits", "names")) {
            if (spec.has(key)) {
                throw spec.get(key)
                        .error(entry.key() + " is " + type + ", so it cannot have " + key + ". Give it "
                                + (numeric ? "a range" : "values") + ", or another type.");
            }
        }
        Parameter<?> parameter = numeric
                ? numeric(entry.key(), type.equals("real"), spec, stored)
                : listed(
                        entry.key(),
                        type.equals("ordinal"),
                        spec.find("values").orElseGet(() -> spec.require("values", "[fast, deep]")));
        return List.of(new DeclaredParameter(
                withDefault(parameter, spec)
                        .describedAs(spec.find("description").map(Node::exact).orElse("")),
                spec.has("default") || parameter.range().isFixed(),
                spec.find("when"),
                spec.find("switch"),
                numeric
                        ? Map.of(entry.key(), type.equals("real") ? ScalarType.REAL : ScalarType.WHOLE)
                        : types(entry.key(), spec.get("values")),
                numeric ? spellings(spec, type.equals("real") && !isWhole(parameter.range())) : List.of(),
                entry.place()));
    }

    /** A program may not be able to read a bound's exponent, nor 10.0 if it gets only whole numbers. */
    private static List<String> spellings(Mapping spec, boolean hasFractions) {
        return Stream.concat(
                        spec.find("default").stream(),
                        spec.get("range").list().stream()
                                .filter(bound -> !bound.exact().matches(".*[eE].*")))
                .map(Node::exact)
                .filter(text -> hasFractions ? Numbers.isNumber(text) : text.matches("[-+]?\\d+"))
                .toList();
    }

    private static boolean isWhole(Domain<?> range) {
        return range instanceof SteppedDomain<?> stepped
                ? Stream.of(stepped.origin(), stepped.step())
                        .allMatch(number -> number.stripTrailingZeros().scale() <= 0)
                : range instanceof RealDomain real && real.digits().equals(OptionalInt.of(0));
    }

    private static Map<String, ScalarType> types(String name, Node list) {
        Map<String, ScalarType> types = new HashMap<>();
        for (Node value : values(list)) {
            if (value instanceof Node.Scalar scalar && scalar.style() != Node.Style.TRANSLATED) {
                types.put(
                        ValueTypes.key(name, scalar.exact()),
                        scalar.style() == Node.Style.PLAIN ? ScalarType.of(scalar.exact()) : ScalarType.TEXT);
            }
        }
        return types;
    }

    /** A single value fixes the parameter, and a list gives its categories. */
    private static Mapping spec(Node node) {
        if (node instanceof Mapping || (node.isMissing() && values(node).isEmpty())) {
            return node.mapping(EXAMPLE);
        }
        if (node.list().size() == 2 && node.list().stream().allMatch(item -> Numbers.isNumber(item.exact()))) {
            throw node.error(
                    "a bare pair of numbers is ambiguous. Write {type: real, range: [low, high]} or {values: [...]}.");
        }
        return new MappingBuilder(node.place()).put("values", node).build();
    }

    /** The listed values. A null that is written out is a value, and not an empty list. */
    private static List<Node> values(Node list) {
        return (list instanceof Node.Scalar scalar && Choices.isNull(scalar.exact())) ? List.of(list) : list.list();
    }

    private static Parameter<?> listed(String name, boolean ordered, Node list) {
        List<String> texts = Lists.map(values(list), Node::exact);
        return list.locate(() -> {
            // Values become numbers or booleans only if they format back to exactly the text that the user wrote, since
            // the program must be given that text.
            if (texts.stream()
                    .allMatch(text -> Numbers.isNumber(text)
                            && Numbers.format(Double.parseDouble(text)).equals(text))) {
                return withMiddleDefault(name, new Choices<>(Lists.map(texts, Double::valueOf), ordered));
            }
            return Set.of("true", "false").containsAll(texts)
                    ? withMiddleDefault(name, new Choices<>(Lists.map(texts, Boolean::valueOf), ordered))
                    : withMiddleDefault(name, new Choices<>(texts, ordered));
        });
    }

    private static Parameter<?> numeric(String name, boolean isReal, Mapping spec, Optional<String> stored) {
        Node range = spec.require("range", "[1, 50]");
        List<Node> ends = SpaceSection.bounds(range);
        boolean log = spec.flag("log");
        Bounds bounds = new Bounds(formula(asStored(ends.get(0), stored)), formula(asStored(ends.get(1), stored)));
        OptionalDouble from = constant(bounds.low(), ends.get(0), isReal);
        OptionalDouble to = constant(bounds.high(), ends.get(1), isReal);
        // An integer parameter whose bounds exceed 32 bits becomes a real with no decimals.
        boolean real = isReal || Math.max(Math.abs(from.orElse(0)), Math.abs(to.orElse(0))) > Integer.MAX_VALUE;
        OptionalInt digits = !isReal
                ? OptionalInt.of(0)
                : spec.find("digits").stream()
                        .mapToInt(node -> (int) node.whole("digits", 0, MOST_DIGITS))
                        .findAny();
        // A bound that depends on other parameters may take any value, so the domain is as wide as possible on that
        // side.
        double widest = real ? Double.MAX_VALUE : Integer.MAX_VALUE;
        double low = from.orElse(log ? (real ? Double.MIN_NORMAL : 1) : -widest);
        double high = to.orElse(widest);
        if (spec.has("step") && spec.has("digits")) {
            throw spec.get("digits").error("a step decides the digits. Remove digits.");
        }
        if (!isReal) {
            spec.find("step").ifPresent(step -> step.whole("the step of an integer", 1, LARGEST_WHOLE));
        }
        Domain<?> interval = range.locate(
                () -> real ? new RealDomain(low, high, log, digits) : new IntegerDomain((int) low, (int) high, log));
        // A lower bound that depends on other parameters cannot anchor the steps, so they count from 0.
        Parameter<?> parameter = withMiddleDefault(name, SpaceSection.stepped(interval, from.orElse(0), spec));
        return (bounds.low().names().isEmpty() && bounds.high().names().isEmpty())
                ? parameter
                : parameter.within(bounds);
    }

    /** A tuning of irace's files that was stored with a bound's decimals keeps them, since its runs were drawn from that range. */
    private static Node asStored(Node end, Optional<String> stored) {
        return stored.filter(declaration -> end instanceof Node.Scalar own
                        && own.style() == Node.Style.TRANSLATED
                        && !declaration.contains(end.text()))
                .flatMap(unused -> ParameterFile.untruncated(end.text()))
                .<Node>map(bound -> Node.Scalar.of(bound, end.place()))
                .orElse(end);
    }

    private static Formula formula(Node end) {
        // A plain number goes through Numbers, which accepts more spellings than Formula and has clearer errors.
        return end.as(text -> Formula.parse(
                text.matches("[-+\u2212]?(?:[\\d_.,]+|Inf(?:inity)?|NaN)")
                        ? Numbers.format(Numbers.real(text))
                        : text));
    }

    private static OptionalDouble constant(Formula formula, Node end, boolean real) {
        if (!formula.names().isEmpty()) {
            return OptionalDouble.empty();
        }
        double value = formula.value(Map.of())
                .orElseThrow(() -> end.error(Words.quote(end.text()) + " is not a finite number. Give one."));
        return OptionalDouble.of(
                real
                        ? value
                        : (double) end.locate(() ->
                                Numbers.whole(Numbers.format(value), "this bound", -LARGEST_WHOLE, LARGEST_WHOLE)));
    }

    private static <T> Parameter<T> withMiddleDefault(String name, Domain<T> range) {
        return Parameter.of(name, middle(range), range);
    }

    static <T> T middle(Domain<T> range) {
        return range.fromUnit(range.isOrdered() ? 0.5 : 0);
    }

    private static <T> Parameter<T> withDefault(Parameter<T> parameter, Mapping spec) {
        return spec.find("default")
                .map(value -> parameter.withDefault(value.locate(() -> parameter.parse(value.exact()))))
                .orElse(parameter);
    }
}
