package antrace.tuner.search.evolution;

import antrace.core.random.Rng;
import java.util.random.RandomGenerator;

/**
 * Adapts the project's random generator to Jenetics. The methods that Jenetics calls are all implemented here, since
 * the JDK's default implementations may change.
 */
record SeededGenerator(Rng rng) implements RandomGenerator {
    @Override
    public long nextLong() {
        return rng.nextLong();
    }

    @Override
    public int nextInt() {
        return (int) (rng.nextLong() >>> Integer.SIZE);
    }

    @Override
    public int nextInt(int bound) {
        return rng.nextInt(bound);
    }

    @Override
    public int nextInt(int origin, int bound) {
        return origin + rng.nextInt(bound - origin);
    }

    @Override
    public double nextDouble() {
        return rng.nextDouble();
    }

    @Override
    public double nextDouble(double origin, double bound) {
        return Math.min(origin + rng.nextDouble() * (bound - origin), Math.nextDown(bound));
    }
}
