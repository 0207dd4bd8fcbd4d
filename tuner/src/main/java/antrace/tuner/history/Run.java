package antrace.tuner.history;

/**
 * A finished run.
 *
 * @param position its place in the order in which its phase asked for runs, which no worker count changes
 */
public record Run(int configuration, Case on, long position, Outcome outcome) {
    public Status status() {
        return outcome.status();
    }

    public double cost() {
        return outcome.cost();
    }

    /** Less is better, and a failure is infinite. */
    public double loss(Goal goal) {
        return outcome.lacksCost() ? Double.POSITIVE_INFINITY : goal.oriented(cost());
    }

    public double seconds() {
        return outcome.seconds();
    }

    public RunKey key() {
        return new RunKey(configuration, on);
    }
}
