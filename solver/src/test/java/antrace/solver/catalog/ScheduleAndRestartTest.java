package antrace.solver.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import antrace.core.space.Configuration;
import antrace.solver.colony.Limit;
import antrace.solver.colony.Solution;
import antrace.solver.problem.Instance;
import antrace.solver.problem.dynamic.DynamicInstance;
import antrace.solver.problem.dynamic.Traffic;
import antrace.solver.problem.tsp.TspGenerator;
import antrace.solver.problem.tsp.TspInstance;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class ScheduleAndRestartTest {
    private static final TspInstance INSTANCE = TspGenerator.CLUSTERED.generate(60, 1, 1);

    private static List<Map<String, Number>> trace(String algorithm, String settings, Instance instance, int threads) {
        Map<String, String> values = new HashMap<>(Map.of("local_search", "none"));
        Stream.of(settings.split(" ", -1))
                .map(pair -> pair.split("=", -1))
                .forEach(pair -> values.put(pair[0], pair[1]));
        Algorithm named = Catalog.named(algorithm);
        List<Map<String, Number>> rows = new ArrayList<>();
        Solution solution = named.solve(
                instance, named.space().parse(values), Limit.NONE.withTours(1200), 1, threads, Optional.of(rows::add));
        assertThat(solution.tour()).doesNotHaveDuplicates().hasSize(instance.size());
        if (instance instanceof TspInstance) {
            assertThat((double) instance.length(solution.cities())).isEqualTo(solution.cost());
        }
        rows.forEach(row -> row.remove("cpu_seconds"));
        return rows;
    }

    private static List<Integer> column(List<Map<String, Number>> rows, String name) {
        return rows.stream().map(row -> row.get(name).intValue()).toList();
    }

    @Test
    void theAntsThatBuildFollowTheirSchedule() {
        List<Integer> tours =
                column(trace("aco", "ants=2 ants_schedule=switch ants_end=20 ants_until=0.005", INSTANCE, 1), "tours");
        assertThat(tours).startsWith(2, 4, 6, 26, 46).endsWith(1200);
    }

    @Test
    void candidateListsThatStartShortAllowOtherToursOnceTheyGrow() {
        List<Map<String, Number>> rows = trace(
                "aco",
                "update=as alpha=0 beta=0 candidates=1 candidates_schedule=switch candidates_end=59",
                INSTANCE,
                1);
        assertThat(column(rows, "candidates")).startsWith(1).endsWith(59).isSorted();
        // One candidate gives nearest-neighbour tours, and all candidates give random ones.
        assertThat(column(rows, "mean").get(rows.size() - 1))
                .isGreaterThan(3 * column(rows, "mean").get(0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"as", "eas", "ras", "bwas", "mmas", "acs", "fant"})
    void everyCombinationGivesToursThatDoNotDependOnTheThreads(String update) {
        for (String control :
                List.of("control=none", "control=haaco", "control=multi-caste", "focused=true", "best_tours=true")) {
            for (String varying : List.of(
                    "stagnation_restart=true stagnation_tours=0.5 local_search=2-opt",
                    "ants=3 ants_schedule=linear ants_end=30 candidates=30 candidates_schedule=linear candidates_end=4",
                    "ants=30 ants_schedule=linear ants_end=1 candidates=2 candidates_schedule=linear candidates_end=80")) {
                String settings = "update=" + update + " " + control + " " + varying;
                assertThat(trace("aco", settings, INSTANCE, 3))
                        .as(settings)
                        .isEqualTo(trace("aco", settings, INSTANCE, 1));
            }
        }
    }

    @Test
    void aSearchRestartsOnceItHasStalledForItsToursPerCity() {
        List<Map<String, Number>> rows =
                trace("acs", "stagnation_restart=true stagnation_tours=2 stagnation_smoothing=1", INSTANCE, 1);
        int restart = column(rows, "stagnations").indexOf(1);
        List<Integer> best = column(rows, "best_so_far");

        // Ten ants build 120 tours in twelve iterations.
        assertThat(best.get(restart)).isEqualTo(best.get(restart - 12)).isLessThan(best.get(restart - 13));
        assertThat(rows.get(restart).get("branching").doubleValue()).isGreaterThan(19);
        assertThat(rows.get(restart - 1).get("branching").doubleValue()).isLessThan(5);
        assertThat(best.get(best.size() - 1)).isLessThanOrEqualTo(best.get(restart));
    }

    @ParameterizedTest
    @ValueSource(strings = {"acs", "haacs", "multi-caste", "mc-ant"})
    void smoothingAtAChangeHelpsUnderHeavyTraffic(String algorithm) {
        Instance dynamic = new DynamicInstance(INSTANCE, new Traffic(400, 0.9, 0, 5), 1);
        ToDoubleFunction<String> cost = share -> {
            Algorithm named = Catalog.named(algorithm);
            Configuration values =
                    named.space().parse(Map.of("local_search", "none", "rho", "0.05", "change_smoothing", share));
            return LongStream.range(0, 5)
                    .mapToDouble(seed -> named.solve(dynamic, values, Limit.NONE.withTours(4000), seed)
                            .cost())
                    .sum();
        };

        assertThat(cost.applyAsDouble("0.9")).isLessThan(cost.applyAsDouble("0"));
    }
}
