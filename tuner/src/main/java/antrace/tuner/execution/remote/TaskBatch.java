package antrace.tuner.execution.remote;

import antrace.tuner.targets.RemoteTask;
import java.util.List;

/**
 * Runs that are sent to a worker together. After {@code seconds} the worker starts no more of them, and the tuner sends
 * the remaining runs again.
 */
record TaskBatch(List<RemoteTask> tasks, double seconds) {}
