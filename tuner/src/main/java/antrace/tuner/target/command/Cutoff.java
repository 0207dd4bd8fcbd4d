package antrace.tuner.target.command;

import antrace.core.text.Numbers;
import antrace.tuner.history.Outcome;
import antrace.tuner.history.RunNote;
import antrace.tuner.history.Status;
import antrace.tuner.target.Job;
import java.math.BigDecimal;
import java.math.RoundingMode;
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
    /** The job's time limit: its cap rounded up, or the cutoff if that is shorter. */
    double bound(Job job) {
        return job.cap().stream()
                .flatMapToDouble(cap -> cap.timeLimit().stream())
                .map(cap -> new BigDecimal(Numbers.format(cap))
                        .setScale(digits, RoundingMode.CEILING)
                        .doubleValue())
                .reduce(time, Math::min);
    }

    /** The outcome of a run that used up its bound. */
    Outcome reached(double bound, double cost, double seconds) {
        if (bound < time) {
            return Outcome.of(Status.CAPPED, Math.max(bound, seconds), seconds);
        }
        return Outcome.of(Status.TIMEOUT, cost(cost), seconds);
    }

    /**
     * The outcome of a run that ended without solving its instance. If its bound was below the cutoff, the run counts
     * as capped, since more time might have been enough.
     */
    Outcome gaveUp(double bound, double seconds) {
        return (bound < time ? Outcome.of(Status.CAPPED, bound, seconds) : Outcome.of(Status.TIMEOUT, cost(0), seconds))
                .with(RunNote.UNSOLVED);
    }

    /** The cost of an unsolved run, given the cost that it reported. */
    double cost(double reported) {
        return penalty.isPresent() ? penalty.getAsDouble() * time : Math.max(reported, time);
    }
}
