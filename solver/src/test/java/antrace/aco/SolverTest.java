package antrace.aco;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import antrace.core.random.Rng;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SolverTest {
    private static final double[][] DISTANCES = distances(40);
    private static final Problem PROBLEM = Problem.ofDistances(DISTANCES);

    private static double[][] distances(int cities) {
        Rng rng = new Rng(1);
        double[][] points = Stream.generate(() -> new double[] {rng.nextDouble(), rng.nextDouble()})
                .limit(cities)
                .toArray(double[][]::new);
        return Stream.of(points)
                .map(a -> Stream.of(points)
                        .mapToDouble(b -> Math.hypot(a[0] - b[0], a[1] - b[1]))
                        .toArray())
                .toArray(double[][]::new);
    }

    static List<String> algorithms() {
        return Solver.algorithms();
    }

    @ParameterizedTest
    @MethodSource("algorithms")
    void everyAlgorithmReportsImprovementsThatEndInATourOfTheStatedCost(String name) {
        List<Solution> improvements = new ArrayList<>();
        Solver solver = Solver.of(name).tours(300).seed(3);

        Solution best = solver.onImprovement(improvements::add).solve(PROBLEM);

        assertThat(improvements)
                .extracting(Solution::cost)
                .doesNotHaveDuplicates()
                .isSortedAccordingTo(Comparator.reverseOrder())
                .endsWith(best.cost());
        for (Solution solution : improvements) {
            int[] tour = solution.tour();
            assertThat(tour).containsExactlyInAnyOrder(IntStream.range(0, 40).toArray());
            assertThat(IntStream.range(0, 40)
                            .mapToDouble(i -> DISTANCES[tour[i]][tour[(i + 1) % 40]])
                            .sum())
                    .isCloseTo(solution.cost(), within(1e-5));
        }
        assertThat(solver.threads(2).solve(PROBLEM).tour()).isEqualTo(best.tour());
    }

    @ParameterizedTest
    @MethodSource("algorithms")
    void everyListedValueCanBeSet(String name) {
        Solver solver = Solver.of(name);
        assertThat(solver.parameters())
                .isNotEmpty()
                .allSatisfy(parameter -> Stream.of(
                                parameter.validValues(), parameter.tunedValues(), List.of(parameter.defaultValue()))
                        .flatMap(List::stream)
                        .forEach(value -> assertThat(
                                        solver.with(parameter.name(), value).values())
                                .isEqualTo(Map.of(parameter.name(), value))));
    }

    @ParameterizedTest
    @MethodSource("algorithms")
    void aConditionEndsARunWithItsBestSoFar(String name) {
        AtomicInteger asked = new AtomicInteger();

        Solution best =
                Solver.of(name).stopWhen(() -> asked.incrementAndGet() == 7).solve(PROBLEM);

        assertThat(asked).hasValue(7);
        assertThat(best.tour()).containsExactlyInAnyOrder(IntStream.range(0, 40).toArray());
    }

    @Test
    void aSolutionHasItsRunsMeasures() {
        Solution solution = Solver.of("haaco").iterations(30).solve(PROBLEM);

        assertThat(solution.measures()).containsEntry("adaptations", 5.0);
        assertThat(solution.measures().get("seconds_to_best")).isBetween(0.0, solution.cpuSeconds());
    }

    @Test
    void anInterruptCancelsARun() {
        Solver solver = Solver.of("acs")
                .tours(1_000_000)
                .onImprovement(best -> Thread.currentThread().interrupt());

        assertThatThrownBy(() -> solver.solve(PROBLEM)).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void mistakesAreNamed() {
        Solver acs = Solver.of("acs").tours(10);
        Map<String, Runnable> mistakes = Map.ofEntries(
                Map.entry("Did you mean \"mmas\"?", () -> Solver.of("mmsa")),
                Map.entry("Did you mean \"ants\"?", () -> acs.with("ant", 3)),
                Map.entry("rho", () -> acs.with("rho", 7)),
                Map.entry("tours", () -> acs.tours(0)),
                Map.entry(
                        "ls_neighbours has no effect",
                        () -> acs.with("local_search", "none")
                                .with("ls_neighbours", 5)
                                .solve(PROBLEM)),
                Map.entry("no-such.tsp", () -> Problem.read(Path.of("no-such.tsp"))),
                Map.entry(
                        "distances[1][0] is 2.0, but distances[0][1] is 1.0",
                        () -> Problem.ofDistances(new double[][] {{0, 1, 1}, {2, 0, 1}, {1, 1, 0}})),
                Map.entry(
                        "distances[2][1] is NaN",
                        () -> Problem.ofDistances(new double[][] {{0, 1, 1}, {1, 0, 1}, {1, Double.NaN, 0}})),
                Map.entry("square", () -> Problem.ofDistances(new double[][] {{0, 1, 1}, {1, 0}, {1, 1, 0}})),
                Map.entry(
                        "rounding would lose",
                        () -> Problem.ofDistances(new double[][] {{0, 1.5, 1e9}, {1.5, 0, 2.5}, {1e9, 2.5, 0}})),
                Map.entry("2 rows", () -> Problem.ofDistances(new double[2][2])));

        mistakes.forEach((message, mistake) -> assertThatThrownBy(mistake::run)
                .isExactlyInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(message));
        assertThatThrownBy(() -> Solver.of("acs").solve(PROBLEM))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("never end");
    }
}
