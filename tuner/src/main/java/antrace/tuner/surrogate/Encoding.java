package antrace.tuner.surrogate;

import antrace.core.space.Choices;
import antrace.core.space.Configuration;
import antrace.core.space.Domain;
import antrace.core.space.Parameter;
import antrace.core.space.ParameterSpace;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Between configurations and the model's points. */
public final class Encoding {
    private final ParameterSpace space;
    private final List<Parameter<?>> tunable;
    private final Map<String, Integer> axes = new HashMap<>();
    private final List<Dimension> dimensions;
    private final Set<String> entangled;

    /** The default is where the model first expects the best. */
    public Encoding(ParameterSpace space, Configuration byDefault) {
        this.space = space;
        this.tunable = space.tunable();
        tunable.forEach(parameter -> axes.put(parameter.name(), axes.size()));
        Set<String> parents = space.parameters().stream()
                .flatMap(p -> p.dependencies().stream())
                .collect(Collectors.toSet());
        this.entangled = new HashSet<>(parents);
        space.forbidden().forEach(clause -> entangled.addAll(clause.names()));
        this.dimensions = tunable.stream()
                .map(p -> new Dimension(
                        categories(p),
                        !p.dependencies().isEmpty(),
                        parents.contains(p.name()),
                        coordinate(p, byDefault)))
                .toList();
    }

    public List<Dimension> dimensions() {
        return dimensions;
    }

    /** Whether a change of this coordinate can switch parameters on or off, or be forbidden. */
    public boolean isEntangled(int axis) {
        return entangled.contains(tunable.get(axis).name());
    }

    public double[] point(Configuration configuration) {
        return tunable.stream()
                .mapToDouble(p -> configuration.isActive(p) ? coordinate(p, configuration) : Double.NaN)
                .toArray();
    }

    /** Of a point that has all its coordinates. Empty if it is forbidden. */
    public Optional<Configuration> configuration(double[] whole) {
        return Optional.of(space.configure(parameter -> {
                    Integer axis = axes.get(parameter.name());
                    if (axis == null) {
                        return parameter.defaultValue();
                    }
                    int categories = dimensions.get(axis).categories();
                    return within(
                            parameter.range(),
                            tunable.get(axis)
                                    .range()
                                    .fromUnit(categories == 0 ? whole[axis] : (whole[axis] + 0.5) / categories));
                }))
                .filter(configuration -> space.violated(configuration).isEmpty());
    }

    /** Other parameters' values may have cut the range. */
    @SuppressWarnings("unchecked") // The value comes from the same parameter's whole range.
    private static <T> T within(Domain<T> range, Object value) {
        T wanted = (T) value;
        return range.contains(wanted) ? wanted : range.fromUnit(range.toUnit(wanted) < 0.5 ? 0 : 1);
    }

    private static int categories(Parameter<?> parameter) {
        return (parameter.range() instanceof Choices<?> choices
                        && (!choices.isOrdered() || choices.values().size() == 2))
                ? choices.values().size()
                : 0;
    }

    private static <T> double coordinate(Parameter<T> parameter, Configuration configuration) {
        T value = configuration.get(parameter);
        if (!parameter.range().contains(value)) {
            return categories(parameter) == 0 ? 0.5 : 0;
        }
        double unit = Math.max(0, Math.min(1, parameter.range().toUnit(value)));
        return categories(parameter) == 0 ? unit : Math.floor(unit * categories(parameter));
    }
}
