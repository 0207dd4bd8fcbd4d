package antrace.tuner.run;

/**
 * A finished run.
 *
 * @param position the run's place in the order in which the runs of its phase were asked for. That order does not
 *     depend on the number of workers. In a study, it is the number of the run's repetition
 */
public record Run(Phase phase, int configuration, Case on, long position, Outcome outcome) {
    public Status status() {
        return outcome.status();
    }

    public double cost() {
        return outcome.cost();
    }

    /** The cost, negated if need be so that less is better; infinite if the run has no cost. */
    public double loss(Goal goal) {
        return outcome.lacksCost() ? Double.POSITIVE_INFINITY : goal.oriented(cost());
    }

    /** Whether the run has a cost of its own, and not only the bound or estimate at which it was capped. */
    public boolean isMeasured() {
        return !outcome.lacksCost() && !Double.isNaN(cost()) && status() != Status.CAPPED;
    }

    public double seconds() {
        return outcome.seconds();
    }

    public RunKey key() {
        return new RunKey(configuration, on);
    }
}
