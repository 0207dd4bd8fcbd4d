package antrace.tuner.surrogate;

import static org.assertj.core.api.Assertions.assertThat;

import antrace.core.random.Rng;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

class RiskTreeTest {
    private static final List<Dimension> DIMENSIONS = List.of(
            new Dimension(0, false, false, 0.5), new Dimension(4, false, false, 0), new Dimension(0, true, false, 0.5));

    @Test
    void findsARegionOfANumberAndACategoryAndErrsOnTheSafeSide() {
        Predicate<double[]> fails = point -> point[0] > 0.6 && point[1] == 2;
        RiskTree tree = new RiskTree(DIMENSIONS, runs(new Rng(1), fails));

        assertThat(tree.at(new double[] {0.6001, 2, 0.5})).isEqualTo(1);
        assertThat(tree.at(new double[] {0.5, 2, 0.5})).isZero();
        assertThat(tree.at(new double[] {0.9, 1, 0.5})).isZero();
    }

    @Test
    void beingInactiveCanBeTheCause() {
        RiskTree tree = new RiskTree(DIMENSIONS, runs(new Rng(1), point -> Double.isNaN(point[2])));

        assertThat(tree.at(new double[] {0.5, 0, Double.NaN})).isEqualTo(1);
        assertThat(tree.at(new double[] {0.5, 0, 0.5})).isZero();
    }

    @Test
    void failuresAtRandomSeldomCondemnMuchOfTheSpace() {
        double penalties = 0;
        for (int seed = 1; seed <= 40; seed++) {
            Rng rng = new Rng(seed);
            List<RiskTree.Example> runs = runs(rng, point -> rng.nextInt(10) == 0);
            RiskTree tree = new RiskTree(DIMENSIONS, runs);
            penalties += tree.at(runs.get(0).point());
        }
        assertThat(penalties / 40).isLessThan(0.02);
    }

    private static List<RiskTree.Example> runs(Rng rng, Predicate<double[]> fails) {
        List<RiskTree.Example> runs = new ArrayList<>();
        for (int i = 0; i < 300; i++) {
            double[] point = {rng.nextDouble(), rng.nextInt(4), rng.nextInt(3) == 0 ? Double.NaN : rng.nextDouble()};
            runs.add(new RiskTree.Example(point, fails.test(point)));
        }
        return runs;
    }
}
