package antrace.tuner.targets;

import antrace.tuner.run.Outcome;

/** A run in a form that another machine can make. It is a tree of records and plain values, so that it can be sent. */
public interface RemoteTask {
    Outcome run(WorkerContext worker);
}
