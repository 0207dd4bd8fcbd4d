package antrace.tuner.search.genetics;

import antrace.core.random.Rng;
import antrace.core.space.Configuration;
import antrace.core.space.Parameter;
import io.jenetics.Alterer;
import io.jenetics.DoubleGene;
import io.jenetics.IntermediateCrossover;
import io.jenetics.LineCrossover;
import io.jenetics.MeanAlterer;
import io.jenetics.Mutator;
import io.jenetics.SinglePointCrossover;
import io.jenetics.UniformCrossover;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleSupplier;

/** The crossovers and mutations that a scenario can name. */
public enum Alteration implements Operator.Kind {
    INTERMEDIATE,
    LINE,
    MEAN,
    UNIFORM,
    SINGLE_POINT,
    GAUSSIAN,
    RESET;

    private static final Parameter<Double> CROSSING = Parameter.real("probability", 0.8, 0, 1);
    private static final Parameter<Double> MUTATING = Parameter.real("probability", 0.3, 0, 1);
    private static final Parameter<Double> RESETTING = Parameter.real("probability", 0.02, 0, 1);
    private static final Parameter<Double> EXTENSION = Parameter.real("extension", 0.25, 0, 2);
    private static final Parameter<Double> SWAP = Parameter.real("swap", 0.5, 0, 1);
    private static final Parameter<Double> WIDTH = Parameter.real("width", 0.2, 0.0001, 1);
    private static final Parameter<Double> FINAL_WIDTH = Parameter.real("final_width", 0.1, 0.0001, 1);

    @Override
    public List<Parameter<?>> options() {
        return switch (this) {
            case INTERMEDIATE, LINE -> List.of(CROSSING, EXTENSION);
            case MEAN, SINGLE_POINT -> List.of(CROSSING);
            case UNIFORM -> List.of(CROSSING, SWAP);
            case GAUSSIAN -> List.of(MUTATING, WIDTH, FINAL_WIDTH);
            case RESET -> List.of(RESETTING);
        };
    }

    /** Creates the Jenetics alterer. {@code progress} goes from 0 to 1 over the generations. */
    Alterer<DoubleGene, Double> alterer(Configuration options, DoubleSupplier progress, Rng rng) {
        return switch (this) {
            case INTERMEDIATE -> new IntermediateCrossover<>(options.get(CROSSING), options.get(EXTENSION));
            case LINE -> new LineCrossover<>(options.get(CROSSING), options.get(EXTENSION));
            case MEAN -> new MeanAlterer<>(options.get(CROSSING));
            case UNIFORM -> new UniformCrossover<>(options.get(CROSSING), options.get(SWAP));
            case SINGLE_POINT -> new SinglePointCrossover<>(options.get(CROSSING));
            case GAUSSIAN ->
                new ReflectedGaussianMutator(
                        options.get(MUTATING),
                        () -> options.get(WIDTH)
                                * StrictMath.pow(options.get(FINAL_WIDTH) / options.get(WIDTH), progress.getAsDouble()),
                        rng);
            case RESET -> new Mutator<>(options.get(RESETTING));
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
