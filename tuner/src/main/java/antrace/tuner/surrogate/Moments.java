package antrace.tuner.surrogate;

import java.util.Arrays;
import java.util.List;

/** The weighted sums of squares and products of the features and the response, after subtracting each case's mean. */
final class Moments {
    /** The sums, in the upper triangle. The response is the last column. */
    final double[][] products;

    /** The degrees of freedom: the number of runs less one for each case, weighted by the runs' trust. */
    final double freedom;

    Moments(Basis basis, List<Observation> runs, RelativeCosts responses) {
        int width = basis.width() + 1;
        this.products = new double[width][width];
        double[] row = new double[width];
        double[] sums = new double[width];
        double count = 0;
        for (int[] members : RunGroups.byCase(runs)) {
            if (members.length < 2) {
                continue;
            }
            Arrays.fill(sums, 0);
            double total = 0;
            for (int i : members) {
                basis.write(runs.get(i).point(), row);
                row[width - 1] = responses.values[i];
                addSquare(row, responses.weights[i]);
                Vectors.add(sums, responses.weights[i], row, 0, width);
                total += responses.weights[i];
            }
            addSquare(sums, -1 / total);
            count += (members.length - 1) * runs.get(members[0]).trust();
        }
        this.freedom = count;
    }

    private void addSquare(double[] row, double weight) {
        for (int i = 0; i < row.length; i++) {
            if (row[i] != 0) {
                Vectors.add(products[i], weight * row[i], row, i, row.length);
            }
        }
    }
}
