package antrace.tuner.targets;

import antrace.core.text.Numbers;
import antrace.tuner.run.Cap;
import antrace.tuner.run.Outcome;
import antrace.tuner.run.RunNote;
import antrace.tuner.run.Status;
import antrace.tuner.spec.Scoring;
import antrace.tuner.spec.TargetSpec;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The longest that a run may take, and the cost of a run that reaches this limit.
 *
 * @param time the cutoff; infinite for no cutoff
 * @param penalty the k of PAR-k: a run that reaches the cutoff costs k times the cutoff. Without a penalty, it costs
 *     what it reports, but at least the cutoff
 * @param digits the decimals to which a bound from capping is rounded up
 */
public record Cutoff(double time, OptionalDouble penalty, int digits) {
    public static Cutoff of(TargetSpec target) {
        return new Cutoff(
                target.cutoff().orElse(Double.POSITIVE_INFINITY),
                target.runTime().map(Scoring.RunTime::penalty).orElse(OptionalDouble.empty()),
                target.runTime().map(Scoring.RunTime::cutoffDigits).orElse(0));
    }

    /** A run's time limit: its cap rounded up, or the cutoff if that is shorter. */
    public double bound(Optional<Cap> given) {
        return given.stream()
                .flatMapToDouble(cap -> cap.timeLimit().stream())
                .map(cap -> new BigDecimal(Numbers.format(cap))
                        .setScale(digits, RoundingMode.CEILING)
                        .doubleValue())
                .reduce(time, Math::min);
    }

    /** The outcome of a run that used up its bound. */
    public Outcome reached(double bound, double cost, double seconds) {
        if (bound < time) {
            return Outcome.of(Status.CAPPED, Math.max(bound, seconds), seconds);
        }
        return Outcome.of(Status.TIMEOUT, cost(cost), seconds);
    }

    /**
     * The outcome of a run that ended without solving its instance. If its bound was below the cutoff, the run counts
     * as capped, since more time might have been enough.
     */
    public Outcome gaveUp(double bound, double seconds) {
        return (bound < time ? Outcome.of(Status.CAPPED, bound, seconds) : Outcome.of(Status.TIMEOUT, cost(0), seconds))
                .with(RunNote.UNSOLVED);
    }

    /** The cost of an unsolved run, given the cost that it reported. */
    public double cost(double reported) {
        return penalty.isPresent() ? penalty.getAsDouble() * time : Math.max(reported, time);
    }
}
