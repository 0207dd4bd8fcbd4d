package antrace.tuner.spec;

import antrace.core.collect.Lists;
import antrace.core.text.Numbers;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.LinkedHashMap;
import java.util.Map;

/** The limit of each run of a built-in algorithm: tours, iterations or seconds, in that order. */
public record RunLimit(@JsonValue Map<String, Double> bounds) {
    public static final RunLimit NONE = new RunLimit(Map.of());

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public RunLimit {}

    public static RunLimit of(Map<String, Number> bounds) {
        Map<String, Double> real = new LinkedHashMap<>();
        bounds.forEach((unit, amount) -> real.put(unit, amount.doubleValue()));
        return new RunLimit(real);
    }

    public boolean isEmpty() {
        return bounds.isEmpty();
    }

    /** The first bound, along which an anytime curve runs. */
    public Map.Entry<String, Double> effort() {
        return bounds.entrySet().iterator().next();
    }

    @Override
    public String toString() {
        return Lists.join(" or ", bounds.entrySet(), bound -> Numbers.format(bound.getValue()) + " " + bound.getKey());
    }
}
