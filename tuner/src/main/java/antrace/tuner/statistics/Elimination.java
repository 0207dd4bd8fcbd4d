package antrace.tuner.statistics;

import java.util.List;
import java.util.OptionalDouble;

/**
 * What one test of a race found.
 *
 * @param test the test that decided
 * @param worse the columns that are worse than the best
 */
public record Elimination(Test test, OptionalDouble p, List<Integer> worse) {
    public enum Test {
        FRIEDMAN,
        T_TEST,
        SIGNED_RANK,
        NEVER_WORSE
    }
}
