package antrace.tuner.explain;

import antrace.core.space.Configuration;
import antrace.tuner.execution.local.LocalWorkers;
import antrace.tuner.history.Case;
import antrace.tuner.history.History;
import antrace.tuner.history.Outcome;
import antrace.tuner.output.Failure;
import antrace.tuner.search.Trial;
import antrace.tuner.store.ExplanationStore;
import antrace.tuner.target.Job;
import antrace.tuner.target.Target;
import antrace.tuner.tuning.RecentRuns;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;

/** Makes an ablation's runs, and stores each run as it ends, so that repeating the command resumes the ablation. */
final class AblationRuns {
    private final Target target;
    private final ExplanationStore store;
    private final LocalWorkers workers;
    private final Runnable beforeFirstRun;
    private final Runnable onRun;
    private final Map<Configuration, Integer> ids = new HashMap<>();
    private final int firstId;
    private final RecentRuns recent;
    private int failures;
    private int made;

    /** The ablation's configurations are numbered from {@code firstId}, which must be above all the tuning's ids. */
    AblationRuns(
            Target target,
            ExplanationStore store,
            LocalWorkers workers,
            int firstId,
            Runnable beforeFirstRun,
            Runnable onRun) {
        this.target = target;
        this.store = store;
        this.workers = workers;
        this.firstId = firstId;
        this.recent = new RecentRuns(workers.count());
        this.beforeFirstRun = beforeFirstRun;
        this.onRun = onRun;
    }

    /**
     * Makes any missing runs, and returns the costs: a row for each configuration and a column for each case, with NaN
     * for a run that has no cost.
     */
    double[][] costs(List<Configuration> configurations, List<Case> cases) {
        List<Job> missing = Trial.all(configurations, cases).stream()
                .distinct()
                .filter(run -> store.cost(run.configuration(), run.on()).isEmpty())
                .map(run -> Job.ofTest(
                        run.configuration(),
                        ids.computeIfAbsent(run.configuration(), c -> firstId + ids.size()),
                        run.on()))
                .toList();
        if (made == 0 && !missing.isEmpty()) {
            beforeFirstRun.run();
        }
        try {
            workers.each(missing, target::run, this::keep);
        } catch (CancellationException e) {
            store.withdrawNewest(target.programFiles().isPresent() ? recent.inDoubt() : 0, RecentRuns.REASON);
            throw e;
        }
        return configurations.stream()
                .map(c -> cases.stream()
                        .mapToDouble(on -> store.cost(c, on).orElseThrow())
                        .toArray())
                .toArray(double[][]::new);
    }

    private void keep(Job job, Outcome outcome) {
        store.add(job.configuration(), job.on(), outcome);
        recent.add();
        made++;
        onRun.run();
        if (outcome.failure().isPresent() && ++failures == made && made == History.FIRST_RUNS) {
            store.withdrawFailures();
            throw new Failure("the ablation's first " + made + " runs all failed. In the last, "
                    + outcome.failure().get().text());
        }
    }
}
