package antrace.tuner.surrogate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import antrace.core.random.Rng;
import antrace.tuner.run.Goal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;

class GaussianProcessTest {
    private static final List<Dimension> DIMENSIONS = List.of(
            new Dimension(0, false, false, 0.5),
            new Dimension(0, false, false, 0.5),
            new Dimension(3, false, true, 0),
            new Dimension(0, true, false, 0.5));

    private static final InstanceGroups GROUPS = new InstanceGroups(List.of(0, 0, 1));

    @Test
    void theGradientIsThatOfTheLikelihood() {
        Rng rng = new Rng(1);
        List<Sample> samples = runs(40, rng).stream()
                .map(run ->
                        new Sample(run, rng.nextGaussian(), 0.5 + rng.nextDouble(), run.configuration() == 0 ? 0.1 : 0))
                .toList();
        double[] vector = DoubleStream.generate(() -> rng.nextGaussian() - 1)
                .limit(Hyperparameters.vectorLength(DIMENSIONS.size()))
                .toArray();

        double[] gradient = new LikelihoodGradient(
                        new Covariance(new Hyperparameters(DIMENSIONS, vector, 1, GROUPS), samples))
                .values();

        for (int i = 0; i < vector.length; i++) {
            double difference = logLikelihood(vector, i, 1e-5, samples) - logLikelihood(vector, i, -1e-5, samples);
            assertThat(gradient[i]).as("entry " + i).isCloseTo(difference / 2e-5, within(1e-3));
        }
    }

    @Test
    void itFollowsADiagonalRidgeAndFindsWhatDoesNotMatter() {
        Posterior posterior = fit(runs(300, new Rng(2)));

        Surface mean = posterior.mean();
        for (double x : new double[] {0.2, 0.5, 0.8}) {
            assertThat(mean.at(new double[] {x, x, 0, 0.5}))
                    .isLessThan(mean.at(new double[] {x, x + 0.15, 0, 0.5}))
                    .isLessThan(mean.at(new double[] {x, x - 0.15, 0, 0.5}));
        }
        assertThat(posterior.relevance(3)).isLessThan(posterior.relevance(0) / 3);
    }

    @Test
    void drawsScatterAroundTheMeanAsTheChancesSay() {
        Rng rng = new Rng(3);
        List<Observation> runs = runs(60, rng);
        Posterior posterior = fit(runs);
        Surface mean = posterior.mean();
        double[] one = runs.get(0).point();
        double[] other = runs.get(2).point();

        double[] differences = Stream.generate(() -> posterior.draw(rng))
                .limit(400)
                .mapToDouble(drawn -> drawn.at(one) - drawn.at(other))
                .toArray();

        double deviation = Math.sqrt(StatUtils.variance(differences));
        assertThat(deviation).isPositive();
        assertThat(StatUtils.mean(differences)).isCloseTo(mean.at(one) - mean.at(other), within(deviation / 5));
        List<Posterior.Estimate> bestFirst = posterior.estimates().stream()
                .sorted(Comparator.comparingDouble(Posterior.Estimate::mean))
                .toList();
        int best = bestFirst.get(0).configuration();
        assertThat(posterior.chanceOfCostingLess(best, bestFirst.get(1).configuration()))
                .isBetween(0.5, 0.9);
        assertThat(posterior.chanceOfCostingLess(bestFirst.get(29).configuration(), best))
                .isLessThan(0.01);
    }

    @Test
    void aNoisyTrendIsFollowedToTheEndOfTheRange() {
        int atEnd = 0;
        for (int seed = 1; seed <= 20; seed++) {
            Rng rng = new Rng(seed);
            // No run comes near the best end.
            Surface mean = fit(runs(200, rng, point -> Math.exp(-point[0] + 0.5 * rng.nextGaussian())).stream()
                            .filter(run -> run.point()[0] < 0.7)
                            .toList())
                    .mean();
            atEnd += mean.at(new double[] {1, 0.5, 1, Double.NaN}) < mean.at(new double[] {0.7, 0.5, 1, Double.NaN})
                    ? 1
                    : 0;
        }

        assertThat(atEnd).isGreaterThan(10);
    }

    @Test
    void theNoiseDoesNotVanishWhereMostCostsTie() {
        Rng rng = new Rng(5);
        List<Observation> runs =
                runs(200, rng, point -> rng.nextInt(10) == 0 ? 5 - Math.exp(-8 * rng.nextDouble()) : 5);

        assertThat(((ProcessPosterior) fit(runs, 40)).errorVariance()
                        / ((ProcessPosterior) fit(runs, 1)).errorVariance())
                .isBetween(0.001, 10.0);
    }

    @Test
    void aLineThroughASurfaceHasTheSurfacesDifferences() {
        Rng rng = new Rng(4);
        Surface drawn = fit(runs(60, rng)).draw(rng);
        for (int axis = 0; axis < DIMENSIONS.size(); axis++) {
            double[] from = {0.3, 0.6, 0, 0.2};
            double[] to = from.clone();
            to[axis] = 1;

            DoubleUnaryOperator line = drawn.along(axis, from);

            assertThat(line.applyAsDouble(1) - line.applyAsDouble(from[axis]))
                    .isCloseTo(drawn.at(to) - drawn.at(from), within(1e-9));
        }
    }

    @Test
    void sparseInferenceAgreesWithExactInference() {
        Rng rng = new Rng(6);
        List<Sample> samples = runs(1400, rng).stream()
                .map(run -> new Sample(run, 2 * Math.log(run.cost()), 1, 0))
                .toList();
        Hyperparameters hyper = new HyperparameterLearner(
                        new Surrogate.Setup(
                                DIMENSIONS, Goal.MINIMIZE, 3, List.of(), 1, false, Surrogate.Criterion.RANKS),
                        rng)
                .current();
        Map<Integer, Double> shares = Map.of(1, 1 / 3.0, 2, 1 / 3.0, 3, 1 / 3.0);
        Inference exact = new ExactInference(hyper, samples, shares, false, rng);
        Inference sparse = new SparseInference(hyper, samples, shares, false, rng);
        List<Inference.Fitted> ofExact = exact.configurations();
        List<Inference.Fitted> ofSparse = sparse.configurations();
        double[] differences = IntStream.range(0, ofExact.size())
                .mapToDouble(i -> ofExact.get(i).onSurface()
                        + ofExact.get(i).offset()
                        - ofSparse.get(i).onSurface()
                        - ofSparse.get(i).offset())
                .toArray();
        // The responses have a standard deviation of 0.7.
        assertThat(Math.sqrt(StatUtils.variance(differences))).isLessThan(0.03);

        Inference.Site one = new Inference.Site(Inference.Site.NEW, new double[] {0.2, 0.3, 0, 0.5});
        Inference.Site other = new Inference.Site(Inference.Site.NEW, new double[] {0.9, 0.4, 1, Double.NaN});
        assertThat(sparse.varianceOfDifference(one, other) / exact.varianceOfDifference(one, other))
                .isBetween(0.8, 1.25);
        assertThat(varianceOfDraws(sparse, one, other, rng) / varianceOfDraws(exact, one, other, rng))
                .isBetween(0.5, 2.0);
    }

    /** Each of 12 parameters does a little harm away from its default, too little to show in its own runs. */
    @Test
    void theRunsShowThatChangesDoHarm() {
        Rng rng = new Rng(1);
        List<Observation> runs = IntStream.range(0, 100)
                .mapToObj(i -> {
                    double[] point =
                            DoubleStream.generate(rng::nextDouble).limit(12).toArray();
                    double harm =
                            DoubleStream.of(point).map(x -> Math.abs(x - 0.5)).sum();
                    return new Observation(
                            1 + i, point, 1, i / 10, Math.exp(harm + 0.5 * rng.nextGaussian()), false, 1);
                })
                .toList();
        Surface mean = new GaussianProcess(
                        new Surrogate.Setup(
                                Collections.nCopies(12, DIMENSIONS.get(0)),
                                Goal.MINIMIZE,
                                1,
                                List.of(),
                                1,
                                false,
                                Surrogate.Criterion.RANKS),
                        rng)
                .fit(runs)
                .mean();
        double[] byDefault = DoubleStream.generate(() -> 0.5).limit(12).toArray();
        assertThat(IntStream.range(0, 12).mapToObj(axis -> mean.along(axis, byDefault)))
                .filteredOn(along ->
                        along.applyAsDouble(0.5) < Math.min(along.applyAsDouble(0.45), along.applyAsDouble(0.55)))
                .hasSizeGreaterThanOrEqualTo(10);
    }

    /** The last thousands of runs are all in one corner, and say nothing about the rest. */
    @Test
    void theFirstRunsOfALongTuningStillCount() {
        Rng rng = new Rng(7);
        List<Observation> runs = new ArrayList<>(runs(300, rng));
        for (int i = 0; i < 6000; i++) {
            double[] point = {0.1 * rng.nextDouble(), 0.1 * rng.nextDouble(), 1, Double.NaN};
            double cost = 1 + 3 * Math.abs(point[0] - point[1]) + 0.05 * rng.nextGaussian();
            runs.add(new Observation(1000 + i, point, 1, 10 + i / 10, cost, false, 1));
        }
        Surface mean = fit(runs).mean();
        assertThat(mean.at(new double[] {0.8, 0.8, 0, 0.5}))
                .isLessThan(mean.at(new double[] {0.8, 0.55, 0, 0.5}))
                .isLessThan(mean.at(new double[] {0.55, 0.8, 0, 0.5}));
    }

    private static double varianceOfDraws(Inference inference, Inference.Site one, Inference.Site other, Rng rng) {
        return StatUtils.variance(Stream.generate(() -> inference.draw(rng))
                .limit(150)
                .mapToDouble(drawn -> drawn.at(one.point()) - drawn.at(other.point()))
                .toArray());
    }

    private static Posterior fit(List<Observation> runs) {
        return fit(runs, 5);
    }

    private static Posterior fit(List<Observation> runs, int times) {
        GaussianProcess process = new GaussianProcess(
                new Surrogate.Setup(DIMENSIONS, Goal.MINIMIZE, 3, List.of(), 1, false, Surrogate.Criterion.RANKS),
                new Rng(1));
        for (int i = 1; i < times; i++) {
            process.fit(runs);
        }
        return process.fit(runs);
    }

    /** The cost is lowest where the first two coordinates are equal. */
    private static List<Observation> runs(int count, Rng rng) {
        return runs(count, rng, point -> 1 + 3 * Math.abs(point[0] - point[1]) + 0.05 * rng.nextGaussian());
    }

    /** Each configuration has two runs, on instances of different scale. */
    private static List<Observation> runs(int count, Rng rng, ToDoubleFunction<double[]> costOfPoint) {
        List<Observation> runs = new ArrayList<>();
        for (int configuration = 0; configuration < count / 2; configuration++) {
            int category = rng.nextInt(3);
            double[] point = {
                rng.nextDouble(), rng.nextDouble(), category, category == 0 ? rng.nextDouble() : Double.NaN
            };
            for (int repeat = 0; repeat < 2; repeat++) {
                int on = rng.nextInt(6);
                double cost = (1 + on % 3) * costOfPoint.applyAsDouble(point);
                runs.add(new Observation(configuration, point, 1 + on % 3, on, cost, false, 1));
            }
        }
        return runs;
    }

    /** The log marginal likelihood, up to a constant, with one entry of the vector moved by this step. */
    private static double logLikelihood(double[] vector, int entry, double step, List<Sample> samples) {
        double[] moved = vector.clone();
        moved[entry] += step;
        Covariance covariance = new Covariance(new Hyperparameters(DIMENSIONS, moved, 1, GROUPS), samples);
        double[] responses = samples.stream().mapToDouble(Sample::response).toArray();
        double inverseDeterminant =
                new LUDecomposition(MatrixUtils.createRealMatrix(covariance.inverse())).getDeterminant();
        return (Math.log(inverseDeterminant) - Vectors.dot(responses, covariance.solvedResponses())) / 2;
    }
}
