package antrace.tuner.surrogate;

import java.util.Arrays;

/**
 * The Cholesky factor U of a positive definite matrix UᵀU. Commons Math's decomposition is not used, since it neither
 * solves with a single factor nor gives the diagonal of the inverse. The inner loops use the same index into both rows,
 * which lets the JIT vectorise them.
 */
final class Cholesky {
    private final double[][] upper;
    private final int size;

    /**
     * Factors the matrix in place, using its upper triangle. In exact arithmetic each pivot is at least its entry in
     * {@code floors}, so a pivot that rounding has made smaller is raised to that entry.
     */
    Cholesky(double[][] matrix, double[] floors) {
        this.upper = matrix;
        this.size = matrix.length;
        for (int k = 0; k < size; k++) {
            double[] row = upper[k];
            for (int above = 0; above < k; above++) {
                add(row, -upper[above][k], upper[above], k, size);
            }
            row[k] = Math.max(row[k], floors[k]);
            double scale = 1 / Math.sqrt(row[k]);
            for (int j = k; j < size; j++) {
                row[j] *= scale;
            }
        }
    }

    static void add(double[] to, double factor, double[] from, int first, int end) {
        for (int j = first; j < end; j++) {
            to[j] += factor * from[j];
        }
    }

    /** Solves Uᵀx = b in place. The entries of b before the index {@code first} must be zero. */
    double[] forward(double[] b, int first) {
        for (int k = first; k < size; k++) {
            b[k] /= upper[k][k];
            add(b, -b[k], upper[k], k + 1, size);
        }
        return b;
    }

    /** Solves Ux = b in place. */
    double[] backward(double[] b) {
        for (int k = size - 1; k >= 0; k--) {
            double sum = b[k];
            for (int j = k + 1; j < size; j++) {
                sum -= upper[k][j] * b[j];
            }
            b[k] = sum / upper[k][k];
        }
        return b;
    }

    double[] inverseDiagonal() {
        double[] diagonal = new double[size];
        double[] unit = new double[size];
        for (int i = 0; i < size; i++) {
            Arrays.fill(unit, 0);
            unit[i] = 1;
            forward(unit, i);
            for (int j = i; j < size; j++) {
                diagonal[i] += unit[j] * unit[j];
            }
        }
        return diagonal;
    }
}
