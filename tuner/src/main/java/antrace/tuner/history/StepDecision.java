package antrace.tuner.history;

import antrace.tuner.statistics.Elimination;

/** What decided which configurations left a race in one of its steps. */
public enum StepDecision {
    /** No test was due, and no configuration was dropped. */
    NONE(""),
    /** The budget was too small to run all configurations. */
    BUDGET("budget"),
    /** Runs failed or were rejected. */
    FAILED("failed"),
    /** Capping dropped configurations that fell behind the elites. */
    CAPPED("capped"),
    FRIEDMAN("Friedman"),
    T_TEST("t-test"),
    SIGNED_RANK("signed-rank"),
    /** Of the last two configurations, one was at least as good as the other on every case. */
    NEVER_WORSE("never worse"),
    /** A configuration was dominated by another, or broke a constraint. */
    DOMINANCE("dominance");

    private final String label;

    StepDecision(String label) {
        this.label = label;
    }

    public static StepDecision of(Elimination.Test test) {
        return switch (test) {
            case FRIEDMAN -> FRIEDMAN;
            case T_TEST -> T_TEST;
            case SIGNED_RANK -> SIGNED_RANK;
            case NEVER_WORSE -> NEVER_WORSE;
            case DOMINANCE -> DOMINANCE;
        };
    }

    @Override
    public String toString() {
        return label;
    }
}
