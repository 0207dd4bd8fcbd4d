package antrace.tuner.search;

import antrace.tuner.run.Outcome;
import java.util.Map;

/**
 * The answer to a {@link Batch}.
 *
 * @param outcomes the outcome of each of the batch's trials that was run. An outcome has the cost, any further
 *     outputs as named measures, and any progress curve. If the target has an evaluator, only
 *     {@link RunHistory#costs} has the cost
 * @param complete false if some trials were not run, because they would exceed the budget or because the budget has
 *     changed
 */
public record BatchResult(Map<Trial, Outcome> outcomes, boolean complete) {}
