package antrace.tuner.spec;

import antrace.tuner.statistics.RaceTest;
import java.util.Optional;

/**
 * The options of a race. docs/scenario.md explains each.
 *
 * @param elitistLimit the number of tests in a row without a drop after which an elitist race ends; 0 for no limit
 */
public record RaceSettings(
        RaceTest test,
        double confidence,
        int firstTest,
        int eachTest,
        Sizes sizes,
        boolean elitist,
        int newInstances,
        int elitistLimit,
        boolean softRestart,
        boolean finalRace,
        Optional<CappingSettings> capping) {
    public static final RaceSettings DEFAULTS = new RaceSettings(
            RaceTest.FRIEDMAN, 0.95, 5, 1, new Sizes(0, 0, 0, 0, 0), true, 1, 2, true, true, Optional.empty());

    /** The sizes of an iterated race. A size of 0 is derived from the parameter space and the budget. */
    public record Sizes(int iterations, int survivors, int configurations, int iterationRuns, int plannedBlocks) {}
}
