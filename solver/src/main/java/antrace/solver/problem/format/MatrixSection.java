package antrace.solver.problem.format;

import antrace.core.text.Lines;
import antrace.core.text.Numbers;

/** Reads an EDGE_WEIGHT_SECTION. */
record MatrixSection(Lines lines, int cities, MatrixFormat format) {
    /** Reads the matrix. {@code rest} is the text that follows the section's keyword on the same line. */
    ScaledMetric read(String rest) {
        NumberStream numbers = new NumberStream(
                lines,
                rest,
                "the " + format.entries(cities) + " numbers of a " + format + " for " + cities + " cities",
                "DIMENSION or EDGE_WEIGHT_FORMAT");
        // Rows are allocated one at a time, so that a file that only claims to be large is refused before much is
        // allocated.
        double[][] rows = new double[cities][];
        for (int row = 0; row < cities; row++) {
            rows[row] = new double[cities];
            for (int column = 0; column < cities; column++) {
                if (format.lists(row, column)) {
                    rows[row][column] = numbers.next();
                    check(rows, row, column);
                }
            }
        }
        numbers.finish();
        for (int row = 0; row < cities; row++) {
            // Some files put a huge number on the diagonal, which no tour uses.
            rows[row][row] = 0;
            for (int column = 0; column < cities; column++) {
                if (!format.lists(row, column)) {
                    rows[row][column] = rows[column][row];
                }
            }
        }
        return lines.locate(() -> ScaledMetric.ofMatrix(rows));
    }

    private void check(double[][] rows, int row, int column) {
        double weight = rows[row][column];
        if (row != column && (weight < 0 || weight > Integer.MAX_VALUE)) {
            throw lines.error("the distance " + Numbers.format(weight) + " is out of range. Give one from 0 to "
                    + Integer.MAX_VALUE + ".");
        }
        if (format == MatrixFormat.FULL_MATRIX && column < row && weight != rows[column][row]) {
            throw lines.error("the matrix is asymmetric: " + (row + 1) + " to " + (column + 1) + " is "
                    + Numbers.format(weight) + ", but the way back is " + Numbers.format(rows[column][row])
                    + ". Only symmetric instances are supported; make the two equal.");
        }
    }
}
