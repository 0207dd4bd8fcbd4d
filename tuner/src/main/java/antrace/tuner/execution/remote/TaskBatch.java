package antrace.tuner.execution.remote;

import antrace.tuner.target.RemoteTask;
import java.util.List;

/** Runs that travel together. After so many seconds the worker starts no more of them, and they go out again. */
record TaskBatch(List<RemoteTask> tasks, double seconds) {}
