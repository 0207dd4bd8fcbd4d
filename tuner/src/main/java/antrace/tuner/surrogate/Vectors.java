package antrace.tuner.surrogate;

/** Arithmetic on arrays. Each loop uses the same index into all its arrays, which lets the JIT vectorise it. */
final class Vectors {
    private Vectors() {}

    /** Adds {@code factor} times {@code from} to {@code to}, from the index {@code first} to just before {@code end}. */
    static void add(double[] to, double factor, double[] from, int first, int end) {
        for (int j = first; j < end; j++) {
            to[j] += factor * from[j];
        }
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int j = 0; j < a.length; j++) {
            sum += a[j] * b[j];
        }
        return sum;
    }

    /** The sum, by way of four partial sums that the processor can add in parallel. */
    static double sum(double[] values) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int j = 0;
        for (; j + 3 < values.length; j += 4) {
            a += values[j];
            b += values[j + 1];
            c += values[j + 2];
            d += values[j + 3];
        }
        for (; j < values.length; j++) {
            a += values[j];
        }
        return a + b + c + d;
    }
}
