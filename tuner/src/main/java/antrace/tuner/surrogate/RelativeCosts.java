package antrace.tuner.surrogate;

import antrace.tuner.run.Goal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The responses to which a model is fitted: for each run, how far its scaled cost exceeds that of the best
 * configurations in its {@linkplain RunGroups group}, and a weight. Large excesses are compressed and weigh less, since
 * the model must be most accurate near the optimum. The responses and the weights depend on the previous fit, so they
 * converge over several fits.
 */
final class RelativeCosts {
    /** The noise variance that is assumed before the first fit. */
    static final double FIRST_NOISE = 0.03;

    // Compression sets in at this multiple of the spread of the recent runs.
    private static final double KNEE = 5;

    // The noise's standard deviation grows by this share of itself for each unit of predicted excess.
    private static final double NOISE_GROWTH = 0.7;

    // A run's weight falls as its error nears this many standard deviations. Where means are compared it falls slowly,
    // since time-outs are a large part of a mean.
    private static final double OUTLIER = 5.5;

    // The bound on a group's weight relative to the median group. Without it, a few hard instances would dominate.
    private static final double MOST_SIZE = 3;
    // Discounting outliers leaves at least this share of the responses' variance. Without that bound, a target whose
    // costs mostly tie would seem less noisy with each fit, until every run that does not tie counted as an outlier.
    private static final double LEAST_VARIANCE_SHARE = 0.1;
    static final double BEST_SHARE = 0.05;
    private static final double POOR_SHARE = 0.9;

    final CostScale scale;
    final double[] values;
    final double[] weights;

    /**
     * For each run, its response minus the previous fit's prediction, in standard deviations of the noise. NaN for a
     * run that failed or was capped.
     */
    final double[] errors;

    /** For each run, the factor in its weight that discounts it as an outlier. */
    final double[] outlierWeights;

    /** For each run, the previous fit's prediction minus its prediction for the best configurations. */
    final double[] predicted;

    /**
     * The excess at which compression sets in. The logarithm of the ratio of a cost to the best cost is
     * {@code knee * expm1(response)}.
     */
    final double knee;

    /** {@code previous} has the previous fit's prediction for each run, and {@code noise} is that fit's noise variance. */
    RelativeCosts(List<Observation> runs, Optional<double[]> previous, double noise, Goal goal, boolean comparesMeans) {
        this.scale = new CostScale(runs);
        this.knee = KNEE * scale.spread;
        this.predicted = previous.map(double[]::clone).orElseGet(() -> new double[runs.size()]);
        double best = CostScale.quantile(Arrays.stream(predicted), BEST_SHARE);
        Arrays.setAll(predicted, i -> predicted[i] - best);
        this.values = new double[runs.size()];
        for (int[] members : scale.groups) {
            double level = level(members, scale.values);
            for (int i : members) {
                values[i] = response(scale.values[i] - level);
            }
        }
        double poor = Math.max(
                1, CostScale.quantile(DoubleStream.concat(Arrays.stream(values), DoubleStream.of(0)), POOR_SHARE));
        this.weights = sizes(runs, goal);
        this.errors = new double[runs.size()];
        this.outlierWeights = new double[runs.size()];
        Arrays.fill(outlierWeights, 1);
        Map<Integer, Double> lastErrors = new HashMap<>();
        for (int i = 0; i < values.length; i++) {
            Observation run = runs.get(i);
            double widening = noiseFactor(predicted[i]);
            double deviation = Math.sqrt(noise) * widening;
            double error = (values[i] - predicted[i]) / deviation;
            errors[i] = (run.failed() || run.capped()) ? Double.NaN : error;
            weights[i] *= run.trust() / (widening * widening);
            if (run.failed()) {
                values[i] = Math.max(poor, predicted[i]);
            } else if (run.capped()) {
                // A capped cost is a lower bound. Impute the mean of the normal distribution above that bound, by
                // Boyd's approximation of Mills's ratio.
                values[i] = predicted[i] + deviation * (error + Math.sqrt(error * error + 8 / Math.PI)) / 2;
            } else if (previous.isPresent()) {
                // A run that agrees with its configuration's last run is no outlier, whatever the model expected.
                double surprise =
                        Math.min(Math.abs(error), Math.abs(error - lastErrors.getOrDefault(run.configuration(), 0.0)));
                lastErrors.put(run.configuration(), error);
                double square = surprise * surprise / (OUTLIER * OUTLIER);
                outlierWeights[i] = 1 / (1 + square + (comparesMeans ? 0 : 2 * square * square));
                weights[i] *= outlierWeights[i];
            }
        }
    }

    /** The responses of these runs to which a process is fitted, given its previous fit. */
    static Responses responses(List<Observation> runs, Optional<ProcessPosterior> previous, Surrogate.Setup setup) {
        boolean comparesMeans = setup.criterion() != Surrogate.Criterion.RANKS;
        RelativeCosts costs = new RelativeCosts(
                runs,
                previous.map(last -> last.predictions(runs)),
                previous.map(ProcessPosterior::errorVariance).orElse(FIRST_NOISE),
                setup.goal(),
                comparesMeans);

        // Where means are compared, the noisy instances are those with time-outs, which must not be discounted.
        if (previous.isPresent() && !comparesMeans) {
            costs.discountNoisyGroups();
        }
        int[][] groups = costs.scale.groups;
        double variance = Math.max(
                RunGroups.pooledVariance(groups, costs.values, i -> costs.outlierWeights[i]),
                LEAST_VARIANCE_SHARE * RunGroups.pooledVariance(groups, costs.values, i -> 1));
        double[] worths = costs.scale.divisors.clone();
        for (int group = 0; group < groups.length && comparesMeans; group++) {
            worths[group] *= Arrays.stream(groups[group])
                    .mapToDouble(i -> Math.abs(runs.get(i).cost()))
                    .filter(Double::isFinite)
                    .average()
                    .orElse(0);
        }
        return new Responses(
                groups,
                costs.values,
                costs.weights,
                variance > 0 ? Math.sqrt(variance) : 1,
                worths,
                costs::logRatio,
                (comparesMeans && previous.isPresent())
                        ? SlowRunPenalty.penalty(setup.dimensions(), runs, costs)
                        : Surface.FLAT);
    }

    /** How many times as noisy as those of the best configurations the runs of one with this predicted response are. */
    static double noiseFactor(double predicted) {
        return 1 + NOISE_GROWTH * Math.max(0, predicted);
    }

    /** The response of a run whose scaled cost exceeds the best by this much. */
    double response(double excess) {
        return Math.signum(excess) * StrictMath.log1p(Math.abs(excess) / knee);
    }

    /** The inverse of {@link #response}. */
    double logRatio(double response) {
        return FittedValues.logRatio(response, knee);
    }

    /** Multiplies each run's weight by the {@linkplain GroupNoise precision of its group}. */
    private void discountNoisyGroups() {
        double[] precisions = GroupNoise.precisions(scale.groups, scale.values, errors);
        for (int group = 0; group < precisions.length; group++) {
            for (int i : scale.groups[group]) {
                weights[i] *= precisions[group];
            }
        }
    }

    /**
     * For each run, what an improvement of one percent in its group is worth. When run time is tuned, the mean time
     * counts, so that is the group's median time relative to that of the median group. With other goals, all groups
     * weigh the same.
     */
    private double[] sizes(List<Observation> runs, Goal goal) {
        double[] times = Arrays.stream(scale.groups)
                .mapToDouble(members -> goal == Goal.RUN_TIME
                        ? CostScale.quantile(
                                Arrays.stream(members)
                                        .mapToDouble(i -> runs.get(i).cost()),
                                0.5)
                        : 1)
                .toArray();
        double usual = CostScale.quantile(Arrays.stream(times), 0.5);
        double[] ofGroups = Arrays.stream(times)
                .map(time -> (usual > 0 && !Double.isNaN(time)) ? time / usual : 1)
                .map(size -> Math.max(1 / MOST_SIZE, Math.min(MOST_SIZE, size)))
                .toArray();
        double mean = StatUtils.mean(ofGroups);
        double[] ofRuns = new double[runs.size()];
        for (int group = 0; group < ofGroups.length; group++) {
            for (int i : scale.groups[group]) {
                ofRuns[i] = ofGroups[group] / mean;
            }
        }
        return ofRuns;
    }

    /**
     * Estimates what the best configurations would cost in a group. Each of the group's runs gives one estimate, and
     * the result is a robust mean of those, in which runs of good configurations weigh most.
     */
    private double level(int[] members, double[] costs) {
        record Guess(double level, double weight) {}
        List<Guess> guesses = Arrays.stream(members)
                .filter(i -> !Double.isNaN(costs[i]))
                .mapToObj(i -> new Guess(costs[i] - logRatio(predicted[i]), StrictMath.exp(-Math.max(0, predicted[i]))))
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
}
