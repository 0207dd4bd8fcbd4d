package antrace.tuner.surrogate;

import java.util.stream.IntStream;

/** For each run, what the model expects and what was observed. Both are 0 at the level of the best configurations. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record FittedValues(double[] predicted, double[] observed, double knee) {
    /** The logarithm of a cost over the best, for a value on this scale. */
    public double logRatio(double value) {
        return knee * Math.signum(value) * StrictMath.expm1(Math.abs(value));
    }

    /** The median distance between the two over some runs, less what a poor configuration is allowed. */
    public double error(int from, int to) {
        return CostScale.quantile(
                IntStream.range(from, to)
                        .mapToDouble(i -> Math.abs(observed[i] - predicted[i]) / (1 + Math.max(0, predicted[i]))),
                0.5);
    }
}
