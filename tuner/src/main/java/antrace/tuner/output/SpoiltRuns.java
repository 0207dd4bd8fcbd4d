package antrace.tuner.output;

/** Runs that are already stored have turned out to be unreliable, so their store must not be used again. */
public final class SpoiltRuns extends Failure {
    private static final long serialVersionUID = 1L;

    public SpoiltRuns(String message) {
        super(message);
    }
}
