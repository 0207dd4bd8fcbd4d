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

    /**
     * Adds four rows, from the index {@code first} on, to the entries from {@code column} on. Each row is multiplied by its
     * factor and by its own entry in that column. One pass over four rows is about twice as quick as four passes.
     */
    static void addFour(double[] to, double[] factors, double[][] rows, int first, int column) {
        double[] a = rows[first];
        double[] b = rows[first + 1];
        double[] c = rows[first + 2];
        double[] d = rows[first + 3];
        double timesA = factors[first] * a[column];
        double timesB = factors[first + 1] * b[column];
        double timesC = factors[first + 2] * c[column];
        double timesD = factors[first + 3] * d[column];
        for (int j = column; j < to.length; j++) {
            to[j] += timesA * a[j] + timesB * b[j] + timesC * c[j] + timesD * d[j];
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
