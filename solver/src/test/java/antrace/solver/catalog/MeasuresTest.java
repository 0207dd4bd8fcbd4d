package antrace.solver.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import antrace.core.collect.Lists;
import antrace.core.space.Configuration;
import antrace.solver.colony.IterationLoop;
import antrace.solver.colony.Limit;
import antrace.solver.colony.ShorterLimits;
import antrace.solver.colony.Solution;
import antrace.solver.problem.Instance;
import antrace.solver.problem.placement.PlacementGenerator;
import antrace.solver.problem.placement.Torus;
import antrace.solver.problem.tsp.TspGenerator;
import antrace.solver.problem.tsp.TspInstance;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeasuresTest {
    private static final TspInstance CITIES = TspGenerator.UNIFORM.generate(80, 1, 1);

    private final List<Map<String, Number>> rows = new ArrayList<>();

    private Solution solve(String name, Instance instance, Map<String, String> values) {
        Algorithm algorithm = Catalog.named(name);
        rows.clear();
        return algorithm.solve(
                instance,
                algorithm.space().parse(values),
                Limit.NONE.withIterations(100),
                1,
                1,
                Optional.of(rows::add));
    }

    private List<Double> column(String name) {
        return Lists.map(rows, row -> row.get(name).doubleValue());
    }

    @Test
    void theTimeToTheBestTourLiesInTheIterationThatFoundIt() {
        Solution solution = solve("acs", CITIES, Map.of("local_search", "none"));
        int found = column("best_so_far").indexOf(solution.cost());

        assertThat(solution.measures().get(Solution.SECONDS_TO_BEST))
                .isBetween(
                        column("cpu_seconds").get(found - 1),
                        column("cpu_seconds").get(found));
    }

    @ParameterizedTest
    @CsvSource({"0.9, 0", "0, 0.9"})
    void theBestTourComesFromTheCasteThatDoesNotBuildAtRandom(String first, String second) {
        Solution solution =
                solve("multi-caste", CITIES, Map.of("q0", first, "q0_2", second, "beta", "0.1", "migration", "const"));

        assertThat(solution.measures()).containsEntry("best_q0", 0.9);
        assertThat(column("best_q0")).containsOnly(0.9);
    }

    @Test
    void theNearestNeighbourTourBelongsToNoCaste() {
        Solution solution = solve(
                "multi-caste",
                CITIES,
                Map.of("q0", "0", "q0_2", "0", "alpha", "0", "beta", "0", "initial_tour", "nearest-neighbour"));

        assertThat(solution.measures()).doesNotContainKey("best_q0");
    }

    @Test
    void theTrailsOfColoniesDriftApart() {
        for (Instance instance : List.of(CITIES, PlacementGenerator.generate(new Torus(6, 6), 1, 1))) {
            solve("mc-ant", instance, Map.of("rho", "0.001", "local_search", "none"));
            List<Double> difference = column("trail_difference");

            assertThat(difference).allMatch(share -> share > 0 && share < 1);
            assertThat(difference.get(99)).isGreaterThan(2 * difference.get(0));
            solve("mc-ant", instance, Map.of("colonies", "1"));
            assertThat(column("trail_difference")).containsOnly(0.0);
        }
    }

    @Test
    void aShorterLimitGetsTheMeasuresOfItsOwnRun() {
        Algorithm algorithm = Catalog.named("haaco");
        Configuration values = algorithm.space().defaults();
        Limit shorter = Limit.NONE.withIterations(30);
        ShorterLimits noted = new ShorterLimits(List.of(shorter));
        IterationLoop loop = algorithm.loop(CITIES, values, Limit.NONE.withIterations(100), 1);
        loop.recordResultsUnder(noted);

        assertThat(loop.run().measures()).containsEntry(Solution.ADAPTATIONS, 19.0);
        assertThat(noted.under(shorter).orElseThrow().measures()).containsEntry(Solution.ADAPTATIONS, 5.0);
    }
}
