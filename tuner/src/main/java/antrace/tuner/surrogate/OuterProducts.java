package antrace.tuner.surrogate;

/** A weighted sum of rows' products with themselves. It takes the rows in blocks, so that the sums stay in the cache. */
final class OuterProducts {
    private static final int BLOCK = 32;

    private final double[][] sums;
    private final double[][] rows = new double[BLOCK][];
    private final double[] weights = new double[BLOCK];
    private int waiting;

    OuterProducts(int width) {
        this.sums = new double[width][width];
    }

    /** The row must not change afterwards. */
    void add(double weight, double[] row) {
        rows[waiting] = row;
        weights[waiting++] = weight;
        if (waiting == BLOCK) {
            for (int i = 0; i < sums.length; i++) {
                for (int k = 0; k < BLOCK; k += 4) {
                    Vectors.addFour(sums[i], weights, rows, k, i);
                }
            }
            waiting = 0;
        }
    }

    /** The sums, in the upper triangle. */
    double[][] sums() {
        while (waiting > 0) {
            add(0, rows[0]);
        }
        return sums;
    }
}
