package antrace.core.random;

import java.util.Arrays;
import java.util.List;

/**
 * The SplitMix64 generator of Steele, Lea and Flood. A stored tuning can only be resumed if the random numbers stay the
 * same between Java releases, which the JDK does not promise for its own bounded and Gaussian draws.
 */
public final class Rng {
    private static final long GAMMA = 0x9e3779b97f4a7c15L;

    private long state;

    public Rng(long seed) {
        state = mix(seed);
    }

    /**
     * One of many independent generators for a seed. Drawing more numbers from one stream does not affect the others.
     */
    public static Rng stream(long seed, long stream) {
        return new Rng(mix(seed + GAMMA) + stream);
    }

    public long nextLong() {
        state += GAMMA;
        return mix(state);
    }

    /** A uniform integer from 0 to {@code bound - 1}. */
    public int nextInt(int bound) {
        return (int) (((nextLong() >>> 32) * bound) >>> 32);
    }

    /** A uniform number in [0, 1). */
    public double nextDouble() {
        return (double) (nextLong() >>> 11) * 0x1p-53;
    }

    public double nextGaussian() {
        return Math.sqrt(-2 * StrictMath.log(1 - nextDouble())) * StrictMath.cos(2 * Math.PI * nextDouble());
    }

    /** A random index, drawn with a probability proportional to its weight. */
    public int nextWeighted(double[] weights) {
        double total = 0;
        for (double weight : weights) {
            total += weight;
        }
        double left = nextDouble() * total;
        int index = 0;
        while (index < weights.length - 1 && left >= weights[index]) {
            left -= weights[index++];
        }
        return index;
    }

    /** Fills the array with a random order of 0, 1, 2, ... */
    public void permutation(int[] order) {
        for (int i = 0; i < order.length; i++) {
            int j = nextInt(i + 1);
            order[i] = order[j];
            order[j] = i;
        }
    }

    public <T> List<T> shuffled(List<T> items) {
        int[] order = new int[items.size()];
        permutation(order);
        return Arrays.stream(order).mapToObj(items::get).toList();
    }

    private static long mix(long value) {
        long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }
}
