package antrace.solver.colony;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import antrace.core.random.Rng;
import antrace.solver.catalog.Algorithm;
import antrace.solver.catalog.Catalog;
import antrace.solver.colony.pheromone.ColonySystemUpdate;
import antrace.solver.colony.pheromone.DepositingTour;
import antrace.solver.localsearch.LocalSearch;
import antrace.solver.problem.Instance;
import antrace.solver.problem.dynamic.DynamicInstance;
import antrace.solver.problem.dynamic.Traffic;
import antrace.solver.problem.tsp.Graph;
import antrace.solver.problem.tsp.TspGenerator;
import antrace.solver.problem.tsp.TspInstance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DynamicRunTest {
    private static final TspInstance BASE = TspGenerator.UNIFORM.generate(30, 1, 1);
    private static final DynamicInstance JAMMED = new DynamicInstance(BASE, new Traffic(6, 0.5, 0, 5), 1);

    @Test
    void jamsHaveTheirMagnitudeAndBoundsAndDependOnTheSeedAlone() {
        TspInstance base = TspGenerator.UNIFORM.generate(200, 1, 1);
        DynamicInstance instance = new DynamicInstance(base, new Traffic(10, 0.25, 1, 3), 7);
        Graph graph = instance.environment(4);
        double[] jams = IntStream.range(1, 200)
                .boxed()
                .flatMapToDouble(a -> IntStream.range(0, a)
                        .mapToDouble(b ->
                                (double) graph.distance(b, a) / base.graph().distance(a, b)))
                .filter(factor -> factor != 1)
                .toArray();
        assertThat(jams.length / 19_900.0).isCloseTo(0.25, within(0.01));
        assertThat(Arrays.stream(jams)).allMatch(factor -> factor > 1.99 && factor < 4.01);
        assertThat(Arrays.stream(jams).average().orElseThrow()).isCloseTo(3, within(0.03));
        assertThat(new DynamicInstance(base, new Traffic(99, 0.25, 1, 3), 7)
                        .environment(4)
                        .greedyTour())
                .isEqualTo(graph.greedyTour());
        assertThat(instance.environment(5).greedyTour()).isNotEqualTo(graph.greedyTour());
    }

    /** With four ants and six tours between changes, every other change falls within an iteration. */
    @Test
    void theMeasuresFollowTheirEquations() {
        Rng rng = new Rng(1);
        List<Long> lengths = new ArrayList<>();
        Construction random = (colony, ant) -> {
            int[] tour = colony.ants()[ant].tour;
            rng.permutation(tour);
            lengths.add(JAMMED.environment(lengths.size() / 6).length(tour));
            return colony.trails().graph.length(tour);
        };
        Solution solution = run(random, TrailUpdate.NONE, List.of(), false, 20);

        assertThat(solution.cost())
                .isCloseTo(
                        IntStream.range(0, 20)
                                .mapToLong(t -> Collections.min(lengths.subList(t - t % 6, t + 1)))
                                .average()
                                .orElseThrow(),
                        within(1e-3));
        assertThat(solution.measures().get("online_performance"))
                .isCloseTo(lengths.stream().mapToLong(l -> l).average().orElseThrow(), within(1e-3));
        assertThat(solution.measures().get("average_peak"))
                .isCloseTo(
                        (Collections.min(lengths.subList(6, 8))
                                        + Collections.min(lengths.subList(12, 16))
                                        + Collections.min(lengths.subList(18, 20)))
                                / 3.0,
                        within(1e-3));
        assertThat(JAMMED.environment(3).length(solution.cities())).isEqualTo(Collections.min(lengths.subList(18, 20)));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aChangeMeasuresTheBestTourAgainOrRestarts(boolean restart) {
        int[] good = BASE.graph().greedyTour();
        int[] poor = IntStream.range(0, 30).toArray();
        List<Double> levels = new ArrayList<>();
        AtomicInteger built = new AtomicInteger();
        // The change falls in the second iteration, two of whose ants still walk the good tour.
        Construction goodOnlyAtFirst = (colony, ant) -> {
            System.arraycopy(built.incrementAndGet() <= 6 ? good : poor, 0, colony.ants()[ant].tour, 0, 30);
            return colony.trails().graph.length(colony.ants()[ant].tour);
        };
        Control watcher = new Control() {
            @Override
            public void afterIteration(Colony colony) {
                levels.add(colony.trails().level(good[0], good[1]));
                boolean changed = colony.iteration() > 1;
                assertThat(colony.bestSoFar().length)
                        .isEqualTo(JAMMED.environment(changed ? 1 : 0).length((changed && restart) ? poor : good));
            }
        };
        run(goodOnlyAtFirst, new ColonySystemUpdate(DepositingTour.BEST_SO_FAR), List.of(watcher), restart, 11);
        assertThat(levels).hasSize(2);
        assertThat(levels.get(1)).matches(level -> restart ? level == 1.0 / 30 : level > levels.get(0));
    }

    @Test
    void localSearchOnTheBestAntCountsFromTheLastTourOfItsIteration() {
        Algorithm haaco = Catalog.named("haaco");
        Instance instance = new DynamicInstance(BASE, new Traffic(10, 0.5, 0, 5), 1);
        List<Double> bests = new ArrayList<>();
        double[] costs = Stream.of("none", "3-opt")
                .mapToDouble(search -> haaco.solve(
                                instance,
                                haaco.space().parse(Map.of("local_search", search)),
                                Limit.NONE.withTours(10),
                                1,
                                1,
                                Optional.of(
                                        row -> bests.add(row.get("best_so_far").doubleValue())))
                        .cost())
                .toArray();
        assertThat(costs[0] - costs[1]).isPositive().isCloseTo((bests.get(0) - bests.get(1)) / 10, within(1e-3));
    }

    @Test
    void instancesThatDifferInTheirBoundsDifferInName() {
        assertThat(JAMMED.name()).isEqualTo("uniform-30-1-1-f6-m0.5-s1");
        assertThat(new DynamicInstance(BASE, new Traffic(6, 0.5, 0, 2), 1).name())
                .isEqualTo("uniform-30-1-1-f6-m0.5-r0to2-s1");
    }

    @Property(seed = "1", tries = 50)
    void edgesKeepTheirTrailsWhenTheCandidatesChange(@ForAll long seed) {
        Trails trails = new Trails(JAMMED.environment(0), 5);
        trails.reset(1);
        int[] tour = new int[30];
        new Rng(seed).permutation(tour);
        trails.deposit(tour, 2);
        TourEdges marked = new TourEdges(30).of(tour);
        for (int change = 1; change < 4; change++) {
            trails.moveTo(JAMMED.environment(change));
            assertThat(Arrays.copyOf(trails.targets, 5))
                    .isEqualTo(Arrays.copyOf(
                            JAMMED.environment(change).neighbours(5).cities(), 5));
            for (int edge = 0; edge < 900; edge++) {
                assertThat(trails.level(edge / 30, edge % 30)).isEqualTo(marked.has(edge / 30, edge % 30) ? 3 : 1);
            }
        }
    }

    private static Solution run(
            Construction construction, TrailUpdate update, List<Control> controls, boolean restart, int tours) {
        ColonyParts parts = new ColonyParts(
                4,
                new ColonyParameters(1, 2, 0, 0.5, 0),
                new Trails(JAMMED.environment(0), 5),
                construction,
                () -> LocalSearch.NONE,
                0,
                update,
                controls,
                false,
                restart);
        return new IterationLoop(JAMMED, RunPlan.of(parts), Limit.NONE.withTours(tours), new CpuClock()).run();
    }
}
