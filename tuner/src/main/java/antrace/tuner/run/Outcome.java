package antrace.tuner.run;

import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The result of one run.
 *
 * @param seconds CPU time for a built-in algorithm; for a program, the time that it reports, or else the time measured
 *     on the target's {@code clock}
 * @param curve the anytime curve, if the run recorded one
 * @param prefixes the results that the run had under a study's shorter limits, by the positions of those limits. They are not stored with it
 */
public record Outcome(
        Status status,
        Figures figures,
        double seconds,
        Usage usage,
        Notes notes,
        Optional<RunFailure> failure,
        Curve curve,
        Map<Integer, Outcome> prefixes) {
    private static final double HUGE = 1e150;

    public static Outcome of(Status status, double cost, double seconds) {
        return of(status, cost, seconds, Optional.empty());
    }

    public static Outcome of(Status status, double cost, double seconds, Optional<RunFailure> failure) {
        return new Outcome(
                status, new Figures(cost, Map.of()), seconds, Usage.NONE, Notes.NONE, failure, Curve.NONE, Map.of());
    }

    /**
     * The outcome of a run that reported this cost. An infinite cost rejects the configuration. So does any cost so
     * large that its square could overflow, such as the largest double, which some solvers print for infinity.
     */
    public static Outcome of(double cost, double seconds) {
        return isInfinite(cost) ? of(Status.REJECTED, Double.NaN, seconds) : of(Status.DONE, cost, seconds);
    }

    /** Whether a reported cost is infinite, or so large that it stands for infinity. */
    public static boolean isInfinite(double cost) {
        return Math.abs(cost) >= HUGE;
    }

    public static Outcome failed(RunFailure fault, double seconds) {
        return of(Status.FAILED, Double.NaN, seconds, Optional.of(fault));
    }

    public double cost() {
        return figures.cost();
    }

    /** The wall-clock time, if the tuner has measured it. The time that a program reports may be in any unit. */
    public double wallSeconds() {
        return usage.wallSeconds().orElse(seconds);
    }

    /**
     * Whether the run ended without a cost. Such a run counts as the worst, and keeps its configuration from winning.
     */
    public boolean lacksCost() {
        return status == Status.REJECTED
                || status == Status.FAILED
                || (status == Status.MEMOUT && Double.isNaN(cost()));
    }

    public boolean has(RunNote note) {
        return notes.flags().contains(note);
    }

    /** One of the {@link Notes#statistics}. NaN if the run lacks it. */
    public double statistic(String name) {
        return notes.statistics().getOrDefault(name, Double.NaN);
    }

    /** A copy with the named figures that the program gave. An infinite one rejects the configuration, as an infinite cost does. */
    public Outcome withOutputs(Map<String, Double> named) {
        return named.values().stream().anyMatch(Outcome::isInfinite)
                ? of(Status.REJECTED, Double.NaN, seconds)
                : new Outcome(status, new Figures(cost(), named), seconds, usage, notes, failure, curve, prefixes);
    }

    public Outcome with(Notes more) {
        return new Outcome(status, figures, seconds, usage, notes.and(more), failure, curve, prefixes);
    }

    public Outcome with(RunNote note) {
        return with(new Notes(Set.of(note), Map.of(), Map.of()));
    }

    public Outcome withStatistics(Map<String, Double> statistics) {
        return statistics.isEmpty() ? this : with(new Notes(Set.of(), Map.of(), statistics));
    }

    public Outcome with(Usage measured) {
        return new Outcome(status, figures, seconds, measured, notes, failure, curve, prefixes);
    }

    public Outcome with(Curve anytime) {
        return new Outcome(status, figures, seconds, usage, notes, failure, anytime, prefixes);
    }

    public Outcome withPrefixes(Map<Integer, Outcome> shorter) {
        return new Outcome(status, figures, seconds, usage, notes, failure, curve, shorter);
    }

    /** A timed run that began after so many seconds. */
    public Outcome after(double delay) {
        return delay == 0
                ? this
                : new Outcome(
                        status,
                        new Figures(cost() + delay, figures.named()),
                        seconds + delay,
                        usage,
                        notes,
                        failure,
                        curve,
                        prefixes);
    }

    /** A copy with the time that the evaluator has reported, and without the note {@link RunNote#AWAITS_TIME}. */
    public Outcome timed(double reported) {
        Notes rest = notes.and(Notes.NONE);
        rest.flags().remove(RunNote.AWAITS_TIME);
        return new Outcome(status, figures, reported, usage, rest, failure, curve, prefixes);
    }

    /** Whether the cost is only a lower bound, as that of a capped run time is. A run capped for quality has an estimate. */
    public boolean isLowerBound(Goal goal) {
        return status == Status.CAPPED && goal == Goal.RUN_TIME;
    }
}
