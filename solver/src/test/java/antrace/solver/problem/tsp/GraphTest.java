package antrace.solver.problem.tsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import antrace.core.random.Rng;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GraphTest {
    @Property(seed = "1")
    void neighbourListsHoldTheNearestCitiesInOrder(
            @ForAll long seed, @ForAll @IntRange(min = 3, max = 150) int cities) {
        TspInstance instance = RandomInstances.of(seed, cities);
        Neighbours near = instance.graph().neighbours(5);
        for (int city = 0; city < cities; city++) {
            int from = city;
            int[] listed = Arrays.copyOfRange(near.cities(), city * near.width(), (city + 1) * near.width());
            int[] nearest = IntStream.range(0, cities)
                    .filter(other -> other != from)
                    .map(other -> instance.metric().distance(from, other))
                    .sorted()
                    .limit(near.width())
                    .toArray();
            assertThat(listed).doesNotHaveDuplicates().doesNotContain(city);
            assertThat(Arrays.stream(listed)
                            .map(c -> instance.graph().distance(from, c))
                            .toArray())
                    .isEqualTo(nearest)
                    .isEqualTo(Arrays.copyOfRange(near.distances(), city * near.width(), (city + 1) * near.width()));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"EUC_2D", "CEIL_2D", "ATT"})
    void aGraphTooLargeForATableHasItsInstancesDistances(WeightType type) {
        Points points = RandomInstances.points(type, 1100, 5000, new Rng(1));
        Graph graph = new Graph(points);
        assertThat(IntStream.range(1, 1100))
                .allMatch(city -> graph.distance(city, city / 2) == points.distance(city, city / 2));
    }

    @ParameterizedTest
    @EnumSource(names = {"EUC_2D", "CEIL_2D", "MAN_2D", "ATT", "XRAY2"})
    void distancesOnEitherSideOf16BitsAreTabledExactly(WeightType type) {
        double unit = new Points(type, new double[] {0, 0, 0, 0, 1e6, 0}).distance(0, 1) / 1e6;
        for (double distance = 65_530; distance < 65_540; distance += 0.25) {
            Points points = new Points(type, new double[] {0, 0, 0, 0, distance / unit, 0, 0, 1, 0});
            assertThat(new Graph(points).distance(1, 0))
                    .isEqualTo(points.distance(0, 1))
                    .isBetween(65_529, 65_541);
        }
    }

    @Test
    void listsDoNotDependOnEarlierRequests() {
        Points grid = RandomInstances.points(WeightType.EUC_2D, 200, 12, new Rng(1));
        Graph used = new Graph(grid);
        used.neighbours(100);
        assertThat(used.neighbours(10).cities())
                .isEqualTo(new Graph(grid).neighbours(10).cities());
    }

    @Test
    void greedyTourAlwaysTakesTheNearestCity() {
        Graph line = new Graph(new Points(WeightType.EUC_2D, new double[] {0, 0, 0, 9, 0, 0, -3, 0, 0, 2, 0, 0}));
        assertThat(line.greedyTour()).containsExactly(0, 3, 2, 1);
    }

    /** Sizes on both sides of where a tree takes over, and the same object for tour after tour. */
    @Property(seed = "2", tries = 30)
    void theNearestUnvisitedCityIsFoundHoweverFar(@ForAll long seed, @ForAll boolean large) {
        Graph graph = RandomInstances.of(seed, large ? 1600 : 200).graph();
        Unvisited unvisited = new Unvisited(graph);
        Rng rng = new Rng(seed);

        for (int tour = 0; tour < 2; tour++) {
            unvisited.reset();
            // Outwards from one city, so that all the neighbours that are listed get visited.
            int centre = rng.nextInt(graph.size());
            int[] order = IntStream.range(0, graph.size())
                    .boxed()
                    .sorted(Comparator.comparingInt(city -> graph.distance(centre, city)))
                    .mapToInt(city -> city)
                    .toArray();
            for (int step = 0; step < order.length - 1; step++) {
                unvisited.remove(order[step]);
                int from = order[rng.nextInt(step + 1)];
                if (step % 37 == 0 || step > order.length - 20) {
                    int found = unvisited.nearest(from, order.length - step - 1);
                    assertThat(unvisited.contains(found)).isTrue();
                    assertThat(Arrays.stream(order, step + 1, order.length)
                                    .map(to -> graph.distance(from, to))
                                    .min())
                            .hasValue(graph.distance(from, found));
                }
            }
        }
    }

    @Test
    void theCacheSharesGraphsAndForgetsTheLongestUnusedBeyondItsBound() {
        List<Metric> metrics = IntStream.range(0, 3)
                .mapToObj(i -> TspGenerator.UNIFORM.generate(100, 1, i).metric())
                .toList();
        GraphCache cache = new GraphCache(2 * new Graph(metrics.get(0)).bytes());
        Graph first = cache.of(metrics.get(0));
        Graph second = cache.of(metrics.get(1));
        assertThat(cache.of(metrics.get(0))).isSameAs(first);
        cache.of(metrics.get(2));
        assertThat(cache.of(metrics.get(0))).isSameAs(first);
        assertThat(cache.of(metrics.get(1))).isNotSameAs(second);
    }

    @Test
    void listsThatWouldFillTheMemoryAreRefused() {
        Graph large = TspGenerator.UNIFORM.generate(20_000, 1, 1).graph();
        assertThatThrownBy(() -> large.neighbours(19_000)).hasMessageContaining("Lower candidates");
    }

    @Test
    void generatorsDependOnSeedAndNumberAlone() {
        Set<String> prints = new HashSet<>();
        for (TspGenerator generator : TspGenerator.values()) {
            for (int seed = 1; seed <= 3; seed++) {
                for (int number = 1; number <= 3; number++) {
                    prints.add(generator.generate(30, seed, number).fingerprint());
                    prints.add(generator.generate(30, seed, number).fingerprint());
                }
            }
        }
        assertThat(prints).hasSize(18);
    }

    @Test
    void clusteredCitiesLieCloserTogether() {
        Graph uniform = TspGenerator.UNIFORM.generate(1000, 1, 1).graph();
        Graph clustered = TspGenerator.CLUSTERED.generate(1000, 1, 1).graph();
        assertThat(clustered.length(clustered.greedyTour())).isLessThan(uniform.length(uniform.greedyTour()) * 2 / 3);
    }

    @Test
    void theNameAndSizeOfATsplibInstanceDoNotBringItsOptimum() {
        assertThat(new TspInstance(
                                "kroA100",
                                TspGenerator.UNIFORM.generate(100, 1, 1).metric(),
                                0)
                        .bestKnown())
                .isEmpty();
    }
}
