package antrace.tuner.surrogate;

import java.util.Arrays;

/**
 * The Cholesky factor U of a positive definite matrix UᵀU. Commons Math's decomposition is not used, since it neither
 * solves with a single factor nor gives the diagonal of the inverse.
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
        double[] minusOnes = new double[size];
        Arrays.fill(minusOnes, -1);
        for (int k = 0; k < size; k++) {
            double[] row = upper[k];
            eliminate(k, minusOnes);
            row[k] = Math.max(row[k], floors[k]);
            double scale = 1 / Math.sqrt(row[k]);
            for (int j = k; j < size; j++) {
                row[j] *= scale;
            }
        }
    }

    /** Subtracts from a row the finished rows above it, each multiplied by its entry in the row's pivot column. */
    private void eliminate(int pivot, double[] minusOnes) {
        int k = 0;
        for (; k + 3 < pivot; k += 4) {
            Vectors.addFour(upper[pivot], minusOnes, upper, k, pivot);
        }
        for (; k < pivot; k++) {
            Vectors.add(upper[pivot], -upper[k][pivot], upper[k], pivot, size);
        }
    }

    /** Multiplies the vector, in place, by the inverse of the matrix. */
    double[] solve(double[] vector) {
        return backward(forward(vector, 0));
    }

    /** The vector times the inverse of the matrix times the vector. It overwrites the vector. */
    double explained(double[] vector) {
        forward(vector, 0);
        return Vectors.dot(vector, vector);
    }

    /** The whole inverse of the matrix. */
    double[][] inverse() {
        double[][] inverse = new double[size][size];
        // U times the inverse is lower triangular, with the reciprocals of U's diagonal on its own.
        for (int i = size - 1; i >= 0; i--) {
            double[] row = inverse[i];
            double scale = 1 / upper[i][i];
            for (int k = i + 1; k < size; k++) {
                Vectors.add(row, -scale * upper[i][k], inverse[k], i + 1, size);
            }
            double sum = 0;
            for (int j = i + 1; j < size; j++) {
                inverse[j][i] = row[j];
                sum += upper[i][j] * row[j];
            }
            row[i] = scale * (scale - sum);
        }
        return inverse;
    }

    /** Solves Uᵀx = b in place. The entries of b before the index {@code first} must be zero. */
    double[] forward(double[] b, int first) {
        for (int k = first; k < size; k++) {
            b[k] /= upper[k][k];
            Vectors.add(b, -b[k], upper[k], k + 1, size);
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
