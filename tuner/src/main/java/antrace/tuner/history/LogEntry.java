package antrace.tuner.history;

/**
 * A decision with its place in the log.
 *
 * @param launch the number of the launch that logged the decision, or 0 if it was migrated from format 1
 * @param afterRuns how many training results the search had been told when it made the decision
 */
public record LogEntry(long number, int launch, long afterRuns, Decision decision) {}
