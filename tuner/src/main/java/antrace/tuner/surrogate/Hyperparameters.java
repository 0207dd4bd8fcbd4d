package antrace.tuner.surrogate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The settings of a Gaussian process that are learnt from the runs. They come from one vector, which holds the logits
 * of the {@link Kernel}'s relevances, the logarithms of its lengths, and the logarithms of the {@link Variance}s.
 */
final class Hyperparameters {
    final Kernel kernel;
    final Slopes slopes;
    private final double[] variances;

    Hyperparameters(List<Dimension> dimensions, double[] vector) {
        int axes = dimensions.size();
        this.kernel = new Kernel(
                dimensions,
                Arrays.stream(vector, 0, axes)
                        .map(logit -> 1 / (1 + StrictMath.exp(-logit)))
                        .toArray(),
                Arrays.stream(vector, axes, 2 * axes).map(StrictMath::exp).toArray());
        // The vector gives only the part of an effect's variance that tells configurations apart.
        this.variances = Stream.of(Variance.values())
                .mapToDouble(source -> StrictMath.exp(vector[index(source, axes)])
                        / (source.followsKernel() ? kernel.varyingShare : 1))
                .toArray();
        this.slopes = new Slopes(dimensions, kernel.relevances, variances[index(Variance.SLOPES, 0)]);
    }

    static int vectorLength(int axes) {
        return 2 * axes + Variance.values().length;
    }

    @SuppressWarnings("EnumOrdinal") // The vector is never stored.
    static int index(Variance source, int axes) {
        return 2 * axes + source.ordinal();
    }

    double of(Variance source) {
        return variances[index(source, 0)];
    }
}
