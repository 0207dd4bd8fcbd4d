package antrace.solver.problem.format;

import antrace.core.text.InputException;
import antrace.core.text.Words;
import antrace.solver.problem.tsp.DistanceMatrix;
import antrace.solver.problem.tsp.TspInstance;

/** Makes an instance of a distance matrix that a Java program holds, under the same rules as a matrix in a file. */
public final class DistanceArray {
    // Distances that were computed in both directions may differ in their last bits.
    private static final double ASYMMETRY_TOLERANCE = 1e-12;

    private DistanceArray() {}

    /** The array is copied, and its diagonal is ignored. */
    public static TspInstance instance(String name, double[][] distances) {
        int size = distances.length;
        if (size < TspInstance.MIN_CITIES || size > DistanceMatrix.MAX_CITIES) {
            throw new InputException("the matrix has " + Words.count(size, "row") + ". Give from "
                    + TspInstance.MIN_CITIES + " to " + DistanceMatrix.MAX_CITIES + ".");
        }
        for (int row = 0; row < size; row++) {
            if (distances[row].length != size) {
                throw new InputException("distances[" + row + "] has the length " + distances[row].length
                        + ", but the matrix has " + size + " rows. Make it square.");
            }
        }
        double[][] rows = new double[size][size];
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < row; column++) {
                rows[row][column] = checked(distances, row, column);
                rows[column][row] = rows[row][column];
            }
        }
        return ScaledMetric.ofMatrix(rows).instance(name);
    }

    private static double checked(double[][] distances, int row, int column) {
        double there = distances[row][column];
        double back = distances[column][row];
        if (!(there >= 0 && there <= Integer.MAX_VALUE)) {
            throw new InputException(
                    entry(row, column) + " is " + there + ". Give a distance from 0 to " + Integer.MAX_VALUE + ".");
        }
        if (!(Math.abs(there - back) <= ASYMMETRY_TOLERANCE * there)) {
            throw new InputException("the matrix is asymmetric: " + entry(row, column) + " is " + there + ", but "
                    + entry(column, row) + " is " + back + ". Only symmetric instances are supported.");
        }
        return there;
    }

    private static String entry(int from, int to) {
        return "distances[" + from + "][" + to + "]";
    }
}
