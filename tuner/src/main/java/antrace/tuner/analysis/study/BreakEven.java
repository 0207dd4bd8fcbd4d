package antrace.tuner.analysis.study;

import antrace.tuner.run.Curve;
import antrace.tuner.statistics.Estimate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The time that a tuned arm saves against a rival. On each instance, the target quality is the worse of the two
 * arms' final mean costs, so both arms reach it. The saving is how much sooner the tuned arm's mean anytime curve
 * reaches that quality.
 *
 * @param saved the seconds saved per solve
 * @param tuningSeconds the seconds of one tuning
 */
public record BreakEven(Estimate saved, double tuningSeconds) {
    /** Empty if the runs have no anytime curves, as with dynamic problems and programs that report no progress. */
    public static Optional<BreakEven> of(ArmSample tuned, ArmSample rival) {
        if (!tuned.hasCurves() || !rival.hasCurves()) {
            return Optional.empty();
        }
        return Optional.of(new BreakEven(
                Estimate.of(tuned.table((instance, runs) -> {
                    List<Curve> own = tuned.curves(runs);
                    List<Curve> other = rival.curves(rival.runs(instance));
                    double quality =
                            Math.max(mean(own, Double.POSITIVE_INFINITY), mean(other, Double.POSITIVE_INFINITY));
                    return timeTo(other, quality) - timeTo(own, quality);
                })),
                tuned.trainingSeconds()));
    }

    /** The number of solves that repay the tuning. Empty unless the saving's confidence interval lies above zero. */
    public OptionalDouble solves(double confidence) {
        return saved.interval(confidence).filter(interval -> interval.low() > 0).isPresent()
                ? OptionalDouble.of(solvesAt(saved.mean()))
                : OptionalDouble.empty();
    }

    public double solvesAt(double saving) {
        return Math.ceil(tuningSeconds / saving);
    }

    private static double timeTo(List<Curve> curves, double quality) {
        double[] times = curves.stream()
                .flatMap(curve -> curve.points().stream())
                .mapToDouble(Curve.Point::effort)
                .sorted()
                .toArray();
        int low = 0;
        int high = times.length - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (mean(curves, times[middle]) <= quality) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return times[low];
    }

    private static double mean(List<Curve> curves, double seconds) {
        double sum = 0;
        for (Curve curve : curves) {
            sum += curve.at(seconds);
        }
        return sum / curves.size();
    }
}
