package antrace.aco;

import antrace.core.space.Choices;
import antrace.core.space.Domain;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * One parameter of an algorithm. Its values are of the type {@code Double}, {@code Integer}, {@code Boolean} or
 * {@code String}.
 */
public final class Parameter {
    public enum Kind {
        REAL,
        INTEGER,
        /** One of a list of values whose order means something. */
        ORDINAL,
        CATEGORICAL
    }

    private final antrace.core.space.Parameter<?> declared;

    Parameter(antrace.core.space.Parameter<?> declared) {
        this.declared = declared;
    }

    public String name() {
        return declared.name();
    }

    public Kind kind() {
        return Kind.valueOf(declared.valid().kind().toUpperCase(Locale.ROOT));
    }

    public String description() {
        return declared.description();
    }

    public Object defaultValue() {
        return Domain.plain(declared.defaultValue());
    }

    /** The least and the greatest valid value of a numeric parameter, or all valid values of any other parameter. */
    public List<Object> validValues() {
        return values(declared.valid());
    }

    /** The part of the {@link #validValues} that a tuning tries, in the same form. */
    public List<Object> tunedValues() {
        return declared.valid() instanceof Choices<?> ? values(declared.range()) : ends(declared.range());
    }

    /** Whether a tuning samples this parameter on a logarithmic scale. */
    public boolean isLog() {
        return declared.range().log();
    }

    /**
     * The condition on other parameters under which this parameter has an effect. Empty if this parameter always has an
     * effect.
     */
    public Optional<String> condition() {
        return declared.condition().names().isEmpty()
                ? Optional.empty()
                : Optional.of(declared.condition().toString());
    }

    /** A readable description of the parameter. The wording may change. */
    @Override
    public String toString() {
        return name() + " = " + Domain.format(defaultValue()) + ", tuned in " + declared.rangeText()
                + condition().map(when -> " when " + when).orElse("") + ". " + description();
    }

    private static List<Object> values(Domain<?> domain) {
        return domain instanceof Choices<?> choices
                ? choices.values().stream().map(Domain::plain).toList()
                : ends(domain);
    }

    private static List<Object> ends(Domain<?> domain) {
        return List.of(domain.fromUnit(0), domain.fromUnit(1));
    }
}
