package antrace.tuner.surrogate;

/**
 * A run as the Gaussian process is fitted to it.
 *
 * @param response the run's response less what short runs predict, in the unit of the {@link Variance}s
 * @param weight the number by which the run's noise variance is divided
 * @param extraVariance what is added to {@link Variance#CONFIGURATION_OFFSET} for the run's configuration
 */
record Sample(Observation run, double response, double weight, double extraVariance) {
    Inference.Site site() {
        return new Inference.Site(run.configuration(), run.point());
    }
}
