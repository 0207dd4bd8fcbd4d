package antrace.tuner.analysis;

import antrace.tuner.history.ComparisonHistory;
import antrace.tuner.history.Contestant;
import antrace.tuner.spec.Output;
import antrace.tuner.statistics.Correction;
import antrace.tuner.statistics.Differences;
import antrace.tuner.statistics.Estimate;
import antrace.tuner.statistics.RelativeChange;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/**
 * A contestant's comparison with the baseline in one output.
 *
 * @param ofMembers each member's mean over the instances that count
 * @param overTunings the change in percent, with the variance between the members of a group. Empty if neither side is a group
 * @param p adjusted for the number of comparisons; NaN without a test
 */
public record Standing(
        Contestant<Integer> contestant,
        TestResult test,
        List<Double> ofMembers,
        Optional<Estimate> overTunings,
        double p) {
    /** The baseline and then the others; none until the comparison has finished. */
    public static List<Standing> of(ComparisonHistory history, Output output) {
        List<Standing> all = history.contestants().stream()
                .flatMap(one -> of(history, one, history.contestants().get(0), output).stream())
                .toList();
        PrimitiveIterator.OfDouble adjusted = Arrays.stream(Correction.HOLM.adjust(all.stream()
                        .mapToDouble(Standing::p)
                        .filter(Double::isFinite)
                        .toArray()))
                .iterator();
        List<Standing> standings = new ArrayList<>();
        all.forEach(one -> standings.add(
                Double.isFinite(one.p)
                        ? new Standing(one.contestant, one.test, one.ofMembers, one.overTunings, adjusted.nextDouble())
                        : one));
        return standings;
    }

    /** The verdict of a single comparison, unless the adjusted test does not bear it out. */
    public TestResult.Verdict verdict() {
        return p > 1 - TestResult.CONFIDENCE ? TestResult.Verdict.UNCLEAR : test.verdict();
    }

    /** The mean over the instances on which neither this contestant nor the baseline has a failed run. */
    public double mean() {
        return test.mean(TestResult.Row::best);
    }

    /** The interval of the change. For a group, it also covers the luck of its tunings. */
    public Optional<Differences.Interval> interval() {
        return test.interval()
                .map(fixed -> overTunings
                        .flatMap(own -> own.interval(TestResult.CONFIDENCE))
                        .map(wider -> new Differences.Interval(
                                Math.min(fixed.low(), wider.low()), Math.max(fixed.high(), wider.high())))
                        .orElse(fixed));
    }

    /** Empty for a single configuration. */
    public Optional<DescriptiveStatistics> spread() {
        return Optional.of(new DescriptiveStatistics(ofMembers.stream()
                        .mapToDouble(mean -> mean)
                        .filter(Double::isFinite)
                        .toArray()))
                .filter(means -> means.getN() > 1);
    }

    private static Optional<Standing> of(
            ComparisonHistory history, Contestant<Integer> one, Contestant<Integer> baseline, Output output) {
        return TestResult.between(history, one, baseline, output).map(test -> {
            double[][] own = onComparedRows(test, TestResult.means(history, one, output));
            RelativeChange change = test.changes();
            boolean isTested =
                    !test.same() && change.count() > 1 && !one.configurations().equals(baseline.configurations());
            UnaryOperator<double[][]> inPercent =
                    table -> Arrays.stream(table).map(change::inPercent).toArray(double[][]::new);
            Optional<Estimate> overTunings =
                    (isTested && own.length + baseline.members().size() > 2)
                            ? Optional.of(Estimate.difference(
                                    inPercent.apply(own),
                                    inPercent.apply(onComparedRows(test, TestResult.means(history, baseline, output)))))
                            : Optional.empty();
            double p = isTested
                    ? Math.max(
                            change.differences().tTestP(),
                            overTunings.map(Estimate::p).orElse(0.0))
                    : Double.NaN;
            return new Standing(
                    one, test, Arrays.stream(Estimate.rowMeans(own)).boxed().toList(), overTunings, p);
        });
    }

    private static double[][] onComparedRows(TestResult test, double[][] table) {
        return Arrays.stream(table)
                .map(row -> IntStream.range(0, test.all().size())
                        .filter(i -> test.all().get(i).isCompared())
                        .mapToDouble(i -> row[i])
                        .toArray())
                .toArray(double[][]::new);
    }
}
