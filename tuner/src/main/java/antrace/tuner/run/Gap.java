package antrace.tuner.run;

import antrace.core.text.Numbers;
import java.util.OptionalDouble;

/** How far a cost lies above the best known cost, in percent, for an instance that has a best known cost. */
public final class Gap {
    private Gap() {}

    public static OptionalDouble percent(double cost, OptionalDouble bestKnown) {
        return bestKnown.stream()
                .filter(best -> best != 0)
                .map(best -> 100 * (cost - best) / best)
                .findAny();
    }

    /** Formats a cost for display, followed by its gap if it has one. */
    public static String describe(double cost, OptionalDouble percent) {
        return Numbers.format(cost, 7)
                + (percent.isPresent() ? " (gap " + Numbers.fixed(percent.getAsDouble(), 2) + "%)" : "");
    }
}
