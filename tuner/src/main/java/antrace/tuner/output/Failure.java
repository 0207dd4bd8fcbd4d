package antrace.tuner.output;

/** Something other than the user's input went wrong, and the message says what to do about it. */
public sealed class Failure extends RuntimeException permits SpoiltRuns {
    private static final long serialVersionUID = 1L;

    public Failure(String message) {
        super(message);
    }

    public Failure(String message, Throwable cause) {
        super(message, cause);
    }
}
