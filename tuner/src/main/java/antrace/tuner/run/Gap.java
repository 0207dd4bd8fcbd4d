package antrace.tuner.run;

import antrace.core.text.Numbers;
import java.util.OptionalDouble;

/** How far a cost lies above the best known cost, in percent, for an instance that has a best known cost. */
public final class Gap {
    private Gap() {}

    public static OptionalDouble percent(double cost, OptionalDouble bestKnown) {
        return bestKnown.stream()
                .filter(best -> best != 0)
                .map(best -> 100 * (cost - best) / Math.abs(best))
                .findAny();
    }

    /** How much worse the cost is, which for a cost to maximise is how far it lies below. */
    public static OptionalDouble percent(double cost, OptionalDouble bestKnown, Goal goal) {
        return percent(cost, bestKnown).stream()
                .map(above -> goal.oriented(above) + 0.0)
                .findAny();
    }

    /** Formats a cost for display, followed by its gap if it has one. */
    public static String describe(double cost, OptionalDouble percent) {
        return Numbers.format(cost, 7)
                + (percent.isPresent() ? " (gap " + Numbers.fixed(percent.getAsDouble(), 2) + "%)" : "");
    }
}
