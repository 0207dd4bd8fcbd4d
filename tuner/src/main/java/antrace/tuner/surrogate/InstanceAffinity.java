package antrace.tuner.surrogate;

import antrace.core.collect.Lists;
import antrace.core.random.Rng;
import antrace.tuner.selection.ClearSplits;
import antrace.tuner.selection.Traits;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * Finds groups of instances that prefer other parameters than the rest do. Two instances have an affinity if the process, which
 * knows of no groups, errs alike on both at similar configurations.
 */
final class InstanceAffinity {

    private static final int FEWEST_RUNS_OF_INSTANCE = 3;
    private static final double LEAST_SCALE = 0.5;
    // These bound the cubic time of the fit and the quadratic time of each shuffle.
    private static final int MOST_RUNS = 700;
    private static final int MOST_INSTANCES = 70;

    private InstanceAffinity() {}

    /** {@code traits} has those of the training instances. Empty if too few of them have run. */
    static Optional<ClearSplits> splits(
            Hyperparameters hyper, List<Sample> all, ToDoubleFunction<double[]> mean, List<Traits> traits) {
        List<List<Sample>> byInstance = Lists.groups(all, sample -> sample.run().instance()).values().stream()
                .filter(own -> own.get(0).run().instance() <= traits.size()
                        && own.size() >= FEWEST_RUNS_OF_INSTANCE
                        && own.get(0).weight() > Responses.NO_WEIGHT)
                .sorted(Comparator.comparingInt(own -> -own.size()))
                .limit(MOST_INSTANCES)
                .toList();
        if (byInstance.size() < 2 * ClearSplits.SMALLEST_GROUP) {
            return Optional.empty();
        }
        int each = MOST_RUNS;
        while (count(byInstance, each) > MOST_RUNS) {
            each--;
        }
        long kept = each;
        List<List<Sample>> used =
                Lists.map(byInstance, own -> own.stream().limit(kept).toList());
        List<Traits> instances =
                Lists.map(used, own -> traits.get(own.get(0).run().instance() - 1));
        double[][] affinities = affinities(hyper, used, mean);

        // A generator of its own leaves the search as it would be without features.
        return Optional.of(new ClearSplits(instances, order -> scores(affinities, order), new Rng(all.size())));
    }

    private static int count(List<List<Sample>> byInstance, int each) {
        return byInstance.stream().mapToInt(own -> Math.min(each, own.size())).sum();
    }

    private static double[][] affinities(
            Hyperparameters hyper, List<List<Sample>> byInstance, ToDoubleFunction<double[]> mean) {
        Covariance covariance = new Covariance(hyper, Lists.flatMap(byInstance, own -> rescaled(own, mean)));
        double[] errors = covariance.solvedResponses();
        int[] owners = IntStream.range(0, byInstance.size())
                .flatMap(i -> byInstance.get(i).stream().mapToInt(sample -> i))
                .toArray();
        double[][] affinities = new double[byInstance.size()][byInstance.size()];
        for (int i = 0; i < errors.length; i++) {
            for (int j = i + 1; j < errors.length; j++) {
                double term = owners[i] == owners[j] ? 0 : errors[i] * errors[j] * covariance.correlations[i][j];
                affinities[owners[i]][owners[j]] += term;
                affinities[owners[j]][owners[i]] += term;
            }
        }
        return affinities;
    }

    /** That the parameters matter more or less on an instance is no reason for other parameters. That they act the other way round is. */
    private static List<Sample> rescaled(List<Sample> own, ToDoubleFunction<double[]> mean) {
        double[] usual =
                Lists.doubles(own, sample -> mean.applyAsDouble(sample.run().point()));
        double level = StatUtils.mean(usual);
        Arrays.setAll(usual, i -> usual[i] - level);
        double scale = Math.max(
                LEAST_SCALE,
                Vectors.dot(usual, Lists.doubles(own, Sample::response)) / Math.max(1e-12, Vectors.dot(usual, usual)));
        return Lists.generate(
                own.size(),
                i -> new Sample(
                        own.get(i).run(),
                        own.get(i).response() - (scale - 1) * usual[i],
                        own.get(i).weight(),
                        own.get(i).extraVariance()));
    }

    /** A split's score is the affinity within its sides less that between them, in standard deviations. */
    private static double[] scores(double[][] affinities, int[] order) {
        // Of the affinities and of their squares: the sums within the first side, between the sides, and within the
        // second.
        double[] sums = new double[3];
        double[] squares = new double[3];
        for (int i = 0; i < order.length; i++) {
            for (int j = 0; j < i; j++) {
                sums[2] += affinities[order[i]][order[j]];
                squares[2] += affinities[order[i]][order[j]] * affinities[order[i]][order[j]];
            }
        }
        double[] scores = new double[order.length];
        for (int count = 1; count < order.length; count++) {
            double[] moved = affinities[order[count - 1]];
            move(moved, order, 0, count - 1, sums, squares, 1);
            move(moved, order, count, order.length, sums, squares, 2);
            double p = (double) count / order.length;
            double[] weights = {(1 - p) * (1 - p), -p * (1 - p), p * p};
            scores[count] = Vectors.dot(weights, sums)
                    / Math.sqrt(Vectors.dot(MathArrays.ebeMultiply(weights, weights), squares));
        }
        return scores;
    }

    /** Moves an instance's pairs with some others from one sum to the one before. */
    private static void move(
            double[] pairs, int[] order, int first, int end, double[] sums, double[] squares, int from) {
        double sum = 0;
        double square = 0;
        for (int i = first; i < end; i++) {
            sum += pairs[order[i]];
            square += pairs[order[i]] * pairs[order[i]];
        }
        sums[from] -= sum;
        sums[from - 1] += sum;
        squares[from] -= square;
        squares[from - 1] += square;
    }
}
