package antrace.tuner.spec;

import static java.util.Objects.requireNonNull;

import antrace.core.space.Parameter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A selector or an alterer, with a value for each of its options. */
public record Operator<K extends Operator.Kind>(K type, Map<String, Double> options) {
    /** A kind of selector or alterer. Its {@code toString()} is its name in a scenario. */
    public interface Kind {
        List<Parameter<? extends Number>> options();
    }

    public static <K extends Kind> Operator<K> usual(K type) {
        return of(type, Parameter::defaultValue);
    }

    public static <K extends Kind> Operator<K> of(K type, Function<Parameter<? extends Number>, Number> valueOf) {
        Map<String, Double> options = new LinkedHashMap<>();
        type.options()
                .forEach(option ->
                        options.put(option.name(), valueOf.apply(option).doubleValue()));
        return new Operator<>(type, options);
    }

    public double get(String option) {
        return requireNonNull(options.get(option));
    }
}
