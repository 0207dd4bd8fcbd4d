package antrace.solver.colony;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import antrace.core.random.Rng;
import antrace.solver.colony.construction.ChoiceInformation;
import antrace.solver.colony.construction.FastPowers;
import antrace.solver.colony.construction.ProportionalConstruction;
import antrace.solver.localsearch.LocalSearch;
import antrace.solver.problem.tsp.Graph;
import antrace.solver.problem.tsp.Points;
import antrace.solver.problem.tsp.RandomInstances;
import antrace.solver.problem.tsp.TspGenerator;
import antrace.solver.problem.tsp.TspInstance;
import antrace.solver.problem.tsp.WeightType;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TrailsTest {
    private static final Graph GRAPH = TspGenerator.UNIFORM.generate(40, 1, 1).graph();

    @Property(seed = "1")
    void behavesLikeAFullMatrixWhileDetoursLast(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 45) int candidates) {
        Rng rng = new Rng(seed);
        Trails trails = new Trails(RandomInstances.of(seed, 40).graph(), candidates);
        trails.reset(1);
        double[][] full = new double[40][40];
        Arrays.stream(full).forEach(row -> Arrays.fill(row, 1));
        int[] tour = new int[40];
        for (int round = 0; round < Trails.DETOURS / 2; round++) {
            rng.permutation(tour);
            trails.changeAll(0.5, 0, 0.2, 1.2);
            trails.deposit(tour, 2);
            Arrays.stream(full).forEach(row -> Arrays.setAll(row, i -> Math.min(1.2, Math.max(0.2, row[i] / 2))));
            for (int i = 0; i < 40; i++) {
                full[tour[i]][tour[(i + 1) % 40]] += 2;
                full[tour[(i + 1) % 40]][tour[i]] += 2;
            }
        }
        for (int a = 0; a < 40; a++) {
            for (int b = 0; b < 40; b++) {
                assertThat(trails.level(a, b)).isEqualTo(full[a][b]);
            }
        }
    }

    @Test
    void theWeakestDetourGivesWay() {
        Trails trails = new Trails(GRAPH, 1);
        trails.reset(1);
        int[] far = Arrays.copyOfRange(GRAPH.neighbours(20).cities(), 1, Trails.DETOURS + 2);
        for (int i = 0; i < far.length; i++) {
            trails.changeEdge(0, far[i], 1, i == 3 ? 1 : 5);
        }
        assertThat(trails.level(0, far[3])).isEqualTo(1);
        assertThat(trails.level(0, far[Trails.DETOURS])).isEqualTo(6);
    }

    @Test
    void branchingFallsFromAllCandidatesToTwo() {
        Trails trails = new Trails(GRAPH, 10);
        trails.reset(1);
        assertThat(trails.branching(0.05)).isEqualTo(10);
        trails.deposit(IntStream.range(0, 40).toArray(), 1);
        assertThat(trails.branching(0.05)).isEqualTo(2);
    }

    @Property(seed = "2", tries = 1000)
    void powerIsCloseToPow(@ForAll long seed, @ForAll @DoubleRange(max = 20) double exponent) {
        double base = StrictMath.pow(10, 24 * new Rng(seed).nextDouble() - 12);
        assertThat(FastPowers.exp2(exponent * FastPowers.log2(base)))
                .isCloseTo(StrictMath.pow(base, exponent), withinPercentage(0.1));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void weightsStayPositiveAndFiniteAtTheExtremes(boolean shared) {
        double[] xyz = {0, 0, 0, 0, 0, 0, 1e9, 1e9, 0, 1, 0, 0};
        TspInstance instance = new TspInstance("", new Points(WeightType.EUC_2D, xyz), 0);
        Trails trails = new Trails(instance.graph(), 3);
        for (double level : new double[] {Trails.FLOOR, Trails.CEILING}) {
            ChoiceInformation weights = new ChoiceInformation(trails, shared);
            Control filling = new Control() {
                @Override
                public void start(Colony colony) {
                    trails.reset(level);
                    weights.prepare(colony);
                }
            };
            ColonyParts parts = new ColonyParts(
                    1,
                    new ColonyParameters(10, 20, 0, 0.5, 0),
                    trails,
                    new ProportionalConstruction(trails, shared, new Rng(1)),
                    () -> LocalSearch.NONE,
                    0,
                    TrailUpdate.NONE,
                    List.of(filling),
                    false,
                    false);
            Solution solution =
                    new IterationLoop(instance, RunPlan.of(parts), Limit.NONE.withTours(20), new CpuClock()).run();
            assertThat(solution.tour()).containsExactlyInAnyOrder(0, 1, 2, 3);
            assertThat(Arrays.stream(weights.values)).allMatch(w -> w > 0 && Double.isFinite(w));
        }
    }
}
