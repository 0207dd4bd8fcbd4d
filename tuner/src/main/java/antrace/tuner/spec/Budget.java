package antrace.tuner.spec;

import antrace.core.collect.Lists;
import antrace.core.text.Numbers;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;

/**
 * What a tuning may spend, and when it may stop earlier. The first limit that is reached ends the search.
 *
 * @param limits one or more limits, by their units
 */
public record Budget(Map<Unit, Double> limits, StopRules stop) {
    public static final int MAX_RUNS = 10_000_000;

    /** A sum of fidelities may exceed a whole number of runs by this much, through rounding alone. */
    public static final double ROUNDING = 1e-6;

    /** The units, under their names in a scenario. */
    public enum Unit {
        /** The sum of the training runs' seconds. */
        SECONDS,
        /** Training runs, each by its share of a full run. */
        RUNS,
        /** The time for which the tuner runs, the test included. */
        WALL_SECONDS;

        /** An amount of this unit, in words. */
        public String of(double amount) {
            return Numbers.format(amount)
                    + (this == RUNS ? " run" : " second")
                    + (amount == 1 ? "" : "s")
                    + (this == WALL_SECONDS ? " of wall-clock time" : "");
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public Budget {
        limits = Collections.unmodifiableMap(new EnumMap<>(limits));
    }

    public static Budget of(Unit unit, double amount) {
        return new Budget(Map.of(unit, amount), StopRules.NONE);
    }

    public static Budget runs(long runs) {
        return of(Unit.RUNS, (double) runs);
    }

    public static Budget seconds(double seconds) {
        return of(Unit.SECONDS, seconds);
    }

    /** The unit of the only limit, or else of the first in the order of {@link Unit}. */
    public Unit unit() {
        return limits.keySet().iterator().next();
    }

    /** The limit in the budget's {@link #unit}. */
    public double amount() {
        return limit(unit());
    }

    /** The limit in this unit; infinite if there is none. */
    public double limit(Unit unit) {
        return limits.getOrDefault(unit, Double.POSITIVE_INFINITY);
    }

    /** Whether the runs' own seconds are limited, so that each run must be timed. */
    public boolean countsSeconds() {
        return limits.containsKey(Unit.SECONDS);
    }

    public boolean hasDeadline() {
        return limits.containsKey(Unit.WALL_SECONDS);
    }

    /** Whether the number of runs depends on how long they take, and so can only be estimated. */
    public boolean isTimed() {
        return countsSeconds() || hasDeadline();
    }

    /** What runs that are worth {@code runs} full runs and took {@code seconds} count as: seconds if those are limited, and otherwise runs. */
    public double used(double runs, double seconds) {
        return new Spending(runs, seconds, 0).in(countsSeconds() ? Unit.SECONDS : Unit.RUNS);
    }

    /** The share of the limit in this unit that is spent. */
    public double share(Unit unit, Spending spent) {
        return spent.in(unit) / limit(unit);
    }

    /** The share that is spent of the nearest limit. */
    public double shareOf(Spending spent) {
        return share(nearest(spent), spent);
    }

    /** The unit of the limit of which the largest share is spent. */
    public Unit nearest(Spending spent) {
        return Collections.max(limits.keySet(), Comparator.comparingDouble(unit -> share(unit, spent)));
    }

    /** The limits in words, without the rules for stopping early. */
    @Override
    public String toString() {
        return Lists.join(" or ", limits.entrySet(), limit -> limit.getKey().of(limit.getValue()));
    }
}
