package antrace.tuner.surrogate;

import java.util.List;

/** A part of the model: a few features of one or two parameters, whose weights share one prior variance. */
sealed interface Term {
    List<Integer> axes();

    int width();

    /** Writes the features of a point into a row of zeros, starting at the index {@code at}. */
    void write(double[] point, double[] row, int at);

    /** The dot product of the point's features and the weights that start at the index {@code at}. */
    double value(double[] point, double[] weights, int at);

    /**
     * A parameter's main effect: its slope and curvature, or the effects of its categories. A conditional parameter has
     * one more feature, for being inactive.
     */
    record Trend(int axis, Dimension of) implements Term {
        @Override
        public List<Integer> axes() {
            return List.of(axis);
        }

        @Override
        public int width() {
            return of.width() + (of.conditional() ? 1 : 0);
        }

        @Override
        public void write(double[] point, double[] row, int at) {
            if (!Double.isNaN(point[axis])) {
                for (int i = 0; i < of.width(); i++) {
                    row[at + i] = of.feature(i, point[axis]);
                }
            } else if (of.conditional()) {
                row[at + of.width()] = 1;
            }
        }

        @Override
        public double value(double[] point, double[] weights, int at) {
            if (Double.isNaN(point[axis])) {
                return of.conditional() ? weights[at + of.width()] : 0;
            }
            double sum = 0;
            for (int i = 0; i < of.width(); i++) {
                sum += weights[at + i] * of.feature(i, point[axis]);
            }
            return sum;
        }
    }

    /**
     * The part of a parameter's effect that a parabola misses, such as a step or a plateau: two piecewise linear
     * functions, a coarse one and a fine one.
     */
    record Detail(int axis) implements Term {
        private static final int COARSE = 4;
        private static final int FINE = 12;
        private static final double FINE_HEIGHT = 0.6;

        @Override
        public List<Integer> axes() {
            return List.of(axis);
        }

        @Override
        public int width() {
            return COARSE + FINE + 2;
        }

        @Override
        public void write(double[] point, double[] row, int at) {
            if (!Double.isNaN(point[axis])) {
                writeLine(point[axis], COARSE, 1, row, at);
                writeLine(point[axis], FINE, FINE_HEIGHT, row, at + COARSE + 1);
            }
        }

        @Override
        public double value(double[] point, double[] weights, int at) {
            return Double.isNaN(point[axis])
                    ? 0
                    : line(point[axis], COARSE, weights, at)
                            + FINE_HEIGHT * line(point[axis], FINE, weights, at + COARSE + 1);
        }

        private static void writeLine(double x, int pieces, double height, double[] row, int at) {
            int piece = Math.min(pieces - 1, (int) (x * pieces));
            row[at + piece] = height * (piece + 1 - x * pieces);
            row[at + piece + 1] = height * (x * pieces - piece);
        }

        private static double line(double x, int pieces, double[] weights, int at) {
            int piece = Math.min(pieces - 1, (int) (x * pieces));
            return weights[at + piece] * (piece + 1 - x * pieces) + weights[at + piece + 1] * (x * pieces - piece);
        }
    }

    /** An interaction: how the trend along one parameter changes with another parameter. */
    record Pair(int first, Dimension one, int second, Dimension other) implements Term {
        // Curvature features are scaled down, since an interaction mostly shifts the best value and seldom changes the
        // curvature.
        private static final double CURVATURE = 0.4;

        @Override
        public List<Integer> axes() {
            return List.of(first, second);
        }

        @Override
        public int width() {
            return one.width() * other.width();
        }

        @Override
        public void write(double[] point, double[] row, int at) {
            if (!Double.isNaN(point[first] + point[second])) {
                for (int i = 0; i < one.width(); i++) {
                    for (int j = 0; j < other.width(); j++) {
                        row[at + i * other.width() + j] =
                                factor(one, i, point[first]) * factor(other, j, point[second]);
                    }
                }
            }
        }

        @Override
        public double value(double[] point, double[] weights, int at) {
            if (Double.isNaN(point[first] + point[second])) {
                return 0;
            }
            double sum = 0;
            int rows = one.width();
            int columns = other.width();
            for (int j = 0; j < columns; j++) {
                double column = 0;
                for (int i = 0; i < rows; i++) {
                    column += weights[at + i * columns + j] * factor(one, i, point[first]);
                }
                sum += column * factor(other, j, point[second]);
            }
            return sum;
        }

        private static double factor(Dimension of, int index, double x) {
            return of.feature(index, x) * (of.isOrdered() && index == 1 ? CURVATURE : 1);
        }
    }
}
