package antrace.tuner.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import antrace.core.random.Rng;
import antrace.core.space.Parameter;
import antrace.core.space.ParameterSpace;
import antrace.tuner.analysis.TestResult;
import antrace.tuner.history.History;
import antrace.tuner.history.RaceKind;
import antrace.tuner.history.RaceRecord;
import antrace.tuner.run.Case;
import antrace.tuner.run.Phase;
import antrace.tuner.run.Run;
import antrace.tuner.spec.Budget;
import antrace.tuner.spec.RaceSettings;
import antrace.tuner.spec.Strategy;
import antrace.tuner.statistics.RaceTest;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SearchTest extends Folders {
    @Property(seed = "1", tries = 150)
    void everyCombinationOfOptionsFinishesAndCountsItsRuns(@ForAll long seed) throws IOException {
        Bowl bowl = Bowl.random(seed);
        History history = bowl.tune(folder());

        assertThat(history.finished()).isTrue();
        assertThat(bowl.calls).doesNotHaveDuplicates().hasSameSizeAs(history.runs());
        assertThat(history.runs(Phase.TRAIN)).isNotEmpty().anyMatch(run -> run.configuration() == History.DEFAULT);
        if (bowl.budget.isTimed()) {
            assertThat(history.trainingSeconds()).isLessThan(1.25 * bowl.budget.amount());
        } else {
            assertThat((double) history.runs(Phase.TRAIN).size()).isLessThanOrEqualTo(bowl.budget.amount());
        }
        if (bowl.deterministic) {
            assertThat(history.runs(Phase.TRAIN).stream()
                            .map(Run::on)
                            .distinct()
                            .map(Case::instance))
                    .doesNotHaveDuplicates();
        }
    }

    @Property(seed = "2", tries = 40)
    void theWorkerCountChangesNothing(@ForAll long seed) throws IOException {
        Bowl many = Bowl.random(seed);
        many.workers = 7;
        assertThat(many.tune(folder())).isEqualTo(Bowl.random(seed).tune(folder()));
    }

    @Property(seed = "3", tries = 20)
    void testInstancesDoNotInfluenceTheSearch(@ForAll long seed) throws IOException {
        Bowl untested = Bowl.random(seed);
        untested.tests = 0;
        assertThat(untested.tune(folder()).runs())
                .isEqualTo(Bowl.random(seed).tune(folder()).runs(Phase.TRAIN));
    }

    @Test
    void racingEndsMuchNearerTheOptimumThanRandomSearch() throws IOException {
        assertThat(meanRegret(Strategy.CLASSIC)).isLessThan(0.6 * meanRegret(Strategy.RANDOM));
    }

    @Test
    void theGuidedRaceEndsNearerStill() throws IOException {
        assertThat(meanRegret(Strategy.GUIDED)).isLessThan(0.6 * meanRegret(Strategy.CLASSIC));
    }

    @Test
    void aRaceOfFewConfigurationsStillOffersManyRunsAtOnce() throws IOException {
        Bowl bowl = new Bowl();
        bowl.budget = Budget.runs(3000);

        List<RaceRecord.Step> steps = bowl.search().races().stream()
                .flatMap(race -> race.steps().stream())
                .toList();

        // All workers wait at the end of each step.
        assertThat(steps).anyMatch(step -> step.alive() < 8).hasSizeLessThan(3000 / 40);
    }

    /** From 2000 runs on, a classic race starts runs ahead of its tests. */
    @Property(seed = "6", tries = 12)
    void runsThatStartAheadAreAllCountedWhateverTheWorkersAndKills(@ForAll long seed) throws IOException {
        Rng rng = new Rng(seed);
        int budget = 2000 + rng.nextInt(1000);
        Supplier<Bowl> large = () -> {
            Bowl bowl = Bowl.random(seed);
            bowl.strategy = Strategy.CLASSIC;
            bowl.budget = Budget.runs(budget);
            bowl.failing = seed % 2 == 0 ? 0 : 0.001;
            return bowl;
        };
        History unbroken = large.get().tune(folder());

        Path folder = folder();
        Bowl killed = large.get();
        killed.crashAt = rng.nextInt(unbroken.runs(Phase.TRAIN).size());
        assertThatThrownBy(() -> killed.tune(folder)).isInstanceOf(CancellationException.class);
        Bowl resumed = large.get();
        resumed.workers = 5;

        assertThat(resumed.tune(folder)).isEqualTo(unbroken);
        assertThat(unbroken.runs(Phase.TRAIN).stream().map(Run::position).sorted())
                .isEqualTo(LongStream.rangeClosed(1, unbroken.runs(Phase.TRAIN).size())
                        .boxed()
                        .toList())
                .hasSizeLessThanOrEqualTo(budget);
    }

    @Test
    void iterationsFollowThePapersSchedule() throws IOException {
        Bowl bowl = new Bowl();
        bowl.budget = Budget.runs(1200);
        List<RaceRecord> races = bowl.search().races();
        // Four parameters give 2 + log2(4) = 4 iterations and elites; the first has 300 runs at 5 + 1 each.
        assertThat(races.get(0).entrants()).hasSize(50);
        assertThat(races.get(0).steps().get(0).cases()).isEqualTo(5);
        assertThat(races.subList(1, 4)).allSatisfy(race -> {
            List<Integer> before = races.get(race.number() - 2).survivors();
            List<Integer> elites = before.subList(0, Math.min(4, before.size()));
            assertThat(race.entrants().stream().filter(e -> e.elite()).map(e -> e.configuration()))
                    .isEqualTo(elites);
            assertThat(race.entrants().stream().filter(e -> !e.elite()).map(e -> e.parent()))
                    .isNotEmpty()
                    .isSubsetOf(elites);
        });
    }

    @Test
    void anEliteIsNotDroppedBeforeTheRaceHasCoveredItsCases() throws IOException {
        int dropped = 0;
        for (int seed = 1; seed <= 15; seed++) {
            Bowl bowl = new Bowl();
            bowl.seed = seed;
            bowl.budget = Budget.runs(600);
            dropped += checkDroppedElites(bowl.search());
        }
        assertThat(dropped).isPositive();
    }

    private static int checkDroppedElites(History history) {
        long runsBefore = 0;
        int dropped = 0;
        for (RaceRecord race : history.races()) {
            long start = runsBefore;
            for (RaceRecord.Entrant entrant : race.entrants()) {
                if (entrant.elite() && entrant.droppedAfter() > 0) {
                    long known = history.runs(Phase.TRAIN).stream()
                            .filter(run -> run.configuration() == entrant.configuration() && run.position() <= start)
                            .count();
                    assertThat((long)
                                    race.steps().get(entrant.droppedAfter() - 1).cases())
                            .isGreaterThanOrEqualTo(known);
                    dropped++;
                }
            }
            runsBefore = race.steps().get(race.steps().size() - 1).runs();
        }
        return dropped;
    }

    @Test
    void withoutElitismEachRaceMeetsNewCases() throws IOException {
        Bowl bowl = new Bowl();
        bowl.settings = new RaceSettings(
                RaceTest.FRIEDMAN,
                0.95,
                5,
                1,
                RaceSettings.DEFAULTS.sizes(),
                false,
                1,
                2,
                true,
                false,
                Optional.empty());
        History history = bowl.search();
        assertThat(history.races()).hasSizeGreaterThan(2).noneMatch(race -> race.kind() == RaceKind.FINAL);
        assertThat(history.runs(Phase.TRAIN).stream().map(Run::on).distinct())
                .hasSize(history.races().stream()
                        .mapToInt(race ->
                                race.steps().get(race.steps().size() - 1).cases())
                        .sum());
    }

    @Test
    void blocksAreRunWholeAndTestedWhole() throws IOException {
        Bowl bowl = new Bowl();
        bowl.blockSize = 3;
        bowl.budget = Budget.runs(900);
        History history = bowl.search();
        List<Integer> instances = history.runs(Phase.TRAIN).stream()
                .map(Run::on)
                .distinct()
                .map(Case::instance)
                .toList();
        for (int i = 0; i < instances.size(); i++) {
            assertThat(instances.get(i)).isEqualTo(instances.get(i - i % 3) + i % 3);
            assertThat((instances.get(i) - 1) % 3).isEqualTo(i % 3);
        }
        assertThat(history.races().get(0).steps().get(0).cases()).isEqualTo(15);
    }

    @ParameterizedTest
    @EnumSource
    void aGoodInitialConfigurationEntersAndWins(Strategy strategy) throws IOException {
        Bowl bowl = new Bowl();
        bowl.strategy = strategy;
        bowl.noise = 0;
        bowl.initial = List.of(bowl.space.parse(Map.of("x", "0.3", "y", "0.7", "mode", "b", "depth", "12")));
        assertThat(bowl.search().best()).isEqualTo(2);
    }

    @ParameterizedTest
    @EnumSource
    void tiesGoToTheDefault(Strategy strategy) throws IOException {
        Bowl bowl = new Bowl();
        bowl.strategy = strategy;
        bowl.noise = 0;
        bowl.space = new ParameterSpace("", List.of(Parameter.real("idle", 0, 0, 1)), List.of());
        History history = bowl.tune(folder());
        assertThat(history.best()).isEqualTo(History.DEFAULT);
        assertThat(history.runs(Phase.TEST)).hasSize(6);
        assertThat(TestResult.of(history).orElseThrow().verdict()).isEqualTo(TestResult.Verdict.SAME);
    }

    @ParameterizedTest
    @EnumSource
    void aTinySpaceEndsOnceExhaustedUnlessItIsNoisy(Strategy strategy) throws IOException {
        for (boolean deterministic : List.of(true, false)) {
            Bowl bowl = new Bowl();
            bowl.strategy = strategy;
            bowl.deterministic = deterministic;
            bowl.space = new ParameterSpace("", List.of(Bowl.MODE, Bowl.DEPTH.fixedAt(12)), List.of());
            History history = bowl.search();
            assertThat(history.values(history.best())).containsEntry("mode", "b");
            assertThat(history.runs(Phase.TRAIN)).hasSizeBetween(deterministic ? 15 : 299, deterministic ? 36 : 300);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aConvergedModelGetsASoftRestart(boolean enabled) throws IOException {
        Bowl bowl = new Bowl();
        bowl.space = new ParameterSpace("", List.of(Bowl.X), List.of());
        bowl.settings = new RaceSettings(
                RaceTest.FRIEDMAN,
                0.95,
                5,
                1,
                new RaceSettings.Sizes(6, 0, 0, 0, 0),
                true,
                1,
                2,
                enabled,
                true,
                Optional.empty());
        bowl.budget = Budget.runs(1500);
        assertThat(bowl.search().races().stream().anyMatch(RaceRecord::softRestart))
                .isEqualTo(enabled);
    }

    @ParameterizedTest
    @EnumSource(names = {"CLASSIC", "GUIDED"})
    void twoThousandParametersWork(Strategy strategy) throws IOException {
        Bowl bowl = new Bowl();
        bowl.strategy = strategy;
        bowl.space = new ParameterSpace(
                "",
                IntStream.range(0, 2000)
                        .<Parameter<?>>mapToObj(i -> Parameter.real("p" + i, 0, 0, 1))
                        .toList(),
                List.of());
        History history = bowl.tune(folder());
        assertThat(history.values(2)).hasSize(2000);
        assertThat(history.runs(Phase.TRAIN)).hasSizeBetween(290, 300);
    }

    @Property(seed = "5", tries = 40)
    void aBudgetOfSecondsHoldsWhenInstancesDifferAHundredfold(@ForAll long seed, @ForAll Strategy strategy)
            throws IOException {
        Bowl bowl = new Bowl();
        bowl.seed = seed;
        bowl.strategy = strategy;
        bowl.slowdown = 100;
        bowl.budget = Budget.seconds(20_000);
        History history = bowl.tune(folder());
        assertThat(history.trainingSeconds()).isBetween(17_000.0, 21_000.0);
        assertThat(history.races().stream()
                        .filter(race -> !race.kind().isShort())
                        .findFirst()
                        .orElseThrow()
                        .steps())
                .anyMatch(step -> step.cases() >= 5);
    }

    @Test
    void tooFewSecondsAreAnsweredWithEnough() throws IOException {
        Bowl bowl = new Bowl();
        Path folder = folder();
        bowl.budget = Budget.seconds(5);
        String message = catchThrowable(() -> bowl.tune(folder)).getMessage();
        assertThat(message).startsWith("budget: a budget of 5 seconds is too small");
        bowl.budget = Budget.seconds(Double.parseDouble(message.replaceAll(".*at least (\\d+) seconds.*", "$1")));
        assertThat(bowl.tune(folder).finished()).isTrue();
    }

    private double meanRegret(Strategy strategy) throws IOException {
        double total = 0;
        for (int seed = 1; seed <= 12; seed++) {
            Bowl bowl = new Bowl();
            bowl.strategy = strategy;
            bowl.seed = seed;
            bowl.budget = Budget.runs(500);
            History history = bowl.search();
            total += Bowl.regret(history.values(history.best()));
        }
        return total / 12;
    }
}
