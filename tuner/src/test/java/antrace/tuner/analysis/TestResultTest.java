package antrace.tuner.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import antrace.core.random.Rng;
import antrace.tuner.history.InstanceInfo;
import antrace.tuner.run.Goal;
import antrace.tuner.run.Phase;
import antrace.tuner.statistics.Differences;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.stat.inference.TTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TestResultTest {
    @Test
    void comparesInPercentWithStudentsInterval() {
        // The changes are -1 to -5 percent: mean -3, standard error 0.7071, and t(4) = 2.7764.
        TestResult result = of(i -> -1 - i, 5);
        assertThat(result.verdict()).isEqualTo(TestResult.Verdict.BETTER);
        assertThat(result.sentence(""))
                .isEqualTo("The winner is better than the default: its cost changes by -3.00% (95% confidence interval"
                        + " -4.96% to -1.04%), and it wins on 5 of 5 test instances.");
    }

    @Test
    void saysSoWhenTheWinnerIsWorse() {
        assertThat(of(i -> 1 + i, 5).sentence("")).contains("keep the default");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void tooFewInstancesGiveNoVerdict(int instances) {
        assertThat(of(i -> -10, instances).sentence(""))
                .startsWith("Cannot tell")
                .contains("needs 5 test instances");
    }

    @Test
    void equalConfigurationsAreCalledDifferentOnceInTwenty() {
        Rng rng = new Rng(1);
        long different = IntStream.range(0, 2000)
                .filter(trial -> of(i -> rng.nextGaussian(), 10).verdict() != TestResult.Verdict.UNCLEAR)
                .count();
        // Three standard deviations around 100.
        assertThat(different).isBetween(70L, 130L);
    }

    @Test
    void aTimeThatIsHalvedEverywhereLeavesNoDoubtHoweverTheInstancesDiffer() {
        assertThat(times(new double[] {2, 3, 3.5, 4.5, 5, 9}, new double[] {4, 6, 7, 9, 10, 18})
                        .sentence(""))
                .contains("-50.00% (95% confidence interval -50.00% to -50.00%)");
    }

    @Test
    void theIntervalOfTimesEndsAtTheRatiosThatAPairedTestJustRejects() {
        double[] best = {3, 2, 6, 5, 9, 4, 12};
        double[] byDefault = {4, 6, 7, 9, 10, 11, 18};

        Differences.Interval interval = times(best, byDefault).interval().orElseThrow();

        assertThat(interval.low()).isLessThan(interval.high());
        for (double end : List.of(interval.low(), interval.high())) {
            double[] scaled =
                    Arrays.stream(byDefault).map(time -> time * (1 + end / 100)).toArray();
            assertThat(new TTest().pairedTTest(best, scaled)).isCloseTo(0.05, within(1e-6));
        }
    }

    @Test
    void oneLongInstanceGivesNoVerdictAndNoSavingBeyondAll() {
        TestResult result = times(new double[] {1, 1, 1, 1, 1, 1}, new double[] {2, 2, 2, 2, 2, 900});

        assertThat(result.verdict()).isEqualTo(TestResult.Verdict.UNCLEAR);
        assertThat(result.sentence("")).contains("interval -100.00% to +");
    }

    @Property(seed = "1")
    void instancesOnWhichBothCostNothingChangeNoFigure(@ForAll long seed, @ForAll Goal goal) {
        Rng rng = new Rng(seed);
        int count = 2 + rng.nextInt(12);
        double sign = goal == Goal.RUN_TIME ? 1 : 2 * rng.nextInt(2) - 1;
        double[] byDefault = DoubleStream.generate(() -> sign * Math.exp(3 * rng.nextGaussian()))
                .limit(count)
                .toArray();
        double[] best = Arrays.stream(byDefault)
                .map(cost -> cost * Math.exp(2 * rng.nextGaussian() - 1))
                .toArray();
        TestResult plain = of(best, byDefault, goal);
        TestResult padded = of(Arrays.copyOf(best, count + 3), Arrays.copyOf(byDefault, count + 3), goal);

        assertThat(padded.verdict()).isEqualTo(plain.verdict());
        assertThat(padded.change()).isEqualTo(plain.change());
        Differences.Interval interval = plain.interval().orElseThrow();
        assertThat(plain.changes().percent()).isBetween(interval.low(), interval.high());
        assertThat(sign > 0 ? interval.low() : -interval.high()).isGreaterThanOrEqualTo(-100);
    }

    @Test
    void aCostNearZeroCountsLikeOneOfZero() {
        double[] best = {5, 5, 5, 5, 5, 5, 5, 5, 5, 1};
        double exact = of(best, new double[] {9, 9, 9, 9, 9, 9, 9, 9, 9, 0}, Goal.MINIMIZE)
                .changes()
                .percent();
        assertThat(of(best, new double[] {9, 9, 9, 9, 9, 9, 9, 9, 9, 1e-9}, Goal.MINIMIZE)
                        .changes()
                        .percent())
                .isCloseTo(exact, within(1e-6))
                .isNegative();
    }

    @ParameterizedTest
    @CsvSource({"100, 120, 20", "100, 50, -50", "-100, -120, -20", "-100, -50, 50", "0, 3, 100"})
    void theSameChangeEverywhereIsReportedAsItIs(double byDefault, double best, double percent) {
        assertThat(of(new double[] {best, 10 * best}, new double[] {byDefault, 10 * byDefault}, Goal.MINIMIZE)
                        .changes()
                        .percent())
                .isCloseTo(percent, within(1e-9));
    }

    @Test
    void muchNoiseFavoursNeitherSide() {
        Rng rng = new Rng(2);
        Supplier<double[]> scores = () -> DoubleStream.generate(() -> Math.exp(rng.nextGaussian()))
                .limit(30)
                .toArray();
        Map<TestResult.Verdict, Long> verdicts = Stream.generate(
                        () -> of(scores.get(), scores.get(), Goal.MAXIMIZE).verdict())
                .limit(2000)
                .collect(Collectors.groupingBy(verdict -> verdict, Collectors.counting()));

        // Three standard deviations around 50.
        assertThat(verdicts.get(TestResult.Verdict.BETTER)).isBetween(29L, 71L);
        assertThat(verdicts.get(TestResult.Verdict.WORSE)).isBetween(29L, 71L);
    }

    private static TestResult times(double[] best, double[] byDefault) {
        return of(best, byDefault, Goal.RUN_TIME);
    }

    private static TestResult of(double[] best, double[] byDefault, Goal goal) {
        List<TestResult.Row> rows = IntStream.range(0, best.length)
                .mapToObj(i -> new TestResult.Row(instance(i), best[i], byDefault[i]))
                .toList();
        return new TestResult(rows, goal, false, 0);
    }

    private static InstanceInfo instance(int index) {
        return new InstanceInfo(index + 1, Phase.TEST, "", "", OptionalDouble.empty());
    }

    /** Each instance is ten times as large as the one before. */
    private static TestResult of(IntToDoubleFunction percent, int instances) {
        List<TestResult.Row> rows = IntStream.range(0, instances)
                .mapToObj(i -> new TestResult.Row(
                        instance(i), Math.pow(10, i) * (100 + percent.applyAsDouble(i)), Math.pow(10, i) * 100))
                .toList();
        return new TestResult(rows, Goal.MINIMIZE, false, 0);
    }
}
