package antrace.tuner.statistics;

import antrace.core.collect.Lists;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The statistical tests by which a race ranks configurations and finds those that are worse than the best. */
public enum RaceTest {
    /** F-race: compares ranks, so every instance has the same weight whatever the scale of its costs. */
    FRIEDMAN("friedman", Correction.NONE),
    /** Compares mean costs, with a paired t-test of each configuration against the best. */
    T_TEST("t-test", Correction.NONE),
    T_TEST_HOLM("t-test-holm", Correction.HOLM),
    T_TEST_BONFERRONI("t-test-bonferroni", Correction.BONFERRONI);

    private final String label;
    private final Correction correction;

    RaceTest(String label, Correction correction) {
        this.label = label;
        this.correction = correction;
    }

    /** Each column's mean rank or mean cost; lower is better. */
    public double[] scores(double[][] costs) {
        if (this == FRIEDMAN) {
            return new Friedman(costs).meanRanks();
        }
        return IntStream.range(0, costs[0].length)
                .mapToDouble(
                        c -> Arrays.stream(costs).mapToDouble(row -> row[c]).sum() / costs.length)
                .toArray();
    }

    /** Finds the columns that are worse than the best. Needs at least two rows and two columns. */
    public Elimination eliminate(double[][] costs, double alpha) {
        if (this != FRIEDMAN) {
            return tTests(costs, alpha);
        }
        if (costs[0].length == 2) {
            return pair(Differences.of(costs, 0, 1), alpha);
        }
        Friedman friedman = new Friedman(costs);
        double[] ranks = friedman.meanRanks();
        double best = ranks[lowest(ranks)];
        double margin = friedman.p() < alpha ? friedman.criticalDifference(alpha) : Double.POSITIVE_INFINITY;
        return new Elimination(
                Elimination.Test.FRIEDMAN,
                OptionalDouble.of(friedman.p()),
                where(ranks.length, c -> ranks[c] - best > margin));
    }

    @Override
    public String toString() {
        return label;
    }

    private Elimination tTests(double[][] costs, double alpha) {
        int best = lowest(scores(costs));
        List<Integer> others = where(costs[0].length, c -> c != best);
        double[] p = correction.adjust(
                Lists.doubles(others, c -> Differences.of(costs, c, best).tTestP()));
        return new Elimination(
                Elimination.Test.T_TEST,
                Arrays.stream(p).min(),
                Lists.map(where(p.length, i -> p[i] < alpha), others::get));
    }

    private static Elimination pair(Differences firstMinusSecond, double alpha) {
        if (firstMinusSecond.positives() == 0 || firstMinusSecond.negatives() == 0) {
            return new Elimination(
                    Elimination.Test.NEVER_WORSE,
                    OptionalDouble.empty(),
                    List.of(firstMinusSecond.positives() == 0 ? 1 : 0));
        }
        double p = firstMinusSecond.signedRankP();
        return new Elimination(
                Elimination.Test.SIGNED_RANK,
                OptionalDouble.of(p),
                p < alpha ? List.of(firstMinusSecond.rankBiserial() > 0 ? 0 : 1) : List.of());
    }

    private static int lowest(double[] scores) {
        return IntStream.range(0, scores.length).reduce(0, (a, b) -> scores[b] < scores[a] ? b : a);
    }

    private static List<Integer> where(int columns, IntPredicate worse) {
        return IntStream.range(0, columns).filter(worse).boxed().toList();
    }
}
