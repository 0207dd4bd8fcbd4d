package antrace.tuner.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import antrace.core.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TwoWayFitTest {

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void theLevelsAndTheNoiseAreThoseOfOrdinaryLeastSquares(int seed) {
        Random random = new Random(seed);
        int rows = 12;
        int columns = 9;
        List<TwoWayFit.Cell<Integer>> cells = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                // The band links all rows and columns.
                if (column == row % columns || column == (row + 1) % columns || random.nextInt(5) == 0) {
                    cells.add(new TwoWayFit.Cell<>(row, column, row + 10 * column + random.nextGaussian()));
                }
            }
        }
        double[][] dummies = new double[cells.size()][columns + rows - 1];
        for (int i = 0; i < cells.size(); i++) {
            dummies[i][cells.get(i).column()] = 1;
            if (cells.get(i).row() > 0) {
                dummies[i][columns + cells.get(i).row() - 1] = 1;
            }
        }
        OLSMultipleLinearRegression expected = new OLSMultipleLinearRegression();
        expected.setNoIntercept(true);
        expected.newSampleData(Lists.doubles(cells, TwoWayFit.Cell::value), dummies);

        TwoWayFit<Integer> fit = TwoWayFit.of(cells, 0);

        for (int column = 0; column < columns; column++) {
            assertThat(fit.levels().get(column))
                    .isCloseTo(expected.estimateRegressionParameters()[column], within(1e-6));
        }
        assertThat(fit.noise()).isCloseTo(expected.estimateRegressionStandardError(), within(1e-6));
    }

    @Test
    void aColumnThatNoRowLinksToTheReferenceHasNoLevel() {
        List<TwoWayFit.Cell<String>> cells = List.of(
                new TwoWayFit.Cell<>(1, "a", 5),
                new TwoWayFit.Cell<>(2, "a", 7),
                new TwoWayFit.Cell<>(2, "b", 12),
                new TwoWayFit.Cell<>(3, "c", 1));
        assertThat(TwoWayFit.of(cells, 1).levels()).isEqualTo(Map.of("a", 5.0, "b", 10.0));
        assertThat(TwoWayFit.of(cells, 4).levels()).isEmpty();
    }
}
