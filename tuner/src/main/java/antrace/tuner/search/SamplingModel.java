package antrace.tuner.search;

import antrace.core.random.Rng;
import antrace.core.space.Choices;
import antrace.core.space.Configuration;
import antrace.core.space.Parameter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The distribution from which an elite's children are sampled (López-Ibáñez et al., 2016, section 3.2). Ordered
 * parameters are drawn from a normal distribution around the elite's value, truncated at the bounds; categorical ones
 * from a table of probabilities. Children inherit their parent's model, so the model narrows over successive
 * generations of good configurations.
 */
public final class SamplingModel {
    // The initial standard deviation: half the range.
    private static final double WIDEST = 0.5;

    private final List<Parameter<?>> parameters;
    private final double[] deviations;
    private final double[][] chances;

    private SamplingModel(List<Parameter<?>> parameters, double[] deviations, double[][] chances) {
        this.parameters = parameters;
        this.deviations = deviations;
        this.chances = chances;
    }

    static SamplingModel widest(List<Parameter<?>> parameters) {
        return new SamplingModel(
                parameters,
                parameters.stream().mapToDouble(p -> WIDEST).toArray(),
                parameters.stream().map(SamplingModel::evenChances).toArray(double[][]::new));
    }

    /**
     * The model for the next iteration. The sampled volume is divided by the number of children, and probability shifts
     * to the elite's own categories.
     *
     * @param progress the share of the iterations that are finished
     * @param capped whether to bound each category's probability, so that at most about a fifth of the children match
     *     the elite in all parameters at once
     */
    public SamplingModel narrowed(Configuration elite, int children, double progress, boolean capped) {
        double[] narrower = deviations.clone();
        double[][] sharper = chances.clone();
        double shrink = shrink(children);
        double cap = capped ? StrictMath.pow(0.2, 1.0 / parameters.size()) : 1;
        for (int axis = 0; axis < narrower.length; axis++) {
            if (elite.isActive(parameters.get(axis))) {
                narrower[axis] *= shrink;
                double[] old = chances[axis];
                int own = (int) (parameters.get(axis).unit(elite) * old.length);
                sharper[axis] = normalized(IntStream.range(0, old.length)
                        .mapToDouble(i -> Math.min(cap, (1 - progress) * old[i] + (i == own ? progress : 0))));
            }
        }
        return new SamplingModel(parameters, narrower, sharper);
    }

    /**
     * The soft restart: undoes two narrowings, though the result stays narrower than the widest model, and evens out
     * the categories' probabilities a little.
     */
    public SamplingModel widened(int children) {
        double shrink = shrink(children);
        return new SamplingModel(
                parameters,
                Arrays.stream(deviations)
                        .map(d -> Math.min(d / (shrink * shrink), WIDEST * shrink))
                        .toArray(),
                Arrays.stream(chances).map(SamplingModel::flattened).toArray(double[][]::new));
    }

    /**
     * Draws a coordinate in [0, 1] for one parameter. An ordered parameter that is inactive in the parent is drawn
     * uniformly.
     */
    double draw(int axis, Configuration parent, Rng rng) {
        Parameter<?> parameter = parameters.get(axis);
        if (!parameter.range().isOrdered()) {
            return (rng.nextWeighted(chances[axis]) + 0.5) / chances[axis].length;
        }
        if (!parent.isActive(parameter)) {
            return rng.nextDouble();
        }
        double centre = parameter.unit(parent);
        double point;
        do {
            point = centre + deviations[axis] * rng.nextGaussian();
        } while (point < 0 || point > 1);
        return point;
    }

    private double shrink(int children) {
        return StrictMath.pow(children, -1.0 / parameters.size());
    }

    private static double[] evenChances(Parameter<?> parameter) {
        int count = (parameter.range() instanceof Choices<?> choices && !choices.isOrdered())
                ? choices.values().size()
                : 0;
        return normalized(DoubleStream.generate(() -> 1).limit(count));
    }

    private static double[] flattened(double[] chances) {
        double highest = Arrays.stream(chances).max().orElse(0);
        return normalized(Arrays.stream(chances).map(chance -> 0.9 * chance + 0.1 * highest));
    }

    private static double[] normalized(DoubleStream weights) {
        double[] values = weights.toArray();
        double total = Arrays.stream(values).sum();
        return Arrays.stream(values).map(value -> value / total).toArray();
    }
}
