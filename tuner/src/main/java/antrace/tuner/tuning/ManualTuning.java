package antrace.tuner.tuning;

import antrace.core.text.InputException;
import antrace.core.text.Words;
import antrace.tuner.history.History;
import antrace.tuner.history.Launch;
import antrace.tuner.history.Outcome;
import antrace.tuner.output.Stopwatch;
import antrace.tuner.output.TemporaryFolder;
import antrace.tuner.report.Reports;
import antrace.tuner.scenario.Scenario;
import antrace.tuner.session.Pace;
import antrace.tuner.store.FolderLock;
import antrace.tuner.store.OutputFolder;
import antrace.tuner.store.Store;
import antrace.tuner.store.StoreReader;
import antrace.tuner.target.Job;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;

/**
 * One launch of a tuning whose runs the user makes. It hands out jobs under ids, and takes their results by those ids.
 */
public final class ManualTuning implements AutoCloseable {

    private final OutputFolder folder;
    private final Store store;
    private final ActiveTuning tuning;
    private final TrialIds ids;
    private final Map<String, Outcome> lateResults;

    /** The clean-up steps that {@link #close} must run, the most recently added first. */
    private final Deque<Runnable> cleanUps;

    /** The jobs without a result, by id. */
    private final Map<String, Job> open = new HashMap<>();

    private final Map<String, Job> notHandedOut = new LinkedHashMap<>();
    private final Map<String, Long> handedOutAtNanos = new HashMap<>();
    private final Set<String> answered = new HashSet<>();

    /**
     * The tuning's history, once the tuning has finished. It is kept in memory, since closing deletes a temporary
     * folder.
     */
    private Optional<History> finished = Optional.empty();

    private ManualTuning(Scenario scenario, OutputFolder folder, Deque<Runnable> cleanUps) {
        this.folder = folder;
        this.cleanUps = cleanUps;
        cleanUps.push(FolderLock.acquire(folder)::close);
        OldResults.moveAsideIfNeeded(folder, List.of(), () -> neverWorked(folder.store()), ProgressListener.SILENT);
        this.ids = new TrialIds(scenario.definition());
        this.store = Store.open(folder.store(), scenario.definition(), scenario.budget(), Launch.here(1));
        cleanUps.push(store::close);
        scenario.target().prepare(folder.path());
        cleanUps.push(scenario.target()::finish);
        store.earlier()
                .ifPresent(history -> history.runs()
                        .forEach(run -> answered.add(ids.of(run.key(), history.values(run.configuration())))));
        this.lateResults = store.lateResults().all();
        this.tuning = new ActiveTuning(
                scenario, store, Optional.empty(), Stopwatch.start(), new Pace(1, 1), ProgressListener.SILENT);
    }

    /** Starts or resumes the tuning. Without a folder, its store is temporary. */
    public static ManualTuning open(Scenario scenario, Optional<Path> folder) {
        Deque<Runnable> cleanUps = new ArrayDeque<>();
        try {
            Path path = folder.orElseGet(() -> {
                TemporaryFolder temporary = TemporaryFolder.create();
                cleanUps.push(temporary::close);
                return temporary.path();
            });
            ManualTuning tuning = new ManualTuning(scenario, new OutputFolder(path), cleanUps);
            tuning.advance();
            return tuning;
        } catch (RuntimeException e) {
            runAll(cleanUps);
            throw e;
        }
    }

    public Map<String, Job> handOut(int most) {
        refuseIfClosed();
        Map<String, Job> jobs = new LinkedHashMap<>();
        notHandedOut.entrySet().stream().limit(most).forEach(entry -> jobs.put(entry.getKey(), entry.getValue()));
        jobs.keySet().forEach(id -> {
            notHandedOut.remove(id);
            handedOutAtNanos.put(id, System.nanoTime());
        });
        return jobs;
    }

    /**
     * Stores a job's result. Returns false if the job already has a result.
     *
     * @param outcome makes the result from the seconds since the job was handed out, which are 0 if this launch has not
     *     handed the job out
     */
    public boolean tell(String id, DoubleFunction<Outcome> outcome) {
        refuseIfClosed();
        if (answered.contains(id) || lateResults.containsKey(id)) {
            return false;
        }
        Job job = open.remove(id);
        if (job == null) {
            keepLate(id, outcome.apply(0));
            return true;
        }
        notHandedOut.remove(id);
        Long start = handedOutAtNanos.remove(id);
        try {
            tuning.tell(job, outcome.apply(start == null ? 0 : (double) (System.nanoTime() - start) / 1e9));
            answered.add(id);
            advance();
        } catch (RuntimeException e) {
            // The store may have withdrawn runs that the search has been told, so only a new launch can go on.
            close();
            throw e;
        }
        return true;
    }

    public boolean isFinished() {
        return finished.isPresent();
    }

    public History history() {
        refuseIfClosed();
        return finished.orElseGet(() -> StoreReader.read(folder.store()));
    }

    @Override
    public void close() {
        runAll(cleanUps);
    }

    private void advance() {
        boolean usedLateResult;
        do {
            usedLateResult = false;
            for (Job job : tuning.ask()) {
                String id = ids.of(job);
                if (lateResults.containsKey(id)) {
                    tuning.tell(job, lateResults.get(id));
                    usedLateResult = true;
                } else {
                    open.put(id, job);
                    notHandedOut.put(id, job);
                }
            }
        } while (usedLateResult);
        if (tuning.isFinished()) {
            History history = StoreReader.read(folder.store());
            Reports.write(history, folder);
            finished = Optional.of(history);
        }
    }

    private void refuseIfClosed() {
        if (cleanUps.isEmpty() && finished.isEmpty()) {
            throw closed();
        }
    }

    /** Keeps the result of a trial that an earlier launch has handed out, and that the search has since cancelled. */
    private void keepLate(String id, Outcome outcome) {
        if (store.earlier().filter(history -> ids.belongsTo(history, id)).isEmpty()) {
            throw new InputException(
                    "this tuning has no trial with the id " + Words.quote(id) + ". The id may be of another tuning.");
        }
        if (cleanUps.isEmpty()) {
            throw closed();
        }
        store.lateResults().add(id, outcome);
        lateResults.put(id, outcome);
    }

    private static IllegalStateException closed() {
        return new IllegalStateException("This tuning is closed. Start it again to go on.");
    }

    /** Whether an earlier launch has given up because all its runs failed. A few failures among outstanding trials are ordinary results. */
    private static boolean neverWorked(Path store) {
        return StoreReader.isFalseStart(store)
                && (StoreReader.read(store).runs().size() >= History.FIRST_RUNS
                        || !StoreReader.hasOutstandingTrials(store));
    }

    private static void runAll(Deque<Runnable> cleanUps) {
        Runnable next = cleanUps.poll();
        if (next != null) {
            try {
                next.run();
            } finally {
                runAll(cleanUps);
            }
        }
    }
}
