package antrace.tuner.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import antrace.core.random.Rng;
import antrace.tuner.history.History;
import antrace.tuner.history.RaceKind;
import antrace.tuner.history.StopReason;
import antrace.tuner.run.Phase;
import antrace.tuner.run.Run;
import antrace.tuner.spec.Budget;
import antrace.tuner.spec.RaceSettings;
import antrace.tuner.spec.StopRules;
import antrace.tuner.spec.Strategy;
import antrace.tuner.statistics.RaceTest;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StoppingTest extends Folders {
    @Property(seed = "1", tries = 80)
    void aBudgetOfSecondsIsOverspentByAtMostFivePercentOrOneRun(@ForAll long seed) throws IOException {
        Rng rng = new Rng(seed);
        Bowl bowl = Bowl.random(seed);
        bowl.slowdown = List.of(5, 30, 300).get(rng.nextInt(3));
        bowl.budget = Budget.seconds(
                bowl.slowdown * (double) (bowl.scenario().problem().minimumRuns() + rng.nextInt(60)) * 1.5);
        History history = bowl.tune(folder());
        double longest = history.runs(Phase.TRAIN).stream()
                .mapToDouble(Run::seconds)
                .max()
                .orElseThrow();
        assertThat(history.trainingSeconds() - bowl.budget.amount())
                .isLessThanOrEqualTo(Math.max(0.05 * bowl.budget.amount(), longest));
    }

    @Property(seed = "1", tries = 40)
    void rulesAndLimitsGiveTheSameTuningAfterKillsAndWithMoreWorkers(@ForAll long seed) throws IOException {
        History unbroken = withRules(seed).tune(folder());
        assertThat((double) unbroken.runs(Phase.TRAIN).size())
                .isLessThanOrEqualTo(unbroken.budget().limit(Budget.Unit.RUNS));
        Path folder = folder();
        Bowl killed = withRules(seed);
        killed.crashAt = new Rng(seed).nextInt(unbroken.runs().size());
        assertThatThrownBy(() -> killed.tune(folder)).isInstanceOf(CancellationException.class);
        Bowl resumed = withRules(seed);
        resumed.workers = 3;
        assertThat(resumed.tune(folder)).isEqualTo(unbroken);

        Bowl withoutRules = withRules(seed);
        withoutRules.budget = new Budget(withoutRules.budget.limits(), StopRules.NONE);
        History longer = withoutRules.tune(folder);
        assertThat(longer.runs(Phase.TRAIN)).containsAll(unbroken.runs(Phase.TRAIN));
        assertThat(longer.stoppedBy().orElseThrow()).isNotIn(StopReason.COST, StopReason.STAGNATION);
        assertThat(withoutRules.tune(folder)).as("replayed").isEqualTo(longer);
    }

    @Property(seed = "1", tries = 20)
    void aResumeRepeatsTheReadingsOfTheClock(@ForAll long seed) throws IOException {
        Path folder = folder();
        Supplier<Bowl> timed = () -> {
            Bowl bowl = withRules(seed);
            bowl.budget = new Budget(
                    Map.of(
                            Budget.Unit.RUNS,
                            400.0 + (double) bowl.scenario().problem().minimumRuns(),
                            Budget.Unit.WALL_SECONDS,
                            0.05 + new Rng(seed).nextDouble() / 2),
                    bowl.budget.stop());
            return bowl;
        };
        Bowl killed = timed.get();
        killed.crashAt = 5;
        assertThatThrownBy(() -> killed.tune(folder)).isInstanceOf(CancellationException.class);
        History finished = timed.get().tune(folder);
        Bowl again = timed.get();
        assertThat(again.tune(folder)).isEqualTo(finished);
        assertThat(again.calls).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"GUIDED", "CLASSIC", "EVOLVE"})
    void aCostThatCanBeReachedEndsTheSearchWithAWinnerThatReachesIt(Strategy strategy) throws IOException {
        for (int seed = 1; seed <= 5; seed++) {
            History history = stopping(
                            strategy, seed, 3000, new StopRules(OptionalDouble.of(104), OptionalLong.empty()))
                    .search();
            assertThat(history.stoppedBy()).contains(StopReason.COST);
            assertThat(history.runs(Phase.TRAIN)).hasSizeLessThan(1500);
            assertThat(Bowl.regret(history.values(history.best()))).isLessThan(4);
        }
    }

    @Test
    void luckyRunsDoNotReachACostThatNoConfigurationHas() throws IOException {
        for (int seed = 1; seed <= 10; seed++) {
            Bowl bowl =
                    stopping(Strategy.GUIDED, seed, 300, new StopRules(OptionalDouble.of(99), OptionalLong.empty()));
            bowl.noise = 5;
            History history = bowl.search();
            assertThat(history.runs(Phase.TRAIN))
                    .filteredOn(run -> run.cost() < 99)
                    .hasSizeGreaterThan(10);
            assertThat(history.stoppedBy()).contains(StopReason.RUNS);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"GUIDED", "CLASSIC", "EVOLVE"})
    void stagnationEndsTheSearchNearTheOptimumAndAfterAFinalRace(Strategy strategy) throws IOException {
        Bowl bowl = stopping(strategy, 1, 8000, new StopRules(OptionalDouble.empty(), OptionalLong.of(300)));
        // A period ends only with an iteration, so the classic race's iterations get the length of a period.
        bowl.settings = new RaceSettings(
                RaceTest.FRIEDMAN,
                0.95,
                5,
                1,
                new RaceSettings.Sizes(0, 0, 0, 300, 0),
                true,
                1,
                2,
                true,
                true,
                Optional.empty());
        History history = bowl.search();
        assertThat(history.stoppedBy()).contains(StopReason.STAGNATION);
        assertThat(history.runs(Phase.TRAIN)).hasSizeBetween(600, 4000);
        assertThat(history.races().get(history.races().size() - 1).kind()).isEqualTo(RaceKind.FINAL);
        assertThat(Bowl.regret(history.values(history.best()))).isLessThan(1);
    }

    /** Without the constraint, the lowest cost is 100, at the size 40. Within it, the lowest is 101.6. */
    @ParameterizedTest
    @EnumSource(names = {"GUIDED", "EVOLVE", "RANDOM"})
    void aCostEndsTheSearchOnlyWithinTheConstraints(Strategy strategy) {
        for (int seed = 1; seed <= 3; seed++) {
            Bowl bowl = stopping(strategy, seed, 3000, new StopRules(OptionalDouble.of(110), OptionalLong.empty()));
            bowl.criteria = Bowl.limited("size <= 20");
            History reached = bowl.search();
            assertThat(reached.stoppedBy()).contains(StopReason.COST);
            assertThat(reached.front().orElseThrow().ids()).containsExactly(reached.best());
            assertThat(reached.meetsConstraints()).isTrue();
            assertThat(Bowl.size(reached.values(reached.best()))).isLessThan(20);
            assertThat(Bowl.regret(reached.values(reached.best()))).isLessThan(10);

            bowl.criteria = Bowl.limited("size <= 5");
            bowl.budget = new Budget(Map.of(Budget.Unit.RUNS, 300.0), bowl.budget.stop());
            assertThat(bowl.search().stoppedBy()).contains(StopReason.RUNS);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"GUIDED", "EVOLVE", "RANDOM"})
    void aFrontStagnatesOnlyOnceItIsGood(Strategy strategy) {
        Bowl bowl = stopping(
                strategy,
                1,
                20_000,
                new StopRules(OptionalDouble.empty(), OptionalLong.of(strategy == Strategy.GUIDED ? 200 : 800)));
        bowl.criteria = Bowl.twoObjectives();
        History history = bowl.search();

        assertThat(history.stoppedBy()).contains(StopReason.STAGNATION);
        assertThat(history.runs()).hasSizeBetween(400, 8000);
        assertThat(history.front().orElseThrow().ids().stream().map(history::values))
                .hasSizeGreaterThan(2)
                .anyMatch(member -> Bowl.size(member) < 16)
                .anyMatch(member -> Bowl.regret(member) < 3);
    }

    @Test
    void aRandomSearchStagnatesBetweenItsPeriods() {
        History history = stopping(
                        Strategy.RANDOM, 1, 20_000, new StopRules(OptionalDouble.empty(), OptionalLong.of(500)))
                .search();

        assertThat(history.stoppedBy()).contains(StopReason.STAGNATION);
        assertThat(history.runs()).hasSizeBetween(1000, 6000);
        assertThat(Bowl.regret(history.values(history.best()))).isLessThan(4);
    }

    @Test
    void theFirstLimitThatIsReachedIsNamed() throws IOException {
        Bowl bowl = Bowl.guided(1);
        bowl.budget = new Budget(
                Map.of(Budget.Unit.RUNS, 100.0, Budget.Unit.SECONDS, 1000.0, Budget.Unit.WALL_SECONDS, 1e6),
                StopRules.NONE);
        assertThat(bowl.tune(folder()).stoppedBy()).contains(StopReason.RUNS);
        bowl.budget = new Budget(Map.of(Budget.Unit.RUNS, 1000.0, Budget.Unit.SECONDS, 100.0), StopRules.NONE);
        assertThat(bowl.tune(folder()).stoppedBy()).contains(StopReason.SECONDS);
        bowl.space =
                bowl.space.with(Bowl.X.fixedAt(0.5)).with(Bowl.Y.fixedAt(0.5)).with(Bowl.DEPTH.fixedAt(3));
        bowl.deterministic = true;
        assertThat(bowl.tune(folder()).stoppedBy()).contains(StopReason.SEARCH);
    }

    private static Bowl stopping(Strategy strategy, long seed, double runs, StopRules rules) {
        Bowl bowl = Bowl.guided(seed);
        bowl.strategy = strategy;
        bowl.budget = new Budget(Map.of(Budget.Unit.RUNS, runs), rules);
        return bowl;
    }

    private static Bowl withRules(long seed) {
        Bowl bowl = Bowl.random(seed);
        Rng rng = Rng.stream(seed, 2);
        double runs =
                150.0 + rng.nextInt(300) + (double) bowl.scenario().problem().minimumRuns();
        bowl.distortion = (cost, job) -> cost;
        bowl.budget = new Budget(
                rng.nextInt(3) == 0
                        ? Map.of(Budget.Unit.RUNS, runs, Budget.Unit.SECONDS, 2 * runs)
                        : Map.of(Budget.Unit.RUNS, runs),
                new StopRules(
                        rng.nextInt(2) == 0 ? OptionalDouble.of(100 + rng.nextInt(15)) : OptionalDouble.empty(),
                        OptionalLong.of(10L + rng.nextInt(60))));
        return bowl;
    }
}
