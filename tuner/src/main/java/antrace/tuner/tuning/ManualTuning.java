package antrace.tuner.tuning;

import antrace.core.space.Configuration;
import antrace.core.text.InputException;
import antrace.core.text.Words;
import antrace.tuner.execution.Assignment;
import antrace.tuner.history.History;
import antrace.tuner.history.Launch;
import antrace.tuner.output.Stopwatch;
import antrace.tuner.output.TemporaryFolder;
import antrace.tuner.report.TuningReport;
import antrace.tuner.run.Outcome;
import antrace.tuner.run.Phase;
import antrace.tuner.run.RunKey;
import antrace.tuner.scenario.Scenario;
import antrace.tuner.session.ActiveTarget;
import antrace.tuner.session.Pace;
import antrace.tuner.session.ProgressListener;
import antrace.tuner.spec.Conflict;
import antrace.tuner.spec.Feature;
import antrace.tuner.store.FolderLock;
import antrace.tuner.store.OutputFolder;
import antrace.tuner.store.Store;
import antrace.tuner.store.StoreProbe;
import antrace.tuner.store.StoreReader;
import antrace.tuner.targets.Job;
import antrace.tuner.targets.java.JavaTarget;
import antrace.tuner.targets.java.JobTrial;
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
import java.util.function.Consumer;
import java.util.function.Function;

/** One launch of a tuning whose runs the user makes. It hands out trials under ids, and takes their results by those ids. */
public final class ManualTuning implements AutoCloseable {
    /** The best configuration of a tuning that has not finished. */
    public record Lead(Configuration configuration, int runs) {}

    private final OutputFolder folder;
    private final JavaTarget target;
    private final Store store;
    private final ActiveTuning tuning;
    private final TrialIds ids;
    private final Map<String, Outcome> lateResults;

    /** The clean-up steps that {@link #close} must run, the most recently added first. */
    private final Deque<Runnable> cleanUps;

    /** The runs without a result, by id. */
    private final Map<String, Assignment> open = new HashMap<>();

    private final Map<String, Job> notHandedOut = new LinkedHashMap<>();
    private final Map<String, JobTrial> handedOut = new HashMap<>();
    private final Set<String> answered = new HashSet<>();
    private int trainingRuns;

    /** Kept in memory once the tuning has finished, since closing deletes a temporary folder. */
    private Optional<History> finished = Optional.empty();

    private ManualTuning(
            Scenario scenario,
            OutputFolder folder,
            Deque<Runnable> cleanUps,
            boolean restart,
            Consumer<Store> beforeResume,
            ProgressListener progress) {
        this.folder = folder;
        this.target = (JavaTarget) scenario.target();
        this.cleanUps = cleanUps;
        cleanUps.push(FolderLock.acquire(folder)::close);
        OldResults.moveAsideIfNeeded(folder, () -> restart || neverWorked(folder.store()), progress);
        this.ids = new TrialIds(scenario.info());
        this.store = Store.open(folder.store(), scenario.info(), Launch.here(1));
        cleanUps.push(store::close);
        beforeResume.accept(store);
        store.earlier()
                .ifPresent(history -> history.runs()
                        .forEach(run -> answered.add(ids.of(run.key(), history.values(run.configuration())))));
        this.trainingRuns = store.runs().of(Phase.TRAIN).size();
        this.lateResults = store.lateResults().all();
        this.tuning = new ActiveTuning(
                scenario,
                store,
                ActiveTarget.of(target, store, folder, () -> {}, progress::warn),
                Stopwatch.start(),
                new Pace(1, 1),
                progress);
    }

    /** Starts or resumes the tuning. Without a folder, its store is temporary. {@code beforeResume} may refuse the stored runs. */
    public static ManualTuning open(
            Scenario scenario,
            Optional<Path> folder,
            boolean restart,
            Consumer<Store> beforeResume,
            ProgressListener progress) {
        if (scenario.problem().criteria().usesTime()) {
            Conflict.check(Map.of(
                    Feature.ASK_AND_TELL, scenario.budgetPlace(), Feature.TIME_AS_OUTPUT, scenario.budgetPlace()));
        }
        Deque<Runnable> cleanUps = new ArrayDeque<>();
        try {
            Path path = folder.orElseGet(() -> {
                TemporaryFolder temporary = TemporaryFolder.create();
                cleanUps.push(temporary::close);
                return temporary.path();
            });
            ManualTuning tuning =
                    new ManualTuning(scenario, new OutputFolder(path), cleanUps, restart, beforeResume, progress);
            tuning.advance();
            return tuning;
        } catch (RuntimeException e) {
            runAll(cleanUps);
            throw e;
        }
    }

    public Map<String, JobTrial> handOut(int most) {
        refuseIfClosed();
        Map<String, JobTrial> trials = new LinkedHashMap<>();
        notHandedOut.entrySet().stream()
                .limit(most)
                .forEach(job -> trials.put(job.getKey(), target.trial(job.getValue())));
        trials.keySet().forEach(notHandedOut::remove);
        handedOut.putAll(trials);
        return trials;
    }

    /**
     * Stores a trial's result. Returns false if the trial already has one.
     *
     * @param outcome makes the result of the trial as it was handed out, or else of a new one that has reported nothing
     */
    public boolean tell(String id, Function<JobTrial, Outcome> outcome) {
        refuseIfClosed();
        if (answered.contains(id) || lateResults.containsKey(id)) {
            return false;
        }
        Assignment run = open.get(id);
        if (run == null) {
            keepLate(id, outcome);
            return true;
        }
        Outcome result = outcome.apply(handedOut.containsKey(id) ? handedOut.get(id) : target.trial(run.job()));
        List.of(open, notHandedOut, handedOut).forEach(trials -> trials.remove(id));
        try {
            keep(run, result);
            answered.add(id);
            advance();
        } catch (RuntimeException e) {
            // The store may have withdrawn runs that the search has been told, so only a new launch can go on.
            close();
            throw e;
        }
        return true;
    }

    /** Present once the tuning has finished. */
    public Optional<History> history() {
        return finished;
    }

    public boolean isClosed() {
        return cleanUps.isEmpty();
    }

    public Lead lead() {
        refuseIfClosed();
        return new Lead(tuning.ids().configuration(tuning.incumbent()), trainingRuns);
    }

    @Override
    public void close() {
        runAll(cleanUps);
    }

    private void keep(Assignment run, Outcome outcome) {
        tuning.tell(run, outcome);
        trainingRuns += ids.info().instance(run.job().on().instance()).phase() == Phase.TRAIN ? 1 : 0;
    }

    private void advance() {
        boolean usedLateResult;
        do {
            usedLateResult = false;
            for (Assignment run : tuning.ask()) {
                String id = ids.of(run.job().key(), run.job().configuration().values());
                if (lateResults.containsKey(id)) {
                    keep(run, lateResults.get(id));
                    usedLateResult = true;
                } else {
                    open.put(id, run);
                    notHandedOut.put(id, run.job());
                }
            }
        } while (usedLateResult);
        if (tuning.isFinished()) {
            History history = StoreReader.read(folder.store());
            new TuningReport(history, Optional.empty()).write(folder);
            finished = Optional.of(history);
        }
    }

    private void refuseIfClosed() {
        if (cleanUps.isEmpty() && finished.isEmpty()) {
            throw closed();
        }
    }

    /** Keeps the result of a trial that an earlier launch has handed out, and that the search has since cancelled. */
    private void keepLate(String id, Function<JobTrial, Outcome> outcome) {
        RunKey run = store.earlier()
                .flatMap(history -> ids.find(history, id))
                .orElseThrow(() -> new InputException("this tuning has no trial with the id " + Words.quote(id)
                        + ". The id may be of another tuning."));
        if (cleanUps.isEmpty()) {
            throw closed();
        }
        Outcome result = outcome.apply(
                target.trial(new Job(tuning.ids().configuration(run.configuration()), run.configuration(), run.on())));
        store.lateResults().add(id, result);
        lateResults.put(id, result);
    }

    private static IllegalStateException closed() {
        return new IllegalStateException("This tuning is closed. Start it again to go on.");
    }

    /** Whether an earlier launch has given up because all its runs failed. A few failures among outstanding trials are ordinary results. */
    private static boolean neverWorked(Path store) {
        return StoreProbe.isFalseStart(store)
                && (StoreReader.results(store).runs().size() >= History.FIRST_RUNS
                        || !StoreProbe.hasOutstandingTrials(store));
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
