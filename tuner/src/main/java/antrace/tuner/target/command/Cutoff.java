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
 * The longest that a run may take, and what it costs to reach that.
 *
 * @param time infinite for no cutoff
 * @param penalty the k of PAR-k: such a run costs k times the cutoff. Without one, the cost that it reports stands
 * @param digits the decimals to which a shorter bound is rounded up
 */
public record Cutoff(double time, OptionalDouble penalty, int digits) {
    /** The time that this run gets. */
    double bound(Job job) {
        return job.cap().stream()
                .map(cap -> new BigDecimal(Numbers.format(cap))
                        .setScale(digits, RoundingMode.CEILING)
                        .doubleValue())
                .reduce(time, Math::min);
    }

    /** For a run that used up its bound. */
    Outcome reached(double bound, double cost, double seconds) {
        if (bound < time) {
            return Outcome.of(Status.CAPPED, seconds, seconds);
        }
        return Outcome.of(Status.TIMEOUT, cost(cost), seconds);
    }

    /** For a run that ended without solving its instance. Under a shorter bound, it might still have with more time. */
    Outcome gaveUp(double bound, double seconds) {
        return (bound < time ? Outcome.of(Status.CAPPED, bound, seconds) : Outcome.of(Status.TIMEOUT, cost(0), seconds))
                .with(RunNote.UNSOLVED);
    }

    /** Of an unsolved run that reports this cost. */
    double cost(double reported) {
        return penalty.isPresent() ? penalty.getAsDouble() * time : Math.max(reported, time);
    }
}
