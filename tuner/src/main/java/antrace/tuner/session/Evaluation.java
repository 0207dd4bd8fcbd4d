package antrace.tuner.session;

import static java.util.Objects.requireNonNull;

import antrace.tuner.execution.Assignment;
import antrace.tuner.run.Case;
import antrace.tuner.run.Outcome;
import antrace.tuner.run.Phase;
import antrace.tuner.run.Run;
import antrace.tuner.run.RunKey;
import antrace.tuner.spec.Budget;
import antrace.tuner.targets.Job;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Runs given configurations on given cases, and makes only the runs that are not stored. A tuning's test, {@code tuner test}, each step of an
 * ablation and a study's test runs are all evaluations.
 */
public final class Evaluation implements Work {
    /**
     * One wanted run.
     *
     * @param on the job's case, as the store numbers its instance
     * @param prefixes the runs under shorter limits that this run may give. One that it does not give is made by itself
     */
    public record Task(ActiveTarget target, Job job, Case on, long position, List<Task> prefixes) {
        public RunKey key() {
            return new RunKey(job.id(), on);
        }

        private boolean isStored() {
            return target.runs().has(key());
        }

        private Stream<Task> withPrefixes() {
            return Stream.concat(Stream.of(this), prefixes.stream());
        }
    }

    private final Phase phase;
    private final List<Task> tasks;
    private final ProgressListener progress;
    private final Consumer<Run> onRun;
    private final List<Task> toStart = new ArrayList<>();
    private final IdentityHashMap<Assignment, Task> started = new IdentityHashMap<>();
    private final long wanted;
    private long made;
    private boolean finished;

    /** {@code onRun} is called after each new run is stored. */
    public Evaluation(Phase phase, List<Task> tasks, ProgressListener progress, Consumer<Run> onRun) {
        this.phase = phase;
        this.tasks = tasks;
        this.progress = progress;
        this.onRun = onRun;
        this.wanted = tasks.stream().flatMap(Task::withPrefixes).count();
        tasks.stream().flatMap(Task::withPrefixes).filter(Task::isStored).forEach(task -> {
            task.target.see(task.target.runs().outcome(task.key()));
            made++;
        });
        tasks.forEach(task -> toStart.addAll(task.isStored() ? task.prefixes : List.of(task)));
        toStart.removeIf(Task::isStored);
        if (made < wanted) {
            progress.advanced(Phase.TEST, (double) made, Budget.runs(wanted));
        }
    }

    /** Each of the configurations with these numbers on each case, ordered by case. */
    public static List<Task> tasks(
            ActiveTarget target, ConfigurationIds ids, List<Integer> configurations, List<Case> cases) {
        List<Task> tasks = new ArrayList<>();
        for (Case on : cases) {
            configurations.stream()
                    .distinct()
                    .forEach(id -> tasks.add(new Task(
                            target, Job.ofTest(ids.configuration(id), id, on), on, tasks.size() + 1L, List.of())));
        }
        return tasks;
    }

    @Override
    public List<Assignment> ask() {
        List<Assignment> runs = new ArrayList<>();
        for (Task task : toStart) {
            runs.add(task.target.assign(task.job));
            started.put(runs.get(runs.size() - 1), task);
        }
        toStart.clear();
        if (started.isEmpty() && !finished) {
            tasks.stream()
                    .collect(Collectors.groupingBy(Task::target, Collectors.mapping(Task::job, Collectors.toList())))
                    .forEach((target, jobs) -> new EvaluatorCosts(target).settle(jobs));
            finished = true;
        }
        return runs;
    }

    @Override
    public void tell(Assignment run, Outcome outcome) {
        Task task = requireNonNull(started.remove(run), "This run is not under way.");
        keep(task, outcome, task.target::keep);
        for (int i = 0; i < task.prefixes.size(); i++) {
            Task shorter = task.prefixes.get(i);
            if (!shorter.isStored()) {
                Optional.ofNullable(outcome.prefixes().get(i))
                        .ifPresentOrElse(
                                given -> keep(shorter, given, task.target.runs()::add), () -> toStart.add(shorter));
            }
        }
    }

    @Override
    public boolean isFinished() {
        return finished;
    }

    private void keep(Task task, Outcome outcome, Consumer<Run> store) {
        Run run = new Run(phase, task.job.id(), task.on, task.position, outcome.withPrefixes(Map.of()));
        store.accept(run);
        progress.advanced(Phase.TEST, (double) ++made, Budget.runs(wanted));
        onRun.accept(run);
    }
}
