package antrace.tuner.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import antrace.core.random.Rng;
import antrace.tuner.history.History;
import antrace.tuner.run.Goal;
import antrace.tuner.run.Phase;
import antrace.tuner.run.Run;
import antrace.tuner.run.RunKey;
import antrace.tuner.spec.Budget;
import antrace.tuner.spec.Criteria;
import antrace.tuner.spec.EvolveSettings;
import antrace.tuner.spec.FidelityRange;
import antrace.tuner.spec.GuidedSettings;
import antrace.tuner.spec.Strategy;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Fronts, constraints and short runs on a target whose true means are known. */
class TradeOffSearchTest extends Folders {
    private static Bowl bowl(Strategy strategy, Criteria criteria, long seed) {
        Bowl bowl = Bowl.guided(seed);
        bowl.strategy = strategy;
        bowl.criteria = criteria;
        bowl.guided = GuidedSettings.defaults(criteria);
        bowl.evolve = EvolveSettings.defaults(criteria);
        bowl.noise = 0.3;
        return bowl;
    }

    @Property(seed = "1", tries = 40)
    void aBrokenTuningEndsAsAnUnbrokenOneWithAnyWorkers(@ForAll long seed) throws IOException {
        History unbroken = Bowl.randomTradeOff(seed).tune(folder());
        Path folder = folder();
        Bowl broken = Bowl.randomTradeOff(seed);
        broken.crashAt = new Rng(seed).nextInt(unbroken.runs().size());
        assertThatThrownBy(() -> broken.tune(folder)).isInstanceOf(CancellationException.class);
        Bowl last = Bowl.randomTradeOff(seed);
        last.workers = 3;

        assertThat(last.tune(folder)).isEqualTo(unbroken);
        assertThat(last.calls).hasSize(unbroken.runs().size() - broken.crashAt);
        assertSound(unbroken);
    }

    @Property(seed = "2", tries = 20)
    void aChangedBudgetKeepsEveryRunAndEndsWithAFront(@ForAll long seed) throws IOException {
        Rng rng = new Rng(seed);
        Path folder = folder();
        List<Run> before = List.of();
        long runs = Bowl.randomTradeOff(seed).scenario().problem().minimumRuns();
        for (int launch = 0; launch < 3; launch++) {
            Bowl bowl = Bowl.randomTradeOff(seed);
            runs += 1 + rng.nextInt(rng.nextInt(2) == 0 ? 5 : 60);
            bowl.budget = Budget.runs(runs);
            History history = bowl.tune(folder);

            assertThat(new HashSet<>(history.runs(Phase.TRAIN)).containsAll(before))
                    .isTrue();
            assertSound(history);
            before = history.runs(Phase.TRAIN);
        }
    }

    private static void assertSound(History history) {
        if (!history.budget().isTimed()) {
            assertThat(history.trainingWorth())
                    .isLessThanOrEqualTo(history.budget().amount() + 1e-6);
        }
        assertThat(history.runs(Phase.TEST)).noneMatch(run -> run.on().isShort());
        assertThat(history.front().isPresent())
                .isEqualTo(history.info().criteria().isTradeOff());
        Set<RunKey> made = history.runs().stream().map(Run::key).collect(Collectors.toSet());
        history.front().ifPresent(front -> {
            assertThat(front.ids()).startsWith(history.best()).doesNotHaveDuplicates();
            front.ids().forEach(id -> assertThat(front.cases()).allMatch(on -> made.contains(new RunKey(id, on))));
            assertThat(history.runs(Phase.TEST)).extracting(Run::configuration).containsAll(front.ids());
        });
    }

    @Example
    void theFrontSpansTheTrueOneAndHasNoLuckyMember() throws IOException {
        for (Strategy strategy : List.of(Strategy.GUIDED, Strategy.EVOLVE)) {
            Bowl bowl = bowl(strategy, Bowl.twoObjectives(), 1);
            bowl.budget = Budget.runs(strategy == Strategy.GUIDED ? 400 : 1500);
            History history = bowl.search();
            List<Map<String, Object>> members = history.front().orElseThrow().ids().stream()
                    .map(history::values)
                    .toList();

            // The true front runs from the size 10 with a regret of 3.6 to the size 40 with none.
            assertThat(members)
                    .as("%s", strategy)
                    .hasSizeGreaterThan(3)
                    .anyMatch(member -> Bowl.size(member) < 14)
                    .anyMatch(member -> Bowl.regret(member) < 0.6);
            for (Map<String, Object> member : members) {
                assertThat(members)
                        .noneMatch(other -> Bowl.size(other) < Bowl.size(member) - 1
                                && Bowl.regret(other) < Bowl.regret(member) - bowl.noise);
            }
        }
    }

    @Example
    void aLittleMoreBudgetDoesNotShrinkTheFront() throws IOException {
        Path folder = folder();
        Bowl bowl = bowl(Strategy.GUIDED, Bowl.twoObjectives(), 2);
        int members = bowl.tune(folder).front().orElseThrow().ids().size();
        bowl.budget = Budget.runs(312);

        assertThat(members).isGreaterThan(4);
        assertThat(bowl.tune(folder).front().orElseThrow().ids()).hasSizeGreaterThanOrEqualTo(members - 1);
    }

    @Example
    void theWinnerLiesJustWithinTheLimit() throws IOException {
        for (Strategy strategy : List.of(Strategy.GUIDED, Strategy.EVOLVE)) {
            List<Double> sizes = new ArrayList<>();
            for (int seed = 1; seed <= 5; seed++) {
                Bowl bowl = bowl(strategy, Bowl.limited("size <= 20"), seed);
                bowl.budget = Budget.runs(strategy == Strategy.GUIDED ? 200 : 800);
                History history = bowl.search();
                assertThat(history.front().orElseThrow().meetsConstraints()).isTrue();
                sizes.add(Bowl.size(history.values(history.best())));
            }
            // The default has the size 100, the lowest cost is at 40, and the least size is 10.
            assertThat(sizes).as("%s", strategy).allMatch(size -> size <= 20);
            assertThat(sizes.stream().mapToDouble(size -> size).average().orElseThrow())
                    .as("%s", strategy)
                    .isGreaterThan(17);
        }
    }

    @Example
    void aRandomSearchFindsAFrontWithinALimit() {
        Bowl bowl = bowl(
                Strategy.RANDOM,
                Bowl.twoObjectives().with(Bowl.limited("size <= 30").constraints()),
                1);
        bowl.budget = Budget.runs(6000);
        History history = bowl.search();

        assertThat(history.meetsConstraints()).isTrue();
        assertThat(history.runs()).hasSizeGreaterThan(5500);
        assertThat(history.front().orElseThrow().ids().stream().map(history::values))
                .hasSizeGreaterThan(2)
                .allMatch(member -> Bowl.size(member) < 30)
                .anyMatch(member -> Bowl.size(member) < 13)
                .anyMatch(member -> Bowl.regret(member) < 3);
    }

    @Example
    void aLimitThatNothingMeetsGivesTheNearest() throws IOException {
        History history = bowl(Strategy.GUIDED, Bowl.limited("size >= 200"), 1).search();

        assertThat(history.front().orElseThrow().meetsConstraints()).isFalse();
        assertThat(Bowl.size(history.values(history.best()))).isGreaterThan(108);
    }

    @Example
    void shortRunsAreUsedOnlyAsFarAsTheyPredict() throws IOException {
        History predicting = withShortOptimumAt(0.3);
        History misleading = withShortOptimumAt(3);

        assertThat(2L
                        * predicting.fullTrainingRuns().stream()
                                .map(Run::configuration)
                                .distinct()
                                .count())
                .isLessThan(predicting.configurations().size());
        assertThat(2 * shortRuns(misleading)).isLessThan(shortRuns(predicting));
        assertThat(List.of(predicting, misleading)).allSatisfy(history -> {
            assertThat(Bowl.regret(history.values(history.best()))).isLessThan(0.5);
            assertThat(history.trainingWorth()).isBetween(95.0, 100.0 + 1e-6);
        });
    }

    private History withShortOptimumAt(double x) throws IOException {
        Bowl bowl = bowl(Strategy.GUIDED, Criteria.ofCost(Goal.MINIMIZE), 1);
        bowl.fidelity = new FidelityRange(1, 10);
        bowl.noise = 0.1;
        bowl.shortOptimum = x;
        bowl.budget = Budget.runs(100);
        return bowl.search();
    }

    private static long shortRuns(History history) {
        return history.runs().stream().filter(run -> run.on().isShort()).count();
    }
}
