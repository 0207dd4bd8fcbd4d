package antrace.tuner.search.settings;

import antrace.tuner.statistics.RaceTest;
import java.util.Optional;

/**
 * The options of a race. docs/scenario.md explains each.
 *
 * @param elitistLimit 0 for no limit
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

    /** What is derived from the space and the budget where it is 0. */
    public record Sizes(int iterations, int survivors, int configurations, int iterationRuns, int plannedBlocks) {}
}
