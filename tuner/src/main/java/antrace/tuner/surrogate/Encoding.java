package antrace.tuner.surrogate;

import antrace.core.collect.Lists;
import antrace.core.space.Choices;
import antrace.core.space.Configuration;
import antrace.core.space.Domain;
import antrace.core.space.IntegerDomain;
import antrace.core.space.Parameter;
import antrace.core.space.ParameterSpace;
import antrace.core.space.WeightDomain;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Converts between configurations and the surrogate model's points. A number's coordinate is its position in the range that its bounds allow in that configuration. */
public final class Encoding {
    private final ParameterSpace space;
    private final List<Parameter<?>> tunable;
    private final Map<String, Integer> axes = new HashMap<>();
    private final List<Dimension> dimensions;
    private final Set<String> entangled;

    /** The models measure how far a configuration is from {@code byDefault}. */
    public Encoding(ParameterSpace space, Configuration byDefault) {
        this.space = space;
        this.tunable = space.tunable();
        tunable.forEach(parameter -> axes.put(parameter.name(), axes.size()));
        Set<String> parents = space.parameters().stream()
                .flatMap(p -> p.dependencies().stream())
                .collect(Collectors.toSet());
        this.entangled = new HashSet<>(parents);
        space.forbidden().forEach(clause -> entangled.addAll(clause.names()));
        tunable.stream().filter(p -> p.range() instanceof WeightDomain).forEach(p -> entangled.add(p.name()));
        this.dimensions = Lists.map(
                tunable,
                p -> new Dimension(
                        categories(p),
                        !p.dependencies().isEmpty(),
                        parents.contains(p.name()),
                        coordinate(p, byDefault)));
    }

    public List<Dimension> dimensions() {
        return dimensions;
    }

    /**
     * Whether a change of this coordinate can switch other parameters on or off, change their bounds or weights, or make the
     * configuration forbidden.
     */
    public boolean affectsConditionsOrForbidden(int axis) {
        return entangled.contains(tunable.get(axis).name());
    }

    /** Whether the coordinate is one of some weights, so that a configuration scales it with the others. */
    public boolean isWeight(int axis) {
        return tunable.get(axis).range() instanceof WeightDomain;
    }

    public double[] point(Configuration configuration) {
        return Lists.doubles(tunable, p -> configuration.isActive(p) ? coordinate(p, configuration) : Double.NaN);
    }

    /**
     * The configuration of a full point, which has a coordinate even for inactive parameters. Empty if the
     * configuration is forbidden.
     */
    public Optional<Configuration> configuration(double[] full) {
        return Optional.of(space.configure(parameter -> {
                    Integer axis = axes.get(parameter.name());
                    if (axis == null) {
                        return parameter.defaultValue();
                    }
                    int categories = dimensions.get(axis).categories();
                    return parameter.range().fromUnit(categories == 0 ? full[axis] : (full[axis] + 0.5) / categories);
                }))
                .filter(configuration -> space.violated(configuration).isEmpty());
    }

    private static int categories(Parameter<?> parameter) {
        // Nothing lies between two whole numbers.
        if (parameter.range() instanceof IntegerDomain numbers && (long) numbers.high() - numbers.low() == 1) {
            return 2;
        }
        return (parameter.range() instanceof Choices<?> choices
                        && (!choices.isOrdered() || choices.values().size() == 2))
                ? choices.values().size()
                : 0;
    }

    private static <T> double coordinate(Parameter<T> parameter, Configuration configuration) {
        T value = configuration.get(parameter);
        Domain<T> range = parameter.given(configuration.values()).range();
        if (!range.contains(value)) {
            return categories(parameter) == 0 ? 0.5 : 0;
        }
        double unit = Math.max(0, Math.min(1, range.toUnit(value)));
        return categories(parameter) == 0 ? unit : Math.floor(unit * categories(parameter));
    }
}
