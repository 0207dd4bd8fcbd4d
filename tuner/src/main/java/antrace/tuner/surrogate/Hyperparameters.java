package antrace.tuner.surrogate;

import antrace.core.collect.Lists;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The settings of a Gaussian process that are learnt from the runs. They come from one vector, which holds the logits
 * of the {@link Kernel}'s relevances, the logarithms of its lengths, and the logarithms of the {@link Variance}s. A categorical parameter has no length, and in its place the variance of its {@linkplain Slopes offsets}.
 */
final class Hyperparameters {
    /** The runs on one instance are mostly near each other, so only this share of its effect's variance shows in them. */
    static final double SHOWING_SHARE = 1.0 / 3;

    final List<Dimension> dimensions;
    final Kernel kernel;
    final Slopes slopes;
    final InstanceGroups groups;
    private final double[] variances;

    /** {@code ofDistance} is the variance of the weight of the distance from the default, which is not learnt. */
    Hyperparameters(List<Dimension> dimensions, double[] vector, double ofDistance, InstanceGroups groups) {
        this.groups = groups;
        int axes = dimensions.size();
        double[] lengths =
                Arrays.stream(vector, axes, 2 * axes).map(StrictMath::exp).toArray();
        this.dimensions = dimensions;
        this.kernel = new Kernel(
                dimensions,
                Arrays.stream(vector, 0, axes)
                        .map(logit -> 1 / (1 + StrictMath.exp(-logit)))
                        .toArray(),
                lengths);
        // The vector gives only the part of an effect's variance that tells configurations apart.
        this.variances = Stream.of(Variance.values())
                .mapToDouble(source -> StrictMath.exp(vector[index(source, axes)])
                        / (source.followsKernel() ? kernel.varyingShare : 1))
                .toArray();
        this.slopes =
                new Slopes(dimensions, kernel.relevances, variances[index(Variance.SLOPES, 0)], lengths, ofDistance);
    }

    static int vectorLength(int axes) {
        return 2 * axes + Variance.values().length;
    }

    @SuppressWarnings("EnumOrdinal") // The vector is never stored.
    static int index(Variance source, int axes) {
        return 2 * axes + source.ordinal();
    }

    double of(Variance source) {
        return (source == Variance.GROUP_EFFECT && groups.isEmpty()) ? 0 : variances[index(source, 0)];
    }

    /** The kernel's variance in the cost over all instances, in which the instances have these shares. */
    double ofCost(Map<Integer, Double> shares) {
        return of(Variance.SHARED_EFFECT)
                + of(Variance.INSTANCE_EFFECT) * Lists.sum(shares.values(), share -> share * share)
                + of(Variance.GROUP_EFFECT) * Lists.sum(groups.shares(shares).values(), share -> share * share);
    }
}
