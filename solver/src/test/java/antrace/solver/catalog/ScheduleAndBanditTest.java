package antrace.solver.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import antrace.solver.colony.Limit;
import antrace.solver.colony.Solution;
import antrace.solver.problem.Instance;
import antrace.solver.problem.dynamic.DynamicInstance;
import antrace.solver.problem.dynamic.Traffic;
import antrace.solver.problem.tsp.TspGenerator;
import antrace.solver.problem.tsp.TspInstance;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class ScheduleAndBanditTest {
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
                    "bandit=true step_tours=10 local_search=2-opt",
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
    void theBanditUsesEachSettingAndRestartsAStagnantSearch() {
        List<Map<String, Number>> rows =
                trace("bandit", "step_tours=10 ants=1 ants_2=2 ants_3=3 stagnation_tours=2", INSTANCE, 1);
        assertThat(Set.copyOf(column(rows, "setting"))).containsExactlyInAnyOrder(1, 2, 3);
        List<Integer> tours = column(rows, "tours");
        for (int i = 1; i < rows.size() - 1; i++) {
            assertThat(tours.get(i) - tours.get(i - 1))
                    .isEqualTo(column(rows, "setting").get(i));
        }
        assertThat(column(rows, "stagnations").get(rows.size() - 1)).isBetween(1, 10);
        assertThat(column(trace("bandit", "stagnation_tours=100", INSTANCE, 1), "stagnations"))
                .containsOnly(0);
    }

    @Test
    void theBanditAvoidsASettingThatBuildsRandomTours() {
        List<Integer> settings = column(
                trace(
                        "bandit",
                        "step_tours=20 exploration=0 ants=5 ants_2=5 ants_3=5 beta_2=0 draws_2=1000 xi_2=0 alpha=0.5 stagnation_tours=100 initial_tour=none",
                        TspGenerator.UNIFORM.generate(300, 1, 1),
                        1),
                "setting");
        assertThat(Collections.frequency(settings, 2)).isBetween(1, settings.size() / 10);
    }

    @Test
    void aChangeSendsTheBanditBackToItsFirstSetting() {
        Instance dynamic = new DynamicInstance(INSTANCE, new Traffic(200, 0.5, 0, 5), 1);
        List<Map<String, Number>> rows =
                trace("bandit", "step_tours=20 exploration=1 ants=1 ants_2=1 ants_3=1", dynamic, 1);
        assertThat(rows)
                .filteredOn(row -> row.get("tours").intValue() % 200 == 10)
                .hasSize(6)
                .allMatch(row -> row.get("setting").intValue() == 1);
    }
}
