package antrace.tuner.history;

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

    /** The goal that is stored under this label. */
    public static Goal labelled(String label) {
        return Arrays.stream(values())
                .filter(goal -> goal.label.equals(label))
                .findFirst()
                .orElseThrow();
    }

    /** Converts a cost into a value for which less is better. The same call converts that value back. */
    public double oriented(double cost) {
        // Not -cost, which would turn 0 into -0.
        return this == MAXIMIZE ? 0 - cost : cost;
    }

    /**
     * Whether a change in each of these costs is measured in percent of that cost itself. That is not so for run times,
     * where the mean counts, nor for costs that reach zero or change sign, where such a percentage means nothing.
     */
    public boolean hasOwnScales(double[] costs) {
        return this != RUN_TIME
                && (Arrays.stream(costs).allMatch(cost -> cost > 0)
                        || Arrays.stream(costs).allMatch(cost -> cost < 0));
    }

    /**
     * For each of these costs, the amount that counts as 100%: the cost's own magnitude, or the mean magnitude of all
     * the costs.
     */
    public double[] scales(double[] costs) {
        boolean own = hasOwnScales(costs);
        double mean = Arrays.stream(costs).map(Math::abs).average().orElse(0);
        return Arrays.stream(costs)
                .map(cost -> own ? Math.abs(cost) : mean == 0 ? 1 : mean)
                .toArray();
    }

    @Override
    public String toString() {
        return label;
    }
}
