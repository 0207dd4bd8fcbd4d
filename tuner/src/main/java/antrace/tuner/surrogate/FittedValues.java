package antrace.tuner.surrogate;

import java.util.stream.IntStream;

/**
 * For each run, the value that the model predicts and the value that was observed, on the model's scale. On that scale,
 * the best configurations are at 0.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record FittedValues(double[] predicted, double[] observed, double knee) {
    /** Converts a value on the model's scale to the logarithm of the ratio of its cost to the best cost. */
    public double logRatio(double value) {
        return logRatio(value, knee);
    }

    static double logRatio(double value, double knee) {
        return knee * Math.signum(value) * StrictMath.expm1(Math.abs(value));
    }

    /**
     * The median absolute error over the runs {@code from} (inclusive) to {@code to} (exclusive). Each error is scaled
     * down where the prediction is poor, since larger errors are expected there.
     */
    public double error(int from, int to) {
        return CostScale.quantile(
                IntStream.range(from, to)
                        .mapToDouble(i -> Math.abs(observed[i] - predicted[i]) / (1 + Math.max(0, predicted[i]))),
                0.5);
    }
}
