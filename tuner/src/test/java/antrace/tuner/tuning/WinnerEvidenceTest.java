package antrace.tuner.tuning;

import static org.assertj.core.api.Assertions.assertThat;

import antrace.core.random.Rng;
import antrace.tuner.history.History;
import antrace.tuner.history.Incumbent;
import antrace.tuner.history.StopReason;
import antrace.tuner.run.Phase;
import antrace.tuner.run.Run;
import antrace.tuner.run.RunKey;
import antrace.tuner.search.catalog.Searches;
import antrace.tuner.spec.Budget;
import antrace.tuner.spec.GuidedSettings;
import antrace.tuner.spec.StopRules;
import antrace.tuner.spec.Strategy;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever ends a search, its winner has met the default, or an earlier best configuration, on enough cases. */
class WinnerEvidenceTest extends Folders {
    @Property(seed = "1", tries = 60)
    void aSearchThatIsCutOffAnywhereNamesNoWinnerWithoutSharedCases(@ForAll long seed) throws IOException {
        Rng rng = new Rng(seed);
        Path folder = folder();
        Bowl bowl = Bowl.guided(seed);
        bowl.strategy = List.of(Strategy.values()).get(rng.nextInt(Strategy.values().length));
        bowl.noise = 20;
        bowl.runSession(folder, new Searches(bowl.strategy), 1 + rng.nextInt(200));
        bowl.budget = Budget.runs(20 + rng.nextInt(130));

        assertWinnerHasEvidence(bowl.tune(folder));
    }

    @ParameterizedTest
    @CsvSource({"GUIDED, 18, 0.12", "GUIDED, 25, 0.12", "GUIDED, 60, 0", "CLASSIC, 18, 0", "RANDOM, 18, 0"})
    void theSmallestBudgetsLeaveRoomForEvidence(Strategy strategy, int runs, double finalShare) throws IOException {
        for (int seed = 1; seed <= 5; seed++) {
            Bowl bowl = Bowl.guided(seed);
            bowl.strategy = strategy;
            bowl.budget = Budget.runs(runs);
            bowl.guided = new GuidedSettings(0, 0.1, finalShare);
            History history = bowl.search();

            assertThat(history.best()).isNotEqualTo(History.DEFAULT);
            assertThat(sharedCases(history, history.best(), History.DEFAULT)).isGreaterThanOrEqualTo(5);
        }
    }

    @Test
    void aWinnerThatEndsTheSearchByItsCostHasMetTheDefault() throws IOException {
        for (int seed = 1; seed <= 10; seed++) {
            Bowl bowl = Bowl.guided(seed);
            bowl.noise = 10;
            bowl.budget = new Budget(
                    Map.of(Budget.Unit.RUNS, 400.0), new StopRules(OptionalDouble.of(115), OptionalLong.empty()));
            History history = bowl.search();

            assertThat(history.stoppedBy()).contains(StopReason.COST);
            assertThat(sharedCases(history, history.best(), History.DEFAULT)).isGreaterThanOrEqualTo(5);
        }
    }

    @ParameterizedTest
    @CsvSource({"1000, RUNS", "1, COST"})
    void aGoodEnoughCostIsConfirmedOnEveryInstance(double ofHardInstance, StopReason reason) throws IOException {
        for (int seed = 1; seed <= 3; seed++) {
            Bowl bowl = Bowl.guided(seed);
            bowl.training = 120;
            bowl.distortion = (cost, job) -> job.on().instance() == 77 ? ofHardInstance * cost : cost;
            bowl.budget = new Budget(
                    Map.of(Budget.Unit.RUNS, 500.0), new StopRules(OptionalDouble.of(150), OptionalLong.empty()));

            assertThat(bowl.search().stoppedBy()).contains(reason);
        }
    }

    private static void assertWinnerHasEvidence(History history) {
        int winner = history.best();
        if (winner != History.DEFAULT) {
            assertThat(history.incumbents().stream().map(Incumbent::configuration))
                    .anyMatch(earlier -> earlier != winner && sharedCases(history, winner, earlier) >= 5);
        }
    }

    private static long sharedCases(History history, int one, int other) {
        Set<RunKey> made = history.runs(Phase.TRAIN).stream().map(Run::key).collect(Collectors.toSet());
        return made.stream()
                .filter(run -> run.configuration() == one && made.contains(new RunKey(other, run.on())))
                .count();
    }
}
