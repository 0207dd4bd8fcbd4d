package antrace.tuner.spec;

/** What a scenario or a study can ask for, as far as it {@linkplain Conflict conflicts} with something else. */
public enum Feature {
    OBJECTIVES("objectives"),
    MEASURES("measures"),
    CONSTRAINTS("constraints"),
    FIDELITY("fidelity"),
    MAXIMIZE("maximize"),
    COST_PATTERN("a pattern for the cost"),
    RUN_TIME("cost: time"),
    PROGRESS("progress"),
    EXIT_CODES("exit codes"),
    SWITCH("switch"),
    FILES("files"),
    VALID("valid"),
    EVALUATOR("an evaluator"),
    IRACE_PROTOCOL("protocol: irace"),
    JSON_LINES("protocol: json-lines"),
    CPU_CLOCK("clock: cpu"),
    REPORTED_TIME("a time that the program reports"),
    CAPPING("capping"),
    CLASSIC("strategy: classic"),
    STOP_COST("stop.cost"),
    STOP("stop"),
    RANDOM("strategy: random"),
    PORTFOLIO("a portfolio"),
    SIDE_BY_SIDE("choose: parallel"),
    STUDY("a study"),
    LENGTHS("lengths"),
    PROGRAM("a program"),
    EXPLAIN("tuner explain"),
    ASK_AND_TELL("ask and tell"),
    TIME_AS_OUTPUT("time as an output's source");

    private final String label;

    Feature(String label) {
        this.label = label;
    }

    @Override
    public String toString() {
        return label;
    }
}
