package antrace.tuner.history;

/** A budget, the number of training runs that were stored when the user gave it, and the launch at which that was. */
public record BudgetChange(long afterRuns, Budget budget, int launch) {}
