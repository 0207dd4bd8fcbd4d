package antrace.core.text;

/** Something the user gave is wrong. The message holds the cause and a remedy, and needs no stack trace. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String problem;
    private final boolean located;

    public InputException(String problem) {
        super(problem);
        this.problem = problem;
        this.located = false;
    }

    InputException(Place place, String problem) {
        super(place + ": " + problem);
        this.problem = problem;
        this.located = true;
    }

    /** The message without the file, line and column in front. */
    public String problem() {
        return problem;
    }

    public boolean isLocated() {
        return located;
    }
}
