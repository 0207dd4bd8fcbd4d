package antrace.tuner.evaluation;

import antrace.tuner.history.Outcome;
import antrace.tuner.target.Job;
import antrace.tuner.target.Judge;
import java.util.List;
import java.util.Map;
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

    /** Asks the target's {@link Judge}. */
    List<Judge.Verdict> judge(List<Job> runs);

    /** Whether the target has one. */
    boolean judges();
}
