package antrace.tuner.spec;

/** What a tuning has spent so far, in each unit that a {@link Budget} can limit. */
public record Spending(double runs, double seconds, double wallSeconds) {
    public double in(Budget.Unit unit) {
        return switch (unit) {
            case RUNS -> runs;
            // Counting at least a millisecond for each run keeps very short runs from making a budget of seconds
            // endless.
            case SECONDS -> Math.max(seconds, runs / 1000);
            case WALL_SECONDS -> wallSeconds;
        };
    }
}
