package antrace.tuner.surrogate;

import antrace.core.random.Rng;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The guided race's model of cost: a Gaussian process, whose sources of variance {@link Variance} lists. It can follow
 * ridges, cliffs and interactions of any number of parameters, but a fit takes cubic time in the runs. Each fit starts
 * from what the previous fit has learnt.
 */
public final class GaussianProcess implements Surrogate {
    // A configuration that the user gave may be special: it may be a narrow optimum, or switch a feature off.
    private static final double EXTRA_VARIANCE_OF_GIVEN = 0.1;
    private static final int FIRST_LEARNING_STEPS = 20;

    // Discounting outliers leaves at least this share of the responses' variance. Without that bound, a target whose
    // costs mostly tie would seem less noisy with each fit, until every run that does not tie counted as an outlier.
    private static final double LEAST_VARIANCE_SHARE = 0.1;

    private final Setup setup;
    private final HyperparameterLearner learner;
    private final Rng rng;
    private Optional<ProcessPosterior> previous = Optional.empty();

    public GaussianProcess(Setup setup, Rng rng) {
        this.setup = setup;
        this.learner = new HyperparameterLearner(setup.dimensions(), setup.deterministic(), rng);
        this.rng = rng;
    }

    /**
     * Fits the process to the runs, of which there must be at least one.
     *
     * @param trend what a model of more runs has found, if there is one. It takes the place of the {@link PriorMean}
     */
    @Override
    public Posterior fit(List<Observation> runs, Optional<Surface> trend) {
        return fit(runs, trend, Optional.empty());
    }

    @Override
    public Posterior fitAbove(Posterior ofShortRuns, List<Observation> runs) {
        return fit(runs, Optional.empty(), Optional.of(ofShortRuns));
    }

    private Posterior fit(List<Observation> runs, Optional<Surface> trend, Optional<Posterior> ofShortRuns) {
        Responses responses = new Responses(
                runs,
                previous.map(last -> last.predictions(runs)),
                previous.map(ProcessPosterior::errorVariance).orElse(Responses.FIRST_NOISE),
                setup.goal(),
                setup.comparesMeans());
        // Where means are compared, the noisy instances are those with time-outs, which must not be discounted.
        if (previous.isPresent() && !setup.comparesMeans()) {
            responses.discountNoisyGroups();
        }
        ShortRunTrend shortRuns =
                ofShortRuns.map(own -> ShortRunTrend.of(own, runs, responses)).orElse(ShortRunTrend.NONE);
        double unit = unit(responses) * Math.sqrt(shortRuns.unexplained());
        trend.ifPresent(unused -> learner.expectResiduals());
        Surface ownPrior = trend.orElseGet(() -> PriorMean.of(setup.dimensions(), learner.current(), unit));
        Surface priorMean = shortRuns.addMean(ownPrior);
        List<List<Sample>> groups = Arrays.stream(responses.scale.groups)
                .map(members -> Arrays.stream(members)
                        .mapToObj(i -> new Sample(
                                runs.get(i),
                                (responses.values[i] - priorMean.at(runs.get(i).point())) / unit,
                                responses.weights[i],
                                runs.get(i).configuration() < setup.given() ? EXTRA_VARIANCE_OF_GIVEN : 0))
                        .toList())
                .toList();
        learner.learn(groups, learningSteps(runs.size()));
        Covariance covariance = new Covariance(
                learner.current(), groups.stream().flatMap(List::stream).toList());
        Surface longRuns = (setup.comparesMeans() && previous.isPresent())
                ? LongRuns.penalty(setup.dimensions(), runs, responses)
                : point -> 0;
        ProcessPosterior posterior = new ProcessPosterior(
                covariance,
                ownPrior,
                shortRuns,
                longRuns,
                unit,
                responses::logRatio,
                shares(runs, responses.scale),
                setup.deterministic(),
                rng);
        previous = Optional.of(posterior);
        return posterior;
    }

    /** The standard deviation of the responses within a group of runs. */
    private static double unit(Responses responses) {
        int[][] groups = responses.scale.groups;
        double variance = Math.max(
                RunGroups.pooledVariance(groups, responses.values, i -> responses.outlierWeights[i]),
                LEAST_VARIANCE_SHARE * RunGroups.pooledVariance(groups, responses.values, i -> 1));
        return variance > 0 ? Math.sqrt(variance) : 1;
    }

    /** The more runs there are, the less a new batch changes the hyperparameters. */
    private int learningSteps(int runs) {
        if (previous.isEmpty()) {
            return FIRST_LEARNING_STEPS;
        }
        return runs < 100 ? 10 : runs < 300 ? 6 : 3;
    }

    /** For each training instance that has run, its share in the cost that the tuning minimises. */
    private Map<Integer, Double> shares(List<Observation> runs, CostScale scale) {
        // What one unit of a group's scaled costs is worth.
        IntToDoubleFunction worth = group -> scale.divisors[group]
                * (setup.comparesMeans()
                        ? Arrays.stream(scale.groups[group])
                                .mapToDouble(i -> Math.abs(runs.get(i).cost()))
                                .filter(Double::isFinite)
                                .average()
                                .orElse(0)
                        : 1);
        Map<Integer, Double> shares = IntStream.range(0, scale.groups.length)
                .boxed()
                .collect(Collectors.groupingBy(
                        group -> runs.get(scale.groups[group][0]).instance(),
                        TreeMap::new,
                        Collectors.averagingDouble(worth::applyAsDouble)));
        shares.keySet().removeIf(instance -> instance > setup.instances());
        double mean = shares.values().stream().mapToDouble(own -> own).average().orElse(0);
        shares.replaceAll((instance, own) -> (mean > 0 ? own / mean : 1) / setup.instances());
        return shares;
    }
}
