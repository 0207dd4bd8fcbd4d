package antrace.tuner.tuning;

import static org.assertj.core.api.Assertions.assertThat;

import antrace.tuner.history.History;
import antrace.tuner.history.Phase;
import antrace.tuner.search.catalog.Strategy;
import antrace.tuner.search.settings.GuidedSettings;
import antrace.tuner.search.settings.RaceSettings;
import antrace.tuner.search.settings.WarmStart;
import antrace.tuner.statistics.RaceTest;
import java.io.IOException;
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
            bowl.guided = new GuidedSettings(0, 0.1, seed % 3 * 0.04, WarmStart.NONE);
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

            History history = bowl.tune(folder());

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
            History history = failingOnHuge(Strategy.GUIDED, seed).tune(folder());

            Map<String, Object> best = history.values(history.best());
            assertThat((Double) best.get("x")).isGreaterThanOrEqualTo(BORDER);
            assertThat(Bowl.regret(best)).isLessThan(3);
        }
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
