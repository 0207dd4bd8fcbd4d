package antrace.tuner.surrogate;

import antrace.tuner.run.Goal;
import antrace.tuner.selection.Traits;
import java.util.List;

/**
 * A model of cost, which the guided race fits after each batch. One instance serves one series of fits, so it may start
 * each fit from what the last one has learnt. To add a model, implement this interface and name it in {@code GuidedParts}.
 */
@FunctionalInterface
public interface Surrogate {
    /**
     * What a surrogate may know of the tuning.
     *
     * @param instances the number of training instances. Runs on instances with higher numbers come from a warm start
     * @param traits those of the training instances, or none
     * @param given the number of configurations that the user gave. They have the lowest numbers
     */
    record Setup(
            List<Dimension> dimensions,
            Goal goal,
            int instances,
            List<Traits> traits,
            int given,
            boolean deterministic,
            Criterion criterion) {}

    /** How the runs of a configuration make up its cost. */
    enum Criterion {
        /** All instances count the same, whatever the size of their costs. */
        RANKS,
        /** An instance with large costs counts for more than the others. */
        MEAN,
        /** The mean of run times, of which some may be known only as lower bounds. */
        RUN_TIME,
        /** A single run gives the cost, without noise. */
        EXACT
    }

    /** Fits the model to the runs, oldest first. There is at least one, and some may be capped or have failed. */
    Posterior fit(List<Observation> runs);

    /** Fits the model to what a model of short runs leaves unexplained in these full runs. */
    default Posterior fitAbove(Posterior ofShortRuns, List<Observation> runs) {
        return fit(runs);
    }
}
