package antrace.tuner.analysis.study;

import antrace.core.collect.Lists;
import antrace.tuner.run.Notes;
import antrace.tuner.run.RunNote;
import antrace.tuner.statistics.Estimate;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An arm's mean gap after a given effort: seconds, or the work that its runs report. The gap's interval treats the tunings as fixed.
 */
public record AnytimeGap(double effort, Estimate gap) {
    private static final int POINTS = 24;

    /**
     * The gaps at efforts that are evenly spaced on a log scale, starting when every run has a solution.
     */
    static List<AnytimeGap> of(ArmSample sample, Gaps gaps) {

        double first = sample.all()
                .mapToDouble(run -> run.curve().first().effort())
                .max()
                .orElseThrow();
        double last = sample.all()
                .mapToDouble(run -> Math.max(
                        run.has(RunNote.CURVE_OVER_WORK)
                                ? run.notes().statistics().getOrDefault(Notes.WORK, 0.0)
                                : run.seconds(),
                        run.curve().last().effort()))
                .max()
                .orElseThrow();
        return IntStream.range(0, POINTS)
                .mapToDouble(i -> i == POINTS - 1 ? last : first * Math.pow(last / first, i / (POINTS - 1.0)))
                .distinct()
                .mapToObj(effort -> new AnytimeGap(effort, Estimate.of(new double[][] {
                    Estimate.columnMeans(sample.table((instance, runs) -> Lists.mean(
                            runs, run -> gaps.of(instance, run.curve().at(effort)))))
                })))
                .toList();
    }
}
