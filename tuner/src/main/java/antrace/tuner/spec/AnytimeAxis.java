package antrace.tuner.spec;

import antrace.core.text.Numbers;
import java.util.OptionalDouble;

/**
 * The logarithmic axis of effort over which the anytime cost is the mean of the best cost so far (López-Ibáñez and
 * Stützle, EJOR 2014).
 *
 * @param from where the axis begins; by default, at a thousandth of its end
 * @param to where the axis ends. The anytime cost needs it, and capping otherwise takes the end of the elites' curve
 * @param worst the cost that counts until a run's first solution. A solution that is worse counts as this cost too.
 *     Without it, every run must have a solution when the axis begins
 */
public record AnytimeAxis(OptionalDouble from, OptionalDouble to, OptionalDouble worst) {

    private static final double DEFAULT_RATIO = 1000;

    /** Where the axis begins, given where it ends. */
    public double start(double end) {
        return from.orElse(end / DEFAULT_RATIO);
    }

    @Override
    public String toString() {
        return "from " + (to.isPresent() || from.isPresent() ? Numbers.format(start(to.orElse(0))) : "a thousandth")
                + " to " + (to.isPresent() ? Numbers.format(to.getAsDouble()) : "each run's last report")
                + (worst.isPresent() ? ", at worst " + Numbers.format(worst.getAsDouble()) : "");
    }
}
