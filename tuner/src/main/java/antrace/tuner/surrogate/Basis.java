package antrace.tuner.surrogate;

import java.util.Arrays;
import java.util.List;

/** The terms of one fit, with their features laid out side by side in one row. */
final class Basis {
    final List<Term> terms;

    /** The index in the row of each term's first feature. One further entry holds the row's width. */
    final int[] starts;

    /** For each axis, the indices of the terms that use it. */
    final int[][] using;

    Basis(List<Term> terms, int dimensions) {
        this.terms = terms;
        this.starts = new int[terms.size() + 1];
        this.using = new int[dimensions][0];
        for (int t = 0; t < terms.size(); t++) {
            starts[t + 1] = starts[t] + terms.get(t).width();
            for (int axis : terms.get(t).axes()) {
                using[axis] = Arrays.copyOf(using[axis], using[axis].length + 1);
                using[axis][using[axis].length - 1] = t;
            }
        }
    }

    int width() {
        return starts[terms.size()];
    }

    void write(double[] point, double[] row) {
        Arrays.fill(row, 0);
        for (int t = 0; t < terms.size(); t++) {
            terms.get(t).write(point, row, starts[t]);
        }
    }
}
