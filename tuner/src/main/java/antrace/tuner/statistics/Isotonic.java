package antrace.tuner.statistics;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.DoubleStream;

/** Isotonic regression: the sequence nearest to the given values that never rises. */
public final class Isotonic {
    private record Pool(double sum, double weight, int count) {
        double mean() {
            return sum / weight;
        }
    }

    private Isotonic() {}

    /** The weighted least-squares fit, by pooling adjacent violators. The weights must be positive. */
    public static double[] falling(double[] values, double[] weights) {
        Deque<Pool> pools = new ArrayDeque<>();
        for (int i = 0; i < values.length; i++) {
            Pool pool = new Pool(values[i] * weights[i], weights[i], 1);
            while (!pools.isEmpty() && pools.getLast().mean() < pool.mean()) {
                Pool before = pools.removeLast();
                pool = new Pool(before.sum + pool.sum, before.weight + pool.weight, before.count + pool.count);
            }
            pools.addLast(pool);
        }
        return pools.stream()
                .flatMapToDouble(pool -> DoubleStream.generate(pool::mean).limit(pool.count))
                .toArray();
    }
}
