package antrace.tuner.search.guided;

import static antrace.tuner.search.guided.SimulatedSolver.CUTOFF;
import static antrace.tuner.search.guided.SimulatedSolver.MODE;
import static antrace.tuner.search.guided.SimulatedSolver.distance;
import static org.assertj.core.api.Assertions.assertThat;

import antrace.core.random.Rng;
import antrace.core.space.Configuration;
import antrace.core.space.ParameterSpace;
import antrace.tuner.run.Case;
import antrace.tuner.search.Trial;
import antrace.tuner.spec.Budget;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How the guided race chooses bounds and instances when it tunes for run time. */
@Tag("slow")
class RunTimeSearchTest {
    private static final int SEEDS = 3;

    /** The best configuration takes about a second, and the default times out on every third run. */
    private static double heavyTail(Configuration configuration, int instance, Rng rng) {
        return (0.5 + instance % 3 / 2.0) * Math.exp(10 * distance(configuration) + rng.nextGaussian());
    }

    @Test
    void aBudgetOfAFewCutoffsBuysHundredsOfRunsAndAGoodWinner() {
        SimulatedSolver solver = new SimulatedSolver(RunTimeSearchTest::heavyTail);
        for (SimulatedSolver.Result result : tunings(solver, Budget.seconds(5 * CUTOFF))) {
            assertThat(result.bounds()).hasSizeGreaterThan(200);
            assertThat(result.bounds().values().iterator().next()).isLessThan(CUTOFF / 100);
            assertThat(distance(result.winner())).isLessThan(0.05);
        }
    }

    @Test
    void theWinnerAndTheDefaultMeetUnderTheWholeCutoff() {
        SimulatedSolver solver = new SimulatedSolver(RunTimeSearchTest::heavyTail);
        SimulatedSolver.Result result = solver.tune(Budget.seconds(100 * CUTOFF), 1);
        assertThat(result.history().trials())
                .filteredOn(trial -> trial.configuration().equals(result.winner())
                        && result.bounds().get(trial) == CUTOFF)
                .filteredOn(trial ->
                        CUTOFF == result.bounds().getOrDefault(new Trial(solver.space.defaults(), trial.on()), 0.0))
                .hasSizeGreaterThanOrEqualTo(5);
    }

    /** Each configuration is as good as the default, but has its own luck on each instance, whatever the seed. */
    @Test
    void luckOnOneInstanceIsNotCountedAgainAndAgain() {
        SimulatedSolver solver = new SimulatedSolver((configuration, instance, rng) -> Math.exp((instance == 1 ? 4 : 0)
                + Rng.stream(instance, configuration.hashCode()).nextGaussian()));
        SimulatedSolver.Result result = solver.tune(Budget.runs(400), 1);
        List<Trial> semiFinal =
                result.history().trials().stream().skip(400 - 48).limit(24).toList();
        assertThat(semiFinal.stream().map(Trial::on).distinct().map(Case::instance))
                .hasSizeGreaterThan(4)
                .doesNotHaveDuplicates();
    }

    @Test
    void aBudgetOfRunsTakesLessTimeWithCapping() {
        SimulatedSolver solver = new SimulatedSolver(RunTimeSearchTest::heavyTail);
        SimulatedSolver.Result capped = solver.tune(Budget.runs(400), 1);
        solver.caps = false;
        assertThat(capped.seconds()).isLessThan(solver.tune(Budget.runs(400), 1).seconds());
        assertThat(distance(capped.winner())).isLessThan(0.05);
    }

    /** With {@code trivial} of ten instances that take no time, and so do not show how long the others need. */
    @ParameterizedTest
    @ValueSource(ints = {0, 8})
    void aBestConfigurationThatNeedsMostOfTheCutoffIsFound(int trivial) {
        SimulatedSolver solver = new SimulatedSolver((configuration, instance, rng) ->
                (instance % 10 < trivial ? 0.01 : 0.7 * CUTOFF * (1 + 3 * distance(configuration)))
                        * Math.exp(0.05 * rng.nextGaussian()));
        for (SimulatedSolver.Result result : tunings(solver, Budget.seconds(200 * CUTOFF))) {
            // Beyond this distance, runs begin to time out.
            assertThat(distance(result.winner())).isLessThan(0.1);
        }
    }

    /** Under small bounds the gambler looks far better. It times out on a quarter of its runs, and so costs over four times as much. */
    @ParameterizedTest
    @ValueSource(strings = {"a", "b"})
    void aSteadyConfigurationBeatsOneThatIsQuickOrTimesOut(String steady) {
        SimulatedSolver solver = new SimulatedSolver((configuration, instance, rng) -> {
            if (configuration.get(MODE).equals(steady)) {
                return CUTOFF * (0.5 + 0.1 * rng.nextDouble());
            }
            return rng.nextInt(4) == 0 ? CUTOFF : 1 + rng.nextDouble();
        });
        for (SimulatedSolver.Result result : tunings(solver, Budget.seconds(500 * CUTOFF))) {
            assertThat(result.winner().get(MODE)).isEqualTo(steady);
        }
    }

    @Test
    void instancesThatTellNothingGetFewerRuns() {
        SimulatedSolver solver = new SimulatedSolver((configuration, instance, rng) -> switch (instance % 4) {
            case 0 -> heavyTail(configuration, instance, rng);
            case 1 -> CUTOFF;
            default -> 0.01;
        });
        SimulatedSolver.Result result = solver.tune(Budget.seconds(60 * CUTOFF), 1);
        Map<Integer, Long> runsByKind = result.history().trials().stream()
                .filter(trial -> result.bounds().get(trial) < CUTOFF)
                .collect(Collectors.groupingBy(trial -> Math.min(2, trial.on().instance() % 4), Collectors.counting()));
        // Ten instances tell configurations apart, ten time out, and twenty are trivial.
        assertThat(runsByKind.get(0)).isGreaterThan(runsByKind.get(1)).isGreaterThan(runsByKind.get(2));
        assertThat(distance(result.winner())).isLessThan(0.05);
    }

    @Test
    void aDefaultThatIsAlreadyBestSeldomGivesWayToAWorseOne() {
        SimulatedSolver solver = new SimulatedSolver(RunTimeSearchTest::heavyTail);
        solver.space = new ParameterSpace(
                "", List.of(SimulatedSolver.X.withDefault(0.3), SimulatedSolver.Y.withDefault(0.7), MODE), List.of());
        long harmed = IntStream.rangeClosed(1, 40)
                .mapToObj(seed -> solver.tune(Budget.seconds(400), seed).winner())
                .filter(winner -> Math.exp(10 * distance(winner)) > 1.05)
                .count();
        assertThat(harmed).isLessThanOrEqualTo(2);
    }

    /** A case has one result for each configuration, so a capped one is made up for on another seed. */
    @ParameterizedTest
    @ValueSource(ints = {1, 6, 40})
    void aDeterministicWinnerOwesNothingToACappedRun(int instances) {
        SimulatedSolver solver = new SimulatedSolver(RunTimeSearchTest::heavyTail);
        solver.deterministic = true;
        solver.instances = instances;
        for (SimulatedSolver.Result result : tunings(solver, Budget.seconds(10 * CUTOFF))) {
            assertThat(result.history().trials().stream()
                            .filter(trial -> trial.configuration().equals(result.winner())
                                    && !result.history().wasCapped(trial))
                            .map(trial -> trial.on().instance())
                            .distinct())
                    .hasSizeGreaterThanOrEqualTo(Math.min(instances, 5));
            assertThat(solver.score(result.winner())).isLessThan(solver.score(solver.space.defaults()) / 10);
        }
    }

    private static List<SimulatedSolver.Result> tunings(SimulatedSolver solver, Budget budget) {
        return IntStream.rangeClosed(1, SEEDS)
                .mapToObj(seed -> solver.tune(budget, seed))
                .toList();
    }
}
