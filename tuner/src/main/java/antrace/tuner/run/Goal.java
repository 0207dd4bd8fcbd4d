package antrace.tuner.run;

import antrace.tuner.statistics.RelativeChange;
import java.util.Arrays;

/** What makes one cost better than another. */
public enum Goal {
    MINIMIZE("minimize"),
    MAXIMIZE("maximize"),
    /** The cost is a time, whose mean is minimised. */
    RUN_TIME("run time");

    private final String label;

    Goal(String label) {
        this.label = label;
    }

    /** Converts a cost into a value for which less is better. The same call converts that value back. */
    public double oriented(double cost) {
        // Not -cost, which would turn 0 into -0.
        return this == MAXIMIZE ? 0 - cost : cost;
    }

    /** The change from some costs to others. For run times the mean counts, and otherwise all pairs count the same. */
    public RelativeChange change(double[] costs, double[] baselines) {
        return new RelativeChange(
                costs, baselines, this == RUN_TIME ? RelativeChange.Weights.BY_SIZE : RelativeChange.Weights.EQUAL);
    }

    /**
     * For figures that show each of these costs by itself, the amount that counts as 100%: the cost's own magnitude. For
     * run times, and where that is 0, it is the mean magnitude of all the costs.
     */
    public double[] scales(double[] costs) {
        double[] sizes =
                Arrays.stream(costs).map(Math::abs).filter(size -> size > 0).toArray();
        double mean = Arrays.stream(sizes).average().orElse(1);
        return Arrays.stream(costs)
                .map(cost -> (this == RUN_TIME || cost == 0) ? mean : Math.abs(cost))
                .toArray();
    }

    /** What a run's figure is called in a sentence. */
    public String noun() {
        return this == MAXIMIZE ? "score" : "cost";
    }

    @Override
    public String toString() {
        return label;
    }
}
