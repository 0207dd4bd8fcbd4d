package antrace.tuner.surrogate;

/**
 * The independent sources of variance in a run's response, according to the Gaussian process. Each variance is learnt
 * from the runs, and has a log-normal prior. Its unit is the variance of the responses within a group of runs.
 */
@SuppressWarnings("ImmutableEnumChecker") // A prior is a record of two numbers.
enum Variance {
    /** The effect of the parameters that all instances share. */
    SHARED_EFFECT(new Prior(1.5, 0.85), new Prior(1.5, 2.5)),
    /** The {@link Slopes} of the ordered parameters, which all instances share too. */
    SLOPES(new Prior(0.35, 0.85), new Prior(0.35, 0.85)),
    /** The effect of the parameters that is peculiar to one instance. */
    INSTANCE_EFFECT(new Prior(0.08, 1.3), Prior.NONE),
    /** The effect of the parameters that is peculiar to one case. */
    CASE_EFFECT(new Prior(0.04, 1.3), Prior.NONE),
    /** What a seed adds to all runs on its case. */
    CASE_OFFSET(new Prior(0.1, 1.7), Prior.NONE),
    /** What all runs of one configuration share, and those of similar configurations do not: a rugged landscape. */
    CONFIGURATION_OFFSET(new Prior(0.04, 1.3), new Prior(1e-4, 4)),
    NOISE(new Prior(0.2, 1.7), Prior.NONE),
    /** The effect of the parameters that the instances of one of the {@link InstanceGroups} share. Without groups there is none. */
    GROUP_EFFECT(new Prior(0.3, 1.3), Prior.NONE);

    /** {@code spread} is the standard deviation of the logarithm. */
    record Prior(double median, double spread) {
        /** Just enough to keep the covariance invertible. */
        static final Prior NONE = new Prior(1e-9, 0.1);
    }

    private final Prior usual;
    private final Prior ofExactCosts;

    Variance(Prior usual, Prior ofExactCosts) {
        this.usual = usual;
        this.ofExactCosts = ofExactCosts;
    }

    Prior prior(Surrogate.Criterion criterion) {
        return criterion == Surrogate.Criterion.EXACT ? ofExactCosts : usual;
    }

    /** Whether this source varies with the parameters, as the {@link Kernel} says. */
    boolean followsKernel() {
        return this == SHARED_EFFECT || this == INSTANCE_EFFECT || this == CASE_EFFECT || this == GROUP_EFFECT;
    }
}
