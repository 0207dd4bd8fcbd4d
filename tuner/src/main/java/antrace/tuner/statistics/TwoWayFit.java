package antrace.tuner.statistics;

import antrace.core.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.ConjugateGradient;
import org.apache.commons.math3.linear.RealLinearOperator;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The least-squares fit of value = row's effect + column's level to a table with gaps. Two rows that share no column are
 * compared through the rows that link them. The effect of one row, the reference, is 0.
 *
 * @param levels of the columns that are linked to the reference
 * @param noise the residuals' standard deviation; 0 if the fit leaves no degree of freedom
 */
public record TwoWayFit<C>(Map<C, Double> levels, double noise) {

    private static final double TOLERANCE = 1e-9;

    public record Cell<C>(int row, C column, double value) {}

    public static <C> TwoWayFit<C> of(List<Cell<C>> cells, int reference) {
        Map<Integer, List<Cell<C>>> rows = Lists.groups(cells, Cell::row);
        Map<C, List<Cell<C>>> columns = Lists.groups(cells, Cell::column);
        // A search outwards from the reference finds the linked cells, and a first guess at each level.
        Map<C, Double> levels = new LinkedHashMap<>();
        Map<Integer, Double> effects = new HashMap<>(Map.of(reference, 0.0));
        Deque<Integer> open = new ArrayDeque<>(List.of(reference));
        List<List<Cell<C>>> linked = new ArrayList<>();
        while (!open.isEmpty()) {
            int row = open.remove();
            List<Cell<C>> own = rows.getOrDefault(row, List.of());
            linked.add(own);
            for (Cell<C> cell : Lists.filter(own, one -> !levels.containsKey(one.column))) {
                double level = cell.value - effects.getOrDefault(row, 0.0);
                levels.put(cell.column, level);
                columns.getOrDefault(cell.column, List.of()).stream()
                        .filter(other -> effects.putIfAbsent(other.row, other.value - level) == null)
                        .forEach(other -> open.add(other.row));
            }
        }
        return levels.isEmpty() ? new TwoWayFit<>(levels, 0) : refined(linked, levels);
    }

    /** Solves the normal equations of the levels, from which the effects are eliminated. The first row is the reference. */
    private static <C> TwoWayFit<C> refined(List<List<Cell<C>>> linked, Map<C, Double> guesses) {
        List<C> columns = List.copyOf(guesses.keySet());
        Map<C, Integer> index = new HashMap<>();
        columns.forEach(column -> index.put(column, index.size()));
        // A further row with one cell fits any level, so it adds nothing.
        List<List<Cell<C>>> rows = Lists.concat(
                linked.subList(0, 1), Lists.filter(linked.subList(1, linked.size()), row -> row.size() > 1));
        Design design = new Design(
                rows.stream()
                        .map(row -> row.stream()
                                .mapToInt(cell -> index.getOrDefault(cell.column, 0))
                                .toArray())
                        .toArray(int[][]::new),
                columns.size());
        double[][] misfits = rows.stream()
                .map(row -> Lists.doubles(row, cell -> cell.value - guesses.getOrDefault(cell.column, 0.0)))
                .toArray(double[][]::new);
        RealVector sums = design.columnSums((row, i) -> misfits[row][i]);
        // At unit size, the solver's squares neither overflow nor vanish.
        double size = Math.max(Double.MIN_NORMAL, sums.getLInfNorm());
        RealVector steps = new ConjugateGradient(Integer.MAX_VALUE, TOLERANCE, false)
                .solve(design, sums.mapDivide(size))
                .mapMultiply(size);
        Map<C, Double> levels = new HashMap<>();
        columns.forEach(column ->
                levels.put(column, guesses.getOrDefault(column, 0.0) + steps.getEntry(index.getOrDefault(column, 0))));
        double squares = StatUtils.sumSq(misfits[0])
                + Arrays.stream(misfits)
                        .skip(1)
                        .mapToDouble(row -> StatUtils.variance(row) * (row.length - 1))
                        .sum()
                - steps.dotProduct(sums);
        double freedom = Lists.sum(rows, List::size) - (rows.size() - 1) - columns.size();
        return new TwoWayFit<>(levels, freedom > 0 ? Math.sqrt(Math.max(0, squares) / freedom) : 0);
    }

    /** The matrix of the normal equations, given by the columns of each row's cells. */
    private static final class Design extends RealLinearOperator {
        private final int[][] rows;
        private final int size;

        Design(int[][] rows, int size) {
            this.rows = rows;
            this.size = size;
        }

        /** Sums these values of the cells by column, after taking from each row but the reference its own mean. */
        RealVector columnSums(ToDoubleBiFunction<Integer, Integer> value) {
            double[] sums = new double[size];
            for (int row = 0; row < rows.length; row++) {
                double[] own = new double[rows[row].length];
                for (int i = 0; i < own.length; i++) {
                    own[i] = value.applyAsDouble(row, i);
                }
                double mean = row == 0 ? 0 : StatUtils.sum(own) / own.length;
                for (int i = 0; i < own.length; i++) {
                    sums[rows[row][i]] += own[i] - mean;
                }
            }
            return new ArrayRealVector(sums, false);
        }

        @Override
        public RealVector operate(RealVector levels) {
            return columnSums((row, i) -> levels.getEntry(rows[row][i]));
        }

        @Override
        public int getRowDimension() {
            return size;
        }

        @Override
        public int getColumnDimension() {
            return size;
        }
    }
}
