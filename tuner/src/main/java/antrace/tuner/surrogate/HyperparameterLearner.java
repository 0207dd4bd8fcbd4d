package antrace.tuner.surrogate;

import antrace.core.random.Rng;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Moves the {@link Hyperparameters} towards their most probable values, a few steps for each fit, by Adam's rule (Kingma
 * and Ba, ICLR 2015). Each entry of their vector has a normal prior.
 */
final class HyperparameterLearner {
    // A priori, the relevances of all parameters add up to about this much.
    private static final double TOTAL_RELEVANCE = 4;
    private static final double RELEVANCE_SPREAD = 1.8;

    // What is added a priori to the logit of the relevance of a parameter that others depend on.
    private static final double PARENT_BONUS = 2;
    private static final double USUAL_LENGTH = 0.35;
    private static final double LENGTH_SPREAD = 0.9;
    // The prior of the variance of a categorical parameter's offsets.
    private static final double USUAL_OFFSETS = 0.03;
    private static final double OFFSETS_SPREAD = 1.5;
    private static final double MOST_DEVIATIONS = 4;

    // Wide enough that the runs decide the weight of the distance from the default. Costs without noise do without that
    // feature, since its kinks spoil their interpolation.
    private static final double VARIANCE_OF_DISTANCE = 9;

    // With less noise than this, the process would trust single runs too much.
    private static final double LEAST_NOISE = 0.15;
    private static final double LEAST_DETERMINISTIC_NOISE = 0.02;

    private static final double STEP_SIZE = 0.3;
    private static final double MOMENTUM_RATE = 0.4;
    private static final double SQUARES_RATE = 0.1;

    // Adam's epsilon. A derivative that is smaller than this gives a shorter step.
    private static final double SMALL_DERIVATIVE = 0.1;

    // A step takes cubic time in its runs, so it uses a sample of them. Beyond this many axes, the sample shrinks.
    private static final int SAMPLED_RUNS = 200;
    private static final double MANY_AXES = 50;

    private final List<Dimension> dimensions;
    private final int axes;
    private final double leastNoise;
    private final double ofDistance;
    private final Rng rng;
    private final double[] vector;
    private final double[] priorMeans;
    private final double[] priorSpreads;
    private final double[] momentum;
    private final double[] meanSquares;
    private int steps;
    private InstanceGroups groups = InstanceGroups.NONE;

    HyperparameterLearner(Surrogate.Setup setup, Rng rng) {
        this.dimensions = setup.dimensions();
        this.axes = dimensions.size();
        this.leastNoise = setup.criterion() == Surrogate.Criterion.EXACT
                ? 0
                : setup.deterministic() ? LEAST_DETERMINISTIC_NOISE : LEAST_NOISE;
        this.ofDistance = setup.criterion() == Surrogate.Criterion.EXACT ? 0 : VARIANCE_OF_DISTANCE;
        this.rng = rng;
        int length = Hyperparameters.vectorLength(axes);
        this.priorMeans = new double[length];
        this.priorSpreads = new double[length];
        for (int axis = 0; axis < axes; axis++) {
            Dimension dimension = dimensions.get(axis);
            priorMeans[axis] = StrictMath.log(TOTAL_RELEVANCE / axes) + (dimension.parent() ? PARENT_BONUS : 0);

            priorSpreads[axis] = RELEVANCE_SPREAD;
            priorMeans[axes + axis] = StrictMath.log(dimension.isOrdered() ? USUAL_LENGTH : USUAL_OFFSETS);
            priorSpreads[axes + axis] = dimension.isOrdered() ? LENGTH_SPREAD : OFFSETS_SPREAD;
        }
        for (Variance source : Variance.values()) {
            priorMeans[Hyperparameters.index(source, axes)] =
                    StrictMath.log(source.prior(setup.criterion()).median());
            priorSpreads[Hyperparameters.index(source, axes)] =
                    source.prior(setup.criterion()).spread();
        }
        this.vector = priorMeans.clone();
        this.momentum = new double[length];
        this.meanSquares = new double[length];
    }

    Hyperparameters current() {
        return new Hyperparameters(dimensions, vector, ofDistance, groups);
    }

    void use(InstanceGroups found) {
        groups = found;
    }

    /** Takes this many steps, each on a new sample of the runs. The runs come in {@linkplain RunGroups groups}. */
    void learn(List<List<Sample>> groups, int count) {
        double runs = groups.stream().mapToInt(List::size).sum();
        for (int step = 0; step < count; step++) {
            List<Sample> some = sample(groups);
            double[] gradient = new LikelihoodGradient(new Covariance(current(), some)).values();
            Arrays.setAll(gradient, i -> gradient[i] * runs / some.size());
            // A sample's gradient is noisy, but much shorter steps would not keep up with a long search.
            climb(gradient, STEP_SIZE * StrictMath.pow(some.size() / runs, 0.25));
        }
    }

    /** Runs say most about the parameters when they are compared within a group, so the sample takes whole groups. */
    private List<Sample> sample(List<List<Sample>> groups) {
        int most = (int) (SAMPLED_RUNS * Math.sqrt(MANY_AXES / Math.max(MANY_AXES, axes)));
        int mostOfGroup = most / Math.min(3, groups.size());
        List<Sample> some = new ArrayList<>();
        for (List<Sample> group : rng.shuffled(groups)) {
            (group.size() > mostOfGroup ? rng.shuffled(group) : group)
                    .stream().limit(Math.min(mostOfGroup, most - some.size())).forEach(some::add);
        }
        return some;
    }

    private void climb(double[] gradient, double stepSize) {
        steps++;
        double biasCorrection = 1 - StrictMath.pow(1 - SQUARES_RATE, steps);

        for (int i = 0; i < vector.length; i++) {
            double fromPrior = vector[i] - priorMeans[i];
            double derivative = gradient[i] - fromPrior / (priorSpreads[i] * priorSpreads[i]);
            momentum[i] += MOMENTUM_RATE * (derivative - momentum[i]);
            meanSquares[i] += SQUARES_RATE * (derivative * derivative - meanSquares[i]);
            vector[i] += stepSize * momentum[i] / (Math.sqrt(meanSquares[i] / biasCorrection) + SMALL_DERIVATIVE);
            double reach = MOST_DEVIATIONS * priorSpreads[i];
            vector[i] = Math.max(priorMeans[i] - reach, Math.min(priorMeans[i] + reach, vector[i]));
        }
        int noise = Hyperparameters.index(Variance.NOISE, axes);
        vector[noise] = Math.max(vector[noise], StrictMath.log(leastNoise));
    }
}
