package antrace.tuner.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import antrace.core.expression.Condition;
import antrace.core.random.Rng;
import antrace.core.space.Configuration;
import antrace.core.space.ParameterSpace;
import antrace.tuner.history.History;
import antrace.tuner.history.RaceKind;
import antrace.tuner.run.Case;
import antrace.tuner.run.Phase;
import antrace.tuner.run.Run;
import antrace.tuner.search.Sampler;
import antrace.tuner.search.WarmStart;
import antrace.tuner.spec.Budget;
import antrace.tuner.spec.GuidedSettings;
import antrace.tuner.spec.Strategy;
import antrace.tuner.targets.Job;
import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the model must cope with. SearchTest and ResumeTest cover what all searches share. */
class GuidedRaceTest extends Folders {
    private static final int SEEDS = 4;

    static Stream<Arguments> distortions() {
        return Stream.of(
                distortion(
                        "instances of any scale",
                        (cost, job) -> cost * Math.pow(10, job.on().instance())),
                distortion(
                        "instances with any offset",
                        (cost, job) -> cost + 30 * Math.pow(2, job.on().instance())),
                distortion("costs around zero", (cost, job) -> cost - 102),
                distortion("negative costs", (cost, job) -> cost - 1000),
                distortion("a steep skew", (cost, job) -> 1000 + Math.pow(Math.max(0, cost - 97), 3)),
                distortion(
                        "a rejected region beside the optimum",
                        (cost, job) -> job.configuration().get(Bowl.X) < 0.25 ? Double.POSITIVE_INFINITY : cost));
    }

    /** The default's regret is 32, and that of the best configuration without the conditional parameter 3. */
    @ParameterizedTest(name = "{0}")
    @MethodSource("distortions")
    void findsTheOptimumDespite(String name, BiFunction<Double, Job, Double> distortion) throws IOException {
        assertThat(meanRegret(bowl -> bowl.distortion = distortion)).isLessThan(1);
    }

    /** A few such tunings end far from the optimum, so the mean needs many seeds. */
    @Test
    void findsTheOptimumDespiteWildOutliers() throws IOException {
        assertThat(meanRegret(
                        40,
                        bowl -> bowl.distortion = (cost, job) ->
                                Rng.stream(job.id(), job.on().seed()).nextInt(10) == 0
                                        ? cost * Math.exp(3 * new Rng(job.id()).nextGaussian())
                                        : cost))
                .isLessThan(1);
    }

    @Test
    void findsTheOptimumIfEachSeedMakesAProblemOfAnotherSize() throws IOException {
        assertThat(meanRegret(bowl -> {
                    bowl.training = 1;
                    bowl.distortion =
                            (cost, job) -> cost * Math.exp(new Rng(job.on().seed()).nextGaussian());
                }))
                .isLessThan(1);
    }

    /** A tuning of this length needs sparse inference. */
    @Test
    void aLongTuningGoesOnImproving() throws IOException {
        double afterFew = meanRegret(bowl -> bowl.noise = 8);
        double afterMany = meanRegret(bowl -> {
            bowl.noise = 8;
            bowl.budget = Budget.runs(3000);
        });

        assertThat(afterMany).isLessThan(0.6 * afterFew);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aSpaceWithNothingToTuneEnds(boolean deterministic) throws IOException {
        Bowl bowl = Bowl.guided(1);
        bowl.deterministic = deterministic;
        bowl.space = new ParameterSpace("", List.of(Bowl.X.fixedAt(0.5)), List.of());

        assertThat(bowl.search().best()).isEqualTo(History.DEFAULT);
    }

    @Test
    void learnsToAvoidWhatFails() throws IOException {
        Bowl bowl = Bowl.guided(1);
        bowl.distortion = (cost, job) -> job.configuration().get(Bowl.Y) < 0.5 ? Double.POSITIVE_INFINITY : cost;
        List<Run> runs = bowl.search().runs(Phase.TRAIN);

        assertThat(runs.subList(100, 260))
                .filteredOn(run -> run.outcome().lacksCost())
                .hasSizeBetween(1, 30);
    }

    @Test
    void keepsAGoodConfigurationThatTheModelCannotSee() throws IOException {
        for (int seed = 1; seed <= SEEDS; seed++) {
            Bowl bowl = Bowl.guided(seed);
            Configuration needle = bowl.space.parse(Map.of("x", "0.8", "y", "0.3", "mode", "c"));
            bowl.initial = List.of(needle);
            bowl.distortion = (cost, job) -> job.configuration().equals(needle) ? cost - 30 : cost;

            assertThat(bowl.search().best()).isEqualTo(2);
        }
    }

    @Test
    void givesPoorConfigurationsOneRunAndProposesNothingForbidden() throws IOException {
        Bowl bowl = Bowl.guided(1);
        bowl.space = bowl.space.forbidding(Condition.parse("x + y > 0.95 & x < 0.85"));
        History history = bowl.search();

        assertThat(bowl.calls)
                .allMatch(call -> bowl.space.violated(call.configuration()).isEmpty());
        assertThat(history.runs(Phase.TRAIN).stream()
                        .map(Run::configuration)
                        .filter(id -> id != History.DEFAULT && Bowl.regret(history.values(id)) > 15))
                .hasSizeGreaterThan(10)
                .doesNotHaveDuplicates();
        assertThat(Bowl.regret(history.values(history.best()))).isLessThan(1);
        assertThat(history.races().get(history.races().size() - 1).kind()).isEqualTo(RaceKind.FINAL);
    }

    @Test
    void aWarmStartHelpsAndAMisleadingOneIsOutgrown() throws IOException {
        double cold = meanRegret(3 * SEEDS, bowl -> bowl.budget = Budget.runs(30));
        double warm = meanRegret(3 * SEEDS, bowl -> {
            bowl.budget = Budget.runs(30);
            warm(bowl, 1);
        });

        assertThat(warm).isLessThan(0.5 * cold);
        assertThat(meanRegret(bowl -> warm(bowl, -1))).isLessThan(1.5);
    }

    /** The first runs wait for each other, which they can only if more than one batch is under way. */
    @Test
    void aLargeBatchFillsMoreWorkersThanOneBatchHas() throws IOException {
        Bowl bowl = Bowl.guided(1);
        bowl.budget = Budget.runs(600);
        bowl.guided = new GuidedSettings(40, 0.1, 0.1);
        History alone = bowl.tune(folder());
        CountDownLatch together = new CountDownLatch(55);
        bowl.workers = 55;
        bowl.distortion = (cost, job) -> {
            together.countDown();
            assertThatCode(() ->
                            assertThat(together.await(30, TimeUnit.SECONDS)).isTrue())
                    .doesNotThrowAnyException();
            return cost;
        };

        assertThat(bowl.tune(folder())).isEqualTo(alone);
    }

    /** A sign of -1 makes the earlier runs say the opposite. */
    private static void warm(Bowl bowl, int sign) {
        Rng rng = new Rng(bowl.seed);
        Sampler sampler = new Sampler(bowl.space, List.of(), rng);
        bowl.warmStart = new WarmStart(IntStream.range(0, 1000)
                .mapToObj(i -> {
                    Configuration c = sampler.uniform().orElseThrow();
                    return new WarmStart.Earlier(
                            c, new Case(1, i / 20), 100 + sign * Bowl.regret(c.values()) + rng.nextGaussian(), false);
                })
                .toList());
    }

    private double meanRegret(Consumer<Bowl> change) throws IOException {
        return meanRegret(SEEDS, change);
    }

    private double meanRegret(int seeds, Consumer<Bowl> change) throws IOException {
        double total = 0;
        for (int seed = 1; seed <= seeds; seed++) {
            Bowl bowl = Bowl.guided(seed);
            change.accept(bowl);
            History history = bowl.search();
            total += Bowl.regret(history.values(history.best()));
        }
        return total / seeds;
    }

    private static Arguments distortion(String name, BiFunction<Double, Job, Double> of) {
        return Arguments.of(name, of);
    }

    @Test
    void withoutNoiseTheBestThatRanWinsThoughTheModelCannotFitIt() throws IOException {
        int wins = 0;
        for (int seed = 1; seed <= 10; seed++) {
            Bowl bowl = new Bowl();
            bowl.strategy = Strategy.GUIDED;
            bowl.seed = seed;
            bowl.budget = Budget.runs(120);
            bowl.noise = 0;
            // Ripples that are finer than any of the model's terms.
            bowl.distortion = (cost, job) -> cost
                    + 5
                            * Math.sin(900 * job.configuration().get(Bowl.X)
                                    + 700 * job.configuration().get(Bowl.Y));
            History history = bowl.search();
            Run lowest = Collections.min(history.runs(Phase.TRAIN), Comparator.comparingDouble(Run::cost));
            double own = history.runs(Phase.TRAIN).stream()
                    .filter(run -> run.configuration() == history.best())
                    .mapToDouble(Run::cost)
                    .min()
                    .orElseThrow();
            wins += own < lowest.cost() + 1 ? 1 : 0;
        }
        assertThat(wins).isGreaterThanOrEqualTo(9);
    }
}
