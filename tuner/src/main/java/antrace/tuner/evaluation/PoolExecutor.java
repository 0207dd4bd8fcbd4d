package antrace.tuner.evaluation;

import antrace.tuner.history.Outcome;
import antrace.tuner.target.Job;
import antrace.tuner.target.Judge;
import antrace.tuner.target.Target;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Runs a target on a pool. */
public final class PoolExecutor implements Executor {
    private final Target target;
    private final Path folder;
    private final Line<Job, Outcome> line;
    private final Runnable beforeFirstRun;
    private boolean prepared;

    /** The folder is the tuning's. */
    public PoolExecutor(Target target, Path folder, Pool workers, Runnable beforeFirstRun) {
        this.target = target;
        this.folder = folder;
        this.line = workers.runs(job -> new Assignment(target, job));
        this.beforeFirstRun = beforeFirstRun;
    }

    @Override
    public void start(List<Job> jobs) {
        prepare();
        line.add(jobs);
    }

    @Override
    public Map.Entry<Job, Outcome> next() {
        return line.next();
    }

    @Override
    public List<Judge.Verdict> judge(List<Job> runs) {
        prepare();
        return target.judge().orElseThrow().verdicts(runs);
    }

    @Override
    public boolean judges() {
        return target.judge().isPresent();
    }

    private void prepare() {
        if (!prepared) {
            beforeFirstRun.run();
            target.prepare(folder);
            prepared = true;
        }
    }
}
