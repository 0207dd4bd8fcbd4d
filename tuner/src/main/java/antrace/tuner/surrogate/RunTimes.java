package antrace.tuner.surrogate;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Run times on a scale on which their mean can be modelled: log(1 + time / usual), where the usual time is the mean that
 * good configurations have over the instances. Below it the scale is linear, so an instance counts by the seconds that
 * it can save. Above it the scale is logarithmic, so one time-out does not hide all other runs.
 */
public final class RunTimes {
    // The search has moved on since older runs, so only this many of an instance's last runs describe it.
    private static final int RECENT_RUNS = 20;
    // A good configuration's time on an instance is taken to be this quantile of those runs.
    private static final double GOOD_SHARE = 0.3;

    private final List<Observation> runs;
    private final int[][] byInstance;
    private final double[] times;
    private final double longest;
    private final boolean[] isRepeated;
    private final Map<Integer, Double> typical = new HashMap<>();
    private final double medianOfFinished;
    private final double usual;

    public RunTimes(List<Dimension> dimensions, List<Observation> runs) {
        this.runs = runs;
        this.byInstance = RunGroups.byInstance(runs);
        this.times = Survival.times(dimensions, runs);
        this.longest = runs.stream()
                .mapToDouble(Observation::cost)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        this.isRepeated = new boolean[runs.size()];
        for (int[] own : RunGroups.by(runs.size(), i -> runs.get(i).configuration())) {
            Arrays.stream(own).forEach(i -> isRepeated[i] = own.length > 2);
        }
        for (int[] members : byInstance) {
            typical.put(runs.get(members[0]).instance(), good(recent(members)));
        }
        double median = CostScale.quantile(
                Arrays.stream(byInstance)
                        .mapToDouble(members ->
                                good(recent(members).filter(i -> !runs.get(i).capped()))),
                0.5);
        this.medianOfFinished = median > 0 ? median : 0;
        this.usual = usualOn(Arrays.stream(byInstance));
    }

    /** The mean time of good configurations over the instances that have run. */
    public double usual() {
        return usual;
    }

    /** The time that a good configuration takes on this instance; the usual time if that is unknown. */
    public double typicalOn(int instance) {
        double time = typical.getOrDefault(instance, Double.NaN);
        return Double.isNaN(time) ? usual : time;
    }

    /** The median over the instances of a good configuration's time, from the runs that were not capped; 0 if there are none. */
    public double medianOfFinished() {
        return medianOfFinished;
    }

    /**
     * For each instance, how far its recent runs lie from their mean on the scale, with one more run taken to lie at 0. An instance on
     * which none has finished keeps a spread that falls quickly with its runs, since a higher bound may yet tell them apart.
     */
    public Map<Integer, Double> spreads() {
        Map<Integer, Double> spreads = new HashMap<>();
        for (int[] members : byInstance) {
            double[] values = recent(members)
                    .mapToDouble(i -> onScale(i, usual))
                    .filter(Double::isFinite)
                    .toArray();
            double mean = values.length == 0 ? 0 : StatUtils.mean(values);
            spreads.put(
                    runs.get(members[0]).instance(),
                    recent(members).anyMatch(this::hasFinished)
                            ? (mean
                                            + Arrays.stream(values)
                                                    .map(value -> Math.abs(value - mean))
                                                    .sum())
                                    / values.length
                            : mean / members.length / members.length);
        }
        return spreads;
    }

    /** The responses to which a process is fitted, given its previous fit. Instances on which no run has finished tell no configurations apart, and play no part. */
    Responses responses(Optional<ProcessPosterior> previous) {
        int[][] telling = Arrays.stream(byInstance)
                .filter(members -> Arrays.stream(members).anyMatch(this::hasFinished))
                .toArray(int[][]::new);
        double knee = usualOn(Arrays.stream(telling));
        double[] values = new double[runs.size()];
        Arrays.stream(telling)
                .flatMapToInt(Arrays::stream)
                .forEach(i -> values[i] = runs.get(i).failed() ? Double.NaN : onScale(i, knee));
        double variance = RunGroups.pooledVariance(telling, values, i -> 1);
        double unit = variance > 0 ? 2 * Math.sqrt(variance) : 1;
        double[] predicted = previous.map(last -> last.predictions(runs)).orElseGet(() -> new double[runs.size()]);
        double best = CostScale.quantile(Arrays.stream(predicted), RelativeCosts.BEST_SHARE);
        Arrays.setAll(predicted, i -> predicted[i] - best);
        double[] weights = new double[runs.size()];
        Arrays.fill(weights, Responses.NO_WEIGHT);
        for (int[] members : telling) {
            double level = Arrays.stream(members)
                    .mapToDouble(i -> values[i] / unit - predicted[i])
                    .filter(Double::isFinite)
                    .average()
                    .orElse(0);
            for (int i : members) {
                double widening = RelativeCosts.noiseFactor(predicted[i]);
                weights[i] = runs.get(i).trust() / (widening * widening);
                values[i] = runs.get(i).failed() ? Math.max(1, predicted[i]) : values[i] / unit - level;
            }
        }
        // The best configurations take the usual time, which lies at log 2.
        return Responses.ofEqualWorth(
                byInstance,
                values,
                weights,
                response ->
                        response < 0 ? 2 * response * unit : StrictMath.log(2 * StrictMath.exp(response * unit) - 1));
    }

    /** Only good configurations run again and again. Their mean includes their rare time-outs, which a quantile would miss. */
    private double usualOn(Stream<int[]> instances) {
        double mean = instances
                .mapToDouble(members -> recent(members)
                        .filter(i -> isRepeated[i])
                        .mapToDouble(i -> times[i])
                        .filter(Double::isFinite)
                        .average()
                        .orElseGet(() -> good(recent(members))))
                .filter(Double::isFinite)
                .average()
                .orElse(0);
        return mean > 0 ? mean : 1;
    }

    /** Time-outs all have the highest cost. */
    private boolean hasFinished(int run) {
        return !runs.get(run).capped() && times[run] < longest;
    }

    private double onScale(int run, double knee) {
        return StrictMath.log1p(Math.max(0, times[run]) / knee);
    }

    private double good(IntStream members) {
        return CostScale.quantile(members.mapToDouble(i -> times[i]), GOOD_SHARE);
    }

    private static IntStream recent(int[] members) {
        return Arrays.stream(members, Math.max(0, members.length - RECENT_RUNS), members.length);
    }
}
