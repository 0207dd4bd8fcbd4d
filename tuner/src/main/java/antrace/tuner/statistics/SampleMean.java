package antrace.tuner.statistics;

import antrace.core.collect.Lists;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The mean of some runs over their instances, with its standard error. With {@link #FEWEST_SAMPLED} instances or more,
 * the instances count as a sample, and the mean stands for all instances of their kind. Fewer instances are taken as
 * given, so that only the seeds make the mean uncertain.
 *
 * @param value NaN if there are no runs
 * @param error infinite if the runs are too few to tell
 */
public record SampleMean(double value, double error, int freedom) {
    /** With fewer instances, an interval over them rests on the assumption of normality and on hardly any data. */
    public static final int FEWEST_SAMPLED = 5;

    /** One run's figure. Runs whose value is NaN are left out. */
    public record Reading(int instance, double value) {}

    /** {@code available} is the number of instances that the runs could have had. An instance whose runs all lack a value does not count. */
    public static SampleMean of(Stream<Reading> runs, int available, boolean deterministic) {
        List<Reading> all = runs.toList();
        List<double[]> byInstance = byInstance(all.stream());
        long instances =
                available - (all.stream().mapToInt(Reading::instance).distinct().count() - byInstance.size());
        double[] means = Lists.doubles(byInstance, StatUtils::mean);
        double mean = StatUtils.mean(means);
        if (means.length == 0 || means.length < Math.min(instances, FEWEST_SAMPLED)) {
            return new SampleMean(mean, Double.POSITIVE_INFINITY, 1);
        }
        if (instances >= FEWEST_SAMPLED) {
            return new SampleMean(mean, Math.sqrt(StatUtils.variance(means) / means.length), means.length - 1);
        }
        if (deterministic) {
            return new SampleMean(mean, 0, 1);
        }
        // The instance with the fewest runs gives the degrees of freedom, which is safe if one instance has all the
        // noise.
        int freedom = byInstance.stream().mapToInt(own -> own.length - 1).min().orElse(0);
        double variance = Lists.sum(byInstance, own -> StatUtils.variance(own) / own.length);
        return freedom == 0
                ? new SampleMean(mean, Double.POSITIVE_INFINITY, 1)
                : new SampleMean(mean, Math.sqrt(variance) / means.length, freedom);
    }

    /** The mean over exactly the instances of these runs, however many they are. Unless the runs are deterministic, each instance needs two. */
    public static SampleMean overGivenInstances(Stream<Reading> runs, boolean deterministic) {
        List<double[]> byInstance = byInstance(runs);
        double mean = Lists.sum(byInstance, StatUtils::mean) / byInstance.size();
        ToDoubleFunction<double[]> varianceOfMean = own -> deterministic ? 0 : StatUtils.variance(own) / own.length;
        double variance = Lists.sum(byInstance, varianceOfMean);
        // The degrees of freedom are Welch and Satterthwaite's.
        double freedom = variance
                * variance
                / Lists.sum(byInstance, own -> Math.pow(varianceOfMean.applyAsDouble(own), 2) / (own.length - 1));
        return new SampleMean(mean, Math.sqrt(variance) / byInstance.size(), Math.max(1, (int) freedom));
    }

    /** The distance from the mean to its bound at this one-sided confidence level. A level below a half gives no margin. */
    public double margin(double confidence) {
        return (error == 0 || confidence <= 0.5)
                ? 0
                : error * new TDistribution(null, freedom).inverseCumulativeProbability(confidence);
    }

    /** The two-sided confidence interval. Empty if the runs are too few. */
    public Optional<Differences.Interval> interval(double confidence) {
        double half = margin((1 + confidence) / 2);
        return Double.isFinite(half)
                ? Optional.of(new Differences.Interval(value - half, value + half))
                : Optional.empty();
    }

    private static List<double[]> byInstance(Stream<Reading> runs) {
        return Lists.map(
                runs.filter(run -> !Double.isNaN(run.value))
                        .collect(Collectors.groupingBy(Reading::instance, TreeMap::new, Collectors.toList()))
                        .values(),
                own -> Lists.doubles(own, Reading::value));
    }
}
