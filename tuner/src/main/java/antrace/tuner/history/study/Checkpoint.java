package antrace.tuner.history.study;

/**
 * A tuning's incumbent at the moment when a given part of its budget was spent. An arm that is not tuned has a single
 * checkpoint, at a budget of 0.
 *
 * @param tuning the number of the tuning within its arm, counted from 1
 * @param budget the part of the budget that was spent, in the budget's unit
 * @param runs the number of training runs up to the checkpoint
 * @param seconds the total time of those runs
 */
public record Checkpoint(ArmId arm, int tuning, double budget, long runs, double seconds, int configuration) {}
