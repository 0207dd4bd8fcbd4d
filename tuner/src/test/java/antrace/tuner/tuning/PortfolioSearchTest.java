package antrace.tuner.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import antrace.core.collect.Lists;
import antrace.core.random.Rng;
import antrace.tuner.RandomCases;
import antrace.tuner.history.History;
import antrace.tuner.history.Selector;
import antrace.tuner.run.Phase;
import antrace.tuner.run.Run;
import antrace.tuner.selection.Traits;
import antrace.tuner.spec.Budget;
import antrace.tuner.spec.PortfolioSettings;
import antrace.tuner.spec.RaceSettings;
import antrace.tuner.spec.Strategy;
import antrace.tuner.statistics.RaceTest;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Bowls whose instances want x at 0.3, or at 0.8 if their number is a multiple of 3. */
class PortfolioSearchTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(names = {"GUIDED", "CLASSIC", "EVOLVE"})
    void eachKindOfInstanceGetsItsOwnOptimum(Strategy strategy) {
        List<Boolean> found = Lists.generate(5, seed -> {
            Bowl bowl = unlike(Bowl.guided(seed + 1));
            bowl.strategy = strategy;
            bowl.budget = Budget.runs(strategy == Strategy.GUIDED ? 500 : 2000);
            History history = bowl.search();

            return IntStream.rangeClosed(bowl.training + 1, bowl.training + bowl.tests)
                    .allMatch(i -> Math.abs(x(history, bowl, i) - (i % 3 == 0 ? 0.8 : 0.3)) < 0.15);
        });

        // The classic race runs on few instances at first, which may not show the groups.
        assertThat(Collections.frequency(found, true)).isGreaterThanOrEqualTo(strategy == Strategy.CLASSIC ? 3 : 4);
    }

    @Test
    void aFewSlowInstancesGetASpecialist() {
        Bowl bowl = Bowl.guided(1);
        bowl.training = 200;
        bowl.tests = 20;
        bowl.settings = new RaceSettings(
                RaceTest.T_TEST, 0.95, 5, 1, RaceSettings.DEFAULTS.sizes(), true, 1, 2, true, true, Optional.empty());
        bowl.portfolio = new PortfolioSettings(3, PortfolioSettings.Choice.FEATURES);
        bowl.traits = traits(bowl, i -> i % 10);
        bowl.budget = Budget.runs(700);
        bowl.distortion = (cost, job) -> (cost / 100)
                * Math.pow(10, job.on().instance() % 10 / 3.0 - 2)
                * Math.exp(
                        8 * Math.abs(job.configuration().get(Bowl.X) - (job.on().instance() % 10 == 9 ? 0.8 : 0.3)));
        History history = bowl.search();

        assertThat(x(history, bowl, 209)).isCloseTo(0.8, within(0.1));
        assertThat(x(history, bowl, 208)).isCloseTo(0.3, within(0.1));
    }

    @Test
    void onLikeInstancesUselessFeaturesLeaveTheSearchAsItIs() {
        int single = 0;
        int unchanged = 0;
        for (long seed = 1; seed <= 10; seed++) {
            Bowl plain = Bowl.guided(seed);
            Bowl with = Bowl.guided(seed);
            plain.training = with.training = 30;
            with.portfolio = new PortfolioSettings(3, PortfolioSettings.Choice.FEATURES);
            with.traits = traits(with, i -> i % 3);
            History history = with.search();
            single += history.members().size() == 1 ? 1 : 0;
            unchanged += history.runs().equals(plain.search().runs()) ? 1 : 0;
        }

        assertThat(single).isGreaterThanOrEqualTo(9);
        // Each look at the instances has a small chance of finding groups by luck.
        assertThat(unchanged).isGreaterThanOrEqualTo(8);
    }

    @Test
    void anyOptionsKeepTheBudgetAndResumeToTheSameResult() {
        for (int seed = 1; seed <= RandomCases.of(40); seed++) {
            Function<Integer, Bowl> made = own -> {
                Bowl bowl = unlike(Bowl.random(own));
                bowl.strategy = bowl.strategy == Strategy.RANDOM ? Strategy.GUIDED : bowl.strategy;
                bowl.portfolio = new PortfolioSettings(
                        2 + own % 3,
                        own % 2 == 0 ? PortfolioSettings.Choice.FEATURES : PortfolioSettings.Choice.PARALLEL);
                bowl.budget = Budget.of(bowl.budget.unit(), 2 * bowl.budget.amount());
                return bowl;
            };
            History whole = made.apply(seed).tune(folder.resolve("whole" + seed));
            Bowl killed = made.apply(seed);
            killed.crashAt = whole.runs(Phase.TRAIN).size() * 9 / 10;
            Path out = folder.resolve("killed" + seed);
            assertThatThrownBy(() -> killed.tune(out)).isInstanceOf(CancellationException.class);
            Bowl resumed = made.apply(seed);
            resumed.workers = 3;

            assertThat(whole.trainingWorth())
                    .as("seed " + seed)
                    .isLessThanOrEqualTo(killed.budget.limit(Budget.Unit.RUNS));
            assertThat(resumed.tune(out)).as("seed " + seed).isEqualTo(whole);
            resumed.budget = Budget.of(killed.budget.unit(), 1.5 * killed.budget.amount());
            assertThat(resumed.tuneAndReport(out).runs(Phase.TRAIN))
                    .as("seed " + seed)
                    .startsWith(whole.runs(Phase.TRAIN).toArray(Run[]::new));
        }
    }

    private static Bowl unlike(Bowl bowl) {
        bowl.training = 30;
        bowl.portfolio = new PortfolioSettings(2, PortfolioSettings.Choice.FEATURES);
        bowl.traits = traits(bowl, i -> i % 3);
        bowl.distortion = (cost, job) -> {
            double x = (Double) job.configuration().values().getOrDefault("x", 0.3);
            return cost + (job.on().instance() % 3 == 0 ? 40 * (Math.pow(x - 0.8, 2) - Math.pow(x - 0.3, 2)) : 0);
        };
        return bowl;
    }

    private static List<Traits> traits(Bowl bowl, IntToDoubleFunction kind) {
        Rng rng = new Rng(bowl.seed);
        return Lists.generate(
                bowl.training + bowl.tests,
                i -> new Traits(
                        "",
                        List.of("noise", "kind", "more"),
                        new double[] {
                            rng.nextDouble(), kind.applyAsDouble(i + 1), i % 5 == 0 ? Double.NaN : rng.nextDouble()
                        },
                        0));
    }

    private static double x(History history, Bowl bowl, int instance) {
        return (Double) history.values(Selector.of(history).choose(bowl.traits.get(instance - 1)))
                .get("x");
    }

    @Test
    void familiesThatAreAlikeSeldomGetAPortfolio() {
        long several = LongStream.rangeClosed(1, 40)
                .filter(seed -> {
                    Bowl bowl = Bowl.guided(seed);
                    bowl.training = 60;
                    bowl.budget = Budget.runs(500);
                    bowl.portfolio = new PortfolioSettings(4, PortfolioSettings.Choice.FEATURES);
                    bowl.traits = Lists.generate(
                            bowl.training + bowl.tests,
                            i -> traits(bowl, unused -> 0).get(i).in("f" + i % 3));
                    return bowl.search().members().size() > 1;
                })
                .count();

        assertThat(several).isLessThanOrEqualTo(4);
    }
}
