package antrace.core.space;

import antrace.core.collect.Lists;
import java.util.Collections;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The values of a space's active parameters, in the order of their declaration. Only a {@link ParameterSpace} creates
 * configurations.
 */
public final class Configuration {
    private final Map<String, Object> values;
    // Cached, because a tuning uses a configuration as a map key for every run.
    private final int hash;

    Configuration(Map<String, Object> values) {
        this.values = Collections.unmodifiableMap(values);
        this.hash = values.hashCode();
    }

    /** The parameter's value, or its default if the parameter is inactive. */
    @SuppressWarnings("unchecked") // The space put a value of this parameter's domain under its name.
    public <T> T get(Parameter<T> parameter) {
        return (T) values.getOrDefault(parameter.name(), parameter.defaultValue());
    }

    public boolean isActive(Parameter<?> parameter) {
        return values.containsKey(parameter.name());
    }

    public Map<String, Object> values() {
        return values;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other == this
                || (other instanceof Configuration that && hash == that.hash && values.equals(that.values));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return Lists.join(" ", values.entrySet(), entry -> entry.getKey() + "=" + Domain.format(entry.getValue()));
    }
}
