package antrace.tuner.execution.remote;

import antrace.tuner.run.Outcome;
import java.util.List;

/**
 * A worker's answer to a batch.
 *
 * @param seconds the wall-clock time of the batch's longest run
 * @param error the error that kept the worker from making all the runs; empty if there was none
 */
record BatchReply(List<Outcome> outcomes, double seconds, String error, boolean spoilsRuns) {}
