package antrace.tuner.spec;

import antrace.core.space.Domain;
import antrace.core.space.Parameter;
import antrace.core.space.ParameterSpace;
import antrace.tuner.yaml.ScalarType;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The types that parameters' values have in requests and result files. A configuration does not show them: it holds
 * a listed value as the text that a command is given, and cannot tell the real 1.0 from the whole number 1.
 *
 * @param byKey the type of all values of a parameter under its name, and that of a listed value under NAME=VALUE
 */
public record ValueTypes(@JsonValue Map<String, ScalarType> byKey) {
    public static final ValueTypes NONE = new ValueTypes(Map.of());

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public ValueTypes {
        byKey = new TreeMap<>(byKey);
    }

    /** The types of a space that was declared in Java. */
    public static ValueTypes ofReals(ParameterSpace space) {
        return new ValueTypes(space.parameters().stream()
                .filter(parameter -> parameter.defaultValue() instanceof Double)
                .collect(Collectors.toMap(Parameter::name, parameter -> ScalarType.REAL)));
    }

    public static String key(String name, String listedValue) {
        return name + "=" + listedValue;
    }

    /** A configuration's values, ready to be written as JSON or YAML. */
    public Map<String, Object> typed(Map<String, Object> values) {
        Map<String, Object> typed = new LinkedHashMap<>();
        values.forEach((name, value) -> {
            String text = Domain.format(value);
            ScalarType type = byKey.getOrDefault(key(name, text), byKey.get(name));
            typed.put(name, type == null ? Domain.plain(value) : type.value(text));
        });
        return typed;
    }
}
