package antrace.tuner.tuning;

import static org.assertj.core.api.Assertions.assertThat;

import antrace.tuner.history.History;
import antrace.tuner.run.Phase;
import antrace.tuner.run.Run;
import antrace.tuner.spec.Budget;
import antrace.tuner.spec.GuidedSettings;
import antrace.tuner.spec.RaceSettings;
import antrace.tuner.spec.Strategy;
import antrace.tuner.statistics.RaceTest;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A program that fails on one instance of twelve if x is below 0.45. The optimum, at x = 0.3, lies in that region. */
class FailingInstanceTest extends Folders {
    private static final int HUGE = 7;
    private static final double BORDER = 0.45;

    @ParameterizedTest
    @EnumSource
    void theWinnerHasWorkedWhereOthersFailed(Strategy strategy) throws IOException {
        int withFailures = 0;
        for (int seed = 1; seed <= 12; seed++) {
            Bowl bowl = failingOnHuge(strategy, seed);
            // Some tunings get no final race, or one that is shorter than the list of instances.
            bowl.guided = new GuidedSettings(0, 0.1, seed % 3 * 0.04);
            bowl.settings = new RaceSettings(
                    RaceTest.FRIEDMAN,
                    0.95,
                    5,
                    1,
                    RaceSettings.DEFAULTS.sizes(),
                    seed % 2 == 0,
                    1,
                    2,
                    true,
                    true,
                    Optional.empty());

            History history = bowl.search();

            if (history.runs(Phase.TRAIN).stream().anyMatch(run -> run.outcome().lacksCost())) {
                withFailures++;
                assertThat(history.runs(Phase.TRAIN))
                        .as("seed " + seed)
                        .filteredOn(run -> run.configuration() == history.best()
                                && run.on().instance() == HUGE)
                        .isNotEmpty()
                        .noneMatch(run -> run.outcome().lacksCost());
            }
        }
        assertThat(withFailures).isGreaterThan(6);
    }

    /** The default's regret is 32, and the least regret of a configuration that works is 0.9. */
    @Test
    void theGuidedRaceEndsNearTheBorder() throws IOException {
        for (int seed = 1; seed <= 8; seed++) {
            History history = failingOnHuge(Strategy.GUIDED, seed).search();

            Map<String, Object> best = history.values(history.best());
            assertThat((Double) best.get("x")).isGreaterThanOrEqualTo(BORDER);
            assertThat(Bowl.regret(best)).isLessThan(3);
        }
    }

    /** Among many instances, the search may meet the one that matters only in its last rounds or its final race. */
    @ParameterizedTest
    @EnumSource(names = {"GUIDED", "EVOLVE"})
    void ifTheFavouritesFailLateTheBestThatWorkWinAndNotTheDefault(Strategy strategy) throws IOException {
        int replaced = 0;
        for (int seed = 1; seed <= 16; seed++) {
            Bowl bowl = failingOnHuge(strategy, seed);
            bowl.training = 30 + seed % 2 * 10;
            bowl.budget = Budget.runs(400);

            History history = bowl.search();

            List<Run> runs = history.runs(Phase.TRAIN);
            // If the runs end before a clearly better configuration is seen to work on that instance, only the default
            // is safe.
            boolean anotherHasWorked = runs.stream()
                    .anyMatch(run -> run.on().instance() == HUGE
                            && Bowl.regret(history.values(run.configuration())) < 25
                            && !run.outcome().lacksCost());
            if (anotherHasWorked) {
                assertThat(history.best()).as("seed " + seed).isNotEqualTo(History.DEFAULT);
                replaced++;
            }
            if (runs.stream().anyMatch(run -> run.outcome().lacksCost())) {
                assertThat((Double) history.values(history.best()).get("x"))
                        .as("seed " + seed)
                        .isGreaterThanOrEqualTo(BORDER);
            }
        }
        assertThat(replaced).isGreaterThan(8);
    }

    private static Bowl failingOnHuge(Strategy strategy, int seed) {
        Bowl bowl = new Bowl();
        bowl.strategy = strategy;
        bowl.seed = seed;
        // No run fails at random, but the search is told that runs can fail.
        bowl.failing = Double.MIN_VALUE;
        bowl.distortion = (cost, job) ->
                (job.on().instance() == HUGE && job.configuration().get(Bowl.X) < BORDER)
                        ? Double.POSITIVE_INFINITY
                        : cost;
        return bowl;
    }
}
