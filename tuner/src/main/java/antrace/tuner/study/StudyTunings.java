package antrace.tuner.study;

import static java.util.Objects.requireNonNull;

import antrace.core.space.Configuration;
import antrace.core.space.ParameterSpace;
import antrace.tuner.execution.Pool;
import antrace.tuner.execution.local.LocalWorkers;
import antrace.tuner.history.ArmId;
import antrace.tuner.history.Budget;
import antrace.tuner.history.Checkpoint;
import antrace.tuner.history.History;
import antrace.tuner.history.Phase;
import antrace.tuner.history.Run;
import antrace.tuner.output.Failure;
import antrace.tuner.scenario.Arm;
import antrace.tuner.scenario.Scenario;
import antrace.tuner.scenario.Study;
import antrace.tuner.store.OutputFolder;
import antrace.tuner.store.StoreReader;
import antrace.tuner.store.StudyStore;
import antrace.tuner.tuning.ProgressListener;
import antrace.tuner.tuning.TuningLaunch;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/**
 * Runs a study's tunings, several at a time on the shared workers, and stores each tuning's incumbent at every
 * checkpoint.
 */
final class StudyTunings {
    // More tunings run at once than there are workers, so that no worker idles while a tuning waits for the last run of
    // a batch.
    private static final int EXTRA_AT_ONCE = 1;
    private static final int MOST_AT_ONCE = 64;

    private record Task(Arm arm, int number) {
        Scenario scenario() {
            return arm.tunings().get(number - 1);
        }
    }

    /** A checkpoint whose configuration has no id in the study's store yet. */
    private record Snapshot(double budget, long runs, double seconds, Configuration configuration) {}

    private final Study study;
    private final StudyStore store;
    private final OutputFolder folder;
    private final Pool workers;
    private final Runnable warmUp;
    private final ProgressListener progress;
    private final Map<ArmId, String> folders;
    private final List<Task> tasks;
    private final double[] spent;
    private final Set<String> warned = ConcurrentHashMap.newKeySet();

    StudyTunings(
            Study study,
            StudyStore store,
            OutputFolder folder,
            Pool workers,
            Runnable warmUp,
            ProgressListener progress) {
        this.study = study;
        this.store = store;
        this.folder = folder;
        this.workers = workers;
        this.warmUp = warmUp;
        this.progress = progress;
        this.folders = store.history().folders();
        // Ordered repetition by repetition, so that a drift in the machine's speed affects all arms alike.
        this.tasks = IntStream.rangeClosed(1, study.definition().design().tunings())
                .boxed()
                .flatMap(number -> study.arms().stream()
                        .filter(arm -> arm.info().isTuned())
                        .map(arm -> new Task(arm, number)))
                .toList();
        this.spent = new double[tasks.size()];
    }

    /** Runs the tunings, and returns the configurations of all checkpoints by their ids. */
    Map<Integer, Configuration> run() {
        Map<Integer, List<Snapshot>> snapshots = new HashMap<>();
        List<Integer> indices = IntStream.range(0, tasks.size()).boxed().toList();
        indices.forEach(this::recordEarlierSpending);
        try (LocalWorkers drivers = new LocalWorkers(Math.min(MOST_AT_ONCE, workers.count() + EXTRA_AT_ONCE))) {
            drivers.each(indices, this::tune, snapshots::put);
        }
        // Ids are assigned after all tunings have ended, so that they do not depend on which tuning ends first.
        Map<Integer, Configuration> configurations = new HashMap<>();
        for (Arm arm : study.arms()) {
            ArmId id = arm.info().id();
            List<Checkpoint> checkpoints = new ArrayList<>();
            BiConsumer<Integer, Snapshot> note = (tuning, snapshot) -> {
                int number = store.add(id, snapshot.configuration);
                configurations.put(number, snapshot.configuration);
                checkpoints.add(new Checkpoint(id, tuning, snapshot.budget, snapshot.runs, snapshot.seconds, number));
            };
            if (!arm.info().isTuned()) {
                note.accept(1, new Snapshot(0, 0, 0, arm.defaultConfiguration()));
            }
            indices.stream()
                    .filter(i -> tasks.get(i).arm.info().id().equals(id))
                    .forEach(i -> requireNonNull(snapshots.get(i))
                            .forEach(snapshot -> note.accept(tasks.get(i).number, snapshot)));
            store.add(id, checkpoints);
        }
        return configurations;
    }

    private OutputFolder folder(Task task) {
        return folder.tuning(requireNonNull(folders.get(task.arm.info().id())), task.number);
    }

    /**
     * Records the budget that earlier launches spent on a tuning, so that the time left is estimated from new runs
     * alone.
     */
    private void recordEarlierSpending(int index) {
        Task task = tasks.get(index);
        StoreReader.find(folder(task).store())
                .ifPresent(history -> spent[index] =
                        task.scenario().budget().used(history.runs(Phase.TRAIN).size(), history.trainingSeconds()));
    }

    private List<Snapshot> tune(int index) {
        Task task = tasks.get(index);
        Scenario scenario = task.scenario();
        OutputFolder own = folder(task);
        ProgressListener shared = new ProgressListener() {
            @Override
            public void note(String text) {}

            @Override
            public void warn(String text) {
                if (warned.add(task.arm.info().id() + text)) {
                    progress.warn("in the arm " + task.arm.info().id() + ": " + text);
                }
            }

            @Override
            public void advanced(Phase phase, double done, Budget total) {
                show(index, done, total);
            }
        };
        try {
            History history = StoreReader.find(own.store())
                    .filter(stored -> stored.finished()
                            && stored.budget().equals(scenario.budget())
                            && scenario.definition()
                                    .changesSince(stored.definition())
                                    .isEmpty())
                    .orElseGet(() -> TuningLaunch.runAmongOthers(scenario, own, workers, warmUp, shared));
            return study.checkpoints().stream()
                    .map(budget -> snapshot(history, budget, task.arm.space()))
                    .toList();
        } catch (Failure e) {
            if (Files.exists(own.store()) && StoreReader.isFalseStart(own.store())) {
                store.release(task.arm.info().id());
            }
            throw new Failure(scenario.definition().name() + ": " + e.getMessage(), e);
        } finally {
            // A study has many tunings, and each may have a long-lived process for every worker.
            scenario.target().finish();
        }
    }

    private synchronized void show(int index, double done, Budget each) {
        spent[index] = done;
        progress.advanced(
                Phase.TRAIN, Arrays.stream(spent).sum(), Budget.of(each.unit(), each.amount() * spent.length));
    }

    /**
     * The incumbent when this much of the budget was spent. The checkpoint at the full budget includes all runs, since
     * a tuning may have overspent a budget in seconds, or a budget that was lowered later.
     */
    private static Snapshot snapshot(History history, double budget, ParameterSpace space) {
        boolean last = budget == history.budget().amount();
        long runs = 0;
        double seconds = 0;
        for (Run run : history.runs(Phase.TRAIN)) {
            if (!last && history.budget().used((double) (runs + 1), seconds + run.seconds()) > budget) {
                break;
            }
            runs++;
            seconds += run.seconds();
        }
        return new Snapshot(budget, runs, seconds, space.restore(history.values(history.incumbentAfter(runs))));
    }
}
