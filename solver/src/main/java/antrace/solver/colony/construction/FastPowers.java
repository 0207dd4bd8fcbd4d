package antrace.solver.colony.construction;

import java.util.stream.IntStream;

/**
 * Logarithms and powers of two from small tables, so that x^p is exp2(p·log2(x)). Such powers are much quicker than
 * {@code pow}, identical on every processor, and accurate to 0.1% for exponents up to 20, which is all that a random
 * choice needs.
 */
public final class FastPowers {
    private static final int LOG_BITS = 8;
    private static final int FRACTION_BITS = 52 - LOG_BITS;
    private static final int EXP_BITS = 10;
    private static final int EXP_STEPS = 1 << EXP_BITS;
    private static final int BIAS = Double.MAX_EXPONENT;

    private static final double[] LOGS = IntStream.rangeClosed(0, 1 << LOG_BITS)
            .mapToDouble(i -> StrictMath.log1p((double) i / (1 << LOG_BITS)) / StrictMath.log(2))
            .toArray();
    private static final long[] MANTISSAS = IntStream.range(0, EXP_STEPS)
            .mapToLong(i -> Double.doubleToRawLongBits(StrictMath.pow(2, (double) i / EXP_STEPS)) & ((1L << 52) - 1))
            .toArray();

    private FastPowers() {}

    /** The base-2 logarithm of x, which must be positive. */
    public static double log2(double x) {
        long bits = Double.doubleToRawLongBits(x);
        int index = (int) (bits >>> FRACTION_BITS) & ((1 << LOG_BITS) - 1);
        double fraction = (double) (bits & ((1L << FRACTION_BITS) - 1)) * (1.0 / (1L << FRACTION_BITS));
        return Math.getExponent(x) + LOGS[index] + fraction * (LOGS[index + 1] - LOGS[index]);
    }

    /** 2 to the power y, for y from -1022 to 1022. */
    public static double exp2(double y) {
        int steps = (int) (y * EXP_STEPS + (BIAS * EXP_STEPS + 0.5));
        return Double.longBitsToDouble((long) (steps >> EXP_BITS) << 52 | MANTISSAS[steps & (EXP_STEPS - 1)]);
    }
}
