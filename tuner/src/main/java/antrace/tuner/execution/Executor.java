package antrace.tuner.execution;

import antrace.tuner.history.Outcome;
import antrace.tuner.target.Job;
import antrace.tuner.target.TargetEvaluator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/** Starts a target's runs and returns their outcomes as they finish. */
public interface Executor {
    /** Queues the jobs behind all jobs that were started earlier. */
    void start(List<Job> jobs);

    /**
     * Waits until any one of the started runs has ended.
     *
     * @throws CancellationException if the calling thread is interrupted
     */
    Map.Entry<Job, Outcome> next();

    /** The target's evaluator, if it has one. */
    Optional<TargetEvaluator> evaluator();
}
