package antrace.tuner.spec;

import antrace.core.space.Parameter;
import java.util.List;
import java.util.Locale;

/** The crossovers and mutations that a scenario can name. */
public enum Alteration implements Operator.Kind {
    INTERMEDIATE,
    LINE,
    MEAN,
    UNIFORM,
    SINGLE_POINT,
    GAUSSIAN,
    RESET;

    @Override
    public List<Parameter<? extends Number>> options() {
        Parameter<Double> probability = Parameter.real("probability", 0.8, 0, 1);
        return switch (this) {
            case INTERMEDIATE, LINE -> List.of(probability, Parameter.real("extension", 0.25, 0, 2));
            case MEAN, SINGLE_POINT -> List.of(probability);
            case UNIFORM -> List.of(probability, Parameter.real("swap", 0.5, 0, 1));
            case GAUSSIAN ->
                List.of(
                        probability.withDefault(0.3),
                        Parameter.real("width", 0.2, 0.0001, 1),
                        Parameter.real("final_width", 0.1, 0.0001, 1));
            case RESET -> List.of(probability.withDefault(0.02));
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
