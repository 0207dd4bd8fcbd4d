package antrace.tuner.execution;

import antrace.tuner.history.Outcome;
import antrace.tuner.target.Job;
import antrace.tuner.target.Target;
import antrace.tuner.target.TargetEvaluator;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Runs a target on a pool. */
public final class PoolExecutor implements Executor {
    private final Target target;
    private final Path folder;
    private final CompletionQueue<Job, Outcome> queue;
    private final Runnable beforeFirstRun;
    private boolean prepared;

    /** The {@code folder} is the tuning's output folder. */
    public PoolExecutor(Target target, Path folder, Pool workers, Runnable beforeFirstRun) {
        this.target = target;
        this.folder = folder;
        this.queue = workers.runs(job -> new Assignment(target, job));
        this.beforeFirstRun = beforeFirstRun;
    }

    @Override
    public void start(List<Job> jobs) {
        if (!jobs.isEmpty()) {
            prepare();
            queue.add(jobs);
        }
    }

    @Override
    public Map.Entry<Job, Outcome> next() {
        return queue.next();
    }

    @Override
    public Optional<TargetEvaluator> evaluator() {
        return target.evaluator().map(evaluator -> runs -> {
            prepare();
            return evaluator.evaluate(runs);
        });
    }

    private void prepare() {
        if (!prepared) {
            beforeFirstRun.run();
            target.prepare(folder);
            prepared = true;
        }
    }
}
