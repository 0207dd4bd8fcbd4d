package antrace.tuner.execution.remote;

import antrace.tuner.history.Outcome;
import java.util.List;

/**
 * A worker's answer to a batch.
 *
 * @param seconds the wall-clock time of its longest run
 * @param trouble what kept it from making them all, or nothing
 */
record BatchReply(List<Outcome> outcomes, double seconds, String trouble) {}
