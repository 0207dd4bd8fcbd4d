package antrace.tuner.spec;

import antrace.tuner.run.Goal;
import antrace.tuner.run.Notes;
import antrace.tuner.run.Outcome;
import java.util.Locale;
import java.util.Optional;

/**
 * A named figure of each run: an objective, or a measure that constraints can limit.
 *
 * @param pattern the regular expression that finds the figure, if that is its source
 */
public record Output(String name, Source source, Optional<String> pattern, Goal goal) {
    /** Where a figure comes from. */
    public enum Source {
        /** Java code or a long-lived program reports the figure under the output's name. */
        REPORTED,
        COST,
        TIME,
        /** The cost at the end of a run whose cost is the anytime cost. */
        FINAL_COST,
        PATTERN,
        /** A file that the run writes. See {@link RunFiles}. */
        FILE;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public static Output of(String name, Source source, Goal goal) {
        return new Output(name, source, Optional.empty(), goal);
    }

    /** The only objective of a scenario that lists none. */
    public static Output cost(Goal goal) {
        return of("cost", Source.COST, goal);
    }

    /** The run's figure. NaN if it has none, as after a failure. */
    public double of(Outcome run) {
        return run.lacksCost()
                ? Double.NaN
                : switch (source) {
                    case COST -> run.cost();
                    case TIME -> run.seconds();
                    case FINAL_COST -> run.statistic(Notes.FINAL_COST);
                    case REPORTED, PATTERN, FILE -> run.figures().named().getOrDefault(name, Double.NaN);
                };
    }

    /** The run's figure, negated if need be so that less is better. Infinite after a failure, and NaN if a run that worked has none. */
    public double loss(Outcome run) {
        return run.lacksCost() ? Double.POSITIVE_INFINITY : goal.oriented(of(run));
    }

    /** Whether the user's program prints or reports the figure. */
    public boolean isFromProgram() {
        return source == Source.REPORTED || source == Source.PATTERN || source == Source.FILE;
    }
}
