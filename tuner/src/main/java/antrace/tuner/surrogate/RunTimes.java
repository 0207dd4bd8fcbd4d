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
 * Run times on a scale on which their mean can be modelled: log(1 + time / knee). Below the knee the scale is linear, so an
 * instance counts by the seconds that it can save. Above it the scale is logarithmic, so one time-out does not hide all other
 * runs. The knee lies between the usual time, which good configurations take on average, and the longest run.
 */
public final class RunTimes {
    // The search has moved on since older runs, so only this many of an instance's last runs describe it.
    private static final int RECENT_RUNS = 20;
    // A good configuration's time on an instance is taken to be this quantile of those runs.
    private static final double GOOD_SHARE = 0.3;
    // With a knee above this multiple of the usual time, good configurations would all look alike.
    private static final double HIGHEST_KNEE = 2;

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
    Responses responses(Optional<? extends Posterior> previous) {
        int[][] telling = Arrays.stream(byInstance)
                .filter(members -> Arrays.stream(members).anyMatch(this::hasFinished))
                .toArray(int[][]::new);
        double ofBest = usualOn(Arrays.stream(telling));
        // With the knee at the usual time, a configuration that times out on every fourth run could tie with one that
        // costs a quarter as much.
        double multiple = Math.max(1, Math.min(HIGHEST_KNEE, Math.sqrt(longest / ofBest)));
        double knee = multiple * ofBest;
        double[] values = new double[runs.size()];
        Arrays.stream(telling)
                .flatMapToInt(Arrays::stream)
                .forEach(i -> values[i] = runs.get(i).failed() ? Double.NaN : onScale(i, knee));
        double variance = RunGroups.pooledVariance(telling, values, i -> 1);
        double unit = variance > 0 ? 2 * Math.sqrt(variance) : 1;
        double[] predicted = previous.map(last -> last.predictions(runs)).orElseGet(() -> new double[runs.size()]);
        double best = CostScale.quantile(Arrays.stream(predicted), RelativeCosts.BEST_SHARE);
        Arrays.setAll(predicted, i -> predicted[i] - best);
        double[] reaches = reaches();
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
                weights[i] = runs.get(i).trust() * reaches[i] / (widening * widening);
                values[i] = runs.get(i).failed() ? Math.max(1, predicted[i]) : values[i] / unit - level;
            }
        }

        return Responses.ofEqualWorth(
                byInstance,
                values,
                weights,
                response -> response < 0
                        ? (1 + multiple) * response * unit
                        : StrictMath.log1p((1 + multiple) * StrictMath.expm1(response * unit)));
    }

    /**
     * For each run, the highest bound that had capped a run by then, as a share of today's. Regions that the search has left are
     * known only from low bounds, which may have wronged them. With less weight on those runs, the search tries them again.
     */
    private double[] reaches() {
        double[] bounds =
                runs.stream().mapToDouble(run -> run.capped() ? run.cost() : 0).toArray();
        bounds[0] = Arrays.stream(bounds).filter(bound -> bound > 0).findFirst().orElse(1);
        for (int i = 1; i < bounds.length; i++) {
            bounds[i] = Math.max(bounds[i - 1], bounds[i]);
        }
        return Arrays.stream(bounds)
                .map(bound -> bound / bounds[bounds.length - 1])
                .toArray();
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
