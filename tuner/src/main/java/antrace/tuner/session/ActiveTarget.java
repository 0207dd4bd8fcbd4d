package antrace.tuner.session;

import static java.util.Objects.requireNonNull;

import antrace.tuner.execution.Assignment;
import antrace.tuner.output.Failure;
import antrace.tuner.provenance.ProgramChangeDetector;
import antrace.tuner.run.Outcome;
import antrace.tuner.run.Run;
import antrace.tuner.store.OutputFolder;
import antrace.tuner.store.ProgramTable;
import antrace.tuner.store.RunTable;
import antrace.tuner.store.Store;
import antrace.tuner.targets.Job;
import antrace.tuner.targets.Target;
import antrace.tuner.targets.TargetEvaluator;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A target whose runs go into a store. It is prepared before its first run, and a run that does not compare with those before it ends the launch. */
public final class ActiveTarget {
    private final Target target;
    private final RunTable runs;
    private final ProgramTable programs;
    private final Path folder;
    private final Runnable beforeFirstRun;
    private final Consumer<String> warn;
    private final ComparableCosts comparable = new ComparableCosts();
    private @Nullable ProgramChangeDetector detector;

    /** {@code folder} takes the files that the target needs. */
    public ActiveTarget(
            Target target,
            RunTable runs,
            ProgramTable programs,
            Path folder,
            Runnable beforeFirstRun,
            Consumer<String> warn) {
        this.target = target;
        this.runs = runs;
        this.programs = programs;
        this.folder = folder;
        this.beforeFirstRun = beforeFirstRun;
        this.warn = warn;
    }

    public static ActiveTarget of(
            Target target, Store store, OutputFolder folder, Runnable beforeFirstRun, Consumer<String> warn) {
        return new ActiveTarget(target, store.runs(), store.programs(), folder.path(), beforeFirstRun, warn);
    }

    public Assignment assign(Job job) {
        prepare();
        return new Assignment(target, job);
    }

    RunTable runs() {
        return runs;
    }

    Optional<TargetEvaluator> evaluator() {
        return target.evaluator().map(evaluator -> jobs -> {
            prepare();
            return evaluator.evaluate(jobs);
        });
    }

    /** Takes a stored run with which the new ones will be compared. */
    void see(Outcome stored) {
        comparable.see(stored);
    }

    /** Stores a new run. */
    void keep(Run run) {
        runs.add(run);
        try {
            requireNonNull(detector).afterRun(run.configuration()).ifPresent(failure -> {
                throw failure;
            });
            comparable.see(run.outcome());
        } catch (Failure e) {
            runs.withdrawNewest(1, "the run does not compare with those before it");
            throw e;
        }
    }

    private void prepare() {
        if (detector == null) {
            beforeFirstRun.run();
            target.prepare(folder);
            detector = new ProgramChangeDetector(target, programs, warn);
        }
    }
}
