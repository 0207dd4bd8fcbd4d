package antrace.tuner.surrogate;

import antrace.tuner.history.Goal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/**
 * The responses to which the regression is fitted: for each run, how far its scaled cost exceeds that of the best
 * configurations on its case, and a weight. Large excesses are compressed and weigh less, since the model must be most
 * accurate near the optimum. The responses and the weights depend on the previous fit, so they converge over several
 * fits.
 */
final class Responses {
    // Compression sets in at this multiple of the spread of the recent runs.
    private static final double KNEE = 6;

    // All runs of one configuration share the model's error at that configuration, so each repeat weighs less.
    private static final double SHARED_ERROR = 0.1;
    private static final double BEST_SHARE = 0.05;
    private static final double POOR_SHARE = 0.9;

    /** The indices of each case's runs. */
    final int[][] byCase;

    final double[] values;
    final double[] weights;

    /** For each run, the previous fit's prediction minus its prediction for the best configurations. */
    final double[] predicted;

    /**
     * The excess at which compression sets in. The logarithm of the ratio of a cost to the best cost is
     * {@code knee * expm1(response)}.
     */
    final double knee;

    Responses(List<Observation> runs, Optional<Surface> previous, double noise, Goal goal) {
        this.byCase = byCase(runs);
        CostScale scale = new CostScale(runs, byCase);
        this.knee = KNEE * scale.spread;
        this.predicted = runs.stream()
                .mapToDouble(run -> previous.isPresent() ? previous.get().at(run.point()) : 0)
                .toArray();
        double best = CostScale.quantile(Arrays.stream(predicted), BEST_SHARE);
        Arrays.setAll(predicted, i -> predicted[i] - best);
        this.values = new double[runs.size()];
        this.weights = new double[runs.size()];
        for (int[] members : byCase) {
            double level = level(members, scale.values);
            for (int i : members) {
                double excess = (scale.values[i] - level) / knee;
                values[i] = Math.signum(excess) * StrictMath.log1p(Math.abs(excess));
            }
        }
        double poor = Math.max(
                1, CostScale.quantile(DoubleStream.concat(Arrays.stream(values), DoubleStream.of(0)), POOR_SHARE));
        int[] repeats =
                new int[runs.stream().mapToInt(Observation::configuration).max().orElse(0) + 1];
        runs.forEach(run -> repeats[run.configuration()]++);
        double[] errors = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            Observation run = runs.get(i);
            double widening = 1 + Math.max(0, predicted[i]);
            double deviation = Math.sqrt(noise) * widening;
            double error = (values[i] - predicted[i]) / deviation;
            errors[i] = previous.isEmpty() || run.failed() || run.capped() ? Double.NaN : error;
            weights[i] = run.trust() / (widening * widening * (1 + SHARED_ERROR * (repeats[run.configuration()] - 1)));
            if (run.failed()) {
                values[i] = Math.max(poor, predicted[i]);
            } else if (run.capped()) {
                // A capped cost is a lower bound. Impute the mean of the normal distribution above that bound, by
                // Boyd's approximation of Mills's ratio.
                values[i] = predicted[i] + deviation * (error + Math.sqrt(error * error + 8 / Math.PI)) / 2;
            }
        }
        double[] sizes = CaseWeights.sizes(runs, byCase, goal);
        for (int on = 0; on < byCase.length; on++) {
            weigh(byCase[on], errors, sizes[on]);
        }
    }

    /**
     * Scales the weights of one case's runs by the case's size and noise. A run's error is NaN if it cannot be
     * measured.
     */
    private void weigh(int[] members, double[] errors, double size) {
        double noise = CaseWeights.noise(Arrays.stream(members)
                .mapToDouble(i -> errors[i])
                .filter(error -> !Double.isNaN(error))
                .toArray());
        for (int i : members) {
            weights[i] *= size * (Double.isNaN(errors[i]) ? 1 / noise : CaseWeights.precision(errors[i], noise));
        }
    }

    /**
     * Estimates what the best configurations would cost on a case. Each of the case's runs gives one estimate, and the
     * result is a robust mean of those, in which runs of good configurations weigh most.
     */
    private double level(int[] members, double[] costs) {
        record Guess(double level, double weight) {}
        List<Guess> guesses = Arrays.stream(members)
                .filter(i -> !Double.isNaN(costs[i]))
                .mapToObj(i -> new Guess(
                        costs[i] - knee * Math.signum(predicted[i]) * StrictMath.expm1(Math.abs(predicted[i])),
                        StrictMath.exp(-Math.max(0, predicted[i]))))
                .sorted(Comparator.comparingDouble(Guess::level))
                .toList();
        double total = guesses.stream().mapToDouble(Guess::weight).sum();
        // Average over the middle half of the weight (an interquartile mean), which is steadier than the weighted
        // median.
        double sum = 0;
        double below = 0;
        for (Guess guess : guesses) {
            double above = below + guess.weight / total;
            sum += guess.level * Math.max(0, Math.min(above, 0.75) - Math.max(below, 0.25));
            below = above;
        }
        return 2 * sum;
    }

    private static int[][] byCase(List<Observation> runs) {
        Map<Integer, List<Integer>> members = new TreeMap<>();
        for (int i = 0; i < runs.size(); i++) {
            members.computeIfAbsent(runs.get(i).on(), on -> new ArrayList<>()).add(i);
        }
        return members.values().stream()
                .map(own -> own.stream().mapToInt(i -> i).toArray())
                .toArray(int[][]::new);
    }
}
