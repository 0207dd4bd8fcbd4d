package antrace.tuner.tuning;

import antrace.tuner.execution.LocalWorkers;
import antrace.tuner.execution.Pool;
import antrace.tuner.history.History;
import antrace.tuner.output.Failure;
import antrace.tuner.output.Stopwatch;
import antrace.tuner.report.TuningReport;
import antrace.tuner.run.Phase;
import antrace.tuner.scenario.Scenario;
import antrace.tuner.session.ProgressListener;
import antrace.tuner.spec.Budget;
import antrace.tuner.store.FolderLock;
import antrace.tuner.store.OutputFolder;
import antrace.tuner.store.Spoilage;
import antrace.tuner.store.StoreProbe;
import antrace.tuner.store.StoreReader;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Runs independent tunings with one budget on shared workers, as a study and a scenario's repetitions need. Of their output files, only the winners are written. */
public final class ParallelTunings {
    // More tunings run at once than there are workers, so that no worker idles while a tuning waits for the last run of
    // a batch.
    private static final int EXTRA_AT_ONCE = 1;
    private static final int MOST_AT_ONCE = 64;

    /**
     * One tuning.
     *
     * @param owner goes before its warnings, each of which is shown once for an owner
     * @param onFalseStart is called if the target never worked
     */
    public record Task(Scenario scenario, OutputFolder folder, String owner, Runnable onFalseStart) {}

    private final List<Task> tasks;
    private final Pool workers;
    private final Runnable warmUp;
    private final ProgressListener progress;

    /** The share of each tuning's budget that is spent. */
    private final double[] spent;

    private final Set<String> warned = ConcurrentHashMap.newKeySet();

    public ParallelTunings(List<Task> tasks, Pool workers, Runnable warmUp, ProgressListener progress) {
        this.tasks = tasks;
        this.workers = workers;
        this.warmUp = warmUp;
        this.progress = progress;
        // The time left is estimated from new runs alone.
        this.spent = tasks.stream()
                .mapToDouble(task -> StoreReader.find(task.folder.store())
                        .map(history -> task.scenario.budget().shareOf(history.spending()))
                        .orElse(0.0))
                .toArray();
    }

    /** Runs the tunings, and returns what {@code digest} keeps of each one's history, in their order. */
    public <T> List<T> run(BiFunction<Task, History, T> digest) {
        // A tuning under a deadline must not share its time with others.
        boolean hasDeadline =
                tasks.stream().anyMatch(task -> task.scenario.budget().hasDeadline());
        Map<Integer, T> digests = new TreeMap<>();
        try (LocalWorkers drivers =
                new LocalWorkers(hasDeadline ? 1 : Math.min(MOST_AT_ONCE, workers.count() + EXTRA_AT_ONCE))) {
            drivers.each(
                    IntStream.range(0, tasks.size()).boxed().toList(),
                    i -> digest.apply(tasks.get(i), tune(i)),
                    digests::put);
        }
        return List.copyOf(digests.values());
    }

    private History tune(int index) {
        Task task = tasks.get(index);
        Scenario scenario = task.scenario;
        try {
            return StoreReader.find(task.folder.store())
                    .filter(stored -> stored.finished()
                            && stored.budget().equals(scenario.budget())
                            && scenario.info().changesSince(stored.info()).isEmpty())
                    .orElseGet(() -> launch(task, listener(index)));
        } catch (Failure e) {
            if (StoreProbe.isFalseStart(task.folder.store())) {
                task.onFalseStart.run();
            }
            throw new Failure(scenario.info().name() + ": " + e.getMessage(), e);
        } finally {
            // There are many tunings, and each may have a long-lived process for every worker.
            scenario.target().finish();
        }
    }

    private History launch(Task task, ProgressListener listener) {
        if (task.scenario.budget().hasDeadline()) {
            warmUp.run();
        }
        try (FolderLock lock = FolderLock.acquire(task.folder)) {
            History history = Spoilage.noting(
                    task.folder.store(),
                    () -> TuningLaunch.tune(
                            task.scenario, task.folder, false, workers, warmUp, Stopwatch.start(), listener));
            TuningReport.writeWinner(history, lock.folder());
            return history;
        }
    }

    private ProgressListener listener(int index) {
        return new ProgressListener() {
            @Override
            public void warn(String text) {
                if (warned.add(tasks.get(index).owner + text)) {
                    progress.warn(tasks.get(index).owner + text);
                }
            }

            @Override
            public void advanced(Phase phase, double done, Budget total) {
                show(index, done / total.amount());
            }
        };
    }

    private synchronized void show(int index, double share) {
        Budget each = tasks.get(index).scenario.budget();
        spent[index] = share;
        progress.advanced(
                Phase.TRAIN,
                Math.rint(each.amount() * Arrays.stream(spent).sum()),
                Budget.of(each.unit(), each.amount() * spent.length));
    }
}
