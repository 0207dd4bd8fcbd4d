package antrace.tuner.history;

/**
 * A decision with its place in the log.
 *
 * @param launch the number of the launch that logged the decision, or {@link #MIGRATED}
 * @param afterRuns how many training results the search had been told when it made the decision
 */
public record LogEntry(long number, int launch, long afterRuns, Decision decision) {
    /** Marks the entries that a migration made from format 1, which kept races and incumbents but no trials. */
    public static final int MIGRATED = 0;
}
