package antrace.tuner.surrogate;

import antrace.core.random.Rng;
import java.util.List;

/** The Gaussian process given its {@link Sample}s, in their unit and without what short runs predict. */
sealed interface Inference permits ExactInference, SparseInference {
    /** A configuration and its point. A configuration that has not run has the number {@link #NEW}. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Site(int configuration, double[] point) {
        static final int NEW = -1;
    }

    /**
     * What the runs say about a configuration that has run.
     *
     * @param onSurface the mean at its point
     * @param offset what its own runs add to that
     * @param deviation how far further runs of the configuration might move the offset
     */
    record Fitted(Site site, double onSurface, double offset, double deviation) {}

    Surface mean();

    Surface draw(Rng rng);

    /** The configurations in the order of their first samples. */
    List<Fitted> configurations();

    double varianceOfDifference(Site one, Site other);
}
