package antrace.core.expression;

/**
 * Arithmetic on numbers as they are written, so that 0.7 + 0.2 + 0.1 is 1. If both operands are short decimals, the
 * result is the double nearest to the exact one. Any other operands get binary arithmetic.
 */
final class Decimals {
    // Whole numbers of this size, and sums of two of them, are exact in a double.
    private static final double LARGEST = 1e15;

    private Decimals() {}

    static double plus(double a, double b) {
        double scale = Math.max(scale(a), scale(b));
        return fits(a * scale) && fits(b * scale) ? (Math.rint(a * scale) + Math.rint(b * scale)) / scale : a + b;
    }

    static double times(double a, double b) {
        double first = scale(a);
        double second = scale(b);
        double product = Math.rint(a * first) * Math.rint(b * second);
        return fits(product) && fits(first * second) ? product / (first * second) : a * b;
    }

    static double divided(double a, double b) {
        double scale = Math.max(scale(a), scale(b));
        return fits(a * scale) && fits(b * scale) ? Math.rint(a * scale) / Math.rint(b * scale) : a / b;
    }

    /** The least power of ten that makes the number whole. NaN if it has too many digits. */
    private static double scale(double number) {
        for (double scale = 1; fits(scale) && fits(number * scale); scale *= 10) {
            if (Math.rint(number * scale) / scale == number) {
                return scale;
            }
        }
        return Double.NaN;
    }

    private static boolean fits(double whole) {
        return Math.abs(whole) <= LARGEST;
    }
}
