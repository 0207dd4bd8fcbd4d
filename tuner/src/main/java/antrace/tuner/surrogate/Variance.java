package antrace.tuner.surrogate;

/**
 * The independent sources of variance in a run's response, according to the Gaussian process. Each variance is learnt
 * from the runs, and has a log-normal prior. Its unit is the variance of the responses within a group of runs.
 */
enum Variance {
    /** The effect of the parameters that all instances share. */
    SHARED_EFFECT(1.5, 0.85),

    /** The {@link Slopes}, which all instances share too. */
    SLOPES(0.35, 0.85),

    /** The effect of the parameters that is peculiar to one instance. */
    INSTANCE_EFFECT(0.08, 1.3),

    /** The effect of the parameters that is peculiar to one case. */
    CASE_EFFECT(0.04, 1.3),

    /** What a seed adds to all runs on its case. */
    CASE_OFFSET(0.1, 1.7),

    /** What all runs of one configuration share, and those of similar configurations do not: a rugged landscape. */
    CONFIGURATION_OFFSET(0.04, 1.3),

    NOISE(0.2, 1.7);

    final double priorMedian;

    /** The prior standard deviation of the variance's logarithm. */
    final double priorSpread;

    Variance(double priorMedian, double priorSpread) {
        this.priorMedian = priorMedian;
        this.priorSpread = priorSpread;
    }

    /** Whether this source varies with the parameters, as the {@link Kernel} says. */
    boolean followsKernel() {
        return this == SHARED_EFFECT || this == INSTANCE_EFFECT || this == CASE_EFFECT;
    }
}
