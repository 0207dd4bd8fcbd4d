package antrace.tuner.search.genetics;

import static java.util.stream.Collectors.joining;

import antrace.core.space.Configuration;
import antrace.core.space.Domain;
import antrace.core.space.Parameter;
import antrace.core.space.ParameterSpace;
import java.util.List;

/** A selector or an alterer, with a value for each of its options. */
public record Operator<K extends Operator.Kind>(K kind, Configuration options) {
    /** A kind of selector or alterer. Its {@code toString()} is its name in a scenario. */
    public interface Kind {
        List<Parameter<?>> options();

        default ParameterSpace space() {
            return new ParameterSpace(toString(), options(), List.of());
        }
    }

    public static <K extends Kind> Operator<K> usual(K kind) {
        return new Operator<>(kind, kind.space().defaults());
    }

    /** The operator as it would be written in a scenario. */
    @Override
    public String toString() {
        return options.values().entrySet().stream()
                .map(option -> ", " + option.getKey() + ": " + Domain.format(option.getValue()))
                .collect(joining("", "{type: " + kind, "}"));
    }
}
