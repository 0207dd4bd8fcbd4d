package antrace.tuner.history;

/** A revision of a tuning's strategy, and the number of training runs that were stored when it took over. */
public record Revision(int number, long afterRuns) {}
