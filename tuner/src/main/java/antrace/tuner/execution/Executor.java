package antrace.tuner.execution;

import antrace.tuner.history.Outcome;
import antrace.tuner.target.Job;
import antrace.tuner.target.TargetEvaluator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/** Gets runs done. */
public interface Executor {
    /** Queues these behind those that it was given before. */
    void start(List<Job> jobs);

    /**
     * Waits for any run that was started to end.
     *
     * @throws CancellationException if the calling thread is interrupted
     */
    Map.Entry<Job, Outcome> next();

    /** The target's evaluator, if it has one. */
    Optional<TargetEvaluator> evaluator();
}
