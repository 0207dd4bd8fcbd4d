package antrace.tuner.session;

import antrace.core.collect.Lists;
import antrace.tuner.output.Failure;
import antrace.tuner.run.Outcome;
import antrace.tuner.run.RunNote;
import antrace.tuner.run.Status;
import antrace.tuner.targets.Job;
import antrace.tuner.targets.TargetEvaluator;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Gets costs from a target's evaluator. Each answer is stored, so that a replay sees the costs that the search saw originally. */
record EvaluatorCosts(ActiveTarget target) {
    boolean givesCostOf(Outcome outcome) {
        return target.evaluator().isPresent()
                && (outcome.status() == Status.DONE || outcome.status() == Status.REJECTED);
    }

    List<Double> costs(List<Job> onOneCase) {
        return target.runs()
                .evaluation(onOneCase.get(0).on(), ids(onOneCase))
                .orElseGet(
                        () -> store(onOneCase, target.evaluator().orElseThrow().evaluate(onOneCase)));
    }

    /** Gives these finished runs their costs. The evaluator sees all of them on a case together. */
    void settle(List<Job> jobs) {
        fetchTimes(jobs);
        byCase(jobs, this::givesCostOf).forEach(this::costs);
    }

    /**
     * Asks the evaluator for the time of each run whose target runner reported no time. Each run is charged to the
     * budget at once, so the times cannot wait until the search compares the runs.
     */
    void fetchTimes(List<Job> jobs) {
        for (List<Job> onOneCase : byCase(jobs, outcome -> outcome.has(RunNote.AWAITS_TIME))) {
            List<TargetEvaluator.Answer> answers =
                    target.evaluator().orElseThrow().evaluate(onOneCase);
            for (int i = 0; i < onOneCase.size(); i++) {
                target.runs()
                        .setTime(
                                onOneCase.get(i).key(),
                                answers.get(i)
                                        .seconds()
                                        .orElseThrow(
                                                () -> new Failure(
                                                        "neither the target runner nor the evaluator printed a time, which a time budget and capping need. Have"
                                                                + " the runner print its time, or the evaluator print it after the cost.")));
            }
            store(onOneCase, answers);
        }
    }

    private Collection<List<Job>> byCase(List<Job> jobs, Predicate<Outcome> wanted) {
        return target.evaluator().isEmpty()
                ? List.of()
                : jobs.stream()
                        .filter(job -> wanted.test(target.runs().outcome(job.key())))
                        .collect(Collectors.groupingBy(Job::on, LinkedHashMap::new, Collectors.toList()))
                        .values();
    }

    private List<Double> store(List<Job> jobs, List<TargetEvaluator.Answer> answers) {
        List<Double> costs = Lists.map(answers, TargetEvaluator.Answer::cost);
        target.runs().addEvaluation(jobs.get(0).on(), ids(jobs), costs);
        return costs;
    }

    private static List<Integer> ids(List<Job> jobs) {
        return Lists.map(jobs, Job::id);
    }
}
