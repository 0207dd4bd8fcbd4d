package antrace.tuner.tuning;

import static org.assertj.core.api.Assertions.assertThat;

import antrace.core.random.Rng;
import antrace.core.space.Parameter;
import antrace.core.space.ParameterSpace;
import antrace.tuner.history.History;
import antrace.tuner.run.Phase;
import antrace.tuner.run.Run;
import antrace.tuner.search.catalog.Searches;
import antrace.tuner.spec.Budget;
import antrace.tuner.spec.RaceSettings;
import antrace.tuner.spec.Strategy;
import antrace.tuner.statistics.RaceTest;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What the guided race optimises, and on what evidence it names a winner. */
class GuidedWinnerTest extends Folders {
    @Test
    void aDefaultThatIsAlreadyBestSeldomLosesAndNeverByMuch() throws IOException {
        List<Double> regrets = new ArrayList<>();
        for (int seed = 1; seed <= 160; seed++) {
            Bowl bowl = Bowl.guided(seed);
            bowl.space = new ParameterSpace(
                    "", List.of(Parameter.real("x", 0.3, 0, 1), Parameter.real("y", 0.7, 0, 1)), List.of());
            bowl.budget = Budget.runs(150);
            bowl.noise = 15;

            History history = bowl.search();
            regrets.add(Bowl.regret(history.values(history.best())) - Bowl.regret(history.values(History.DEFAULT)));
        }

        assertThat(regrets).filteredOn(regret -> regret > 0).hasSizeLessThanOrEqualTo(regrets.size() * 3 / 10);
        assertThat(regrets).allMatch(regret -> regret < 5);
    }

    /** Mode c saves a fifth of a typical run, but one of its runs in eight costs ten times as much. */
    @Test
    void ifMeansAreComparedRareLongRunsCount() throws IOException {
        int trapped = 0;
        for (int seed = 1; seed <= 10; seed++) {
            Bowl bowl = Bowl.guided(seed);
            bowl.settings = tTest();
            bowl.noise = 10;
            bowl.budget = Budget.runs(400);
            bowl.distortion = (cost, job) -> job.configuration().get(Bowl.MODE).equals("c")
                    ? cost * (Rng.stream(job.id(), job.on().seed()).nextInt(8) == 0 ? 10 : 0.8)
                    : cost;

            History history = bowl.search();
            trapped += history.values(history.best()).get("mode").equals("c") ? 1 : 0;
        }
        assertThat(trapped).isLessThanOrEqualTo(1);
    }

    @Test
    void ifMeansAreComparedTheInstancesThatMoveTheMeanGetMostRuns() throws IOException {
        Bowl bowl = Bowl.guided(1);
        bowl.distortion = (cost, job) -> job.on().instance() <= 3 ? 100 * cost : cost;
        assertThat(shareOnFirstThree(bowl.search())).isBetween(0.2, 0.3);

        bowl.settings = tTest();
        assertThat(shareOnFirstThree(bowl.search())).isGreaterThan(0.6);
    }

    @Test
    void onADeterministicTargetTheWinnerHasTheLowestExactMean() throws IOException {
        for (int seed = 1; seed <= 8; seed++) {
            Bowl bowl = Bowl.guided(seed);
            bowl.settings = tTest();
            bowl.deterministic = true;
            bowl.training = 6;
            bowl.noise = 3;

            History history = bowl.search();

            Map<Integer, DoubleSummaryStatistics> costs = history.runs(Phase.TRAIN).stream()
                    .collect(Collectors.groupingBy(Run::configuration, Collectors.summarizingDouble(Run::cost)));
            costs.values().removeIf(own -> own.getCount() < 6);
            assertThat(costs).hasSizeGreaterThan(5).containsKey(history.best());
            assertThat(costs.values())
                    .allMatch(own -> own.getSum() >= costs.get(history.best()).getSum());
            assertThat(history.runs(Phase.TRAIN)).hasSizeGreaterThan(280);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"GUIDED", "EVOLVE"})
    void aDeterministicTuningWhoseBudgetIsCutKeepsAGoodWinnerThatHasRunAllCases(Strategy strategy) throws IOException {
        Path folder = folder();
        Bowl bowl = Bowl.guided(1);
        bowl.strategy = strategy;
        bowl.deterministic = true;
        bowl.training = 1;
        bowl.runSession(folder, new Searches(strategy), 150);
        bowl.budget = Budget.runs(100);

        History history = bowl.tune(folder);

        assertThat(Bowl.regret(history.values(history.best()))).isLessThan(10);
    }

    private static double shareOnFirstThree(History history) {
        return history.runs(Phase.TRAIN).stream()
                .mapToInt(run -> run.on().instance() <= 3 ? 1 : 0)
                .average()
                .orElseThrow();
    }

    private static RaceSettings tTest() {
        return new RaceSettings(
                RaceTest.T_TEST, 0.95, 5, 1, RaceSettings.DEFAULTS.sizes(), true, 1, 2, true, true, Optional.empty());
    }
}
