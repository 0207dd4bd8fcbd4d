package antrace.tuner.surrogate;

import static java.util.Objects.requireNonNull;

import antrace.core.random.Rng;
import antrace.tuner.statistics.Estimate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Erf;

/** The Gaussian process's posterior: its {@link Inference}, brought to the responses' scale and added to what short runs predict. */
final class ProcessPosterior implements Posterior {
    private final Inference inference;
    private final Hyperparameters hyper;
    private final ShortRunTrend shortRuns;
    private final Surface longRuns;
    private final double unit;
    private final DoubleUnaryOperator toLogRatio;
    private final Map<Integer, Inference.Site> sites = new HashMap<>();
    private final Map<Integer, Estimate> estimates = new LinkedHashMap<>();

    /** The typical response of the configurations for which it is known, by their numbers. */
    private final Map<Integer, Double> predictions = new HashMap<>();

    /** {@code unit} converts the inference's values to the scale of the responses. */
    ProcessPosterior(
            Inference inference, Hyperparameters hyper, ShortRunTrend shortRuns, Responses responses, double unit) {
        this.inference = inference;
        this.hyper = hyper;
        this.shortRuns = shortRuns;
        Surface priorMean = shortRuns.mean();
        this.longRuns = responses.longRuns();
        this.unit = unit;
        this.toLogRatio = responses.toLogRatio();
        for (Inference.Fitted own : inference.configurations()) {
            int number = own.site().configuration();
            double[] point = own.site().point();
            double prediction = priorMean.at(point) + unit * own.onSurface();
            sites.put(number, own.site());
            predictions.put(number, prediction);
            estimates.put(
                    number,
                    new Estimate(
                            number, prediction + unit * own.offset() + longRuns.at(point), unit * own.deviation()));
        }
    }

    @Override
    public Surface mean() {
        return typicalRun().plus(1, longRuns);
    }

    @Override
    public Surface draw(Rng rng) {
        Surface own = inference.draw(rng);
        return shortRuns.draw(rng).plus(unit, own).plus(1, longRuns);
    }

    @Override
    public double varianceFrom(int configuration, double[] point) {
        return variance(new Inference.Site(Inference.Site.NEW, point), requireNonNull(sites.get(configuration)));
    }

    @Override
    public List<Estimate> estimates() {
        return List.copyOf(estimates.values());
    }

    @Override
    public double chanceOfCostingLess(int one, int other) {
        Estimate ofOne = estimates.get(one);
        Estimate ofOther = estimates.get(other);
        if (ofOne == null || ofOther == null) {
            return 0.5;
        }
        double variance = variance(requireNonNull(sites.get(one)), requireNonNull(sites.get(other)));
        return Erf.erfc((ofOne.mean() - ofOther.mean()) / Math.sqrt(2 * variance)) / 2;
    }

    @Override
    public double logRatio(int configuration, double[] point) {
        Estimate own = estimates.get(configuration);
        return toLogRatio.applyAsDouble(own == null ? mean().at(point) : own.mean());
    }

    @Override
    public double relevance(int axis) {
        return hyper.kernel.relevances[axis];
    }

    @Override
    public double distance(double[] one, double[] other) {
        return (1 - hyper.kernel.correlation(one, other)) / hyper.kernel.varyingShare;
    }

    @Override
    public double[] predictions(List<Observation> runs) {
        Surface mean = typicalRun();
        return runs.stream()
                .mapToDouble(run -> predictions.computeIfAbsent(run.configuration(), unused -> mean.at(run.point())))
                .toArray();
    }

    /** Roughly the variance of a response around its {@linkplain #predictions prediction}. */
    double errorVariance() {
        double ofInstance = (hyper.of(Variance.INSTANCE_EFFECT) + hyper.of(Variance.GROUP_EFFECT))
                * hyper.kernel.varyingShare
                * Hyperparameters.SHOWING_SHARE;
        return unit * unit * (hyper.of(Variance.NOISE) + hyper.of(Variance.CONFIGURATION_OFFSET) + ofInstance);
    }

    private double variance(Inference.Site one, Inference.Site other) {
        return Math.max(unit * unit * inference.varianceOfDifference(one, other), Double.MIN_NORMAL);
    }

    private Surface typicalRun() {
        return shortRuns.mean().plus(unit, inference.mean());
    }
}
