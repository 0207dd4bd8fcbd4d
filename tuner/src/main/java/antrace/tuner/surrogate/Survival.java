package antrace.tuner.surrogate;

import antrace.core.collect.Lists;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How long capped runs would have taken. Each doubling of the time ends a share of the runs that are still going, the
 * hazard. It is estimated from all runs that came that far (a piecewise exponential model of the logarithm of time): for
 * all together, for each region of the space, and for each instance in a region. Where runs are few, each estimate leans on
 * the one before. Beyond the longest runs, the last hazard is taken to hold.
 */
final class Survival {
    private static final double BIN = StrictMath.log(2);
    private static final int MOST_BINS = 60;
    // A hazard that is expected from the next shorter times, or from the other instances, weighs as much as this many
    // runs.
    private static final double PRIOR_RUNS = 3;

    // A run is expected to go on for at most e to this power times as long as the longest that has been seen.
    private static final double FARTHEST = 4;

    private final double[] logTimes;
    private final double shortest;
    private final int bins;
    private final List<Observation> runs;

    private Survival(List<Observation> runs) {
        this.runs = runs;
        DoubleSummaryStatistics range = runs.stream()
                .mapToDouble(Observation::cost)
                .filter(cost -> cost > 0 && Double.isFinite(cost))
                .summaryStatistics();
        this.shortest = Math.max(StrictMath.log(range.getMin()), StrictMath.log(range.getMax()) - MOST_BINS * BIN);
        this.bins = 1 + (int) ((StrictMath.log(range.getMax()) - shortest) / BIN);
        this.logTimes = Lists.doubles(runs, run -> Math.max(0, StrictMath.log(Math.max(0, run.cost())) - shortest));
    }

    /** Each run's time; for a capped run, the geometric mean of the times that it may have needed. */
    static double[] times(List<Dimension> dimensions, List<Observation> runs) {
        double[] times = Lists.doubles(runs, Observation::cost);
        if (runs.stream().anyMatch(run -> run.capped() && run.cost() > 0)) {
            Survival survival = new Survival(runs);
            double[] flat = new double[survival.bins];
            Arrays.fill(flat, 1);
            double[] overall =
                    survival.count(IntStream.range(0, runs.size()).toArray()).hazards(flat);
            for (int[] region : regions(dimensions, runs)) {
                survival.extend(times, region, survival.count(region).hazards(overall));
            }
        }
        return times;
    }

    /**
     * Groups the runs by where in the space long runs clearly end more often than elsewhere. A slow but steady configuration
     * would otherwise be taken for one that times out, since early bounds have capped both.
     */
    private static int[][] regions(List<Dimension> dimensions, List<Observation> runs) {
        double[] bounds = runs.stream()
                .filter(Observation::capped)
                .mapToDouble(Observation::cost)
                .toArray();
        double usualBound = CostScale.quantile(Arrays.stream(bounds), 0.5);
        double highestBound = Arrays.stream(bounds).max().orElse(0);
        RiskTree tree = new RiskTree(
                dimensions,
                runs.stream()
                        .filter(run -> !run.failed() && run.cost() >= usualBound)
                        .map(run -> new RiskTree.Example(run.point(), run.capped() || run.cost() > highestBound))
                        .toList());
        return RunGroups.by(
                runs.size(), i -> Double.hashCode(tree.at(runs.get(i).point())));
    }

    /** Extends the times of a region's capped runs. {@code pooled} has the region's hazards over all instances. */
    private void extend(double[] times, int[] region, double[] pooled) {
        for (int[] places : RunGroups.by(region.length, i -> runs.get(region[i]).instance())) {
            int[] members = Arrays.stream(places).map(i -> region[i]).toArray();
            Counts own = count(members);
            // What a run that has reached the start of each bin is expected to add to the logarithm of its time.
            double[] further = new double[bins + 1];
            further[bins] = Math.min(1 / pooled[bins - 1], FARTHEST);
            for (int bin = bins - 1; bin >= 0; bin--) {
                further[bin] = expected(own.hazard(bin, pooled[bin]), BIN, further[bin + 1]);
            }
            for (int i : members) {
                if (runs.get(i).capped()) {
                    int bin = bin(i);
                    times[i] *= StrictMath.exp(
                            expected(own.hazard(bin, pooled[bin]), (bin + 1) * BIN - logTimes[i], further[bin + 1]));
                }
            }
        }
    }

    /** The expected way through a stretch of this length and hazard, and beyond it. */
    private static double expected(double hazard, double length, double beyond) {
        return -StrictMath.expm1(-hazard * length) / hazard + StrictMath.exp(-hazard * length) * beyond;
    }

    private int bin(int run) {
        return Math.min(bins - 1, (int) (logTimes[run] / BIN));
    }

    private Counts count(int[] members) {
        Counts counts = new Counts(new double[bins], new double[bins]);
        for (int i : members) {
            if (!runs.get(i).failed()) {
                int last = bin(i);
                for (int bin = 0; bin < last; bin++) {
                    counts.exposures[bin] += BIN;
                }
                counts.exposures[last] += logTimes[i] - last * BIN;
                counts.ends[last] += runs.get(i).capped() ? 0 : 1;
            }
        }
        return counts;
    }

    /** For each bin, how many runs ended in it, and how far all runs together went through it. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Counts(double[] ends, double[] exposures) {
        /** The hazards of all bins. Each is expected to be the same multiple of the baseline as the one before. */
        double[] hazards(double[] baseline) {
            double[] hazards = new double[baseline.length];
            for (int bin = 0; bin < hazards.length; bin++) {
                hazards[bin] = hazard(bin, baseline[bin] * (bin == 0 ? 1 : hazards[bin - 1] / baseline[bin - 1]));
            }
            return hazards;
        }

        double hazard(int bin, double expected) {
            return Math.max(1e-9, (ends[bin] + PRIOR_RUNS * BIN * expected) / (exposures[bin] + PRIOR_RUNS * BIN));
        }
    }
}
