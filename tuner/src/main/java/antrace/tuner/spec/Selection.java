package antrace.tuner.spec;

import antrace.core.space.Parameter;
import java.util.List;
import java.util.Locale;

/** The selectors that a scenario can name. */
public enum Selection implements Operator.Kind {
    TOURNAMENT,
    TRUNCATION,
    LINEAR_RANK,
    EXPONENTIAL_RANK,
    ROULETTE,
    STOCHASTIC_UNIVERSAL;

    @Override
    public List<Parameter<? extends Number>> options() {
        return switch (this) {
            case TOURNAMENT -> List.of(Parameter.integer("size", 3, 2, 1000));
            case LINEAR_RANK -> List.of(Parameter.real("worst", 0, 0, 1));
            case EXPONENTIAL_RANK -> List.of(Parameter.real("base", 0.85, 0.01, 0.9999));
            case TRUNCATION, ROULETTE, STOCHASTIC_UNIVERSAL -> List.of();
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
