package antrace.api;

import static java.util.Objects.requireNonNull;

import antrace.core.collect.Lists;
import antrace.tuner.scenario.Scenario;
import antrace.tuner.session.ProgressListener;
import antrace.tuner.tuning.ManualTuning;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A tuning whose runs you make yourself. Ask it for trials, and tell it their costs in any order. The winner does not
 * depend on that order. A tuning's methods never wait for a run, and may be called from any thread.
 *
 * <pre>{@code
 * try (Tuning tuning = Tuner.of(space).folder(Path.of("results")).start(500)) {
 *     while (!tuning.isFinished()) {
 *         for (PendingTrial trial : tuning.ask()) {
 *             tuning.tell(trial.id(), myCost(trial));
 *         }
 *     }
 *     System.out.println(tuning.result());
 * }
 * }</pre>
 *
 * <p>With a folder, each result is stored as it is told, and the tuning resumes when it is started again. The trials
 * that were outstanding keep their ids. You can tell their results at once, and {@link #ask} offers again each trial
 * that still has no result.
 */
public final class Tuning implements AutoCloseable {
    private final ManualTuning tuning;
    private final Scenario scenario;
    private @Nullable Result result;

    Tuning(Scenario scenario, Optional<Path> folder) {
        this.scenario = scenario;
        this.tuning = ManualTuning.open(scenario, folder, false, store -> {}, ProgressListener.SILENT);
    }

    /**
     * All trials that can run now and have not been handed out. Empty if the tuning first needs outstanding results, or
     * has finished.
     */
    public List<PendingTrial> ask() {
        return ask(Integer.MAX_VALUE);
    }

    /** Like {@link #ask()}, but returns at most {@code most} trials. */
    public synchronized List<PendingTrial> ask(int most) {
        if (most < 0) {
            throw new IllegalArgumentException("Cannot ask for " + most + " trials. Give 0 or more.");
        }
        return Lists.map(tuning.handOut(most).entrySet(), trial -> new PendingTrial(trial.getKey(), trial.getValue()));
    }

    /**
     * Tells a trial's cost. An infinite cost rejects the configuration, and NaN is a failed run. What the trial was given through
     * {@link PendingTrial#report} and {@link PendingTrial#progress(double, double)} counts too.
     *
     * @return false if the trial already has a result, in which case the earlier result is kept
     * @throws IllegalArgumentException if the id is not one of this tuning
     * @throws IllegalStateException if the runs keep failing or cannot be stored. The tuning is then closed
     */
    public synchronized boolean tell(String id, double cost) {
        return tell(id, cost, Map.of());
    }

    /**
     * Tells a trial's cost, and its objectives and measures by name. In all other respects this method is like {@link #tell(String, double)}.
     *
     * @throws IllegalArgumentException if an output or the progress that the tuning needs is missing. The trial can then be told again
     */
    public synchronized boolean tell(String id, double cost, Map<String, Double> outputs) {
        return ApiErrors.translated(() -> tuning.tell(id, trial -> {
            outputs.forEach(trial::report);
            return trial.outcome(cost);
        }));
    }

    /**
     * Tells that a trial's run has failed, which keeps its configuration from winning. In all other respects this
     * method is like {@link #tell(String, double)}.
     */
    public synchronized boolean tellFailure(String id, String reason) {
        requireNonNull(reason);
        return ApiErrors.translated(() -> tuning.tell(id, trial -> trial.failed(reason, "")));
    }

    /** Whether the search, and any test of its winner, has all its results. */
    public synchronized boolean isFinished() {
        return tuning.history().isPresent();
    }

    /** The winner, or before the end the best configuration so far. */
    public synchronized Result result() {
        if (result == null) {
            result = tuning.history()
                    .map(history ->
                            Result.of(scenario, history, scenario.testbed().warnings()))
                    .orElse(null);
        }
        return result != null ? result : Result.soFar(scenario, tuning.lead());
    }

    /** Frees the folder. A tuning that has not finished can later be resumed from that folder. */
    @Override
    public synchronized void close() {
        ApiErrors.translated(() -> {
            tuning.close();
            return this;
        });
    }
}
