package antrace.tuner.evaluation;

import antrace.tuner.history.Outcome;
import antrace.tuner.history.Run;
import antrace.tuner.history.Status;
import antrace.tuner.output.Failure;
import antrace.tuner.store.Store;
import antrace.tuner.target.Job;
import antrace.tuner.target.Judge;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** The answers of a target's judge. Each comparison is stored, so that a resume sees the costs as they were then. */
record Judgements(Store store, Executor executor, ConfigurationIds ids) {
    /** Whether such a run has its cost from the judge. */
    boolean cover(Outcome outcome) {
        return (outcome.status() == Status.DONE || outcome.status() == Status.REJECTED) && executor.judges();
    }

    /** The costs of runs on one case. */
    List<Double> of(List<Request> runs) {
        List<Job> jobs = jobs(runs);
        return store.judgement(runs.get(0).on(), numbers(jobs)).orElseGet(() -> keep(jobs, executor.judge(jobs)));
    }

    /** Stores the times of runs on one case whose runner left that to the evaluator, and returns the runs with them. */
    List<Run> timed(List<Request> requests, List<Run> runs) {
        List<Job> jobs = jobs(requests);
        List<Judge.Verdict> verdicts = executor.judge(jobs);
        List<Run> timed = new ArrayList<>();
        for (int i = 0; i < runs.size(); i++) {
            Run run = runs.get(i);
            double seconds = verdicts.get(i)
                    .seconds()
                    .orElseThrow(() -> new Failure(
                            "neither the target runner nor the evaluator printed a time, which a time budget and capping need. Have"
                                    + " the runner print its time, or the evaluator print it after the cost."));
            timed.add(new Run(
                    run.configuration(), run.on(), run.position(), run.outcome().timed(seconds)));
        }
        timed.forEach(store::updateTime);
        keep(jobs, verdicts);
        return timed;
    }

    private List<Double> keep(List<Job> jobs, List<Judge.Verdict> verdicts) {
        List<Double> costs = verdicts.stream().map(Judge.Verdict::cost).toList();
        store.add(jobs.get(0).on(), numbers(jobs), costs);
        return costs;
    }

    private List<Job> jobs(List<Request> runs) {
        return runs.stream()
                .map(run -> new Job(run.configuration(), ids.of(run.configuration()), run.on(), OptionalDouble.empty()))
                .toList();
    }

    private static List<Integer> numbers(List<Job> jobs) {
        return jobs.stream().map(Job::id).toList();
    }
}
