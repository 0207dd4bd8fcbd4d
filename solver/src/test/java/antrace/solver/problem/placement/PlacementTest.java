package antrace.solver.problem.placement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import antrace.core.random.Rng;
import antrace.core.text.InputException;
import antrace.core.text.TextFile;
import antrace.solver.catalog.Algorithm;
import antrace.solver.catalog.Catalog;
import antrace.solver.colony.Limit;
import antrace.solver.problem.Instance;
import antrace.solver.problem.format.InstanceFile;
import antrace.solver.problem.format.PlacementFile;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlacementTest {
    private static final String FILE = "NAME : ring\nTYPE : NPP\nROWS : 3\nCOLUMNS : 4\nTRAFFIC_SECTION\n"
            + "7 1 0 2 0 0 0.5 0 0 0 0 0\n" + "0 0 0 0 0 0 0 0 0 0 0 0\n".repeat(10) + "3 0 0 0 0 0 0 0 0 0 0 0\n";

    @Test
    void hopsGoRoundTheTorus() {
        // Figure 3.1 of the thesis.
        Torus torus = new Torus(4, 4);
        assertThat(Arrays.copyOfRange(torus.neighbours(), 20, 24)).containsExactly(1, 6, 9, 4);
        assertThat(Arrays.copyOfRange(torus.neighbours(), 0, 4)).containsExactly(12, 1, 4, 3);
        assertThat(List.of(torus.hops(5, 7), torus.hops(0, 15), torus.hops(0, 10)))
                .containsExactly(2, 2, 4);
    }

    @Test
    void aFilesCostIsTrafficTimesHops() {
        Instance instance = read(FILE);
        // One hop to nodes 1 and 3, three to node 6, and two from node 11.
        assertThat(instance.cost(instance.length(IntStream.range(0, 12).toArray())))
                .isEqualTo(1 + 2 + 1.5 + 6);
        assertThat(read(PlacementFile.write((PlacementInstance) instance)).fingerprint())
                .isEqualTo(instance.fingerprint());
        assertThat(read(FILE.toLowerCase(Locale.ROOT)
                                .replace(" : ", ":")
                                .replace(' ', ';')
                                .replace('.', ',')
                                .replace("\n", "\r\n"))
                        .fingerprint())
                .isEqualTo(instance.fingerprint());
    }

    @ParameterizedTest
    @CsvSource({
        "ROWS : 3, ROWS : 4, f:17: the matrix ends after 144 of the 256",
        "COLUMNS : 4, COLUMNS : 3, f:12: there are more than the 81",
        "ROWS : 3, ROWS : 2000000000, f:3: ROWS is 2000000000",
        "ROWS : 3, ROWS : 4000, f:4: a grid of 4000 by 4",
        "ROWS : 3, RWOS : 3, f:3: \"RWOS\" is not supported. Did you mean \"ROWS\"?",
        "ROWS : 3, COMMENT : none, f:5: ROWS is missing",
        "NAME : ring, ROWS : 3, f:3: ROWS is repeated",
        "NAME : ring, OPTIMUM : 6, f:1: no placement costs less than the sum of the traffic",
        "TRAFFIC_SECTION, COMMENT, f:6: TRAFFIC_SECTION is missing",
        "TYPE : NPP, TYPE : TSP, f:2: a file with a TRAFFIC_SECTION is of TYPE: NPP",
        "0.5, -1, f:6: the traffic -1 is out of range"
    })
    void refusals(String from, String to, String message) {
        assertThatThrownBy(() -> read(FILE.replace(from, to)))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(message);
    }

    @ParameterizedTest
    @CsvSource({"4, 19", "8, 76", "16, 307", "32, 1228"})
    void generatedInstancesHaveTheOptimaOfTheThesis(int side, int optimum) {
        PlacementInstance instance = PlacementGenerator.generate(new Torus(side, side), 1, 1);
        int nodes = side * side;
        assertThat(instance.bestKnown()).hasValue(optimum);
        assertThat(instance.lowerBound()).isEqualTo(optimum);
        assertThat(IntStream.range(0, nodes)
                        .map(from -> IntStream.range(0, nodes)
                                .map(to -> instance.traffic(from, to))
                                .sum())
                        .max())
                .hasValue(3);
    }

    @Property(seed = "1", tries = 20)
    void theStatedOptimumCanBeReached(@ForAll long seed) {
        PlacementInstance instance = PlacementGenerator.generate(new Torus(4, 5), seed, 1);
        Algorithm algorithm = Catalog.named("mc-ant");
        assertThat(algorithm
                        .solve(
                                instance,
                                algorithm.space().defaults(),
                                Limit.NONE.withIterations(2500).withCost(24),
                                1)
                        .cost())
                .isEqualTo(24);
    }

    @Property(seed = "2")
    void swapSearchLeavesNoSwapThatHelps(
            @ForAll long seed,
            @ForAll @IntRange(min = 3, max = 5) int rows,
            @ForAll @IntRange(min = 3, max = 6) int columns) {
        Rng rng = new Rng(seed);
        int nodes = rows * columns;
        int sparsity = 1 + rng.nextInt(20);
        int[] traffic = IntStream.generate(
                        () -> rng.nextInt(sparsity) == 0 ? rng.nextInt(PlacementInstance.MAX_TRAFFIC) : 0)
                .limit(nodes * (long) nodes)
                .toArray();
        PlacementInstance instance =
                new PlacementInstance("", new Torus(rows, columns), traffic, 0, OptionalDouble.empty());
        int[] nodeAt = new int[nodes];
        rng.permutation(nodeAt);
        long before = instance.length(nodeAt);

        long gain = new SwapSearch(instance, false, rng).improve(nodeAt);

        assertThat(nodeAt).doesNotHaveDuplicates();
        assertThat(instance.length(nodeAt)).isEqualTo(before - gain);
        for (int pair = 0; pair < nodes * nodes; pair++) {
            int[] swapped = nodeAt.clone();
            swapped[pair / nodes] = nodeAt[pair % nodes];
            swapped[pair % nodes] = nodeAt[pair / nodes];
            assertThat(instance.length(swapped)).isGreaterThanOrEqualTo(before - gain);
        }
    }

    private static Instance read(String text) {
        return InstanceFile.parse(TextFile.decode("f", text.getBytes(StandardCharsets.UTF_8)), "f")
                .instance();
    }
}
