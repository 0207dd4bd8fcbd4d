package antrace.tuner.analysis;

import antrace.core.collect.Lists;
import antrace.tuner.history.History;
import antrace.tuner.history.Incumbent;
import antrace.tuner.run.Case;
import antrace.tuner.run.Phase;
import antrace.tuner.run.RunKey;
import antrace.tuner.statistics.Differences;
import antrace.tuner.statistics.Isotonic;
import antrace.tuner.statistics.SampleMean;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * How far the best configuration so far was behind the winner during a finished tuning, and whether more budget would help.
 *
 * @param gaps in the order of their runs
 * @param runs the number of training runs
 * @param winnerSince the number of runs after which the winner first was the incumbent
 */
public record Convergence(List<Gap> gaps, long runs, long winnerSince) {
    // A gap below this share of the whole gain is not worth another budget.
    private static final double NEGLIGIBLE_SHARE = 0.1;
    private static final double CONFIDENCE = 0.9;

    /** On one case, by how many percent the configuration that was the incumbent from {@code since} to {@code until} runs is worse than the winner. */
    public record Gap(int configuration, Case on, long since, long until, double percent) {}

    /** A level of the fitted line, from this number of runs on. */
    public record Step(long since, double percent) {}

    public static Convergence of(History history, TrainingSummary training) {
        long runs = history.runs(Phase.TRAIN).size();
        List<Incumbent> incumbents = history.incumbents();
        Set<RunKey> used = new HashSet<>();
        List<Gap> gaps = new ArrayList<>();
        for (int i = 0; i < incumbents.size(); i++) {
            Incumbent incumbent = incumbents.get(i);
            long until = i + 1 < incumbents.size() ? incumbents.get(i + 1).afterRuns() : runs;
            if (incumbent.configuration() != history.best()) {
                // An incumbent may return, and each of its runs must count once.
                training.excesses(incumbent.configuration()).forEach((on, percent) -> {
                    if (used.add(new RunKey(incumbent.configuration(), on))) {
                        gaps.add(new Gap(incumbent.configuration(), on, incumbent.afterRuns(), until, percent));
                    }
                });
            }
        }
        long winnerSince = incumbents.stream()
                .filter(incumbent -> incumbent.configuration() == history.best())
                .mapToLong(Incumbent::afterRuns)
                .min()
                .orElse(0);
        return new Convergence(Lists.filter(gaps, gap -> gap.since < winnerSince), runs, winnerSince);
    }

    /** The line through the gaps that never rises and never passes the winner, since single runs do both by luck alone. */
    public List<Step> line() {
        Map<Long, DoubleSummaryStatistics> byTime = gaps.stream()
                .collect(Collectors.groupingBy(Gap::since, TreeMap::new, Collectors.summarizingDouble(Gap::percent)));
        double[] fitted = Isotonic.falling(
                Lists.doubles(byTime.values(), DoubleSummaryStatistics::getAverage),
                Lists.doubles(byTime.values(), DoubleSummaryStatistics::getCount));
        List<Long> times = List.copyOf(byTime.keySet());
        return Stream.concat(
                        IntStream.range(0, fitted.length).mapToObj(i -> new Step(times.get(i), Math.max(0, fitted[i]))),
                        Stream.of(new Step(winnerSince, 0), new Step(runs, 0)))
                .toList();
    }

    /** Whether the search has converged, by what the second half of its runs has gained. */
    public String verdict() {
        if (winnerSince <= runs / 2) {
            return "The search has probably converged: the winner was first in the lead after " + winnerSince + " of "
                    + runs + " runs. More budget is unlikely to help much.";
        }
        double[] halfway = halfway();
        if (halfway.length < SampleMean.FEWEST_SAMPLED) {
            return "Too few runs compare the winner with the best at half the budget to tell whether more budget would help.";
        }
        Differences.Interval interval = new Differences(halfway).interval(CONFIDENCE);
        String evidence = "around half the budget, the best so far differed from the winner by "
                + TestResult.percent(StatUtils.mean(halfway)) + " (90% interval " + TestResult.percent(interval.low())
                + " to " + TestResult.percent(interval.high()) + "; above 0 is worse)";
        if (interval.high() < NEGLIGIBLE_SHARE * line().get(0).percent) {
            return "The search has nearly converged: " + evidence
                    + ", which is less than a tenth of the whole gain. More budget would add little.";
        }
        return interval.low() > 0
                ? "The search was still improving: " + evidence
                        + ". More budget may help; the same command with a larger one goes on from here."
                : "The second half of the budget brought no clear gain: " + evidence
                        + ". More budget is unlikely to gain more than that.";
    }

    /** The gap on each case, over the incumbents of the middle half of the budget. Gaps on one case share the winner's run, so they count as one. */
    private double[] halfway() {
        return gaps.stream()
                .filter(gap -> gap.until > runs / 4 && gap.since < 3 * runs / 4)
                .collect(Collectors.groupingBy(Gap::on, LinkedHashMap::new, Collectors.averagingDouble(Gap::percent)))
                .values()
                .stream()
                .mapToDouble(percent -> percent)
                .toArray();
    }
}
