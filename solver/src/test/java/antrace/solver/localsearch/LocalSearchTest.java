package antrace.solver.localsearch;

import static org.assertj.core.api.Assertions.assertThat;

import antrace.core.random.Rng;
import antrace.solver.problem.tsp.RandomInstances;
import antrace.solver.problem.tsp.TspGenerator;
import antrace.solver.problem.tsp.TspInstance;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class LocalSearchTest {
    @Property(seed = "1", tries = 1000)
    void keepsAPermutationAndNeverLengthensIt(
            @ForAll long seed,
            @ForAll @IntRange(min = 3, max = 80) int cities,
            @ForAll Neighbourhood kind,
            @ForAll @IntRange(min = 1, max = 30) int neighbours,
            @ForAll boolean dontLookBits) {
        TspInstance instance = RandomInstances.of(seed, cities);
        int[] tour = randomTour(seed, cities);
        long before = instance.length(tour);

        long gain =
                kind.search(instance.graph(), neighbours, dontLookBits, seed).improve(tour);

        assertThat(Arrays.stream(tour).sorted().toArray())
                .isEqualTo(IntStream.range(0, cities).toArray());
        assertThat(gain).isNotNegative().isEqualTo(before - instance.length(tour));
    }

    @Property(seed = "2", tries = 400)
    void twoOptLeavesNoReversalThatHelps(@ForAll long seed, @ForAll @IntRange(min = 4, max = 30) int cities) {
        TspInstance instance = RandomInstances.of(seed, cities);
        for (Neighbourhood kind : List.of(Neighbourhood.TWO_OPT, Neighbourhood.TWO_AND_A_HALF_OPT)) {
            int[] tour = descend(instance, kind, seed);
            assertThat(shortestNeighbour(instance, tour, false)).isEqualTo(instance.length(tour));
        }
    }

    @Property(seed = "3", tries = 600)
    void threeOptLeavesNoExchangeOfThreeEdgesThatHelps(
            @ForAll long seed, @ForAll @IntRange(min = 4, max = 18) int cities) {
        TspInstance instance = RandomInstances.of(seed, cities);
        int[] tour = descend(instance, Neighbourhood.THREE_OPT, seed);
        assertThat(shortestNeighbour(instance, tour, true)).isEqualTo(instance.length(tour));
    }

    @Test
    void eachWiderNeighbourhoodEndsShorter() {
        TspInstance instance = TspGenerator.UNIFORM.generate(300, 1, 1);
        long[] totals = Arrays.stream(Neighbourhood.values())
                .mapToLong(kind -> LongStream.range(0, 10)
                        .map(s -> instance.length(descend(instance, kind, s)))
                        .sum())
                .toArray();
        assertThat(totals).doesNotHaveDuplicates().isSortedAccordingTo(Comparator.<Long>reverseOrder());
    }

    private static int[] descend(TspInstance instance, Neighbourhood kind, long seed) {
        int[] tour = randomTour(seed, instance.size());
        kind.search(instance.graph(), instance.size(), false, seed).improve(tour);
        return tour;
    }

    private static int[] randomTour(long seed, int cities) {
        int[] tour = new int[cities];
        new Rng(seed).permutation(tour);
        return tour;
    }

    /** By brute force: cuts out two adjacent segments, and puts them back in every order and direction. */
    private static long shortestNeighbour(TspInstance instance, int[] tour, boolean three) {
        long shortest = instance.length(tour);
        for (int i = 0; i < tour.length; i++) {
            for (int j = i + 1; j < tour.length; j++) {
                shortest = Math.min(shortest, instance.length(reversed(tour, i, j)));
                for (int k = j + 1; three && k <= tour.length; k++) {
                    for (int[] turned :
                            List.of(reversed(tour, i, j), reversed(tour, j, k), reversed(reversed(tour, i, j), j, k))) {
                        shortest = Math.min(shortest, instance.length(turned));
                        shortest = Math.min(shortest, instance.length(reversed(turned, i, k)));
                    }
                }
            }
        }
        return shortest;
    }

    private static int[] reversed(int[] tour, int from, int to) {
        return IntStream.range(0, tour.length)
                .map(i -> tour[(i >= from && i < to) ? from + to - 1 - i : i])
                .toArray();
    }
}
