package antrace.tuner.history;

import antrace.tuner.spec.Budget;

/**
 * A budget that the user gave, with the number of training runs that were stored at that time and the number of the
 * launch that gave it.
 */
public record BudgetChange(long afterRuns, Budget budget, int launch) {}
